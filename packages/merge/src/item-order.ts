// The order of a merged list. The items that neither side moved are fixed, and all others go in the gaps between them.
import { groupBy } from "@stache-backwards/core/internal";
import { findMoves, type Moves } from "./order.js";
import { type Side, SIDES, type Trio } from "./outcome.js";
import type { Signatures } from "./signatures.js";
import type { Node } from "./tree.js";

/** One item, in each version that has it. */
export interface Slot extends Trio<Node> {
  /** Whether one side deleted it, and the other left it as it was. */
  isGone?: boolean;
  /** Whether it may live on as one of the new items of the side that deleted it. */
  mayLiveOn?: boolean;
}

/** An item that the sides put in different places stands in each, for that side `only`. */
export interface Placed {
  slot: Slot;
  only?: Side;
}

const MOST_COMPARISONS = 1e6;

const isShared = ({ base, ours, theirs }: Slot): boolean => Boolean(base && ours && theirs);

/** `undefined` if there is no telling the order. */
export function orderItems(
  lists: Record<Side, Slot[]>,
  signatures: Signatures,
): Placed[] | undefined {
  const shared = { ours: lists.ours.filter(isShared), theirs: lists.theirs.filter(isShared) };
  const areAlike = shared.ours.every((slot, index) => slot === shared.theirs[index]);
  const movesOf = (side: Side): Moves => findMoves(areAlike ? [] : shared[side].map(positionOf));
  const moves = { ours: movesOf("ours"), theirs: movesOf("theirs") };
  const contested = new Set(
    shared.ours.filter((slot) =>
      SIDES.every((side) => moves[side].mayHaveMoved.has(positionOf(slot))),
    ),
  );
  const [order, ...others] = moves.ours.readings.flatMap((ours) =>
    moves.theirs.readings.map((theirs) =>
      placeItems(lists, { ours, theirs }, contested, signatures),
    ),
  );
  // What the two sides added at one place may come in any order.
  const isSame = (other: Placed[] | undefined): boolean =>
    other?.length === order!.length &&
    SIDES.every((side) => {
      const itemsOf = (placed: Placed[]): Node[] =>
        placed.flatMap(({ slot, only }) => (only ? [] : (slot[side] ?? [])));
      const expected = itemsOf(order!);
      return itemsOf(other).every((item, at) => item === expected[at]);
    });
  return order && others.every(isSame) ? order : undefined;
}

function placeItems(
  lists: Record<Side, Slot[]>,
  moved: Record<Side, Set<number>>,
  contested: Set<Slot>,
  signatures: Signatures,
): Placed[] | undefined {
  const hasMoved = (slot: Slot, side: Side): boolean =>
    isShared(slot) && !contested.has(slot) && moved[side].has(positionOf(slot));
  const isFixed = (slot: Slot): boolean =>
    isShared(slot) && !contested.has(slot) && !SIDES.some((side) => hasMoved(slot, side));

  const gapsOf = (side: Side): Placed[][] => {
    const gaps: Placed[][] = [[]];
    for (const slot of lists[side]) {
      if (isFixed(slot)) gaps.push([]);
      else if (contested.has(slot)) gaps.at(-1)!.push({ slot, only: side });
      else if (!isShared(slot) || hasMoved(slot, side)) gaps.at(-1)!.push({ slot });
    }
    return gaps;
  };
  const [ourGaps, theirGaps] = [gapsOf("ours"), gapsOf("theirs")];
  const fixed = lists.ours.filter(isFixed);
  const runs = ourGaps.map((gap, index) => joinRuns(gap, theirGaps[index]!, signatures));
  if (runs.includes(undefined)) return undefined;
  const placed = runs.flatMap((run, index) =>
    fixed[index] ? [...run!, { slot: fixed[index] }] : run!,
  );

  const [ourMoved, theirMoved] = SIDES.map((side) =>
    lists[side].filter((slot) => hasMoved(slot, side)),
  );
  return haveCrossed(ourMoved!, theirMoved!, placed) ? undefined : placed;
}

function positionOf({ base }: Slot): number {
  return base!.position!;
}

/** Whether two moves have put items in an order that neither side has. */
function haveCrossed(ourMoved: Slot[], theirMoved: Slot[], placed: Placed[]): boolean {
  if (!ourMoved.length || !theirMoved.length) return false;
  if (ourMoved.length * theirMoved.length > MOST_COMPARISONS) return true;
  const places = new Map(placed.map(({ slot }, index) => [slot, index]));
  return ourMoved.some((a) =>
    theirMoved.some((b) =>
      SIDES.every(
        (side) => a[side]!.position! < b[side]!.position! !== places.get(a)! < places.get(b)!,
      ),
    ),
  );
}

