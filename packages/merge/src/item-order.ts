// The order of a merged list. The items that neither side moved are fixed, and all others go in the gaps between them.
import { groupBy } from "@stache-backwards/core/internal";
import { findMoves, type Moves } from "./order.js";
import { type Side, SIDES, type Trio } from "./outcome.js";
import type { Signatures } from "./signatures.js";
import type { Node } from "./tree.js";

/** One item, in each version that has it. */
export interface ItemVersions extends Trio<Node> {
  /** Whether one side deleted it, and the other left it as it was. */
  isGone?: boolean;
  /** Whether it may live on as one of the new items of the side that deleted it. */
  mayLiveOn?: boolean;
}

/** An item that the sides put in different places stands in each, for that side `only`. */
export interface Placed {
  item: ItemVersions;
  only?: Side;
}

const MOST_COMPARISONS = 1e6;

const isShared = ({ base, ours, theirs }: ItemVersions): boolean => Boolean(base && ours && theirs);

const isReplaced = ({ item }: Placed): boolean => Boolean(item.isGone && item.mayLiveOn);

/** `undefined` if there is no telling the order. */
export function orderItems(
  lists: Record<Side, ItemVersions[]>,
  signatures: Signatures,
): Placed[] | undefined {
  const shared = { ours: lists.ours.filter(isShared), theirs: lists.theirs.filter(isShared) };
  const areAlike = shared.ours.every((item, index) => item === shared.theirs[index]);
  const movesOf = (side: Side): Moves => findMoves(areAlike ? [] : shared[side].map(positionOf));
  const moves = { ours: movesOf("ours"), theirs: movesOf("theirs") };
  const movedByBoth = shared.ours.filter((item) =>
    SIDES.every((side) => moves[side].mayHaveMoved.has(positionOf(item))),
  );
  const movedAlike = findMovedAlike(shared, moves, new Set(movedByBoth));
  const contested = new Set(movedByBoth.filter((item) => !movedAlike.has(positionOf(item))));
  const readingsOf = (side: Side): Set<number>[] =>
    moves[side].readings.map((moved) => new Set([...moved].filter((at) => !movedAlike.has(at))));
  const [order, ...others] = readingsOf("ours").flatMap((ours) =>
    readingsOf("theirs").map((theirs) =>
      placeItems(lists, { ours, theirs }, contested, signatures),
    ),
  );
  // What the two sides added at one place may come in any order.
  const isSame = (other: Placed[] | undefined): boolean =>
    other?.length === order!.length &&
    SIDES.every((side) => {
      const itemsOf = (placed: Placed[]): Node[] =>
        placed.flatMap(({ item, only }) => (only ? [] : (item[side] ?? [])));
      const expected = itemsOf(order!);
      return itemsOf(other).every((item, at) => item === expected[at]);
    });
  return order && others.every(isSame) ? order : undefined;
}

/** The old positions of the items that both sides moved to one place: between the same unmoved items, in the same order. */
function findMovedAlike(
  shared: Record<Side, ItemVersions[]>,
  moves: Record<Side, Moves>,
  movedByBoth: Set<ItemVersions>,
): Set<number> {
  const gapsOf = (side: Side): number[][] => {
    const gaps: number[][] = [[]];
    for (const item of movedByBoth.size ? shared[side] : []) {
      const position = positionOf(item);
      if (movedByBoth.has(item)) gaps.at(-1)!.push(position);
      else if (!SIDES.some((each) => moves[each].mayHaveMoved.has(position))) gaps.push([]);
    }
    return gaps;
  };
  const theirGaps = gapsOf("theirs");
  return new Set(
    gapsOf("ours").flatMap((gap, at) => (String(gap) === String(theirGaps[at]) ? gap : [])),
  );
}

