// What both sides brought into a list that may be meant once, as after a cherry-pick that was then amended.
import {
  describePath,
  firstLineOf,
  groupBy,
  isDate,
  quote,
  writeDate,
} from "@stache-backwards/core/internal";
import type { ItemVersions } from "../item-order.js";
import { otherSide, type Side } from "../outcome.js";
import { isTelling, type Signatures } from "../signatures.js";
import type { Node } from "../tree.js";
import type { Field, Fields } from "./fields.js";
import { areDifferentThings, likenessAmong, textsIn } from "./likeness.js";

/** With more pairs of new items than this, none is ruled out. */
const MOST_PAIRS = 250_000;
/** How many old items show how alike the items of this list usually are. */
const SAMPLE = 20;

const EQUAL = "They are equal.";

/** Two items, one from each side, and what they have in common. */
export interface Double {
  ours: ItemVersions;
  theirs: ItemVersions;
  evidence: string;
}

interface Mark {
  item: ItemVersions;
  /** Absent where the mark is the item's whole content. */
  field?: Field;
  id: string;
}

/** `items` are those of the merged list, and `base` those that it had. */
export function findDoubles(
  items: ItemVersions[],
  base: Node[],
  fields: Fields,
  signatures: Signatures,
): Double[] {
  return [...findSharedValues(items, base, fields, signatures), ...findTypos(items, base, fields)];
}

/** One sentence for each item. The choice does not depend on which side is ours. */
export function evidenceByItem(doubles: Double[]): Map<ItemVersions, string> {
  const found = new Map<ItemVersions, string>();
  const rank = (evidence: string): string => (evidence === EQUAL ? "" : evidence);
  for (const { ours, theirs, evidence } of doubles)
    for (const item of [ours, theirs])
      if (!found.has(item) || rank(evidence) < rank(found.get(item)!)) found.set(item, evidence);
  return found;
}

function findSharedValues(
  items: ItemVersions[],
  base: Node[],
  fields: Fields,
  signatures: Signatures,
): Double[] {
  const isNewId = newIdTest(base, fields);
  const marksOf = (item: ItemVersions, version: Side | "base"): Mark[] => {
    const node = item[version];
    if (!node) return [];
    const identifying = fields
      .of(node)
      .filter((field) => fields.identifies(field) || isNewId(field));
    const whole = isTelling(node) ? [{ item, id: String(signatures.data(node)) }] : [];
    return [...whole, ...identifying.map((field) => ({ item, field, id: field.fact }))];
  };
  /** The contents and identifying values that only this side has given to an item. */
  const newMarks = (side: Side): Mark[] =>
    items.flatMap((item) => {
      if (signatures.isSame(item.base, item[side])) return [];
      const known = [...marksOf(item, "base"), ...marksOf(item, otherSide(side))];
      const ids = new Set(known.map(({ id }) => id));
      return marksOf(item, side).filter(({ id }) => !ids.has(id));
    });

  const theirMarks = groupBy(newMarks("theirs"), ({ id }) => id);
  return [...groupBy(newMarks("ours"), ({ id }) => id)].flatMap(([id, ourMarks]) => {
    const { field } = ourMarks[0]!;
    const evidence = field ? `Both have ${describeField(field)}.` : EQUAL;
    const [ours, theirs] = [ourMarks, theirMarks.get(id) ?? []].map((marks) =>
      marks.map(({ item }) => item),
    ) as [ItemVersions[], ItemVersions[]];
    if (ours.length * theirs.length > MOST_PAIRS) return pairBlindly(ours, theirs, evidence);
    return ours.flatMap((our) =>
      theirs
        .filter((their) => !areDifferentThings(our.ours!, their.theirs!, fields))
        .map((their) => ({ ours: our, theirs: their, evidence })),
    );
  });
}

function findTypos(items: ItemVersions[], base: Node[], fields: Fields): Double[] {
  const textOf = (node: Node): string =>
    fields
      .of(node)
      .flatMap(({ value }) => textsIn(value))
      .join("\n");
  const additions = (side: Side): ItemVersions[] =>
    items.filter((item) => !item.base && !item[otherSide(side)]);
  const [ours, theirs] = [additions("ours"), additions("theirs")];
  if (ours.length * theirs.length > MOST_PAIRS)
    return pairBlindly(ours, theirs, "There are too many new items to compare.");
  const areAlike = likenessAmong(base.slice(-SAMPLE).map(textOf));
  const texts = new Map(
    [...ours, ...theirs].map((item) => [item, textOf((item.ours ?? item.theirs)!)]),
  );
  return ours.flatMap((our) =>
    theirs
      .filter(
        (their) =>
          areAlike(texts.get(our)!, texts.get(their)!) &&
          !areDifferentThings(our.ours!, their.theirs!, fields),
      )
      .map((their) => ({ ours: our, theirs: their, evidence: "Their texts are nearly the same." })),
  );
}

/** Gives every item a partner, without making every pair. */
function pairBlindly(ours: ItemVersions[], theirs: ItemVersions[], evidence: string): Double[] {
  return [
    ...ours.map((our) => ({ ours: our, theirs: theirs[0]!, evidence })),
    ...theirs.map((their) => ({ ours: ours[0]!, theirs: their, evidence })),
  ];
}

function describeField({ name, value: { opened } }: Field): string {
  const keys = (name.match(/"(?:[^"\\]|\\.)*"/g) ?? []).map((key) => JSON.parse(key) as string);
  const { kind, value } = opened;
  if (kind !== "value") return keys.length ? `the same ${describePath(keys)}` : "the same items";
  const text = isDate(value) ? writeDate(value) : String(value);
  return `${keys.length ? describePath(keys) : "the value"} ${quote(firstLineOf(text))}`;
}

/** The field that all old items start with may be an id, even if a copied item has made it repeat. */
function newIdTest(base: Node[], fields: Fields): (field: Field) => boolean {
  const starts = base.map((old) => fields.of(old)[0]);
  const names = new Set(starts.map((start) => start?.name));
  const facts = new Set(starts.map((start) => start?.fact));
  return ({ name, fact }) => names.size === 1 && names.has(name) && !facts.has(fact);
}
