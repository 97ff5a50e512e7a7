// The remarks without an owner. They have no address, so they are known by their text, or else by their neighbours.
import { takePairs, toLineFeeds } from "@stache-backwards/core/internal";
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
  const [olds, nows] = [new Set(before), new Set(after)];
  const anchors = new Map(
    [...new Set(after.map(({ next }) => next))].map((next, id) => [next, id]),
  );
  const later = new Map([
    ...takePairs(olds, nows, ({ next, text }) => `${anchors.get(next)} ${text}`),
    ...takePairs(olds, nows, ({ text }) => text),
  ]);
  for (const neighbour of ["next", "previous"] as const) {
    for (const [old, now] of soleMatches(olds, nows, (apart) => apart[neighbour])) {
      if (wasHeading(now.text)) continue;
      later.set(old, now);
      olds.delete(old);
      nows.delete(now);
    }
  }
  return later;
}
