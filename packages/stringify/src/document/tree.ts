// The data of a document, as a tree over its entries.
import type { ListStyle, Segment } from "@stache-backwards/core";
import { clone, fromEntries } from "../data/plain.js";
import { Items } from "./items.js";
import type { BlockEntry, Branch, LeafNode, TreeNode } from "./model.js";

export function isBranch(node: TreeNode): node is Branch {
  return "children" in node;
}

/** A list of that style, with `size` places, or else an object. */
export function newBranch(list?: ListStyle, size = 0): Branch {
  return {
    parent: undefined,
    key: "",
    children: list ? new Items(size) : new Map(),
    isUnnumbered: list === "unnumbered",
    first: undefined,
    last: undefined,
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

export function valueOf(node: TreeNode): unknown {
  if (!isBranch(node)) return clone(node.value);
  const entries = Array.from<[Segment, TreeNode], [Segment, unknown]>(
    node.children.entries(),
    ([key, child]) => [key, valueOf(child)],
  );
  return fromEntries(holdsItems(node), entries);
}
