// A language can need more keys for a text than the source does. For the source's `n`, a runtime also
// looks up `n_few`, `n_female`, `n_0` or `n.few`. Those are variants of `n`, and `n` is their base.
import type { Path } from "@stache-backwards/core";
import type { BlockValue } from "@stache-backwards/stringify";
import { isUntranslated } from "./source.js";
import { isTranslation, stampIn } from "./stamps.js";

/** The keys that a block may be a variant of, nearest first. An ordinary stamp shows that the source had its key. */
export function possibleBases(path: Path, block: BlockValue): Path[] {
  const key = path.at(-1);
  if (typeof key !== "string" || !isTranslation(block) || stampIn(block)?.isVariant === false)
    return [];
  if (isUntranslated(block)) return [];
  const parent = path.slice(0, -1);
  const stems = Array.from(key.matchAll(/(?<!^)_/g), ({ index }) => [
    ...parent,
    key.slice(0, index),
  ]);
  return [...stems.reverse(), ...(parent.length ? [parent] : [])];
}

/** Whether it stands in for its base when nothing else fits, so that the base is not missing. */
export function servesAsBase(path: Path): boolean {
  return /(?:^|_)other$|_0$/.test(String(path.at(-1)));
}

/** The path of a variant once its base has moved. */
export function withNewBase(path: Path, base: Path, newBase: Path): Path {
  const suffix = String(path.at(-1)).slice(String(base.at(-1)).length);
  if (path.length > base.length) return [...newBase, path.at(-1)!];
  return suffix ? newBase.with(-1, `${newBase.at(-1)}${suffix}`) : newBase;
}
