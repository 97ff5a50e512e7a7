// Lays out the conflicts of a list, so that a person sees little, and all that is to be decided in one place.
import type { Path } from "@stache-backwards/core";
import { groupBy } from "@stache-backwards/core/internal";
import { copyEach } from "./copy.js";
import type { ItemVersions, Placed } from "./item-order.js";
import type { Double } from "./match/additions.js";
import type { Context, Outcome, Side } from "./outcome.js";
import { align, commonEnds } from "./sequences.js";
import type { Signatures } from "./signatures.js";
import type { Node } from "./tree.js";

/** Each side's whole list, with markers only around the stretches in which the two differ. */
export function disputeList(
  versions: Record<Side | "base", Node>,
  path: Path,
  context: Context,
): Outcome[] {
  const reason =
    "Both sides changed this list, and there is no telling which item is which, or where it belongs.";
  context.conflicts.push({ path, reason });
  const [base, ours, theirs] = [versions.base.list, versions.ours.list, versions.theirs.list];
  const idsOf = (items: Node[]): number[] => items.map((item) => context.signatures.full(item));
  const inTheirs = new Map(align(idsOf(base), idsOf(theirs)));
  const untouched = align(idsOf(base), idsOf(ours)).flatMap(([old, our]) =>
    inTheirs.has(old) ? { old, our, their: inTheirs.get(old)! } : [],
  );
  const end = { old: base.length, our: ours.length, their: theirs.length };
  let last = { old: -1, our: -1, their: -1 };
  return [...untouched, end].flatMap((next) => {
    const stretch = disputeStretch(
      base.slice(last.old + 1, next.old),
      ours.slice(last.our + 1, next.our),
      theirs.slice(last.their + 1, next.their),
      path,
      context,
    );
    last = next;
    return next === end
      ? stretch
      : [...stretch, context.mergeNodes({ ours: ours[next.our] }, path)];
  });
}

/** What lies between two untouched items. Its ends stay outside the markers where the sides agree on them. */
function disputeStretch(
  base: Node[],
  ours: Node[],
  theirs: Node[],
  path: Path,
  context: Context,
): Outcome[] {
  const [head, tail] = commonEnds(ours, theirs, (a, b) => context.signatures.isSame(a, b));
  const [ourMiddle, theirMiddle] = [ours, theirs].map((items) =>
    items.slice(head, items.length - tail),
  ) as [Node[], Node[]];
  const middle = Array.from({ length: Math.max(ourMiddle.length, theirMiddle.length) }, (_, at) =>
    copyEach({ ours: ourMiddle[at], theirs: theirMiddle[at] }, context),
  );
  if (middle[0]) middle[0].base = base;
  const keep = (item: Node): Outcome => context.mergeNodes({ ours: item }, path);
  return [...ours.slice(0, head).map(keep), ...middle, ...ours.slice(ours.length - tail).map(keep)];
}

/** Puts each new item right after the one that it may be meant as, so that one pair of markers shows both. */
export function bringTogether(
  placed: Placed[],
  doubles: Double[],
  signatures: Signatures,
): Placed[] {
  const leaders = new Map<ItemVersions, ItemVersions>();
  const leaderOf = (item: ItemVersions): ItemVersions => {
    while (leaders.has(item)) item = leaders.get(item)!;
    return item;
  };
  const canMove = ({ base, ours, theirs }: ItemVersions): boolean => !base && !(ours && theirs);
  for (const double of doubles) {
    // Of equal items, only the place is in question, so each stays at its own.
    if (signatures.isSame(double.ours.ours, double.theirs.theirs)) continue;
    const [our, their] = [leaderOf(double.ours), leaderOf(double.theirs)];
    if (our === their) continue;
    if (canMove(their)) leaders.set(their, our);
    else if (canMove(our)) leaders.set(our, their);
  }
  const followers = groupBy(
    placed.filter(({ item }) => leaders.has(item)),
    ({ item }) => leaderOf(item),
  );
  return placed.flatMap((one) =>
    leaders.has(one.item) ? [] : [one, ...(followers.get(one.item)?.splice(0) ?? [])],
  );
}
