// What `plan.ts` works out, and `replace.ts` carries out.
import type { Escapers, Path, Segment } from "@stache-backwards/core";
import { readValue } from "@stache-backwards/core/internal";
import { isBlockValue } from "../../block.js";
import { entriesOf, fromEntries, isNested } from "../../data/plain.js";
import type { TreeNode } from "../model/model.js";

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
