// A list cannot skip an item, so a hole gets a copy: of the source, or in `de-AT` of what `de` has.
import type { Path, Segment } from "@stache-backwards/core";
import { block } from "@stache-backwards/stringify";
import { COPY, FILLER, copyMark, hashOfText, isFiller, isMarkedCopy, stampIn } from "./stamps.js";
import type { Translation } from "./translation.js";
import type { Place } from "./follow/trees.js";
import { isUntranslated } from "./source.js";

/** The value for a hole at this path of the source. Empty stamps keep its texts counting as missing. */
export function fillerFor(translation: Translation, path: Path): unknown {
  const source = translation.source!;
  const original = source.texts.getBlock(path);
  if (original) {
    const inherited = translation.parents?.find(source, path)?.block;
    const { text, type, escape = false, lang } = inherited ?? original;
    if (original.type || isUntranslated(original)) return block(text, { type, escape, lang });
    const mark = translation.parents && copyMark(original.text, text);
    return block(text, { escape, lang, ...FILLER, [COPY]: mark });
  }
  const value = source.texts.get(path);
  if (typeof value !== "object" || value === null) return value;
  const fill = (key: Segment): unknown => fillerFor(translation, [...path, key]);
  return Array.isArray(value)
    ? value.map((_, index) => fill(index))
    : Object.fromEntries(Object.keys(value).map((key) => [key, fill(key)]));
}

/** A filler that now has the words of a parent locale. */
export interface Refill extends Place {
  locale: string;
}

/** Brings the fillers that nobody has edited in step with the nearest parent that has a translation. */
export function refill(translation: Translation): Refill[] {
  const { parents, source, texts, units } = translation;
  if (!parents || !texts) return [];
  return units.flatMap(({ path, original }) => {
    const own = texts.getBlock(path);
    const parent = own && isFiller(own) && parents.find(source!, path);
    if (!parent || parent.block.text === own.text) return [];
    // If the source was reworded, the parent's stamp may still tell its old words.
    const sourceHashes = [original.hash, stampIn(parent.block)?.hash];
    if (!isMarkedCopy(own) && !sourceHashes.includes(hashOfText(own.text))) return [];
    texts.document.set(texts.at(path), fillerFor(translation, path));
    return { translation, path, locale: parent.locale };
  });
}
