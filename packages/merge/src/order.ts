// Merging the order of things.
import { keptInOrder } from "@stache-backwards/stringify/internal";
import type { Side } from "./outcome.js";

/**
 * The order of keys is no data, so it never conflicts: it is that of the side that changed it, and
 * what only the other has follows its neighbour there. What is deleted stays in, as a neighbour.
 */
export function mergeKeyOrder<Key>(
  base: Key[],
  ours: Key[],
  theirs: Key[],
  isBelowApart: (key: Key, side: Side) => boolean = () => false,
): { order: Key[]; keepsOurOrder: boolean } {
  const positions = new Map(base.map((key, index) => [key, index]));
  const keepsOrder = (keys: Key[]): boolean =>
    keys
      .flatMap((key) => positions.get(key) ?? [])
      .every((position, at, all) => !at || all[at - 1]! < position);
  const keepsOurOrder = keepsOrder(theirs) || !keepsOrder(ours);
  const [ourKeys, theirKeys] = [new Set(ours), new Set(theirs)];
  const isShared = (key: Key): boolean => ourKeys.has(key) && theirKeys.has(key);
  const shared = (keepsOurOrder ? ours : theirs).filter(isShared);

  const runsOf = (keys: Key[], leads: boolean): Map<Key | undefined, Key[]> => {
    const runs = new Map<Key | undefined, Key[]>();
    const last = keys.findLast(isShared);
    let anchor: Key | undefined;
    for (const key of keys) {
      // What is appended stays at the end.
      if (isShared(key)) anchor = key === last && !leads ? shared.at(-1) : key;
      else if (!runs.get(anchor)?.push(key)) runs.set(anchor, [key]);
    }
    return runs;
  };
  const [ourRuns, theirRuns] = [runsOf(ours, keepsOurOrder), runsOf(theirs, !keepsOurOrder)];
  const runAfter = (anchor: Key | undefined): Key[] => {
    const [our = [], their = []] = [ourRuns.get(anchor), theirRuns.get(anchor)];
    if (!our.length || !their.length) return our.concat(their);
    // Their keys must not fall under a comment that we set apart, unless they were under one too.
    const [ourCut, theirCut] = (
      [
        [our, "ours"],
        [their, "theirs"],
      ] as const
    ).map(([keys, side]) => {
      const cut = keys.findIndex((key) => isBelowApart(key, side));
      return cut < 0 ? keys.length : cut;
    });
    return [
      ...our.slice(0, ourCut),
      ...their.slice(0, theirCut),
      ...our.slice(ourCut),
      ...their.slice(theirCut),
    ];
  };
  return {
    order: [...runAfter(undefined), ...shared.flatMap((key) => [key, ...runAfter(key)])],
    keepsOurOrder,
  };
}

export interface Moves {
  /** The fewest that must have moved. Where two neighbours swapped, either may be the one, so there are two readings. */
  readings: Set<number>[];
  mayHaveMoved: Set<number>;
}

/** The moves in a list whose members had these positions. */
export function findMoves(positions: number[]): Moves {
  const kept = keptInOrder(positions);
  const moved = new Set(positions.filter((position) => !kept.has(position)));
  if (!moved.size) return { readings: [moved], mayHaveMoved: moved };
  // The matcher keeps the lowest run. Read backwards it keeps the highest, and what is in both is in all.
  const top = positions.reduce((a, b) => Math.max(a, b));
  const keptBackwards = keptInOrder(positions.map((position) => top - position).reverse());
  const movedBackwards = new Set(
    positions.filter((position) => !keptBackwards.has(top - position)),
  );
  const mayHaveMoved = new Set([...moved, ...movedBackwards]);
  return {
    readings: mayHaveMoved.size > moved.size ? [moved, movedBackwards] : [moved],
    mayHaveMoved,
  };
}

/** The members that moved, and those that another passed on its way. */
export function findPassed(positions: number[]): Set<number> {
  const passed = new Set<number>();
  let [highest, lowest] = [-1, Infinity];
  for (const position of positions)
    if (position < (highest = Math.max(highest, position))) passed.add(position);
  for (const position of positions.toReversed())
    if (position > (lowest = Math.min(lowest, position))) passed.add(position);
  return passed;
}
