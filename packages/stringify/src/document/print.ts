import type { Path } from "@stache-backwards/core";
import { afterStandaloneOpen, closingTag, isOnlyNotes } from "@stache-backwards/core/internal";
import { printComment } from "../comment.js";
import { countLineBreaks } from "../groups.js";
import { GUARD, needsGuard } from "../printer.js";
import type { Entry, EntryList } from "./entries.js";
import { withLineEnds } from "./rewrite.js";
import { setAddress } from "./tag.js";
import { type Branch, forEachLeafNode, type LeafNode } from "./tree.js";

/**
 * Prints the entries. Edits leave two things for here: tags whose address has changed, and
 * blocks whose new neighbours would change their text through the standalone rule.
 */
export function print(
  entries: EntryList,
  root: Branch,
  onBlock?: (entry: Entry, offset: number) => void,
): string {
  const { lineEnd, first } = entries;
  const paths = new Map<LeafNode, Path>();
  forEachLeafNode(root, (leaf, path) => paths.set(leaf, path));
  let hasBlocks = false;
  for (let entry = first; entry && !hasBlocks; entry = entry.next)
    hasBlocks = entry.block !== undefined;

  const opened = new Set<Branch>([root]);
  let output = "";
  let gap = first?.gap ?? "";
  for (let entry = first; entry; entry = entry.next) {
    const { block, above, beside, leaf, next } = entry;
    const startsLine = above.length
      ? breaksLine(above.at(-1)!.space)
      : !entry.previous || breaksLine(gap);
    output += gap;
    gap = next ? gapBefore(next, lineEnd) : entries.tail;
    for (const { text, space } of above) {
      // Loose text without any block would no longer read as a content file.
      const isOrphan =
        entries.hadBlocks && !hasBlocks && !text.startsWith("{{") && !isOnlyNotes(text);
      output += (isOrphan ? withLineEnds(printComment(text), lineEnd) : text) + space;
    }
    if (!block) continue;

    const { lead, text, trail } = block;
    if (lead && !startsLine && above.length) output += lineEnd;
    else if (!lead && startsLine && afterStandaloneOpen(`${text}{`, 0) > 0) output += GUARD;
    onBlock?.(entry, output.length);
    const path = leaf && paths.get(leaf)!;
    output +=
      path && !spells(block.path, path, leaf, opened) ? setAddress(block.tag, path) : block.tag;
    for (let branch = leaf?.parent; branch && !opened.has(branch); branch = branch.parent)
      opened.add(branch);
    output += lead + text + trail + closingTag(block.name);

    const endsLine = !beside.length && (!next || breaksLine(gap));
    if (!trail && endsLine && needsGuard(lead + text)) output += GUARD;
    for (const { text, space } of beside) output += space + text;
  }
  return first ? output + gap : entries.tail;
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

/** Whether the written path still means `path`. `a.404` is a key only after `a` has become an object. */
function spells(written: Path, path: Path, leaf: LeafNode, opened: Set<Branch>): boolean {
  if (written.length !== path.length) return false;
  let branch = leaf.parent!;
  for (let depth = path.length - 1; depth >= 0; depth--, branch = branch.parent!) {
    const segment = written[depth];
    if (segment !== path[depth] && !(String(segment) === path[depth] && opened.has(branch)))
      return false;
  }
  return true;
}
