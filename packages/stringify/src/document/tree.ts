// The data of a document. A node knows its parent and not its path, so renumbering costs nothing.
import type { Path, Segment } from "@stache-backwards/core";
import type { BlockText, Entry } from "./entries.js";
import { Items } from "./items.js";
import { clone, fromEntries } from "./plain.js";

export type BlockEntry = Entry & { block: BlockText };

/** The value of one block. It is a container if the block holds JSON. */
export interface LeafNode {
  parent?: Branch;
  entry: BlockEntry;
  value: unknown;
}

/** A container whose values have blocks of their own. Only the root can be empty. */
export interface Branch {
  parent?: Branch;
  children: Map<string, TreeNode> | Items<TreeNode>;
  /** Where its blocks ended when we last looked. */
  lastSeen?: Entry;
}

export type TreeNode = LeafNode | Branch;

export function isBranch(node: TreeNode): node is Branch {
  return "children" in node;
}

export function newBranch(isArray: boolean, size = 0): Branch {
  return {
    parent: undefined,
    children: isArray ? new Items(size) : new Map(),
    lastSeen: undefined,
  };
}

export function newLeaf(entry: BlockEntry, value: unknown): LeafNode {
  return (entry.leaf = { parent: undefined, entry, value });
}

export function childOf({ children }: Branch, key: Segment): TreeNode | undefined {
  if (children instanceof Map) return children.get(String(key));
  return typeof key === "number" ? children.get(key) : undefined;
}

export function holdsItems(branch: Branch): boolean {
  return branch.children instanceof Items;
}

export function setChild(branch: Branch, key: Segment, child: TreeNode): void {
  child.parent = branch;
  if (branch.children instanceof Items) branch.children.set(key as number, child);
  else branch.children.set(String(key), child);
}

export function valueOf(node: TreeNode): unknown {
  if (!isBranch(node)) return clone(node.value);
  const entries = Array.from<[Segment, TreeNode], [Segment, unknown]>(
    node.children.entries(),
    ([key, child]) => [key, valueOf(child)],
  );
  return fromEntries(holdsItems(node), entries);
}

/** Visits the leaves in the order of the data. */
export function forEachLeafNode(
  node: TreeNode,
  visit: (leaf: LeafNode, path: Path) => void,
  path: Path = [],
): void {
  if (!isBranch(node)) return visit(node, path);
  for (const [key, child] of node.children.entries()) forEachLeafNode(child, visit, [...path, key]);
}

function belongsTo(entry: Entry | undefined, ancestor: TreeNode): entry is BlockEntry {
  let node: TreeNode | undefined = entry?.leaf;
  while (node && node !== ancestor) node = node.parent;
  return node !== undefined;
}

/** The last block that belongs to `node` in an unbroken run from `entry`. */
function endOfRun(node: TreeNode, entry: BlockEntry, direction: "previous" | "next"): BlockEntry {
  for (let other = entry[direction]; other; other = other[direction]) {
    if (belongsTo(other, node)) entry = other;
    else if (other.leaf) break;
  }
  return entry;
}

export function firstEntry(node: TreeNode): BlockEntry {
  let first = node;
  while (isBranch(first)) first = first.children.values().next().value!;
  return endOfRun(node, first.entry, "previous");
}

export function lastEntry(node: TreeNode): BlockEntry {
  if (!isBranch(node)) return node.entry;
  const { lastSeen } = node;
  const known = [lastSeen, lastSeen?.previous].find((entry) => belongsTo(entry, node));
  return (node.lastSeen = endOfRun(node, known ?? firstEntry(node), "next"));
}
