// Puts new blocks where the source has them.
import type { Path, Segment } from "@stache-backwards/core";
import { block, type StacheDocument } from "@stache-backwards/stringify";
import { idOf } from "../checks/expected-keys.js";
import { STAMP, type Translation } from "./catalog.js";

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

  ranksIn(object: Path): Map<string, number> | undefined {
    return this.#objects.get(idOf(object))?.ranks;
  }

  /** Moves a key after the nearest one that comes before it in the source, or else before the next. */
  place(document: StacheDocument, path: Path): void {
    const parent = path.slice(0, -1);
    const { keys, ranks } = this.#objects.get(idOf(parent))!;
    const rank = ranks.get(String(path.at(-1)))!;
    for (const [side, step] of [
      ["after", -1],
      ["before", 1],
    ] as const) {
      for (let at = rank + step; keys[at] !== undefined; at += step) {
        const sibling = [...parent, keys[at]!];
        if (document.has(sibling))
          return document.move(path, side === "after" ? { after: sibling } : { before: sibling });
      }
    }
  }
}

/** The source's value, to fill a hole in a list. Its empty stamps keep its texts counting as missing. */
export function fillerFor(source: StacheDocument, path: Path): unknown {
  const own = source.getBlock(path);
  if (own)
    return block(own.text, {
      type: own.type,
      escape: own.escape,
      lang: own.lang,
      [STAMP]: own.type ? undefined : "",
    });
  const value = source.get<object>(path);
  if (typeof value !== "object" || value === null) return value;
  const fill = (key: Segment): unknown => fillerFor(source, [...path, key]);
  return Array.isArray(value)
    ? value.map((_, index) => fill(index))
    : Object.fromEntries(Object.keys(value).map((key) => [key, fill(key)]));
}

/** Sets a value that the translation lacks, among its siblings. */
export function addInPlace(
  translation: Translation,
  order: KeyOrder,
  path: Path,
  value: unknown,
): void {
  const document = translation.open();
  const firstNew = path.findIndex((_, depth) => !document.has(path.slice(0, depth + 1)));
  path.forEach((index, depth) => {
    if (typeof index !== "number" || depth < firstNew) return;
    const itemAt = (at: number): Path => [...path.slice(0, depth), at];
    let hole = index;
    while (hole > 0 && !document.has(itemAt(hole - 1))) hole--;
    for (; hole < index; hole++)
      document.set(itemAt(hole), fillerFor(translation.source!.document, itemAt(hole)));
  });
  document.set(path, value);
  if (typeof path[firstNew] === "string") order.place(document, path.slice(0, firstNew + 1));
}
