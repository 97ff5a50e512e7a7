// Which item of an old list each item of a new list is, so that comments stay with their items.
import { isBlockValue } from "../block.js";
import { entriesOf, hasChildren, isEqual, type Leaf } from "../data/plain.js";
import { leafText } from "../print/leaf.js";

const NEW = -1;
/** Two items are one, edited, if they share half a field that no other item has. */
const LEAST_LIKENESS = 0.5;

/** For each new item, its index in the old list, or -1. Takes about linear time. */
export function matchItems(before: unknown[], after: unknown[]): number[] {
  const sources = after.map(() => NEW);
  let start = 0;
  let beforeEnd = before.length;
  let afterEnd = after.length;
  while (start < beforeEnd && start < afterEnd && isEqual(before[start], after[start]))
    sources[start] = start++;
  while (
    start < beforeEnd &&
    start < afterEnd &&
    isEqual(before[beforeEnd - 1], after[afterEnd - 1])
  ) {
    sources[--afterEnd] = --beforeEnd;
  }
  alignChanged(before.slice(start, beforeEnd), after.slice(start, afterEnd)).forEach(
    (source, index) => {
      if (source !== NEW) sources[start + index] = start + source;
    },
  );
  return sources;
}

function alignChanged(before: unknown[], after: unknown[]): number[] {
  const beforePrints = before.map(fingerprint);
  const afterPrints = after.map(fingerprint);
  const waiting = new Map<string, number[]>();
  for (let index = before.length - 1; index >= 0; index--) {
    const print = beforePrints[index]!;
    if (!waiting.get(print)?.push(index)) waiting.set(print, [index]);
  }
  let sources = afterPrints.map((print) => waiting.get(print)?.pop() ?? NEW);
  // In a list with repeats, edits in place can look like moves.
  const inPlace = afterPrints.map((print, index) => (print === beforePrints[index] ? index : NEW));
  if (inPlace.filter((source) => source !== NEW).length > keptInOrder(sources).size)
    sources = inPlace;

  const taken = new Set(sources);
  matchAlike(before, after, sources, taken);
  // What is left is edited in place, where an old item is free at that place.
  sources.forEach((source, index) => {
    const previous = index ? sources[index - 1]! : NEW;
    const candidate = previous + 1;
    if (
      source !== NEW ||
      (index && previous === NEW) ||
      candidate >= before.length ||
      taken.has(candidate)
    )
      return;
    taken.add((sources[index] = candidate));
  });
  return sources;
}

function fingerprint(value: unknown): string {
  if (!hasChildren(value)) {
    const { type = "", text } = leafText(value as Leaf);
    return `${type}${text.length}:${text}`;
  }
  const parts = entriesOf(value).map(([key, child]) => JSON.stringify(key) + fingerprint(child));
  return `(${parts.sort().join()})`;
}

/** Each word of each field, with its share of that field. Numbers count less: lists get renumbered. */
function featuresOf(
  value: unknown,
  field = "",
  features = new Map<string, number>(),
): Map<string, number> {
  if (hasChildren(value)) {
    for (const [key, child] of entriesOf(value)) {
      featuresOf(child, typeof key === "number" ? field : `${field}.${key}`, features);
    }
  } else if (typeof value !== "boolean" && value !== null) {
    const isText = typeof value === "string" || isBlockValue(value);
    const { text } = leafText(value as Leaf);
    const words = isText
      ? (text
          .slice(0, 4096)
          .toLowerCase()
          .match(/[\p{L}\p{N}]+/gu) ?? [])
      : [text];
    for (const word of words)
      features.set(`${field} ${word}`, isText ? 1 / words.length : LEAST_LIKENESS);
  }
  return features;
}

function matchAlike(
  before: unknown[],
  after: unknown[],
  sources: number[],
  taken: Set<number>,
): void {
  const owners = new Map<string, { source: number; weight: number } | undefined>();
  before.forEach((item, source) => {
    if (taken.has(source)) return;
    for (const [feature, weight] of featuresOf(item)) {
      owners.set(feature, owners.has(feature) ? undefined : { source, weight });
    }
  });

  const pairs: { index: number; source: number; likeness: number }[] = [];
  after.forEach((item, index) => {
    if (sources[index] !== NEW || !owners.size) return;
    const scores = new Map<number, number>();
    for (const [feature, weight] of featuresOf(item)) {
      const owner = owners.get(feature);
      if (owner)
        scores.set(owner.source, (scores.get(owner.source) ?? 0) + Math.max(weight, owner.weight));
    }
    for (const [source, likeness] of scores) pairs.push({ index, source, likeness });
  });

  // With as many items as before, a faint likeness is more likely chance than a move.
  const least = before.length === after.length ? LEAST_LIKENESS : 0;
  for (const { index, source, likeness } of pairs.sort((a, b) => b.likeness - a.likeness)) {
    if (likeness >= least && sources[index] === NEW && !taken.has(source))
      taken.add((sources[index] = source));
  }
}

/** The most old items that keep their order, and so need not move. */
export function keptInOrder(sources: number[]): Set<number> {
  const tails: number[] = [];
  const previous = new Map<number, number | undefined>();
  for (const source of sources) {
    if (source === NEW) continue;
    let low = 0;
    for (let high = tails.length; low < high;) {
      const middle = (low + high) >> 1;
      if (tails[middle]! < source) low = middle + 1;
      else high = middle;
    }
    previous.set(source, tails[low - 1]);
    tails[low] = source;
  }
  const kept = new Set<number>();
  for (let source = tails.at(-1); source !== undefined; source = previous.get(source))
    kept.add(source);
  return kept;
}
