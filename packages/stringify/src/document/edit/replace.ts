// Gives a node a new value, by the change that `plan.ts` has worked out.
import type { Path } from "@stache-backwards/core";
import { isBlockValue } from "../../block.js";
import { entriesOf, hasChildren, isNested, type Leaf } from "../../data/plain.js";
import { setInJson } from "../json/json.js";
import { hasEscape, jsonOf, withAttributes } from "../model/block-text.js";
import { Items } from "../model/children.js";
import { headingOf, passHeading, setHeading } from "../model/headings.js";
import type { Branch, LeafNode, Placement, TreeNode } from "../model/model.js";
import { attach, entriesUnder, leaveSpans, measure } from "../model/spans.js";
import {
  childrenOf,
  firstEntry,
  holdsItems,
  isBranch,
  lastEntry,
  newBranch,
  newLeaf,
  removeChild,
  setChild,
  updateKeys,
} from "../model/tree.js";
import { reach } from "../paths.js";
import type { BlockWriter } from "./block-writer.js";
import { type Change, childrenLeftOut, findGone, Moved, readBack, type Step } from "./change.js";
import { findDateModels } from "./dates.js";
import { findMadeRaw } from "./made-raw.js";
import { planEdit } from "./plan.js";

export function replace(writer: BlockWriter, old: TreeNode, path: Path, value: unknown): void {
  const { change, moves } = planEdit(old, value, path, writer.settings.escapers);
  findDateModels(old, change);
  const isMoving = (node: TreeNode | undefined): boolean =>
    !!node && !!moves && (moves.leaving.has(node) || isMoving(node.parent));
  if (writer.entries.hadApart)
    for (const gone of findGone(old, change)) writer.removeApartInside(gone, isMoving);
  if (!moves) return applyAt(writer, old, path, change);
  const madeRaw = findMadeRaw(old, moves.value, path, writer.settings.escapers);
  for (const parent of new Set(moves.all.map(({ node }) => node.parent)))
    if (parent) updateKeys(parent);
  for (const moved of moves.all) moved.node = lift(writer, moved.node);
  applyAt(writer, reach(writer.root, path).node, path, change);
  // A `block()` with the same text can still bring other attributes, or another comment.
  for (const moved of moves.all) {
    dropOverruledHeading(writer, moved.node, moved.value, typeof moved.path.at(-1) === "number");
    replace(writer, moved.node, moved.path, moved.value);
  }
  // The old block may have moved away with its escape. The key's readers get the new text raw all the same.
  for (const { path: key, was, isSwapped } of madeRaw) {
    const entry = firstEntry(reach(writer.root, key).node);
    if (isSwapped) writer.entries.meantRaw.add(entry);
    else writer.noteLostEscape(was, entry);
  }
}

function applyAt(writer: BlockWriter, node: TreeNode, path: Path, change: Change): void {
  const { parent } = node;
  if (!parent || staysOneBlock(node, change)) {
    apply(writer, node, change);
    return;
  }
  leaveSpans(node);
  attach(parent, path.at(-1)!, apply(writer, node, change));
}

/**
 * Takes a node out of the tree, but not out of the text, until `create` finds it a new parent.
 * An empty block stands in for it, so that the edit finds the shape that it was planned for.
 */
function lift(writer: BlockWriter, node: TreeNode): TreeNode {
  const anchor = firstEntry(node);
  const { gap } = anchor;
  const standIn = newLeaf(writer.addEntry({ anchor, before: true }), "");
  // So that the whitespace is as it was once the stand-in is removed.
  anchor.gap = gap;
  const { parent } = node;
  if (parent) {
    const { key } = node;
    leaveSpans(node);
    attach(parent, key, standIn);
    return node;
  }
  const lifted = newBranch();
  for (const [key, child] of childrenOf(writer.root)) {
    removeChild(writer.root, key);
    attach(lifted, key, child);
  }
  setChild(writer.root, "", standIn);
  measure(writer.root);
  return lifted;
}

/** Returns the node that then holds the value. The caller has to update the first and last blocks of its ancestors. */
function apply(writer: BlockWriter, node: TreeNode, change: Change): TreeNode {
  if (change.kind === "keep") return node;
  if (change.kind === "children") return applySteps(writer, node as Branch, change.steps);
  if (change.kind === "json") {
    const leaf = node as LeafNode;
    writer.writeJson(leaf, setInJson(jsonOf(leaf.entry.block), leaf.value, [], change.value));
    return leaf;
  }
  return inPlaceOf(writer, node, () => replaceValue(writer, node, change));
}

