import { droppedByTags, isOnlyNotes } from "@stache-backwards/core/internal";
import { countLineBreaks } from "../groups.js";
import { GUARD, needsGuard } from "../print/block.js";
import { isComment, printComment } from "../print/comment.js";
import { AddressWriter } from "./addresses.js";
import { withLineEnds } from "./block-text.js";
import type { EntryList } from "./entries.js";
import type { Branch, Entry } from "./model.js";
import { Output } from "./output.js";

/**
 * Prints the entries. Edits leave two things for here: tags whose address has changed, and
 * blocks whose new neighbours would change their text through the standalone rule.
 */
export function toText(
  entries: EntryList,
  root: Branch,
  onBlock?: (entry: Entry, offset: number) => void,
): string {
  const { lineEnd, first } = entries;
  const addresses = new AddressWriter(root);
  let hasBlocks = false;
  for (let entry = first; entry && !hasBlocks; entry = entry.next)
    hasBlocks = entry.block !== undefined;

  const output = new Output(entries.source);
  let gap = first?.gap ?? "";
  for (let entry = first; entry; entry = entry.next) {
    const { block, above, beside, leaf, next } = entry;
    const startsLine = above.length
      ? breaksLine(above.at(-1)!.space)
      : !entry.previous || breaksLine(gap);
    output.add(gap);
    gap = next ? gapBefore(next, lineEnd) : entries.tail;
    for (const { text, space } of above) {
      // Loose text without any block would no longer read as a content file.
      const isOrphan = entries.hadBlocks && !hasBlocks && !isComment(text) && !isOnlyNotes(text);
      output.add((isOrphan ? withLineEnds(printComment(text), lineEnd) : text) + space);
    }
    if (!block) continue;

    const { lead, text, trail } = block;
    if (lead && !startsLine && above.length) output.add(lineEnd);
    else if (!lead && startsLine && droppedByTags(text).lead > 0) output.add(GUARD);
    onBlock?.(entry, output.length);
    output.addBlock(leaf ? addresses.blockOf(leaf) : block);

    const endsLine = !beside.length && (!next || breaksLine(gap));
    if (!trail && endsLine && needsGuard(lead + text)) output.add(GUARD);
    for (const { text, space } of beside) output.add(space + text);
  }
  output.add(first ? gap : entries.tail);
  return output.toString();
}

function breaksLine(whitespace: string): boolean {
  return countLineBreaks(whitespace) > 0;
}

function gapBefore({ gap, above, block, previous }: Entry, lineEnd: string): string {
  // On the line of a closing tag, a comment would pass to that block.
  const startsWithComment = previous?.block && above[0]?.text.startsWith("{{");
  const addsBrace =
    previous?.block && !previous.beside.length && !gap && above[0]?.text.startsWith("}");
  const needsBreak =
    previous?.block?.trail || startsWithComment || addsBrace || (block?.lead && !above.length);
  return needsBreak && !breaksLine(gap) ? lineEnd : gap;
}
