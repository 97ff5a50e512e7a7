// What the warnings about comments, attributes and dates have in common.
import { groupBy, type Source, withPlace } from "@stache-backwards/core/internal";
import type { Extra } from "@stache-backwards/stringify/internal";

const MOST_NAMED = 3;

/** Comments are compared by their lines, since several can be joined into one. */
export function linesOf({ text }: Extra): string[] {
  return text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
}

/** A description, with the place that the extra has in the original. */
export function describeAt(source: Source, { offset }: Extra, description: string): string {
  const placed = withPlace(description, { file: source.file, ...source.locate(offset!) });
  // A copy, because a piece of a file's text would keep all of that text in memory.
  return structuredClone(placed);
}

export function nameFirst(descriptions: string[]): string {
  const more = descriptions.length > MOST_NAMED ? ["and more"] : [];
  return [...descriptions.slice(0, MOST_NAMED), ...more].join("; ");
}

/**
 * The originals that some extras of an open document stand for, in their order. A document that has
 * rested counts its offsets in another text, so each of `ways` to know them asks less than the last.
 */
export function findOriginals(
  originals: Extra[],
  extras: Extra[],
  ways: ((extra: Extra) => string)[],
): Extra[] {
  const found = new Set<Extra>();
  let unknown = extras;
  for (const keyOf of ways) {
    if (!unknown.length) break;
    const waiting = groupBy(originals.filter((extra) => !found.has(extra)).reverse(), keyOf);
    unknown = unknown.filter((extra) => {
      const original = waiting.get(keyOf(extra))?.pop();
      if (original) found.add(original);
      return !original;
    });
  }
  return originals.filter((extra) => found.has(extra));
}
