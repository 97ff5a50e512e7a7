// Puts new blocks where the source has them.
import type { Path } from "@stache-backwards/core";
import { idOf } from "./expected-keys.js";
import { fillerFor } from "./fillers.js";
import { isUntranslated } from "./source.js";
import type { Texts } from "./texts.js";
import type { Translation } from "./translation.js";

/** The order of the keys of each object, as the source has it. */
export class KeyOrder {
  readonly #objects = new Map<string, { keys: string[]; ranks: Map<string, number> }>();

  constructor({ expected }: Translation) {
    const paths = expected.flatMap(({ path, plural, form }) =>
      form ? [plural!.pathOf(form), path] : [path],
    );
    for (const path of paths) {
      path.forEach((key, depth) => {
        if (typeof key === "number") return;
        const id = idOf(path.slice(0, depth));
        const object = this.#objects.get(id) ?? { keys: [], ranks: new Map<string, number>() };
        this.#objects.set(id, object);
        if (!object.ranks.has(key)) object.ranks.set(key, object.keys.push(key) - 1);
      });
    }
  }

  /** Gives each key its place in an object. A variant has that of its base, and an unknown key none. */
  rankingIn(object: Path): (key: string) => number | undefined {
    const ranks = this.#objects.get(idOf(object))?.ranks ?? new Map<string, number>();
    const rankOf = (key: string): number | undefined =>
      ranks.get(key) ?? (key.includes("_") ? baseRankOf(key.replace(/_[^_]*$/, "")) : undefined);
    const baseRankOf = (key: string): number | undefined =>
      ranks.get(`${key}_other`) ?? rankOf(key);
    return rankOf;
  }

  /** Moves a key after the nearest one that comes before it in the source, or else before the next. */
  place(texts: Texts, path: Path): void {
    const parent = path.slice(0, -1);
    const { keys, ranks } = this.#objects.get(idOf(parent))!;
    const rank = ranks.get(String(path.at(-1)))!;
    for (const [side, step] of [
      ["after", -1],
      ["before", 1],
    ] as const) {
      for (let at = rank + step; keys[at] !== undefined; at += step) {
        const sibling = [...parent, keys[at]!];
        if (!texts.has(sibling) || texts.writtenAs(sibling)) continue;
        const to = texts.at(sibling);
        return texts.document.move(
          texts.at(path),
          side === "after" ? { after: to } : { before: to },
        );
      }
    }
  }
}

/** Sets a value that the translation lacks, among its siblings. */
export function addInPlace(
  translation: Translation,
  order: KeyOrder,
  path: Path,
  value: unknown,
): void {
  const texts = translation.open();
  const firstNew = path.findIndex((_, depth) => !texts.has(path.slice(0, depth + 1)));
  path.forEach((index, depth) => {
    if (typeof index !== "number" || depth < firstNew) return;
    const itemAt = (at: number): Path => [...path.slice(0, depth), at];
    let hole = index;
    while (hole > 0 && !texts.has(itemAt(hole - 1))) hole--;
    for (; hole < index; hole++)
      texts.document.set(texts.at(itemAt(hole)), fillerFor(translation, itemAt(hole)));
  });
  texts.document.set(texts.at(path), value);
  if (typeof path[firstNew] === "string") order.place(texts, path.slice(0, firstNew + 1));
}

/** Copies the source's `data-translate="no"` blocks into the items and objects that hold these paths. */
export function copyUntranslated(translation: Translation, written: Path[]): void {
  const { source, expected, units } = translation;
  if (!written.length || !source) return;
  const paths = expected.filter(
    ({ path, sourcePath, isRequired }) =>
      isRequired &&
      isUntranslated(source.texts.getBlock(sourcePath)!) &&
      !translation.open().has(path),
  );
  if (!paths.length) return;
  const parentsOf = (path: Path): Path[] => path.map((_, depth) => path.slice(0, depth));
  const [touched, withTexts] = [written, units.map(({ path }) => path)].map(
    (all) => new Set(all.flatMap(parentsOf).map(idOf)),
  );
  const order = new KeyOrder(translation);
  const texts = translation.open();
  for (const { path, sourcePath } of paths) {
    // In `{ title, link: { href } }`, nothing else would ever write `link`, so it goes with `title`.
    const owner = parentsOf(path).findLast((parent) => withTexts!.has(idOf(parent))) ?? [];
    const isBlocked = parentsOf(path).some((parent) => parent.length && texts.getBlock(parent));
    if (touched!.has(idOf(owner)) && !isBlocked && !texts.has(path))
      addInPlace(translation, order, path, fillerFor(translation, sourcePath));
  }
}
