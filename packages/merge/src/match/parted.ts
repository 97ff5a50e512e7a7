// An edit by hand can part a heading from its key, though the comment itself stays where it was:
//
//   base     title, {{! Network }}, tls.on, host
//   a side   title, {{! Network }}, host
//
// By owners, that is one comment removed and another added. So it would come twice if the other side
// parted it too, and come back if the other removed it. Such a comment is merged by its place
// instead, like one without an owner. All this holds for the file's comment too.
import type { PlacedEntry } from "@stache-backwards/core/internal";
import {
  betweenBoth,
  type Comparison,
  describeOwned,
  haveSameOwner,
  nameOf,
  type Owned,
  type Placed,
  takePairs,
} from "./paragraphs.js";

export interface Partings extends Comparison {
  /** From the first entry of each such heading of the base, to what it is on this side. */
  parted: Map<PlacedEntry, Placed>;
}

/** `unknown` are the paragraphs of the side that are not yet known as one of the base's. */
export function findParted(comparison: Comparison, unknown: Set<Placed>): Partings["parted"] {
  const { before, after, oldKeys, keys } = comparison;
  const kept = new Set(after.map(describeOwned));
  const lost = before.filter((old) => old.text && old.heading && !kept.has(describeOwned(old)));
  const isAmong = (names: Set<string>, placed: Placed): boolean =>
    !isOfKey(placed) || names.has(nameOf(placed.heading!.path));
  // If its key has gone and it heads a new one, it may have followed a rename.
  const pairs = takePairs(new Set(lost), unknown, betweenBoth).filter(
    ([old, now]) => isAmong(keys, old) || isAmong(oldKeys, now),
  );
  return new Map(pairs.map(([old, now]) => [old.first, now]));
}

/** The headings, of any version, that are to count as comments without an owner. */
export function headingsMergedByPlace(ours: Partings, theirs: Partings): Owned[] {
  return ours.before.flatMap((old) => {
    const copies = [ours, theirs].flatMap(({ parted }) => parted.get(old.first) ?? []);
    const [one, other] = copies;
    if (!one || !copies.every((now) => canLoseOwner(old, now))) return [];
    const isByPlace = other
      ? !(one.heading && haveSameOwner(one, other))
      : !isStillHeaded(old, ours.parted.has(old.first) ? theirs : ours) &&
        !mayBeMeant(old, one, ours.oldKeys);
    return isByPlace ? [old, ...copies].flatMap(({ heading }) => heading ?? []) : [];
  });
}

/** Then that side has kept the heading, or reworded it. */
function isStillHeaded({ heading }: Placed, { headedKeys }: Comparison): boolean {
  return headedKeys.has(nameOf(heading!.path));
}

function isOfKey({ heading }: Placed): boolean {
  return !!heading?.path.length;
}

/** Not under another heading, where it has no place, nor if it has pushed one inwards to another key. */
function canLoseOwner(old: Placed, now: Placed): boolean {
  if (!isOfKey(now)) return true;
  const [first, ...inner] = now.run.filter(isOfKey);
  return first === now && inner.every(({ text }) => old.run.some((had) => had.text === text));
}

/** Whether it now stands above a new key or beside a placeholder, or heads the key of another block. */
function mayBeMeant(old: Placed, now: Placed, oldKeys: Set<string>): boolean {
  if (now.next !== undefined && !oldKeys.has(now.next)) return true;
  if (now.run.some(({ text }) => !text)) return true;
  return isOfKey(now) && now.next !== old.next;
}
