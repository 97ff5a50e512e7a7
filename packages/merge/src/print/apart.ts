// Merges the remarks that have no owner, and puts them between the blocks.
import { groupBy, toLineFeeds } from "@stache-backwards/core/internal";
import { type Apart, apartIn, matchApart } from "../match/apart.js";
import { mergeKeyOrder } from "../order.js";
import { type Context, settle, type Side, type Trio } from "../outcome.js";
import { mergeApart } from "../remarks.js";
import type { Part, Version } from "../tree.js";
import type { Piece } from "./pieces.js";

/** One remark, in each version that has it. Its anchors are the indexes of the pieces. */
type RemarkVersions = Trio<Apart<number>>;

export function withApart(
  blocks: Piece[],
  versions: Record<Side | "base", Version>,
  context: Context,
): Piece[] {
  if (Object.values(versions).every(({ parts }) => parts.every(({ entry }) => entry.block)))
    return blocks;
  const places = new Map<Part, number>();
  blocks.forEach(({ parts }, index) => {
    for (const part of Object.values(parts)) if (part && !places.has(part)) places.set(part, index);
  });
  const [base, ours, theirs] = [versions.base, versions.ours, versions.theirs].map((version) =>
    apartIn(version, (part) => places.get(part)),
  ) as [Apart<number>[], Apart<number>[], Apart<number>[]];

  const inHeadings = new Set(
    versions.base.headings.flatMap(({ remarks }) => remarks.map(({ text }) => toLineFeeds(text))),
  );
  const wasHeading = (text: string): boolean => inHeadings.has(text);
  const ourMatch = matchApart(base, ours, wasHeading);
  const theirMatch = matchApart(base, theirs, wasHeading);
  const remarks = new Map<Apart<number> | undefined, RemarkVersions>();
  const addVersions = (remark: RemarkVersions): void =>
    Object.values(remark).forEach((apart) => apart && remarks.set(apart, remark));
  for (const old of base)
    addVersions({ base: old, ours: ourMatch.get(old), theirs: theirMatch.get(old) });
  const isNew = (apart: Apart<number>): boolean => !remarks.has(apart);
  const theirNew = groupBy(theirs.filter(isNew).reverse(), ({ text }) => text);
  for (const our of ours.filter(isNew)) {
    const equals = theirNew.get(our.text) ?? [];
    const at = equals.findLastIndex(
      ({ previous, next }) => previous === our.previous || next === our.next,
    );
    addVersions({ ours: our, theirs: at < 0 ? undefined : equals.splice(at, 1)[0] });
  }
  for (const their of theirs.filter(isNew)) addVersions({ theirs: their });

  const versionsOf = (list: Apart<number>[]): RemarkVersions[] =>
    list.map((apart) => remarks.get(apart)!);
  const { order } = mergeKeyOrder(versionsOf(base), versionsOf(ours), versionsOf(theirs));
  const byPlace = groupBy(order, (remark) => placeOf(remark, blocks.length));
  const piecesAt = (place: number): Piece[] =>
    (byPlace.get(place) ?? []).flatMap((remark) => toPiece(remark, context) ?? []);
  return [
    ...blocks.flatMap((block, index) => [...piecesAt(index), block]),
    ...piecesAt(blocks.length),
  ];
}

/** The index of the block that it stands before. Where both sides put blocks under it, that is the first of them. */
function placeOf({ base, ours, theirs }: RemarkVersions, end: number): number {
  const versions = [base, ours, theirs];
  const settleBy = (placeIn: (apart: Apart<number>) => number): number => {
    const [old, our, their] = versions.map((apart) => apart && placeIn(apart));
    const places = settle(old, our ?? old, their ?? old);
    return Math.min(places.ours!, places.theirs!);
  };
  const place = settleBy(({ previous, next }) => (previous === undefined ? 0 : (next ?? end)));
  if (place > 0 || versions.some((apart) => apart?.isAtTop)) return place;
  // Every version has blocks above it. It does not go to the top just because none of those is left.
  return settleBy(({ next }) => next ?? end);
}

function toPiece(remark: RemarkVersions, { conflicts, lineEnd }: Context): Piece | undefined {
  const { base, ours, theirs } = remark;
  const piece = mergeApart({ base: base?.part, ours: ours?.part, theirs: theirs?.part }, lineEnd);
  if (piece.ours === piece.theirs) return piece.ours && piece;
  const { line } = base!.part.source.locate(base!.part.entry.start);
  conflicts.push({
    path: [],
    reason: `The sides disagree on the comment that is set apart on line ${line} of the base.`,
  });
  return piece;
}
