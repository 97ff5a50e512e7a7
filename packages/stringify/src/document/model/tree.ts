// The data of a document, as a tree over its entries.
import type { ListStyle, Path, Segment } from "@stache-backwards/core";
import { NONE } from "@stache-backwards/core/internal";
import { clone, fromEntries, isEqual, isNested } from "../../data/plain.js";
import { Items, Keys } from "./children.js";
import type { BlockEntry, Branch, Entry, Heading, LeafNode, TreeNode } from "./model.js";

export function isBranch(node: TreeNode): node is Branch {
  return "children" in node;
}

/** A list of that style, with `size` places, or else an object. */
export function newBranch(list?: ListStyle, size = 0): Branch {
  return {
    parent: undefined,
    key: "",
    heading: undefined,
    children: list ? new Items(size) : new Keys(),
    isUnnumbered: list === "unnumbered",
    first: undefined,
    last: undefined,
  };
}

export function firstEntry(node: TreeNode): BlockEntry {
  return isBranch(node) ? node.first! : node.entry;
}

export function lastEntry(node: TreeNode): BlockEntry {
  return isBranch(node) ? node.last! : node.entry;
}

/** The nodes whose first block this is, outermost first. */
export function nodesStartingAt(entry: Entry): TreeNode[] {
  const nodes: TreeNode[] = [];
  let node: TreeNode | undefined = entry.leaf;
  for (; node?.parent && firstEntry(node) === entry; node = node.parent) nodes.unshift(node);
  return nodes;
}

/** The headings above a block, outermost first. */
export function headingsAbove(entry: Entry): readonly Heading[] {
  let headings: readonly Heading[] = NONE;
  let node: TreeNode | undefined = entry.leaf;
  for (; node && firstEntry(node) === entry; node = node.parent)
    if (node.heading) headings = [node.heading, ...headings];
  return headings;
}

export function newLeaf(entry: BlockEntry, value: unknown): LeafNode {
  entry.leaf = { parent: undefined, key: "", heading: undefined, entry, value };
  return entry.leaf;
}

export function childOf({ children }: Branch, key: Segment): TreeNode | undefined {
  if (children instanceof Keys) return children.get(String(key));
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

/** Brings the keys of a list's items up to date with their indexes. */
export function updateKeys(branch: Branch): void {
  if (holdsItems(branch)) branch.children.values().forEach((item, index) => (item.key = index));
}

export function valueOf(node: TreeNode): unknown {
  if (!isBranch(node)) return clone(node.value);
  return fromEntries(
    holdsItems(node),
    childrenOf(node).map(([key, child]) => [key, valueOf(child)]),
  );
}

/** Whether `valueOf(node)` would equal the value. This saves making that copy. */
export function hasValue(node: TreeNode, value: unknown): boolean {
  if (!isBranch(node)) return isEqual(node.value, value);
  if (!isNested(value) || Array.isArray(value) !== holdsItems(node)) return false;
  const keys: Segment[] = Array.isArray(value) ? [...value.keys()] : Object.keys(value);
  return (
    keys.length === node.children.size &&
    keys.every((key) => {
      const child = childOf(node, key);
      return child !== undefined && hasValue(child, value[key]);
    })
  );
}

/** Items in the order of their list, and keys in the order of the file. */
export function childrenOf(branch: Branch): [Segment, TreeNode][] {
  const children = branch.children.values();
  if (holdsItems(branch)) return children.map((child, index) => [index, child]);
  const orderAt = (index: number): number => firstEntry(children[index]!).order;
  // They are nearly always in order, and a sort is slow to find that out.
  if (children.some((_, index) => index > 0 && orderAt(index - 1) > orderAt(index)))
    children.sort((a, b) => firstEntry(a).order - firstEntry(b).order);
  return children.map((child) => [child.key, child]);
}

/** The path of each block, in the order of the file. */
export function blockPaths(root: Branch): Path[] {
  const found: { order: number; path: Path }[] = [];
  const visit = (node: TreeNode, path: Path): void => {
    if (!isBranch(node)) found.push({ order: node.entry.order, path });
    else for (const [key, child] of childrenOf(node)) visit(child, [...path, key]);
  };
  visit(root, []);
  return found.sort((a, b) => a.order - b.order).map(({ path }) => path);
}