function placeItems(
  lists: Record<Side, ItemVersions[]>,
  moved: Record<Side, Set<number>>,
  contested: Set<ItemVersions>,
  signatures: Signatures,
): Placed[] | undefined {
  const hasMoved = (item: ItemVersions, side: Side): boolean =>
    isShared(item) && !contested.has(item) && moved[side].has(positionOf(item));
  const isFixed = (item: ItemVersions): boolean =>
    isShared(item) && !contested.has(item) && !SIDES.some((side) => hasMoved(item, side));

  const gapsOf = (side: Side): Placed[][] => {
    const gaps: Placed[][] = [[]];
    for (const item of lists[side]) {
      if (isFixed(item)) gaps.push([]);
      else if (contested.has(item)) gaps.at(-1)!.push({ item, only: side });
      else if (!isShared(item) || hasMoved(item, side)) gaps.at(-1)!.push({ item });
    }
    return gaps;
  };
  const [ourGaps, theirGaps] = [gapsOf("ours"), gapsOf("theirs")];
  const fixed = lists.ours.filter(isFixed);
  if (lists.theirs.filter(isFixed).some((item, index) => item !== fixed[index])) return undefined;
  const runs = ourGaps.map((gap, index) => joinRuns(gap, theirGaps[index]!, signatures));
  if (runs.includes(undefined)) return undefined;
  const placed = runs.flatMap((run, index) =>
    fixed[index] ? [...run!, { item: fixed[index] }] : run!,
  );

  const [ourMoved, theirMoved] = SIDES.map((side) =>
    lists[side].filter((item) => hasMoved(item, side)),
  );
  return haveCrossed(ourMoved!, theirMoved!, placed) ? undefined : placed;
}

function positionOf({ base }: ItemVersions): number {
  return base!.position!;
}

/** Whether two moves have put items in an order that neither side has. */
function haveCrossed(
  ourMoved: ItemVersions[],
  theirMoved: ItemVersions[],
  placed: Placed[],
): boolean {
  if (!ourMoved.length || !theirMoved.length) return false;
  if (ourMoved.length * theirMoved.length > MOST_COMPARISONS) return true;
  const places = new Map(placed.map(({ item }, index) => [item, index]));
  const isReversed = (a: ItemVersions, b: ItemVersions, side: Side): boolean => {
    const isFirstOnSide = a[side]!.position! < b[side]!.position!;
    const isFirstInResult = places.get(a)! < places.get(b)!;
    return isFirstOnSide !== isFirstInResult;
  };
  return ourMoved.some((a) =>
    theirMoved.some((b) => SIDES.every((side) => isReversed(a, b, side))),
  );
}

/** What the two sides have in one gap. */
function joinRuns(
  ourRun: Placed[],
  theirRun: Placed[],
  signatures: Signatures,
): Placed[] | undefined {
  const [ours, theirs] = [ourRun, theirRun].map((run) =>
    run.filter(({ item }) => !item.isGone),
  ) as [Placed[], Placed[]];
  if (!ours.length || !theirs.length) return ours.concat(theirs);
  const hasOld = (run: Placed[]): boolean => run.some(({ item, only }) => item.base && !only);
  if (hasOld(ours) && hasOld(theirs)) {
    // Items that one side deleted and the other changed still have their old order.
    const areInConflict = [...ours, ...theirs].every(({ item }) => item.base && !isShared(item));
    return areInConflict
      ? [...ours, ...theirs].sort((a, b) => positionOf(a.item) - positionOf(b.item))
      : undefined;
  }

  const equals = pairEqualAdditions(ours, theirs, signatures);
  if (!equals) return undefined;
  if (equals.length) {
    if (hasOld(ours) || hasOld(theirs) || [...ourRun, ...theirRun].some(isReplaced))
      return undefined;
    const joined: Placed[] = [];
    let [ourNext, theirNext] = [0, 0];
    for (const [our, their] of equals) {
      joined.push(...ours.slice(ourNext, our), ...theirs.slice(theirNext, their));
      joined.push({ item: { ours: ours[our]!.item.ours, theirs: theirs[their]!.item.theirs } });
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
  const position = added[0]!.item[side]!.position!;
  const comesLater = ({ item, only }: Placed): boolean =>
    !only && isShared(item) && item[side]!.position! > position;
  const lastEarlier = run.findLastIndex((placed) => placed.item.base && !comesLater(placed));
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
      [...run.keys()].filter((at) => !run[at]!.item.base),
      (at) => signatures.data(run[at]!.item[side]!),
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

/**
 * Splits a run where it has items that the other side may have rewritten, so that the rewritten ones
 * can take their place. It is `between` if other items stand between several of those.
 */
function splitAtReplaced(run: Placed[]): [Placed[], Placed[]] | "between" | undefined {
  const [first, last] = [run.findIndex(isReplaced), run.findLastIndex(isReplaced)];
  if (first < 0) return undefined;
  const live = (part: Placed[]): Placed[] => part.filter(({ item }) => !item.isGone);
  return live(run.slice(first, last)).length
    ? "between"
    : [live(run.slice(0, first)), live(run.slice(last))];
}
