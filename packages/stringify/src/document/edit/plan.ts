// Works out the least change that gives a node a new value. Whatever can fail, fails here, before anything has changed.
import type { Escapers, Path, Segment, StacheError } from "@stache-backwards/core";
import { type Container, quote } from "@stache-backwards/core/internal";
import { isBlockValue } from "../../block.js";
import { keysOf } from "../../data/key-order.js";
import { checkValueDepth, hasChildren, isEqual, isNested } from "../../data/plain.js";
import { unsupported } from "../../data/walk.js";
import { getAttribute } from "../../print/tag.js";
import { fitsJson } from "../json/json.js";
import { type BlockText, hasEscape } from "../model/block-text.js";
import { headingOf } from "../model/headings.js";
import type { Branch, LeafNode, TreeNode } from "../model/model.js";
import { isUnder } from "../model/spans.js";
import { childOf, firstEntry, holdsItems, isBranch, valueOf } from "../model/tree.js";
import { type Change, Moved, readBack, type Step } from "./change.js";
import { keptInOrder, matchItems } from "./match-items.js";
import { findMoves, type Moves } from "./moves.js";
import { inheritAttributes, unescapeFor } from "./unescape.js";

interface Planning {
  escapers?: Escapers;
  moves?: Moves;
  /** Gets the values that no text escapes to. They may not matter once their blocks are known to move. */
  faults: StacheError[];
}

/** `value` is marked where it takes blocks along, so it has to be a copy. */
export function planEdit(
  node: TreeNode,
  value: unknown,
  path: Path,
  escapers?: Escapers,
): { change: Change; moves?: Moves } {
  let planning: Planning = { escapers, faults: [] };
  let change = planChange(node, value, path, planning);
  const moves = findMoves(node, value, path, change, (given) => readBack(given, escapers));
  if (moves) {
    planning = { escapers, moves, faults: [] };
    change = planChange(node, moves.value, path, planning);
  }
  if (planning.faults[0]) throw planning.faults[0];
  return { change, moves };
}

function planChange(node: TreeNode, value: unknown, path: Path, planning: Planning): Change {
  const { escapers, moves } = planning;
  if (isBranch(node) && !(path.length && moves?.leaving.has(node))) {
    const isSameKind = hasChildren(value) && Array.isArray(value) === holdsItems(node);
    if (isSameKind || !path.length)
      return { kind: "children", steps: planSteps(node, value as Container, path, planning) };
  }
  if (moves?.involved.has(node) || moves?.involved.has(value)) {
    readBack(value, escapers);
    const dropsHeading = bringsOtherHeading(value, node, moves);
    return { kind: "otherBlocks", value: inheritAttributes(node, value, escapers), dropsHeading };
  }
  if (isBranch(node)) {
    readBack(value, escapers);
    const stored = unescapeFor(firstEntry(node).block, value, escapers);
    return { kind: "replace", value, stored: stored ?? value, dropsEscape: stored === undefined };
  }
  if (!isBlockValue(value) && isEqual(node.value, value)) return { kind: "keep" };
  if (staysJson(node, value)) return { kind: "json", value };
  const stored = hasChildren(value)
    ? inheritAttributes(node, value, escapers)
    : unescapeFor(node.entry.block, value, escapers);
  if (stored === undefined) planning.faults.push(cannotEscape(node.entry.block, path));
  checkValueDepth(path.length, value);
  readBack(value, escapers);
  return { kind: "replace", value, stored };
}

function planSteps(branch: Branch, container: Container, path: Path, planning: Planning): Step[] {
  const { escapers, moves } = planning;
  const isEmptied = moves?.leaving.has(branch);
  const planStep = (key: Segment, node: TreeNode | undefined, staysPut: boolean): Step => {
    const value = container[key];
    if (node && !isEmptied && !moves?.leaving.has(node))
      return {
        key,
        value,
        old: { node, staysPut, change: planChange(node, value, [...path, key], planning) },
      };
    readBack(value, escapers);
    // The old text moves to another key. Its `escape` is needed for whatever takes its place.
    const isHeir = node && !isBranch(node) && (hasChildren(value) || hasEscape(node.entry.block));
    return {
      key,
      value: isHeir ? inheritAttributes(node, value, escapers) : value,
      displaced: isHeir ? node : undefined,
    };
  };
  if (!Array.isArray(container))
    return keysOf(container).map((key) => planStep(key, childOf(branch, key), true));

  const items = branch.children.values();
  const sources = matchItems(items.map(valueOf), readBack(container, escapers) as unknown[]);
  const kept = keptInOrder(sources);
  return sources.map((source, index) => planStep(index, items[source], kept.has(source)));
}

/**
 * Whether a value with a heading comes from another key to replace the node. The node's heading then
 * goes with its old value. Only that of a value from inside it, which is unwrapped, joins the node's.
 */
function bringsOtherHeading(value: unknown, node: TreeNode, moves: Moves): boolean {
  if (moves.leaving.has(node)) return false;
  // A new list takes the heading of its only item.
  if (Array.isArray(value)) return value.length === 1 && bringsOtherHeading(value[0], node, moves);
  return value instanceof Moved && !!headingOf(value.node) && !isUnder(value.node, node);
}

/** Whether the new value goes into the JSON that the block holds. An empty container gives way to blocks. */
function staysJson({ entry, value: old }: LeafNode, value: unknown): boolean {
  if (old === null || getAttribute(entry.block.tag, "type") !== "json" || !fitsJson(value))
    return false;
  return isNested(old) ? hasChildren(old) && isNested(value) : typeof old === typeof value;
}

function cannotEscape({ tag }: BlockText, path: Path): StacheError {
  const name = quote(String(getAttribute(tag, "escape")));
  return unsupported(
    path,
    `has escape=${name}, and no text is known to escape to the new value. Set block(text, { escape: ${name} }) to store a text as it is, or block(text) to drop the escape.`,
  );
}
