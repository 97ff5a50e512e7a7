// The data of a document, as a tree over its entries.
import type { Path, Segment } from "@stache-backwards/core";
import { clone, fromEntries } from "../data/plain.js";
import { Items } from "./items.js";
import type { BlockEntry, Branch, Entry, LeafNode, Placement, TreeNode } from "./model.js";

export function isBranch(node: TreeNode): node is Branch {
  return "children" in node;
}

export function newBranch(isArray: boolean, size = 0): Branch {
  return {
    parent: undefined,
    key: "",
    children: isArray ? new Items(size) : new Map(),
    lastSeen: undefined,
  };
}

export function newLeaf(entry: BlockEntry, value: unknown): LeafNode {
  entry.leaf = { parent: undefined, key: "", entry, value };
  return entry.leaf;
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
  child.key = holdsItems(branch) ? key : String(key);
  if (branch.children instanceof Items) branch.children.set(key as number, child);
  else branch.children.set(String(key), child);
}

export function insertItem(branch: Branch, index: number, item: TreeNode): void {
  item.parent = branch;
  (branch.children as Items<TreeNode>).insert(index, item);
}

export function removeChild({ children }: Branch, key: Segment): void {
  if (children instanceof Items) children.delete(key as number);
  else children.delete(String(key));
}

/** The node inside as many new branches as `path` has segments. */
export function wrap(node: TreeNode, path: Path): TreeNode {
  return path.reduceRight((inner, key) => {
    const branch = newBranch(typeof key === "number");
    setChild(branch, key, inner);
    return branch;
  }, node);
}

export function valueOf(node: TreeNode): unknown {
  if (!isBranch(node)) return clone(node.value);
  const entries = Array.from<[Segment, TreeNode], [Segment, unknown]>(
    node.children.entries(),
    ([key, child]) => [key, valueOf(child)],
  );
  return fromEntries(holdsItems(node), entries);
}

/** The entries of a node's blocks, in the order of the data. */
export function entriesUnder(node: TreeNode, found: BlockEntry[] = []): BlockEntry[] {
  if (!isBranch(node)) found.push(node.entry);
  else for (const child of node.children.values()) entriesUnder(child, found);
  return found;
}

/** Where the blocks of a new child go: beside its siblings. */
export function placementFor(branch: Branch, key: Segment): Placement {
  const following = childOf(branch, key);
  if (following) return { anchor: firstEntry(following), before: true };
  return branch.children.size ? { anchor: lastEntry(branch) } : {};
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
