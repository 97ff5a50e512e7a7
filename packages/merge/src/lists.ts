// Merges a list, item by item where it is sure which is which.
import type { Path } from "@stache-backwards/core";
import { copyEach } from "./copy.js";
import { orderItems, type Placed, type Slot } from "./item-order.js";
import { ItemMatch } from "./match/items.js";
import { Names } from "./match/names.js";
import { findMoves } from "./order.js";
import {
  type Context,
  type MergedContainer,
  otherSide,
  type Outcome,
  type Side,
  SIDES,
} from "./outcome.js";
import { isTelling, type Signatures } from "./signatures.js";
import type { Node } from "./tree.js";

type Versions = Record<Side | "base", Node>;
type Matches = Record<Side, ItemMatch>;
type Items = Pick<MergedContainer, "children" | "keepsOurOrder">;

export function mergeItems(versions: Versions, path: Path, context: Context): Items {
  const { signatures } = context;
  const [base, ours, theirs] = [versions.base.list, versions.ours.list, versions.theirs.list];
  if (signatures.isSame(versions.ours, versions.theirs)) {
    // At most the layout differs, and the base can only say whose is new if nothing else is.
    const isAsBefore = signatures.isSame(versions.base, versions.ours);
    const slots = ours.map((item, index) => ({
      base: isAsBefore ? base[index] : undefined,
      ours: item,
      theirs: theirs[index],
    }));
    return toItems(
      slots.map((slot, index) => context.mergeNodes(slot, [...path, index])),
      true,
    );
  }

  const names = new Names([base, ours, theirs], signatures);
  const matches = {
    ours: new ItemMatch(base, ours, names, signatures),
    theirs: new ItemMatch(base, theirs, names, signatures),
  };
  const slots = new Map(base.map((old) => [old, toSlot(old, matches, signatures)]));
  const slotsOf = (side: Side): Slot[] =>
    versions[side].list.map((now) => slots.get(matches[side].earlier.get(now)!) ?? { [side]: now });
  const lists = { ours: slotsOf("ours"), theirs: slotsOf("theirs") };
  const doubts = findDoubts([...slots.values()], lists, matches, signatures);
  const placed = doubts && orderItems(lists, signatures);
  if (!placed || addsTwice(placed, matches, signatures))
    return disputeList(ours, theirs, path, context);

  const known = new Map<Slot, Outcome>();
  const outcomes = placed.map(({ slot, only }) => {
    if (!known.has(slot))
      known.set(slot, mergeSlot(slot, only !== undefined, doubts.has(slot), path, context));
    return only ? { [only]: known.get(slot)![only] } : known.get(slot)!;
  });
  const ourPlaces = placed.flatMap(({ slot, only }) =>
    only === "theirs" ? [] : (slot.ours?.position ?? []),
  );
  const isInOurOrder = ourPlaces.every((position, at) => !at || ourPlaces[at - 1]! < position);
  return toItems(outcomes, isInOurOrder && placed.every(({ only }) => !only));
}

function toItems(outcomes: Outcome[], keepsOurOrder: boolean): Items {
  return { children: outcomes.map((outcome, key) => ({ key, outcome })), keepsOurOrder };
}

function toSlot(base: Node, matches: Matches, signatures: Signatures): Slot {
  const [ours, theirs] = [matches.ours.later.get(base), matches.theirs.later.get(base)];
  const isGone = !(ours && theirs) && signatures.isSame(base, ours ?? theirs ?? base);
  return {
    base,
    ours,
    theirs,
    isGone,
    mayLiveOn: matches[ours ? "theirs" : "ours"].doubtful.has(base),
  };
}

