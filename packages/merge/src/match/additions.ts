// What both sides brought into a list that may be meant once, as after a cherry-pick that was then amended.
import { groupBy } from "@stache-backwards/core/internal";
import { diffChars } from "diff";
import type { ItemVersions } from "../item-order.js";
import { otherSide, type Side } from "../outcome.js";
import { isTelling, LONG_TEXT, type Signatures } from "../signatures.js";
import type { Node } from "../tree.js";
import type { Field, Fields } from "./fields.js";

/** Two texts are alike if so small a share of their characters differs, and no more than so many. */
const TYPOS = { share: 0.15, most: 100 };
/** With more pairs of new items than this, none is ruled out. */
const MOST_PAIRS = 250_000;
/** How many old items show how alike the items of this list usually are. */
const SAMPLE = 20;

/** `items` are those of the merged list, and `base` those that it had. */
export function findDoubles(
  items: ItemVersions[],
  base: Node[],
  fields: Fields,
  signatures: Signatures,
): Set<ItemVersions> {
  const isNewId = newIdTest(base, fields);
  const marksOf = (node: Node | undefined): string[] => {
    if (!node) return [];
    const identifying = fields
      .of(node)
      .filter((field) => fields.identifies(field) || isNewId(field));
    const whole = isTelling(node) ? [String(signatures.data(node))] : [];
    return [...whole, ...identifying.map(({ fact }) => fact)];
  };
  /** The contents and identifying values that only this side has given to an item. */
  const newMarks = (side: Side): Map<string, { item: ItemVersions }[]> => {
    const found = items.flatMap((item) => {
      if (signatures.isSame(item.base, item[side])) return [];
      const known = new Set([...marksOf(item.base), ...marksOf(item[otherSide(side)])]);
      return marksOf(item[side]).flatMap((mark) => (known.has(mark) ? [] : { mark, item }));
    });
    return groupBy(found, ({ mark }) => mark);
  };
  const doubles = new Set<ItemVersions>();
  const theirMarks = newMarks("theirs");
  for (const [mark, ours] of newMarks("ours"))
    if (theirMarks.has(mark))
      for (const { item } of [...ours, ...theirMarks.get(mark)!]) doubles.add(item);

  const textOf = (node: Node): string =>
    fields
      .of(node)
      .flatMap(({ value }) => textsIn(value))
      .join("\n");
  const additions = (side: Side): { item: ItemVersions; text: string }[] =>
    items.flatMap((item) =>
      item.base || item[otherSide(side)] ? [] : { item, text: textOf(item[side]!) },
    );
  const [ours, theirs] = [additions("ours"), additions("theirs")];
  if (ours.length * theirs.length > MOST_PAIRS)
    return new Set([...doubles, ...[...ours, ...theirs].map(({ item }) => item)]);
  const usual = base.slice(-SAMPLE).map(textOf);
  for (const our of ours)
    for (const their of theirs)
      if (areAlike(our.text, their.text, usual)) doubles.add(our.item).add(their.item);
  return doubles;
}

/** The field that all old items start with may be an id, even if a copied item has made it repeat. */
function newIdTest(base: Node[], fields: Fields): (field: Field) => boolean {
  const starts = base.map((old) => fields.of(old)[0]);
  const names = new Set(starts.map((start) => start?.name));
  const facts = new Set(starts.map((start) => start?.fact));
  return ({ name, fact }) => names.size === 1 && names.has(name) && !facts.has(fact);
}

function textsIn({ opened: { value, list } }: Node): string[] {
  return typeof value === "string" ? [value] : list.flatMap(textsIn);
}

/** Whether one may be the other with a typo mended. They must be closer than items of the list usually are. */
function areAlike(a: string, b: string, usual: string[]): boolean {
  const withoutDigits = (text: string): string => text.replace(/\d+/g, "");
  // "Step 4" and "Step 5", or two records that differ in their numbers alone.
  if (Math.max(a.length, b.length) < LONG_TEXT && withoutDigits(a) === withoutDigits(b))
    return false;
  const apart = distance(a, b, Math.min(TYPOS.most, TYPOS.share * (a.length + b.length)));
  const isAsClose = (old: string): boolean =>
    [a, b].every((text) => text !== old && distance(text, old, 2 * apart) < Infinity);
  return apart < Infinity && !usual.some(isAsClose);
}

/** How many characters must be added or removed, or `Infinity` if that is more than `most`. */
function distance(a: string, b: string, most: number): number {
  if (Math.abs(a.length - b.length) > most) return Infinity;
  const changes = a === b ? [] : most >= 1 && diffChars(a, b, { maxEditLength: Math.floor(most) });
  if (!changes) return Infinity;
  return changes.reduce(
    (sum, { added, removed, count }) => sum + (added || removed ? count : 0),
    0,
  );
}
