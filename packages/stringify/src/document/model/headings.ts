// A heading belongs to an object or a list, so it is kept on that node, and printed above its first block.
import {
  countLineBreaks,
  headingsAmong,
  layOutHeadings,
  NONE,
} from "@stache-backwards/core/internal";
import { isNested } from "../../data/plain.js";
import { GUARD } from "../../print/block.js";
import { indentOf, withIndent } from "./comments.js";
import type { EntryList } from "./entries.js";
import { type Entry, type Heading, newEntry, type TreeNode, walkToBlock } from "./model.js";
import { firstEntry, holdsItems, isBranch } from "./tree.js";

/** The nodes whose first block this is, outermost first. */
function nodesStartingAt(entry: Entry): TreeNode[] {
  const nodes: TreeNode[] = [];
  let node: TreeNode | undefined = entry.leaf;
  for (; node?.parent && firstEntry(node) === entry; node = node.parent) nodes.unshift(node);
  return nodes;
}

function takesHeading(node: TreeNode): boolean {
  return !holdsItems(node.parent!) && (isBranch(node) || isNested(node.value));
}

export function hasHeading(entry: Entry): boolean {
  let node: TreeNode | undefined = entry.leaf;
  for (; node && firstEntry(node) === entry; node = node.parent) if (node.heading) return true;
  return false;
}

/** Takes the headings that stand above a block out of the text, and gives them to their nodes. */
export function adoptHeadings(entries: EntryList, entry: Entry): void {
  const { passed, found } = walkToBlock(entry, "previous");
  const nodes = nodesStartingAt(entry).filter(takesHeading);
  const free = nodes.slice(nodes.findLastIndex(({ heading }) => heading) + 1);
  const paragraphs = headingsAmong(passed.reverse(), entry, free.length, !found);
  if (!paragraphs.length) return;
  paragraphs.forEach((paragraph, index) => {
    const remarks = paragraph.map(({ above, next }) => ({ ...above[0]!, space: next!.gap }));
    remarks.at(-1)!.space = withIndent(remarks.at(-1)!.space, "");
    free[index]!.heading = { indent: indentOf(paragraph[0]!.gap), remarks };
  });
  entry.gap = withIndent(paragraphs[0]![0]!.gap, indentOf(entry.gap));
  for (const adopted of paragraphs.flat()) entries.unlink(adopted);
}

/** Leaves a node's heading in the text, as comments that are set apart and belong to nothing. */
export function leaveHeading(entries: EntryList, node: TreeNode): void {
  const { heading } = node;
  node.heading = undefined;
  if (!heading || heading.remarks.every(({ text }) => text === GUARD)) return;
  const below = firstEntry(node);
  let gap = gapAboveHeading(below, heading, entries.lineEnd);
  for (const { text, space } of heading.remarks) {
    entries.link(below.previous, newEntry(undefined, gap, [{ text, space: "" }]), below);
    gap = space;
  }
  below.gap = gap + indentOf(below.gap);
}

/** Hands a heading to the node that takes another's place, or leaves it in the text if that has its own. */
export function passHeading(entries: EntryList, from: TreeNode, to: TreeNode): void {
  if (from === to || !from.heading) return;
  const { heading: own } = to;
  to.heading = from.heading;
  from.heading = undefined;
  if (!own) return;
  leaveHeading(entries, to);
  to.heading = own;
}

/** Without a blank line above it, a heading would be read as a comment of the block before. */
export function gapAboveHeading(
  { gap, previous }: Entry,
  { indent }: Heading,
  lineEnd: string,
): string {
  return withIndent(previous && countLineBreaks(gap) < 2 ? lineEnd.repeat(2) : gap, indent);
}

/** The headings to print above a block, outermost first. With `within`, only those at or under that node. */
export function headingsAbove(
  entry: Entry,
  lineEnd: string,
  within?: TreeNode,
): readonly Heading[] {
  if (!hasHeading(entry)) return NONE;
  const all = nodesStartingAt(entry);
  const nodes = all.slice(within ? Math.max(all.indexOf(within), 0) : 0);
  // An edit can turn a node with a heading into an item or a plain value.
  const strays = nodes.filter((node) => !takesHeading(node)).flatMap((node) => node.heading ?? []);
  const owners = nodes.filter(takesHeading);
  const headings = owners.map(({ heading }) => heading);
  // After rename("a", "b.a"), all of `b` is `a`, so the heading serves for both and needs no filler.
  for (const owner of owners) {
    if (headings[0] || !wrapsOneValue(owner)) break;
    headings.push(headings.shift());
  }

  const { passed, found } = walkToBlock(entry, "previous");
  const hasCommentAbove = headingsAmong(passed.reverse(), AFTER_BLANK_LINE, 1, !found).length > 0;
  const filler: Heading = { indent: "", remarks: [{ text: GUARD, space: lineEnd.repeat(2) }] };
  const laidOut = layOutHeadings(headings, hasCommentAbove || strays.length > 0);
  return [...strays, ...laidOut.map((heading) => heading ?? filler)];
}

const AFTER_BLANK_LINE = newEntry(undefined, "\n\n");

function wrapsOneValue(node: TreeNode): boolean {
  return isBranch(node) && node.children.size === 1;
}
