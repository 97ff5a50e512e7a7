// An edit by hand can part a heading from its key, though the comment itself stays where it was:
//
//   base     title, {{! Network }}, tls.on, host
//   a side   title, {{! Network }}, host
//
// By owners, that is one comment removed and another added. So it would come twice if the other side
// parted it too, and come back if the other removed it. Such a comment is merged by its place
// instead, like one without an owner. All this holds for the file's comment too.
import { type PlacedEntry, takePairs, toLineFeeds } from "@stache-backwards/core/internal";
import type { Reading } from "../tree.js";
import {
  byTextAndNeighbours,
  type Comparison,
  describeOwned,
  haveSameOwner,
  isOfKey,
  nameOf,
  type Owned,
  type Placed,
  standsAlone,
} from "./paragraphs.js";

/** What has become of the base's headings on one side. Each is known by its first entry. */
export interface Partings extends Comparison {
  parted: Map<PlacedEntry, Placed>;
  /** Those whose text the side no longer has anywhere, and whose key has no other heading in their place. */
  removed: Set<PlacedEntry>;
}

/** `unknown` are the paragraphs of the side that are not yet known as one of the base's. */
export function findPartings(
  comparison: Comparison,
  unknown: Set<Placed>,
  { file }: Reading,
): Partings {
  const { before, after, oldKeys, keys, headedKeys } = comparison;
  const kept = new Set(after.map(describeOwned));
  const lost = before.filter((old) => old.text && old.heading && !kept.has(describeOwned(old)));
  const isAmong = (names: Set<string>, placed: Placed): boolean =>
    !isOfKey(placed) || names.has(ownerOf(placed));
  // Not a heading whose key is gone and that now heads a new key: that key may be the old one, renamed.
  const parted = takePairs(new Set(lost), unknown, byTextAndNeighbours).filter(
    ([old, now]) => isAmong(keys, old) || isAmong(oldKeys, now),
  );
  const remarks = file.entries.flatMap(({ above, beside }) => [...above, ...beside]);
  const texts = new Set(remarks.map(({ text }) => toLineFeeds(text)));
  const removed = lost.filter(
    (old) => !texts.has(toLineFeeds(old.first.above[0]!.text)) && !headedKeys.has(ownerOf(old)),
  );
  return {
    ...comparison,
    parted: new Map(parted.map(([old, now]) => [old.first, now])),
    removed: new Set(removed.map(({ first }) => first)),
  };
}

/** The headings, of any version, that are to count as comments without an owner. */
export function headingsMergedByPlace(ours: Partings, theirs: Partings): Owned[] {
  const sides = [ours, theirs];
  return ours.before.flatMap((old) => {
    const copies = sides.flatMap(({ parted }) => parted.get(old.first) ?? []);
    const [one, other] = copies;
    if (!one) return [];
    const all = [old, ...copies];
    // In a stack of comments, removing one gives the others new owners. So only a lone one is sure to be the same.
    const isAlone = all.every(standsAlone);
    if (!other) {
      const isRemoved = sides.some(({ removed }) => removed.has(old.first));
      return isAlone && isRemoved && !mayBeMeant(old, one, ours.oldKeys) ? headingsOf(all) : [];
    }
    if (one.heading && haveSameOwner(one, other)) return [];
    if (isAlone) return headingsOf(all);
    return copies.every((now) => canLoseItsOwner(now, ours.oldKeys)) ? headingsOf(copies) : [];
  });
}

const headingsOf = (all: Placed[]): Owned[] => all.flatMap(({ heading }) => heading ?? []);

const ownerOf = ({ heading }: Placed): string => nameOf(heading!.path);

/**
 * Whether the merge can treat it as a comment without an owner. That is so if it heads no key, or if it
 * reads as a heading only because the side has typed a new key under it. It has to be the topmost heading
 * there: all comments between a heading and its block are headings too.
 */
function canLoseItsOwner(now: Placed, oldKeys: Set<string>): boolean {
  return !isOfKey(now) || (now.run.find(isOfKey) === now && !oldKeys.has(ownerOf(now)));
}

/** Whether the side may have left it on purpose: it now stands above a new key, or heads the key of another block. */
function mayBeMeant(old: Placed, now: Placed, oldKeys: Set<string>): boolean {
  const isAboveNew = now.next !== undefined && !oldKeys.has(now.next);
  return isAboveNew || (isOfKey(now) && now.next !== old.next);
}
