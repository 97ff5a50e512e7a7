// Which values an edit only gives another address, so that their blocks can go along, as in a rename.
import type { Path, Segment } from "@stache-backwards/core";
import { type Container, groupBy } from "@stache-backwards/core/internal";
import { hasChildren } from "../../data/plain.js";
import type { Branch, TreeNode } from "../model/model.js";
import { childrenOf, isBranch } from "../model/tree.js";
import { type Change, Moved } from "./change.js";
import { type Candidate, Survey } from "./survey.js";

/** With fewer characters than this, two equal values can well be chance: "yes", "Read more". */
const SHORT_TEXT = 12;

export interface Moves {
  /** The new value, with a `Moved` for each part that brings its blocks. */
  value: unknown;
  all: Moved[];
  leaving: Set<TreeNode>;
  /** The nodes that leave, each `Moved`, and all that holds one of them. */
  involved: Set<unknown>;
}

/** `change` is the plan that takes nothing along. `read` gives the value that a `block()` stands for. */
export function findMoves(
  node: TreeNode,
  value: unknown,
  path: Path,
  change: Change,
  read: (value: unknown) => unknown,
): Moves | undefined {
  if (!mayMove(node, change)) return undefined;
  const survey = new Survey(read);
  survey.compare(node, value, change, path);
  const arrivalsById = groupBy(survey.arrivals, ({ id }) => id);
  const groups = [...groupBy(survey.departures, ({ id }) => id)]
    .filter(([id]) => arrivalsById.has(id))
    .sort(([, a], [, b]) => b[0]!.height - a[0]!.height);

  const moves: Moves = { value, all: [], leaving: new Set(), involved: new Set() };
  for (const [id, departures] of groups) {
    const pairs = pairUp(departures.filter(isFree), arrivalsById.get(id)!.filter(isFree));
    for (const [from, to] of pairs) {
      if (!areWhole(moves, from, to) || isSharedByItems(from, to)) continue;
      addMove(moves, from, to);
      addSwap(moves, to.counterpart, from.counterpart);
    }
  }
  return moves.all.length ? moves : undefined;
}

/** A move takes two addresses. Most edits only change one value, or only add, or only remove. */
function mayMove(top: TreeNode, topChange: Change): boolean {
  let [changed, hasRemoval, hasAddition] = [0, false, false];
  const visit = (node: TreeNode, change: Change): void => {
    if (change.kind === "children") {
      const kept = change.steps.flatMap(({ old }) => old ?? []);
      hasRemoval ||= kept.length < (node as Branch).children.size;
      hasAddition ||= kept.length < change.steps.length;
      for (const old of kept) visit(old.node, old.change);
    } else if (change.kind !== "keep") {
      changed += isBranch(node) || hasChildren(change.value) ? 2 : 1;
    }
  };
  visit(top, topChange);
  return changed + Number(hasRemoval) + Number(hasAddition) > 1;
}

function isFree(candidate: Candidate | undefined): boolean {
  return !candidate || (!candidate.isTaken && isFree(candidate.parent));
}

/** Whether no move has taken either of them, or a part of one. */
function areWhole({ involved }: Moves, from: Candidate, to: Candidate): boolean {
  return isFree(from) && isFree(to) && !involved.has(from.node) && !involved.has(to.value);
}

/** An item goes by the name of its list. */
function nameOf({ path }: Candidate): Segment | undefined {
  return path.findLast((key) => typeof key === "string");
}

/** Pairs the addresses that one value leaves with those where it turns up, if there is no choice. */
function pairUp(departures: Candidate[], arrivals: Candidate[]): [Candidate, Candidate][] {
  if (!departures.length) return [];
  const { textLength, leafCount } = departures[0]!;
  const isShort = textLength < SHORT_TEXT;
  const counts = ({ isEditedInPlace }: Candidate): boolean => !isShort || !isEditedInPlace;
  const [from, to] = [departures.filter(counts), arrivals.filter(counts)];
  if (!isShort || leafCount > 1) {
    if (from.length === 1 && to.length === 1) return [[from[0]!, to[0]!]];
    if (!isShort && to.length > from.length) return [];
  }
  const toByName = groupBy(to, nameOf);
  return [...groupBy(from, nameOf)].flatMap(([name, named]): [Candidate, Candidate][] =>
    named.length === 1 && toByName.get(name)?.length === 1
      ? [[named[0]!, toByName.get(name)![0]!]]
      : [],
  );
}

/** Items of one list repeat each other's values. If one goes and another comes, a `kind: "faq"` in both has not moved. */
function isSharedByItems(from: Candidate, to: Candidate): boolean {
  const fork = from.path.findIndex((key, depth) => key !== to.path[depth]);
  const isBetweenItems = typeof from.path[fork] === "number" && typeof to.path[fork] === "number";
  const isField = from.path.length > fork + 1 && nameOf(from) === nameOf(to);
  return isBetweenItems && isField && !from.parent!.isEditedInPlace;
}

/**
 * If a value has moved, and the object or list that it replaces turns up at its old address, the two are
 * swapped, however short its values are. One short value proves no swap: the edit may have cleared a draft.
 */
function addSwap(moves: Moves, from: Candidate | undefined, to: Candidate | undefined): void {
  if (from?.height && from.id === to?.id && areWhole(moves, from, to)) addMove(moves, from, to);
}

function addMove(moves: Moves, from: Candidate, to: Candidate): void {
  // The root cannot give way to another node, so its keys move one by one.
  if (!to.path.length) {
    if (!isBranch(from.node!)) return;
    for (const [key, child] of childrenOf(from.node)) {
      const value = (to.value as Container)[key];
      addMove(moves, { ...from, node: child }, { ...to, parent: to, path: [key], value });
    }
  } else {
    const moved = new Moved(from.node!, to.value, to.path);
    if (to.parent) (to.parent.value as Container)[to.path.at(-1)!] = moved;
    else moves.value = moved;
    moves.all.push(moved);
    moves.leaving.add(moved.node);
    moves.involved.add(moved);
    for (let node: TreeNode | undefined = moved.node; node; node = node.parent)
      moves.involved.add(node);
    for (let holder = to.parent; holder; holder = holder.parent) moves.involved.add(holder.value);
  }
  from.isTaken = true;
  to.isTaken = true;
}
