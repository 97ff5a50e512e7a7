// Where each node's blocks begin and end in the text. Branches keep that up to date, so that asking costs nothing.
import type { Segment } from "@stache-backwards/core";
import {
  type BlockEntry,
  type Branch,
  type Entry,
  type Placement,
  type TreeNode,
  walkToBlock,
} from "./model.js";
import { childOf, firstEntry, holdsItems, isBranch, lastEntry, setChild } from "./tree.js";

/** With up to this many children, a branch finds its span from theirs. With more, walking to the next block is quicker. */
const FEW_CHILDREN = 32;

export function isUnder(node: TreeNode | undefined, ancestor: TreeNode): boolean {
  while (node && node !== ancestor) node = node.parent;
  return node !== undefined;
}

function widen(branch: Branch, child: TreeNode): void {
  if (isBranch(child) && !child.first) return;
  const [first, last] = [firstEntry(child), lastEntry(child)];
  if (!branch.first || first.order < branch.first.order) branch.first = first;
  if (!branch.last || last.order > branch.last.order) branch.last = last;
}

/** Finds a branch's span from those of its children. */
export function measure(branch: Branch): void {
  branch.first = undefined;
  branch.last = undefined;
  for (const child of branch.children.values()) if (child.parent === branch) widen(branch, child);
}

/** Counts a node's blocks as its ancestors' too. */
export function joinSpans(node: TreeNode): void {
  for (let branch = node.parent; branch; branch = branch.parent) widen(branch, node);
}

/** Makes a node a child, and counts its blocks as its ancestors' too. */
export function attach(parent: Branch, key: Segment, node: TreeNode): void {
  setChild(parent, key, node);
  joinSpans(node);
}

/** Parts a node from its parent, and its blocks from its ancestors' spans. They must still be in the text. */
export function leaveSpans(node: TreeNode): void {
  const [first, last] = [firstEntry(node), lastEntry(node)];
  const { parent } = node;
  node.parent = undefined;
  for (
    let branch = parent;
    branch && (branch.first === first || branch.last === last);
    branch = branch.parent
  ) {
    if (branch.children.size <= FEW_CHILDREN) {
      measure(branch);
      continue;
    }
    if (branch.first === first) branch.first = nearestUnder(branch, first, "next");
    if (branch.last === last) branch.last = nearestUnder(branch, last, "previous");
  }
}

function nearestUnder(branch: Branch, from: Entry, direction: "next" | "previous"): BlockEntry {
  let entry = from;
  while (!isUnder(entry.leaf, branch)) entry = entry[direction]!;
  return entry as BlockEntry;
}

/** The entries of a node's blocks, in the order of the file. */
export function entriesUnder(node: TreeNode): BlockEntry[] {
  const entries: BlockEntry[] = [];
  const collect = (inner: TreeNode): void => {
    if (!isBranch(inner)) entries.push(inner.entry);
    else for (const child of inner.children.values()) collect(child);
  };
  collect(node);
  return entries.sort((a, b) => a.order - b.order);
}

/** The comments without an owner that stand between two of a node's blocks, each with the block under it. */
export function apartInside(node: TreeNode): [comment: Entry, below: BlockEntry][] {
  if (!isBranch(node)) return [];
  return entriesUnder(node)
    .slice(1)
    .flatMap((below) => {
      const { passed, found } = walkToBlock(below, "previous");
      const isInside = passed.length > 0 && isUnder(found!.leaf, node);
      return isInside ? passed.map((comment): [Entry, BlockEntry] => [comment, below]) : [];
    });
}

/** Where the blocks of a new child go: beside its siblings. */
export function placementFor(branch: Branch, key: Segment): Placement {
  const following = childOf(branch, key);
  return following ? { anchor: firstEntry(following), before: true } : { anchor: branch.last };
}

/**
 * Whether a node can become a child of `host` where its blocks stand. In an unnumbered list, it is
 * their place that says which item they belong to.
 */
export function canStay(node: TreeNode, host: Branch): boolean {
  if (host.isUnnumbered && host.children.size) return false;
  let item: Branch | undefined = host;
  while (item && !item.parent?.isUnnumbered) item = item.parent;
  return !item || isUnder(node, item);
}

/** The place right after a child among its siblings. If their blocks are interleaved, that is before the next of them. */
export function placementAfter(child: TreeNode, moving: TreeNode): Placement {
  let anchor: Entry = firstEntry(child);
  for (let entry = anchor; anchor !== lastEntry(child);) {
    entry = entry.next!;
    if (isUnder(entry.leaf, child)) anchor = entry;
    else if (
      !holdsItems(child.parent!) &&
      isUnder(entry.leaf, child.parent!) &&
      !isUnder(entry.leaf, moving)
    )
      break;
  }
  return { anchor };
}