/** What the two sides have in one gap. */
function joinRuns(
  ourRun: Placed[],
  theirRun: Placed[],
  signatures: Signatures,
): Placed[] | undefined {
  const [ours, theirs] = [ourRun, theirRun].map((run) =>
    run.filter(({ slot }) => !slot.isGone),
  ) as [Placed[], Placed[]];
  if (!ours.length || !theirs.length) return ours.concat(theirs);
  const hasOld = (run: Placed[]): boolean => run.some(({ slot, only }) => slot.base && !only);
  if (hasOld(ours) && hasOld(theirs)) {
    // Items that one side deleted and the other changed still have their old order.
    const areInConflict = [...ours, ...theirs].every(({ slot }) => slot.base && !isShared(slot));
    return areInConflict
      ? [...ours, ...theirs].sort((a, b) => positionOf(a.slot) - positionOf(b.slot))
      : undefined;
  }

  const equals = pairEqualAdditions(ours, theirs, signatures);
  if (!equals) return undefined;
  if (equals.length) {
    if (hasOld(ours) || hasOld(theirs)) return undefined;
    const joined: Placed[] = [];
    let [ourNext, theirNext] = [0, 0];
    for (const [our, their] of equals) {
      joined.push(...ours.slice(ourNext, our), ...theirs.slice(theirNext, their));
      joined.push({ slot: { ours: ours[our]!.slot.ours, theirs: theirs[their]!.slot.theirs } });
      [ourNext, theirNext] = [our + 1, their + 1];
    }
    return [...joined, ...ours.slice(ourNext), ...theirs.slice(theirNext)];
  }

  const [ourSplit, theirSplit] = [splitAtReplaced(ourRun), splitAtReplaced(theirRun)];
  if (ourSplit === "between" || theirSplit === "between" || (ourSplit && theirSplit))
    return undefined;
  if (ourSplit) return [...ourSplit[0], ...theirs, ...ourSplit[1]];
  if (theirSplit) return [...theirSplit[0], ...ours, ...theirSplit[1]];
  return hasOld(theirs) ? insertInto(theirs, ours, "ours") : insertInto(ours, theirs, "theirs");
}

/** Puts one side's new items into the other's run, before the moved items that follow them on their own side. */
function insertInto(run: Placed[], added: Placed[], side: Side): Placed[] {
  const position = added[0]!.slot[side]!.position!;
  const comesLater = ({ slot, only }: Placed): boolean =>
    !only && isShared(slot) && slot[side]!.position! > position;
  const lastEarlier = run.findLastIndex((placed) => placed.slot.base && !comesLater(placed));
  const cut = run.findIndex((placed, at) => at > lastEarlier && comesLater(placed));
  return cut < 0 ? [...run, ...added] : [...run.slice(0, cut), ...added, ...run.slice(cut)];
}

/** The indexes of equal new items, or `undefined` unless each has one partner, and all come in one order. */
function pairEqualAdditions(
  ours: Placed[],
  theirs: Placed[],
  signatures: Signatures,
): [number, number][] | undefined {
  const additions = (run: Placed[], side: Side): Map<number, number[]> =>
    groupBy(
      [...run.keys()].filter((at) => !run[at]!.slot.base),
      (at) => signatures.data(run[at]!.slot[side]!),
    );
  const theirAdditions = additions(theirs, "theirs");
  const pairs: [number, number][] = [];
  for (const [id, our] of additions(ours, "ours")) {
    const their = theirAdditions.get(id);
    if (their && their.length !== our.length) return undefined;
    their?.forEach((at, index) => pairs.push([our[index]!, at]));
  }
  pairs.sort(([a], [b]) => a - b);
  return pairs.every(([, their], at) => !at || pairs[at - 1]![1] < their) ? pairs : undefined;
}

/** The other side's new items may be these old ones, so they take their place in the run. */
function splitAtReplaced(run: Placed[]): [Placed[], Placed[]] | "between" | undefined {
  const isReplaced = ({ slot }: Placed): boolean => Boolean(slot.isGone && slot.mayLiveOn);
  const [first, last] = [run.findIndex(isReplaced), run.findLastIndex(isReplaced)];
  if (first < 0) return undefined;
  const live = (part: Placed[]): Placed[] => part.filter(({ slot }) => !slot.isGone);
  return live(run.slice(first, last)).length
    ? "between"
    : [live(run.slice(0, first)), live(run.slice(last))];
}
