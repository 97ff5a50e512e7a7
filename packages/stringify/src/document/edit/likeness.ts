// How much two items of a list have in common.
import { entriesOf, hasChildren, isNested, type Leaf } from "../../data/plain.js";
import { leafText } from "../../print/leaf.js";

/** What an item says, each with its share of the field that says it. A whole text field weighs 1. */
export type Features = Map<string, number>;

const LONGEST_TEXT = 4096;
// Numbers count less, since lists get renumbered, and flags hardly at all.
const NUMBER_WEIGHT = 0.5;
const FLAG_WEIGHT = 0.05;
/** Scripts that put no spaces between words, or, like Korean, join endings to them. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`;
const WORDS = `([${UNSPACED}]+)|(?:(?![${UNSPACED}])[\\p{L}\\p{M}\\p{N}])+|\\p{Extended_Pictographic}`;
let wordPattern: RegExp | undefined;

/** Where a script has no spaces, each pair of neighbouring characters serves as a word. */
function wordsOf(text: string): string[] {
  wordPattern ??= new RegExp(WORDS, "gu");
  return [...text.slice(0, LONGEST_TEXT).toLowerCase().matchAll(wordPattern)].flatMap(
    ([word, unspaced]) => {
      const characters = [...(unspaced ?? "")];
      return characters.length < 2
        ? [word]
        : characters.slice(1).map((character, index) => characters[index]! + character);
    },
  );
}

/** Each value that holds no others, with its field. The items of an inner list share one. */
export function fieldsOf(value: unknown, field = ""): [field: string, value: Leaf][] {
  if (!hasChildren(value)) return [[field, value as Leaf]];
  return entriesOf(value).flatMap(([key, child]) =>
    fieldsOf(child, typeof key === "number" ? field : `${field}.${key}`),
  );
}

export function featuresOf(fields: [string, Leaf][]): Features {
  const features: Features = new Map();
  const add = (feature: string, weight: number): unknown =>
    features.set(feature, (features.get(feature) ?? 0) + weight);
  for (const [field, value] of fields) {
    if (typeof value !== "string") {
      const isFlag = typeof value === "boolean" || value === null || isNested(value);
      add(`${field}=${leafText(value).text}`, isFlag ? FLAG_WEIGHT : NUMBER_WEIGHT);
      continue;
    }
    // A long word says more than "in" does.
    const words = wordsOf(value);
    const length = words.reduce((sum, word) => sum + word.length, 0);
    for (const word of words) {
      // Half of it counts in any field, so that an item is still known after its keys are renamed.
      add(`${field}:${word}`, word.length / length / 2);
      add(word, word.length / length / 2);
    }
  }
  return features;
}

export function totalOf(features: Features): number {
  let total = 0;
  for (const weight of features.values()) total += weight;
  return total;
}

/** About how many fields' worth two items share. */
export function sharedBy(a: Features, b: Features): number {
  let shared = 0;
  for (const [feature, weight] of a) if (b.has(feature)) shared += (weight + b.get(feature)!) / 2;
  return shared;
}
