// Tells of the comments without an owner that have lost the block under them, and so seem to be about another.
import { firstLineOf, printable, quote, type Source } from "@stache-backwards/core/internal";
import type { Extra } from "@stache-backwards/stringify/internal";
import { count, report } from "../io/terminal.js";
import { describeAt, findOriginals, linesOf, nameFirst } from "./extras.js";

const KEYS: ((extra: Extra) => string)[] = [
  ({ text, tagBelow, offset }) => `${offset} ${tagBelow} ${text}`,
  ({ text, tagBelow }) => `${tagBelow} ${text}`,
  ({ text }) => text,
];

/** Describes each of `leftBehind` that the original had without an owner, and that the file has still. */
export function describeLeftBehind(
  source: Source,
  before: Extra[],
  after: Extra[],
  leftBehind: Extra[],
): string[] {
  if (!leftBehind.length) return [];
  const keptLines = new Set(after.flatMap(linesOf));
  const kept = leftBehind.filter((extra) => linesOf(extra).every((line) => keptLines.has(line)));
  const originals = before.filter(({ kind }) => kind === "apart");
  return findOriginals(originals, kept, KEYS).map((extra) =>
    describeAt(source, extra, `the comment ${quote(firstLineOf(extra.text))} stays behind`),
  );
}

export function warnOfLeftBehind(descriptions: string[]): void {
  if (!descriptions.length) return;
  const total = `In all, ${count(descriptions.length, "comment")} without an owner stood above a block that was deleted or moved.`;
  const advice = "Check that each still fits what follows it, or else move or delete it by hand.";
  report("warning", printable(`${nameFirst(descriptions)}. ${total} ${advice}`));
}
