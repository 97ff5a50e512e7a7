import {
  countLineBreaks,
  droppedByTags,
  type Entry as FileEntry,
  isComment,
  isOnlyNotes,
  lineBreaksNeeded,
  NONE,
} from "@stache-backwards/core/internal";
import { GUARD, needsGuard } from "../../print/block.js";
import { printComment } from "../../print/comment.js";
import { type BlockText, withLineEnds } from "../model/block-text.js";
import { indentOf } from "../model/comments.js";
import { EntryList } from "../model/entries.js";
import { gapAboveHeading, headingsAbove } from "../model/headings.js";
import { type Branch, type Entry, type Heading, newEntry } from "../model/model.js";
import { newBranch } from "../model/tree.js";
import { AddressWriter } from "./addresses.js";
import { Output } from "./output.js";

/**
 * Prints the entries. Edits leave two things for here: tags whose address has changed, and
 * blocks whose new neighbours would change their text through the standalone rule.
 */
export function toText(
  entries: EntryList,
  root: Branch,
  onBlock?: (entry: Entry, printed: BlockText, offset: number) => void,
): string {
  const { lineEnd, first } = entries;
  const addresses = new AddressWriter(root);
  let hasBlocks = false;
  for (let entry = first; entry && !hasBlocks; entry = entry.next)
    hasBlocks = entry.block !== undefined;

  const output = new Output(entries.source);
  let gap = first?.gap ?? "";
  let headings = first ? headingsAbove(first, lineEnd) : NONE;
  for (let entry = first; entry; entry = entry.next) {
    const { block, above, beside, leaf, next } = entry;
    const startsLine = above.length
      ? breaksLine(above.at(-1)!.space)
      : !entry.previous || headings.length > 0 || breaksLine(gap);
    output.add(headings.length ? printHeadings(entry, headings, lineEnd) : gap);
    headings = next ? headingsAbove(next, lineEnd) : NONE;
    if (!next) gap = entries.tail;
    else gap = headings.length ? lineEnd : gapBefore(next, lineEnd);
    for (const { text, space } of above) {
      // Loose text without any block would no longer read as a content file.
      const isOrphan = entries.hadBlocks && !hasBlocks && !isComment(text) && !isOnlyNotes(text);
      output.add((isOrphan ? withLineEnds(printComment(text), lineEnd) : text) + space);
    }
    if (!block) continue;

    const { lead, text, trail } = block;
    if (lead && !startsLine && above.length) output.add(lineEnd);
    else if (!lead && startsLine && droppedByTags(text).lead > 0) output.add(GUARD);
    const printed = leaf ? addresses.blockOf(leaf) : block;
    onBlock?.(entry, printed, output.length);
    output.addBlock(printed);

    const endsLine = beside[0] ? breaksLine(beside[0].space) : !next || breaksLine(gap);
    // A brace right after the tag would be its fifth.
    if (beside[0]?.text.startsWith("}") && !beside[0].space) output.add(" ");
    if (!trail && endsLine && needsGuard(lead + text)) output.add(GUARD);
    beside.forEach(({ text, space }, index) => {
      const needsSpace = !space && runTogether(beside[index - 1]?.text, text);
      output.add((needsSpace ? " " : space) + text);
    });
  }
  output.add(first ? gap : entries.tail);
  return output.toString();
}

/** Prints entries whose blocks have their addresses already. */
export function printEntries(
  given: FileEntry<BlockText>[],
  tail: string,
  lineEnd: string,
  mayBeWholeFile = false,
): string {
  const entries = new EntryList("", lineEnd);
  for (const { block, gap, above, beside } of given)
    entries.append(newEntry(block, gap, above, beside));
  entries.tail = tail;
  entries.hadBlocks ||= mayBeWholeFile;
  return toText(entries, newBranch());
}

/** All that stands between an entry with headings and the entry before it. */
function printHeadings(entry: Entry, headings: readonly Heading[], lineEnd: string): string {
  const printed = headings.map(
    (heading, index) =>
      (index ? heading.indent : gapAboveHeading(entry, heading, lineEnd)) +
      heading.remarks.map(({ text, space }) => text + space).join(""),
  );
  return printed.join("") + (breaksLine(entry.gap) ? indentOf(entry.gap) : "");
}

function breaksLine(whitespace: string): boolean {
  return countLineBreaks(whitespace) > 0;
}

/** Whether loose text would join what comes right after it: a remark, or else a block. */
function runTogether(first: string | undefined, second: string | undefined): boolean {
  if (first === undefined || isComment(first)) return false;
  const changesBraces = /(?<!\\)\\$|\{$/.test(first.slice(-2));
  return changesBraces || (second !== undefined && !isComment(second));
}

/** The entry's gap, or a wider one where that would pass a comment to another block, or change a text. */
function gapBefore(entry: Entry, lineEnd: string): string {
  const { gap, above, block, previous } = entry;
  const { block: previousBlock, beside, above: previousAbove } = previous!;
  const lineBreaks = countLineBreaks(gap);
  const lacking = lineBreaks < 2 ? lineBreaksNeeded(previous!, entry) - lineBreaks : 0;
  if (lacking > 0) return lineEnd.repeat(lacking) + (lineBreaks ? gap : "");
  if (lineBreaks) return gap;

  const addsBrace = previousBlock && !beside.length && !gap && above[0]?.text.startsWith("}");
  const lastRemark = previousBlock ? beside.at(-1) : previousAbove[0];
  const joinsText = !gap && runTogether(lastRemark?.text, above[0]?.text);
  const startsBelow = block?.lead && !above.length;
  const mustEndLine = previousBlock?.trail && !beside.length;
  return mustEndLine || addsBrace || joinsText || startsBelow ? lineEnd : gap;
}
