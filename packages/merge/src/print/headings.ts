// Puts the file's comment and the headings among the pieces, so that each side of a conflict reads rightly.
import { layOutOwners, NONE, type Paragraph } from "@stache-backwards/core/internal";
import { GUARD } from "@stache-backwards/stringify/internal";
import { agreed, type Content, type MergedApart, type Side, SIDES } from "../outcome.js";
import type { Piece } from "./pieces.js";

/** What a side has of a piece that is set apart. */
interface Held extends Paragraph {
  piece: MergedApart;
}

const EMPTY: Content = { above: [{ text: GUARD, space: "" }], block: undefined, beside: NONE };
const PLACEHOLDER: Held = { remarks: EMPTY.above, piece: { ...agreed(EMPTY), parts: {} } };

/** `pieces` are the blocks, and the remarks without an owner. */
export function withHeadings(
  pieces: Piece[],
  fileComment: MergedApart | undefined,
  isClean: boolean,
): Piece[] {
  const ours = layOut(pieces, fileComment, "ours");
  const theirs = isClean ? ours : layOut(pieces, fileComment, "theirs");
  const sides = { ours, theirs };
  const addedAt = (piece: Piece | undefined): Piece[] =>
    SIDES.flatMap((side) =>
      (sides[side].get(piece) ?? NONE).map(({ piece: { [side]: content, parts } }) => ({
        [side]: content,
        parts,
      })),
    );
  const result: Piece[] = [];
  let oneSided = addedAt(undefined);
  for (const piece of [...pieces, undefined]) {
    if (piece && (ours.has(piece) || theirs.has(piece))) oneSided.push(...addedAt(piece));
    if (piece && !(piece.ours && piece.theirs)) oneSided.push(piece);
    else {
      if (oneSided.length) for (const other of shareStart(oneSided)) result.push(other);
      if (piece) result.push(piece);
      oneSided = [];
    }
  }
  return result;
}

/** The headings that both sides start with stay outside the markers, even if the blocks below them differ. */
function shareStart(oneSided: Piece[]): Piece[] {
  const [ours, theirs] = SIDES.map((side) => oneSided.filter((piece) => piece[side])) as [
    Piece[],
    Piece[],
  ];
  const shared: Piece[] = [];
  const replaced = new Set<Piece>();
  for (let at = 0; isSameApart(ours[at], theirs[at]); at++) {
    const [our, their] = [ours[at]!, theirs[at]!];
    shared.push({ ...agreed(our.ours), parts: { ...their.parts, ...our.parts } });
    replaced.add(our).add(their);
  }
  return [...shared, ...oneSided.filter((piece) => !replaced.has(piece))];
}

function isSameApart(our: Piece | undefined, their: Piece | undefined): boolean {
  const textOf = (content: Content | undefined): string | undefined =>
    content && !content.block ? JSON.stringify(content.above) : undefined;
  return textOf(our?.ours) !== undefined && textOf(our?.ours) === textOf(their?.theirs);
}

/** What a side has above each block, and at `undefined`, what it has at the top of the file. */
function layOut(
  pieces: Piece[],
  fileComment: MergedApart | undefined,
  side: Side,
): Map<Piece | undefined, Held[]> {
  // Where a side has no heading but the other has one, a comment above must not take its place.
  const toHeld = (piece: MergedApart | undefined): Held | undefined =>
    piece && (piece[side] ? { remarks: piece[side].above, piece } : PLACEHOLDER);
  const added = new Map<Piece | undefined, Held[]>();
  let ownerless: Held[] = [];
  const addAbove = (block: Piece | undefined): void => {
    const startsFile = !added.size;
    const headings = block?.headings![side]!.map(toHeld) ?? [];
    const file = startsFile ? toHeld(fileComment) : undefined;
    const laidOut = layOutOwners({ file, ownerless, headings }, startsFile, PLACEHOLDER);
    if (startsFile) added.set(undefined, laidOut.file ? [laidOut.file] : []);
    if (block)
      added.set(
        block,
        laidOut.headings.flatMap((held) => held ?? []),
      );
  };
  for (const piece of pieces) {
    if (!piece[side]) continue;
    if (!piece[side].block) ownerless.push(toHeld(piece)!);
    else {
      if (!added.size || piece.headings![side]!.some(Boolean)) addAbove(piece);
      ownerless = [];
    }
  }
  if (!added.size) addAbove(undefined);
  return added;
}