/** Makes the value that takes a node's place, and notes if an escaped text stood there. */
function inPlaceOf(writer: BlockWriter, old: TreeNode | undefined, make: () => TreeNode): TreeNode {
  const { mayHaveEscapes, escapedPlaces } = writer.entries;
  if (!old || !mayHaveEscapes) return make();
  const escaped =
    escapedPlaces.get(old) ??
    entriesUnder(old).find(({ block }) => block && hasEscape(block))?.block;
  const made = make();
  if (escaped) escapedPlaces.set(made, escaped);
  return made;
}

function replaceValue(
  writer: BlockWriter,
  node: TreeNode,
  change: Change & { kind: "replace" | "otherBlocks" },
): TreeNode {
  dropOverruledHeading(writer, node, change.value, false);
  if (change.kind === "otherBlocks") {
    if (change.dropsHeading) node.heading = undefined;
    return replaceBlocks(writer, node, change.value, true);
  }
  if (isBranch(node)) return replaceBranch(writer, node, change);
  if (hasChildren(change.value)) return writer.branchOut(node, change.stored);
  writer.writeLeaf(node.entry, change.stored as Leaf);
  node.value = readBack(change.value, writer.settings.escapers);
  return node;
}

/** The heading of a plain value or an item becomes a comment of its first block, unless the value says what those are. */
function dropOverruledHeading(
  writer: BlockWriter,
  node: TreeNode,
  value: unknown,
  isItem: boolean,
): void {
  if (headingOf(node) && namesFirstComment(value, isItem)) setHeading(writer.entries, node, "");
}

/** Whether it starts with a `block()` that has a comment, and no key on the way there takes a heading. */
function namesFirstComment(value: unknown, isItem: boolean): boolean {
  if (value instanceof Moved) return namesFirstComment(value.value, isItem);
  if (hasChildren(value))
    return isItem && namesFirstComment(entriesOf(value)[0]![1], Array.isArray(value));
  if (!isBlockValue(value) || !value.comment) return false;
  return isItem || value.type !== "json" || !isNested(readBack(value));
}

/** The new value takes the node's place and its heading, but none of its blocks. */
function replaceBlocks(
  writer: BlockWriter,
  node: TreeNode,
  value: unknown,
  before = false,
): TreeNode {
  const created = writer.create(value, { anchor: firstEntry(node), before });
  passHeading(writer.entries, node, created);
  writer.entries.leftBehind.handOver(firstEntry(node), firstEntry(created));
  writer.removeBlocks(node);
  return created;
}

/** The new value takes over the first block, with its comments and attributes. Only emptying a container removes them all. */
function replaceBranch(
  writer: BlockWriter,
  branch: Branch,
  { value, stored, dropsEscape }: Change & { kind: "replace" },
): TreeNode {
  if (isNested(value) && Array.isArray(value) === holdsItems(branch))
    return replaceBlocks(writer, branch, value);
  const first = firstEntry(branch);
  writer.removeBlocks(branch, first);
  if (dropsEscape)
    writer.rewrite(first, { block: withAttributes(first.block, [["escape", undefined]]) });
  const created = writer.create(stored, {}, first);
  passHeading(writer.entries, branch, created);
  if (!isBranch(created)) created.value = readBack(value, writer.settings.escapers);
  return created;
}

/** Gives each child its value. One that is new, or out of order, goes after the one before it. */
function applySteps(writer: BlockWriter, branch: Branch, steps: Step[]): Branch {
  const gone = childrenLeftOut(branch, steps);
  const nodes = steps.map(({ old }) => old && apply(writer, old.node, old.change));
  // New children go before the first one that stays. If none stays, they go before the old ones, which are removed below.
  const firstToStay = nodes.find((_, index) => steps[index]!.old?.staysPut) ?? branch;

  steps.forEach(({ value, old, displaced }, index) => {
    if (old?.staysPut) return;
    let placement: Placement = {};
    if (index > 0) placement = { anchor: lastEntry(nodes[index - 1]!) };
    else if (branch.children.size) placement = { anchor: firstEntry(firstToStay), before: true };
    if (old) writer.entries.move(entriesUnder(nodes[index]!), placement);
    else nodes[index] = inPlaceOf(writer, displaced, () => writer.create(value, placement));
  });
  // An object that keeps none of its keys has a new value.
  if (branch !== writer.root && gone.size === branch.children.size)
    writer.entries.leftBehind.handOver(firstEntry(branch), firstEntry(nodes[0]!));
  for (const child of gone) writer.removeBlocks(child);
  if (holdsItems(branch)) branch.children = new Items(0);
  else for (const child of gone) removeChild(branch, child.key);
  steps.forEach(({ key }, index) => setChild(branch, key, nodes[index]!));
  measure(branch);
  return branch;
}

function staysOneBlock(node: TreeNode, change: Change): boolean {
  if (isBranch(node) || change.kind === "otherBlocks") return false;
  return change.kind !== "replace" || !hasChildren(change.value);
}