function mergeSlot(
  slot: Slot,
  isContested: boolean,
  isInDoubt: boolean,
  list: Path,
  context: Context,
): Outcome {
  const { base, ours, theirs } = slot;
  const path = [
    ...list,
    base?.position ?? Math.min(ours?.position ?? Infinity, theirs?.position ?? Infinity),
  ];
  if (isContested) context.conflicts.push({ path, reason: "Each side moved it to another place." });
  if (!isInDoubt) return context.mergeNodes(slot, path);
  context.conflicts.push({
    path,
    reason: "One side may have replaced this item, and the other changed it.",
  });
  return copyEach(slot, context);
}

/**
 * The items whose fate on one side is a guess, and that the other side changed. `undefined` if such
 * a doubt cannot be shown at one item.
 */
function findDoubts(
  slots: Slot[],
  lists: Record<Side, Slot[]>,
  matches: Matches,
  signatures: Signatures,
): Set<Slot> | undefined {
  const doubts = new Set<Slot>();
  for (const side of SIDES) {
    const other = otherSide(side);
    const { doubtful, guessedRuns, isMurky } = matches[side];
    if (isMurky && (matches[other].changesShape || matches[other].doubtful.size)) return undefined;
    if (!doubtful.size) continue;
    const isParted = (run: Node[]): boolean => {
      const [first, last] = [run[0]!, run.at(-1)!].map(
        (old) => matches[other].later.get(old)?.position,
      );
      return first !== undefined && last !== undefined && last - first >= run.length;
    };
    if (guessedRuns.some(isParted)) return undefined;
    const { mayHaveMoved } = findMoves(lists[other].flatMap(({ base }) => base?.position ?? []));
    for (const slot of slots) {
      const { base, [side]: guessed, [other]: known } = slot;
      if (!doubtful.has(base!)) continue;
      const isChanged = !signatures.isSame(base, known);
      if (mayHaveMoved.has(base!.position!) || (isChanged && isMurky)) return undefined;
      if (!isChanged || (guessed && signatures.isSame(guessed, known))) continue;
      // A deletion against a change is a conflict anyway. One against a guess must not pass.
      if (!known && (!guessed || signatures.isSame(base, guessed))) return undefined;
      if (guessed && known) doubts.add(slot);
    }
  }
  return doubts;
}

/** Whether both sides brought in one text at different places, where it may be meant once. */
function addsTwice(placed: Placed[], matches: Matches, signatures: Signatures): boolean {
  const newOn = (side: Side): number[] =>
    placed.flatMap(({ slot }) => {
      const { base, [side]: own, [otherSide(side)]: other } = slot;
      if (!own || (base && !matches[side].doubtful.has(base)) || !isTelling(own)) return [];
      const id = signatures.data(own);
      return [base, other].some((node) => node && signatures.data(node) === id) ? [] : id;
    });
  const ours = new Set(newOn("ours"));
  return newOn("theirs").some((id) => ours.has(id));
}

/** One conflict, from the first item in which the sides differ to the last. */
function disputeList(ours: Node[], theirs: Node[], path: Path, context: Context): Items {
  const reason =
    "Both sides changed this list, and there is no telling which item is which, or where it belongs.";
  context.conflicts.push({ path, reason });
  const most = Math.min(ours.length, theirs.length);
  const isSameAt = (at: number): boolean => context.signatures.isSame(ours.at(at), theirs.at(at));
  let [head, tail] = [0, 0];
  while (head < most && isSameAt(head)) head++;
  while (head + tail < most && isSameAt(-tail - 1)) tail++;
  const [ourMiddle, theirMiddle] = [ours, theirs].map((items) =>
    items.slice(head, items.length - tail),
  ) as [Node[], Node[]];
  const keep = (item: Node): Outcome => context.mergeNodes({ ours: item }, path);
  const middle = Array.from({ length: Math.max(ourMiddle.length, theirMiddle.length) }, (_, at) =>
    copyEach({ ours: ourMiddle[at], theirs: theirMiddle[at] }, context),
  );
  return toItems(
    [...ours.slice(0, head).map(keep), ...middle, ...ours.slice(ours.length - tail).map(keep)],
    false,
  );
}
