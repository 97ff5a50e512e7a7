// The remarks without an owner. They have no address, so they are known by their text, or else by their neighbours.
import { groupBy, toLineFeeds } from "@stache-backwards/core/internal";
import { soleMatches } from "./sole.js";
import type { Part, Version } from "../tree.js";

export interface Apart<Anchor> {
  part: Part;
  text: string;
  /** Whether no block at all stands above it. */
  isAtTop: boolean;
  /** The nearest blocks around it that have an anchor. */
  previous: Anchor | undefined;
  next: Anchor | undefined;
}

/** `anchorOf` gives a block the same anchor in every version, or none if it is to be passed over. */
export function apartIn<Anchor>(
  { parts }: Version,
  anchorOf: (part: Part) => Anchor | undefined,
): Apart<Anchor>[] {
  const found: Apart<Anchor>[] = [];
  let previous: Anchor | undefined;
  let waiting = 0;
  let isAtTop = true;
  for (const part of parts) {
    const { block, above } = part.entry;
    const anchor = block && anchorOf(part);
    if (block) isAtTop = false;
    else
      found.push({ part, text: toLineFeeds(above[0]!.text), isAtTop, previous, next: undefined });
    if (anchor === undefined) continue;
    for (; waiting < found.length; waiting++) found[waiting]!.next = anchor;
    previous = anchor;
  }
  return found;
}

/** From each earlier remark to its later one. One that `wasHeading` is no other remark reworded. */
export function matchApart<Anchor>(
  before: Apart<Anchor>[],
  after: Apart<Anchor>[],
  wasHeading: (text: string) => boolean = () => false,
): Map<Apart<Anchor>, Apart<Anchor>> {
  const later = new Map<Apart<Anchor>, Apart<Anchor>>();
  const taken = new Set<Apart<Anchor>>();
  const pair = (old: Apart<Anchor>, now: Apart<Anchor> | undefined): void => {
    if (!now || later.has(old) || taken.has(now)) return;
    later.set(old, now);
    taken.add(now);
  };
  const freeBefore = (): Apart<Anchor>[] => before.filter((old) => !later.has(old));
  const freeAfter = (): Apart<Anchor>[] => after.filter((now) => !taken.has(now));
  const pairByText = (olds: Apart<Anchor>[], nows: Apart<Anchor>[]): void => {
    const waiting = groupBy(nows.toReversed(), ({ text }) => text);
    for (const old of olds) pair(old, waiting.get(old.text)?.pop());
  };

  const byNext = groupBy(after, ({ next }) => next);
  for (const [next, olds] of groupBy(before, (old) => old.next))
    pairByText(olds, byNext.get(next) ?? []);
  pairByText(freeBefore(), freeAfter());
  for (const neighbour of ["next", "previous"] as const)
    for (const [old, now] of soleMatches(freeBefore(), freeAfter(), (apart) => apart[neighbour]))
      if (!wasHeading(now.text)) pair(old, now);
  return later;
}
