// A comment without an owner reads as a heading once an object comes under it, and as the file's
// comment once it comes to the top. The side that caused that has not changed the comment or the key:
//
//   base     title, {{! Network }}, port, tls.on
//   a side   title, {{! Network }}, tls.on
//
// So the merge knows such a comment again, and treats it as it does in the base.
import type { Path } from "@stache-backwards/core";
import { type PlacedEntry, takePairs } from "@stache-backwards/core/internal";
import { otherSide, type Side, SIDES } from "../outcome.js";
import type { Reading } from "../tree.js";
import {
  byTextAnd,
  byTextAndNeighbours,
  compareParagraphs,
  describe,
  describeOwned,
  haveSameOwner,
  isOfKey,
  nameOf,
  type Owned,
  type Placed,
  standsAlone,
} from "./paragraphs.js";
import { findPartings, headingsMergedByPlace, type Partings } from "./parted.js";

/** What has become of the base's paragraphs on one side. Each is known by its first entry. */
interface Fates extends Partings {
  /** Those that had no owner, and now read as a heading or as the file's comment. */
  adopted: Map<PlacedEntry, Placed>;
  /** Those that still have none, and whether each has the same block under it. */
  stillOwnerless: Map<PlacedEntry, boolean>;
}

/** The headings of each version, without the comments that have only come to read as such, or ceased to. */
export function headingsForMerge(
  readings: Record<Side | "base", Reading>,
): Record<Side | "base", Owned[]> {
  const { base, ours, theirs } = readings;
  const hasHeadings = Object.values(readings).some(({ headings }) => headings.length);
  if (!hasHeadings || base.file.entries.every(({ block }) => block))
    return { base: base.headings, ours: ours.headings, theirs: theirs.headings };
  const fates = { ours: findFates(base, ours), theirs: findFates(base, theirs) };
  const inBase = new Set(base.headings.map((heading) => describe(heading)));
  const changes = new Map(
    SIDES.flatMap((side) => [...findChanges(fates[side], fates[otherSide(side)], inBase)]),
  );
  for (const heading of headingsMergedByPlace(fates.ours, fates.theirs)) changes.set(heading, []);
  const headingsOf = ({ headings }: Reading): Owned[] =>
    headings.flatMap((heading) => changes.get(heading) ?? heading);
  return { base: headingsOf(base), ours: headingsOf(ours), theirs: headingsOf(theirs) };
}

/** The headings of a side that are not to count as they read, each with what counts instead. */
function findChanges(side: Fates, other: Fates, inBase: Set<string>): Map<Owned, Owned[]> {
  const changes = new Map<Owned, Owned[]>();
  const adopted = new Set<Placed>();
  for (const [old, now] of side.adopted) {
    if (staysHeading(old, now, other)) continue;
    if (!now.heading!.path.length || other.adopted.has(old)) changes.set(now.heading!, []);
    adopted.add(now);
  }
  for (const run of new Set(Array.from(adopted, ({ run }) => run))) {
    const ofKeys = run.filter(isOfKey);
    const count = ofKeys.filter((placed) => adopted.has(placed)).length;
    // Headings go to the keys from the outside in. So with a comment above it, the heading of `a` reads
    // as that of `a.b`. This gives each heading back to the key that it had.
    const pushed = ofKeys
      .slice(count)
      .map(({ heading }, at) => ({ ...heading!, path: ofKeys[at]!.heading!.path }));
    // If the base did not have them there, the side has written these headings, and meant each where it is.
    if (!pushed.every((heading) => inBase.has(describe(heading)))) continue;
    ofKeys.forEach(({ heading }, at) =>
      changes.set(heading!, at < count ? [] : [pushed[at - count]!]),
    );
  }
  return changes;
}

/**
 * Whether a comment that has come to read as a heading should count as one. Without an owner it would
 * keep its place, where the merge may put another key. So it stays with the key that it heads now,
 * unless the other side has changed it, or has given that key a heading or that place another block.
 */
function staysHeading(old: PlacedEntry, now: Placed, other: Fates): boolean {
  const { path } = now.heading!;
  if (!path.length) return false;
  const twin = other.adopted.get(old);
  // Both sides made it the heading of one key. In a stack of comments, that could be by accident.
  if (twin) return standsAlone(now) && standsAlone(twin) && haveSameOwner(now, twin);
  const isInPlace = other.stillOwnerless.get(old);
  if (isInPlace === undefined) return false;
  const key = nameOf(path);
  if (!other.oldKeys.has(key)) return isInPlace || other.isReordered;
  return other.isReordered && other.keys.has(key) && !other.headedKeys.has(key);
}

/** An equal text is no proof. It must also have kept a neighbour, unless the side has reordered its blocks. */
function findFates(base: Reading, side: Reading): Fates {
  const comparison = compareParagraphs(base, side);
  const { before, after, isReordered } = comparison;
  const adopted = new Map<PlacedEntry, Placed>();
  const stillOwnerless = new Map<PlacedEntry, boolean>();
  const known = new Set(before.map(describeOwned));
  const olds = new Set(before.filter(({ heading, text }) => text && !heading));
  const ownerless = new Set(after.filter(({ heading }) => !heading));
  const newHeadings = new Set(after.filter((now) => now.heading && !known.has(describeOwned(now))));

  const keys = [
    byTextAndNeighbours,
    byTextAnd(({ below }) => below),
    byTextAnd(({ above }) => above),
  ];
  if (isReordered) keys.push(({ text }) => text);
  for (const keyOf of keys) {
    for (const [old, now] of takePairs(olds, ownerless, keyOf))
      stillOwnerless.set(old.first, old.next === now.next);
    for (const [old, now] of takePairs(olds, newHeadings, keyOf))
      if (!stoodAbove(old, now.heading!.path)) adopted.set(old.first, now);
  }
  const partings = findPartings(comparison, new Set([...ownerless, ...newHeadings]), side);
  return { ...partings, adopted, stillOwnerless };
}

/**
 * Whether the base had a heading or a `{{!}}` for this key under the comment. If the comment heads the
 * key now, the side has removed that one. This is an edit that it meant, and no accident.
 */
function stoodAbove({ run }: Placed, key: Path): boolean {
  return run.some(({ heading }) => heading && nameOf(heading.path) === nameOf(key));
}
