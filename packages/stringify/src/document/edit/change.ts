// What `plan.ts` works out, and `replace.ts` carries out.
import type { Escapers, Path, Segment } from "@stache-backwards/core";
import { readValue } from "@stache-backwards/core/internal";
import { isBlockValue } from "../../block.js";
import { entriesOf, fromEntries, isNested } from "../../data/plain.js";
import type { Branch, TreeNode } from "../model/model.js";
import { isBranch } from "../model/tree.js";

export type Change =
  | { kind: "keep" }
  /** The value goes into the JSON that the block holds. */
  | { kind: "json"; value: unknown }
  /** The value takes the node's place, and its first block. `stored` differs from `value` where an escape applies. */
  | { kind: "replace"; value: unknown; stored: unknown; dropsEscape?: boolean }
  | { kind: "children"; steps: Step[] }
  /** The value gets other blocks than the node's, because some of them move. They may bring a heading. */
  | { kind: "otherBlocks"; value: unknown; dropsHeading: boolean };

/** One child of the new value. */
export interface Step {
  key: Segment;
  value: unknown;
  /** What it was, unless it is new. */
  old?: { node: TreeNode; change: Change; staysPut: boolean };
  /** If it is new, the block that had its place and moves to another. */
  displaced?: TreeNode;
}

/** The nodes that a change removes, or gives a value of another kind. */
export function findGone(node: TreeNode, change: Change): TreeNode[] {
  if (!isBranch(node)) return [];
  if (change.kind !== "children") return [node];
  return [
    ...childrenLeftOut(node, change.steps),
    ...change.steps.flatMap(({ old }) => (old ? findGone(old.node, old.change) : [])),
  ];
}

export function childrenLeftOut(branch: Branch, steps: Step[]): Set<TreeNode> {
  const gone = new Set(branch.children.values());
  for (const { old } of steps) if (old) gone.delete(old.node);
  return gone;
}

/** Stands in the new data for a value that brings its blocks. */
export class Moved {
  constructor(
    public node: TreeNode,
    readonly value: unknown,
    readonly path: Path,
  ) {}
}

/** What a value reads back as. It differs only for a `block()`, and throws if the document could not read that. */
export function readBack(value: unknown, escapers?: Escapers): unknown {
  if (value instanceof Moved) return readBack(value.value, escapers);
  if (isBlockValue(value))
    return readValue(value.text, { type: value.type || undefined, escape: value.escape }, escapers);
  if (!isNested(value)) return value;
  return fromEntries(
    Array.isArray(value),
    entriesOf(value).map(([key, child]) => [key, readBack(child, escapers)]),
  );
}
