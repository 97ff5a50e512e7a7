import {
  countLineBreaks,
  droppedByTags,
  type Entry as FileEntry,
  isComment,
  isOnlyNotes,
  isProse,
  lineBreaksNeeded,
  type Remark,
} from "@stache-backwards/core/internal";
import { GUARD, needsGuard } from "../../print/block.js";
import type { BlockText } from "../model/block-text.js";
import { asComment, indentOf, withIndent } from "../model/comments.js";
import { EntryList } from "../model/entries.js";
import { type Branch, type Entry, newEntry } from "../model/model.js";
import { newBranch } from "../model/tree.js";
import { AddressWriter } from "./addresses.js";
import { Output } from "./output.js";

const BLANK_LINE = "\n\n";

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
  const hasLostBlocks = entries.hadBlocks && !hasBlocks;
  /** The remark that was printed last, if no block has come since. */
  let last: Remark | undefined;
  /** Loose text becomes a comment where it would join the loose text above it, or be all that a file has. */
  const addRemarks = (remarks: readonly Remark[], spaceBefore: string): void =>
    remarks.forEach((remark, index) => {
      const wouldJoin =
        !index && !isProse(remark.text) && wouldMakeProse(last, spaceBefore, remark);
      const isOrphan = hasLostBlocks && !isOnlyNotes(remark.text);
      const mustChange = !isComment(remark.text) && (wouldJoin || isOrphan);
      last = mustChange ? asComment(remark, lineEnd) : remark;
      output.add(last.text + last.space);
    });

  let gap = first?.gap ?? "";
  let headings = entries.headingsAbove(first);
  for (let entry = first; entry; entry = entry.next) {
    const { block, above, beside, leaf, next } = entry;
    const startsLine = above.length
      ? breaksLine(above.at(-1)!.space)
      : !entry.previous || headings.length > 0 || breaksLine(gap);
    for (const { indent, remarks } of headings) {
      output.add(withIndent(gap, indent));
      addRemarks(remarks, BLANK_LINE);
      gap = "";
    }
    output.add(headings.length ? indentOf(entry.gap) : gap);
    if (above.length) addRemarks(above, headings.length ? BLANK_LINE : gap);
    headings = entries.headingsAbove(next);
    if (!next) gap = entries.tail;
    else gap = headings.length ? next.gap : gapBefore(next, lineEnd);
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
    last = undefined;
    if (
      beside.length &&
      wouldMakeProse(beside.at(-1), gap, headings[0]?.remarks[0] ?? next?.above[0])
    )
      output.add(` ${GUARD}`);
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

/** Whether two loose texts would become one of several paragraphs, which has no owner. */
function wouldMakeProse(first: Remark | undefined, space: string, second?: Remark): boolean {
  if (!first || !second || isComment(first.text) || isComment(second.text)) return false;
  return isProse(first.text + space + second.text);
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
  const lastRemark = previousBlock ? beside.at(-1) : previousAbove.at(-1);
  const joinsText = !gap && runTogether(lastRemark?.text, above[0]?.text);
  const startsBelow = block?.lead && !above.length;
  const mustEndLine = previousBlock?.trail && !beside.length;
  return mustEndLine || addsBrace || joinsText || startsBelow ? lineEnd : gap;
}
