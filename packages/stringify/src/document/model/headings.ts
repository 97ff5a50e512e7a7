// A heading is kept on the node that owns it, so edits need not think of it. `edit/settle.ts` lays it out.
import { type EntryParagraph, takesHeading } from "@stache-backwards/core/internal";
import { isNested } from "../../data/plain.js";
import { joinComments, remarkTexts } from "../../print/comment.js";
import { indentOf, startsItsLine, toRemark, withIndent } from "./comments.js";
import type { EntryList } from "./entries.js";
import type { Entry, Heading, TreeNode } from "./model.js";
import { firstEntry, holdsItems, isBranch } from "./tree.js";

export function canHaveHeading(node: TreeNode): boolean {
  const key = holdsItems(node.parent!) ? 0 : node.key;
  return takesHeading(key, isBranch(node) || isNested(node.value));
}

/** What a node's heading says. That of a placeholder is empty. */
export function headingOf({ heading }: TreeNode): string | undefined {
  return heading && joinComments(...remarkTexts(heading.remarks));
}

/** An empty text gives a placeholder, which stays only if a comment above needs it. */
export function setHeading(entries: EntryList, node: TreeNode, text: string): void {
  if (text === headingOf(node)) return;
  const below = firstEntry(node);
  const indent = node.heading?.indent ?? (startsItsLine(below) ? indentOf(below.gap) : "");
  node.heading = newHeading(text, entries.lineEnd, indent);
  entries.hadApart = true;
  entries.touched.add(below);
}

export function newHeading(text: string, lineEnd: string, indent = ""): Heading {
  return { indent, remarks: [toRemark(text, lineEnd, lineEnd.repeat(2))] };
}

/** Hands a heading to the node that takes another's place. If that has its own, it gets both. */
export function passHeading(entries: EntryList, from: TreeNode, to: TreeNode): void {
  const [outer, inner] = [headingOf(from), headingOf(to)];
  if (from === to || outer === undefined) return;
  if (!inner) to.heading = from.heading;
  else setHeading(entries, to, joinComments(outer, inner));
  from.heading = undefined;
}

/** Takes a paragraph out of the entries, as the heading of a node that starts with the block below it. */
export function adopt(entries: EntryList, node: TreeNode, paragraph: EntryParagraph<Entry>): void {
  const { gap, origin } = paragraph.entries[0]!;
  const below = paragraph.entries.at(-1)!.next!;
  const last = { ...paragraph.remarks.at(-1)!, space: withIndent(below.gap, "") };
  node.heading = { indent: indentOf(gap), remarks: paragraph.remarks.with(-1, last), origin };
  below.gap = withIndent(gap, indentOf(below.gap));
  for (const entry of paragraph.entries) entries.unlink(entry);
}
