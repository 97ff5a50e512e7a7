// From the merged tree to a row of blocks, in the order of the file and with their addresses.
import type { Segment } from "@stache-backwards/core";
import {
  isContainer,
  listMark,
  NONE,
  takesHeading,
  type WrittenPath,
} from "@stache-backwards/core/internal";
import { BlockText, setAddress } from "@stache-backwards/stringify/internal";
import {
  agreed,
  type Content,
  type Merged,
  type MergedApart,
  type MergedContainer,
  type MergedValue,
  type BySide,
  type Side,
  SIDES,
  type Trio,
} from "../outcome.js";
import type { Node, Part } from "../tree.js";

/** An entry of the result. One that only a side has, or that differs between them, is part of a conflict. */
export interface Piece extends BySide<Content> {
  parts: Trio<Part>;
  differsInLines?: boolean;
  /** Of the first piece of a conflict: what the base had there. */
  base?: Node[];
  /** Of a block: the headings of the keys that start with it, outermost first. */
  headings?: BySide<(MergedApart | undefined)[]>;
}

/** A value's place in the merged data. */
interface Place {
  parent?: Place;
  key: Segment;
  isUnnumberedItem: boolean;
  /** Whether an earlier block is under it. */
  isOpen: BySide<boolean>;
  /** The value that stands there. */
  merged: BySide<Merged>;
}

interface Row {
  value: MergedValue;
  place: Place;
  sides: readonly Side[];
  /** Where it stands in our file, if it is to stay there. */
  rank: number | undefined;
  base?: Node[];
}

export function toPieces(root: MergedContainer, blockName: string, isClean: boolean): Piece[] {
  const rows = rowsOf(
    root,
    { key: "", isUnnumberedItem: false, isOpen: agreed(true), merged: agreed(root) },
    SIDES,
    blockName,
  );
  return rows.map(({ value, place, sides, base }) => {
    const piece: Piece = { parts: value.parts, differsInLines: value.differsInLines, base };
    if (isClean) {
      piece.headings = agreed(headingsAt(place, "ours"));
      return Object.assign(piece, agreed(addressed(value.content!, place, "ours")));
    }
    piece.headings = Object.fromEntries(sides.map((side) => [side, headingsAt(place, side)]));
    for (const side of sides) piece[side] = addressed(value.content!, place, side);
    if (piece.ours && piece.theirs && piece.ours.block!.tag === piece.theirs.block!.tag)
      piece.theirs = piece.ours;
    return piece;
  });
}

function rowsOf(merged: Merged, place: Place, sides: readonly Side[], blockName: string): Row[] {
  if (merged.kind === "value")
    return [{ value: merged, place, sides, rank: merged.parts.ours?.index }];
  const rows: Row[] = [];
  for (const { key, outcome, isNewHere } of merged.children) {
    const child: Place = {
      parent: place,
      key,
      isUnnumberedItem: merged.isUnnumbered,
      isOpen: {},
      merged: outcome,
    };
    const isAgreed = outcome.ours === outcome.theirs;
    const found = isAgreed
      ? outcome.ours
        ? rowsOf(outcome.ours, child, sides, blockName)
        : []
      : sides.flatMap((side) =>
          outcome[side] ? rowsOf(outcome[side], child, [side], blockName) : [],
        );
    if (found[0] && outcome.base) found[0].base = outcome.base;
    // The blocks of a conflict stay together.
    const rank = found.find((row) => row.rank !== undefined)?.rank;
    for (const row of found) {
      if (isNewHere) row.rank = undefined;
      else if (!isAgreed) row.rank = rank;
      rows.push(row);
    }
  }
  const emptySides = sides.filter((side) => !rows.some((row) => row.sides.includes(side)));
  if (place.parent && emptySides.length)
    rows.push(
      ...rowsOf(merged.whenEmpty ?? emptyValue(merged, blockName), place, emptySides, blockName),
    );
  return arrange(rows, merged.keepsOurOrder);
}

/** Blocks of different keys can be interleaved. They stay so, or else take each other's places. */
function arrange(rows: Row[], keepsOurOrder: boolean): Row[] {
  let previous = rows.find(({ rank }) => rank !== undefined)?.rank;
  if (previous === undefined) return rows;
  for (const row of rows) previous = row.rank ??= previous;
  if (keepsOurOrder) return rows.sort((a, b) => a.rank! - b.rank!);
  const ranks = rows.map(({ rank }) => rank!).sort((a, b) => a - b);
  rows.forEach((row, index) => (row.rank = ranks[index]));
  return rows;
}

function emptyValue({ kind }: MergedContainer, name: string): MergedValue {
  const text = kind === "list" ? "[]" : "{}";
  const block = BlockText.of(name, [], {
    tag: `{{{{${name} key="" type="json"}}}}`,
    lead: "",
    text,
    trail: "",
  });
  return {
    kind: "value",
    value: JSON.parse(text),
    content: { above: NONE, block, beside: NONE },
    parts: {},
  };
}

/** Ask before `addressed` opens these places. */
function headingsAt(leaf: Place, side: Side): (MergedApart | undefined)[] {
  const headings: (MergedApart | undefined)[] = [];
  for (let place = leaf; place.parent && !place.isOpen[side]; place = place.parent) {
    const merged = place.merged[side]!;
    if (takesHeading(place.key, merged.kind !== "value" || isContainer(merged.value)))
      headings.unshift(merged.heading);
  }
  return headings;
}

/** The content as written, unless its tag no longer says where it is. Ask in the order of the file. */
function addressed(content: Content, leaf: Place, side: Side): Content {
  const block = content.block!;
  const address: WrittenPath[number][] = [];
  let isRight = true;
  for (let place = leaf; place.parent; place = place.parent) {
    const segment = place.isUnnumberedItem ? listMark(!place.isOpen[side]) : place.key;
    // The address is built from its end, so this is the written segment at the same distance from there.
    address.push(segment);
    const written = block.path.at(-address.length);
    // `a.404` is a key only after `a` has become an object.
    const isKey =
      typeof written === "number" &&
      String(written) === segment &&
      place.parent.isOpen[side] === true;
    isRight &&= written === segment || isKey;
    place.isOpen[side] = true;
  }
  if (isRight && address.length === block.path.length) return content;
  return { ...content, block: block.with({ tag: setAddress(block.tag, address.reverse()) }) };
}
