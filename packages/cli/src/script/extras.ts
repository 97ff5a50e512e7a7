// What the warnings about comments, attributes and dates have in common.
import { type Source, takePairs, withPlace } from "@stache-backwards/core/internal";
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
 * Finds, among the `originals` of a file, the ones that some extras of its open document were read as.
 * Offsets can differ, if the document was printed and read again between two calls of the script. So
 * `keys` has several ways to compare: the most exact first, and looser ones for those that are left.
 */
export function findOriginals(
  originals: Extra[],
  extras: Extra[],
  keys: ((extra: Extra) => string)[],
): Extra[] {
  const [unknown, unmatched] = [new Set(extras), new Set(originals)];
  for (const keyOf of keys) takePairs(unknown, unmatched, keyOf);
  return originals.filter((extra) => !unmatched.has(extra));
}
