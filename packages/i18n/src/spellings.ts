// To i18next, the one key "timeline.aria" and `aria` inside `timeline` are the same address.
import type { Path } from "@stache-backwards/core";
import { groupBy } from "@stache-backwards/core/internal";
import { idOf } from "./expected-keys.js";

/** A block that a translation has under another spelling than its source. */
export interface Respelling {
  written: Path;
  path: Path;
}

export const SPELLED_TWICE =
  "is another spelling of a key that this file has too, with other words. Delete one of the two.";

const withDots = (path: Path): string => path.join(".");

export const hasDottedKey = (path: Path): boolean =>
  path.some((key) => typeof key === "string" && key.includes("."));

/** The source's keys, by their spelling with dots. */
export class Spellings {
  readonly #paths: Map<string, Path[]>;

  constructor(paths: Path[]) {
    this.#paths = groupBy(new Map(paths.map((path) => [idOf(path), path])).values(), withDots);
  }

  /** How the source would spell a path, if it has that key or the key that it is a variant of, as `n` is for `n_few`. */
  of(written: Path): Path | undefined {
    const dotted = withDots(written);
    const lastKey = dotted.lastIndexOf(".") + 1;
    const suffixes = Array.from(
      dotted.slice(lastKey).matchAll(/(?<!^)_/g),
      ({ index }) => lastKey + index,
    );
    for (const end of [dotted.length, ...suffixes.reverse()]) {
      const [path, other] = this.#paths.get(dotted.slice(0, end)) ?? [];
      // If the source has both spellings, they are two keys.
      if (other) return undefined;
      if (path)
        return end === dotted.length ? path : path.with(-1, path.at(-1)! + dotted.slice(end));
    }
    return undefined;
  }
}

/** `clashing` are the blocks whose address the translation has under two spellings. */
export function findRespellings(
  paths: Path[],
  spellings: Spellings,
): { respellings: Respelling[]; clashing: Respelling[] } {
  const taken = new Set(paths.map(idOf));
  const addresses = new Set(paths.map(withDots));
  /** `few` inside "a.n" is a variant of the source's `a.n`, unless that is a text here too. */
  const ofParent = (written: Path): Path | undefined => {
    const parent = written.slice(0, -1);
    const base = parent.length && !addresses.has(withDots(parent)) && spellings.of(parent);
    return base ? [...base, written.at(-1)!] : undefined;
  };
  const [respellings, clashing]: [Respelling[], Respelling[]] = [[], []];
  for (const written of paths) {
    const path = spellings.of(written) ?? ofParent(written);
    // With equal lengths and no dots, they differ only as the key "0" does from the index 0.
    if (!path || idOf(path) === idOf(written) || ![path, written].some(hasDottedKey)) continue;
    (taken.has(idOf(path)) ? clashing : respellings).push({ written, path });
    taken.add(idOf(path));
  }
  return { respellings, clashing };
}
