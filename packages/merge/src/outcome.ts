// What merging gives, before it is printed.
import type { Path, Segment } from "@stache-backwards/core";
import type { Entry } from "@stache-backwards/core/internal";
import type { BlockText } from "@stache-backwards/stringify/internal";
import type { RenameProof } from "./match/proof.js";
import type { Signatures } from "./signatures.js";
import type { Node, Part } from "./tree.js";

export type Side = "ours" | "theirs";
export const SIDES = ["ours", "theirs"] as const;
export const otherSide = (side: Side): Side => (side === "ours" ? "theirs" : "ours");

/** One thing in each version that has it. */
export type Trio<Thing> = Partial<Record<Side | "base", Thing>>;

/** What stands if our side of every conflict is kept, and what if theirs is. Without a conflict, they are one object. */
export type BySide<Thing> = Partial<Record<Side, Thing>>;

export interface Outcome extends BySide<Merged> {
  /** Of a conflict: what the base had there, to be shown between the sides. */
  base?: Node[];
}

export const agreed = <Thing>(thing: Thing): Record<Side, Thing> => ({
  ours: thing,
  theirs: thing,
});

/** The side that changed, and ours if both did. */
export function pick<Thing>(base: Thing | undefined, ours: Thing, theirs: Thing): Thing {
  return ours === base ? theirs : ours;
}

/** The side that changed, or each side its own if both did. */
export function settle<Thing>(
  base: Thing | undefined,
  ours: Thing,
  theirs: Thing,
): Record<Side, Thing> {
  return ours === base || theirs === base ? agreed(pick(base, ours, theirs)) : { ours, theirs };
}

export type Content = Pick<Entry<BlockText>, "above" | "block" | "beside">;

/** A heading, or a remark without an owner. */
export interface MergedApart extends BySide<Content> {
  parts: Trio<Part>;
}

export interface MergedValue {
  heading?: MergedApart;
  kind: "value";
  value: unknown;
  /** Absent for a member of a JSON block. */
  content?: Content;
  parts: Trio<Part>;
  /** Whether its two sides differ only in some lines of their text. */
  differsInLines?: boolean;
}

export interface MergedContainer {
  heading?: MergedApart;
  kind: "object" | "list";
  children: { key: Segment; outcome: Outcome; isNewHere?: boolean }[];
  isUnnumbered: boolean;
  /** Whether its blocks can stay in the order that they have in our file. */
  keepsOurOrder: boolean;
  /** The block that a side has for it when it is empty. */
  whenEmpty?: MergedValue;
}

export type Merged = MergedValue | MergedContainer;

/** Something that a merge could not settle. Its markers are in the merged text. */
export interface Conflict {
  /** Where it is. An item has the index that it had in the base. It is empty for the file as a whole. */
  path: Path;
  /** Why, as a sentence for people. */
  reason: string;
}

export interface Context {
  signatures: Signatures;
  renameProofs: Record<Side, RenameProof>;
  lineEnd: string;
  conflicts: Conflict[];
  renames: { from: Path; to: Path }[];
  mergeNodes(nodes: Trio<Node>, path: Path): Outcome;
}

export function dataOf(merged: Merged, side: Side): unknown {
  if (merged.kind === "value") return merged.value;
  const entries = merged.children.flatMap(({ key, outcome }): [Segment, unknown][] =>
    outcome[side] ? [[key, dataOf(outcome[side], side)]] : [],
  );
  return merged.kind === "list" ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}
