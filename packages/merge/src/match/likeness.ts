// What is nearly the same. A likeness proves neither that two records are one, nor that they are two.
import { LONG_TEXT } from "../signatures.js";
import type { Node } from "../tree.js";
import { distance, type Letters, lettersOf } from "./distance.js";
import { type Field, type Fields, idsAmong } from "./fields.js";

/** Two texts are alike if so small a share of their characters differs, and no more than so many. */
const TYPOS = { share: 0.15, most: 100 };
/** Names get less room, since "Software Expo East" is not "Software Expo West". One wrong letter counts as two. */
const NAME_TYPOS = { share: 0.05, least: 2, shortestName: 4 };

/**
 * Two records are different things if they differ in their first field, and by more than a typo in
 * another, and show at most one sign of being the same. One sign is common: two events share a venue.
 */
export function areDifferentThings(ours: Node, theirs: Node, fields: Fields): boolean {
  const [ourFields, theirFields] = [fields.of(ours), fields.of(theirs)];
  const [[ourFirst, ...ourRest], [theirFirst, ...theirRest]] = [ourFields, theirFields];
  if (!ourFirst || ourFirst.name !== theirFirst?.name || ourFirst.fact === theirFirst.fact)
    return false;

  const shared = ourRest.filter(({ fact }) => theirRest.some((their) => their.fact === fact));
  // One of them may have an id nearer its top that the other lacks, so the ids of both count.
  const ids = new Set([...idsAmong(ourFields), ...idsAmong(theirFields)].map(({ fact }) => fact));
  if (shared.some((field) => ids.has(field.fact) && fields.identifies(field))) return false;
  const signs =
    shared.filter((field) => fields.isKey(field)).length +
    Number(isNameMisspelt(textOf(ourFirst), textOf(theirFirst)));
  if (signs > 1) return false;

  return ourRest.some((our) => {
    const their = theirRest.find(({ name }) => name === our.name);
    return their && their.fact !== our.fact && !likenessAmong([])(textOf(our), textOf(their));
  });
}

export function textsIn({ opened: { value, list } }: Node): string[] {
  return typeof value === "string" ? [value] : list.flatMap(textsIn);
}

function textOf({ value }: Field): string {
  return textsIn(value).join("\n");
}

/** "Step 4" and "Step 5", or two records that differ in their numbers alone. */
function differInDigits(a: string, b: string): boolean {
  return a.replace(/\d+/g, "") === b.replace(/\d+/g, "");
}

/** An emoji is one character to `distance`, and two here. */
const lengthsApart = (a: string, b: string): number => Math.abs(a.length - b.length);

function isNameMisspelt(a: string, b: string): boolean {
  if (differInDigits(a, b)) return false;
  const { share, least, shortestName } = NAME_TYPOS;
  const isShort = Math.max(a.length, b.length) < shortestName;
  const most = isShort ? 0 : Math.min(TYPOS.most, Math.max(least, share * (a.length + b.length)));
  const [x, y] = [a.toLowerCase(), b.toLowerCase()];
  return lengthsApart(x, y) <= most && distance(lettersOf(x), lettersOf(y), most) < Infinity;
}

/**
 * Makes a test of whether one text may be the other with a typo mended. They must be closer than the
 * `usual` items of their list are to them. What it learns of a text serves for all pairs with it.
 */
export function likenessAmong(usual: string[]): (a: string, b: string) => boolean {
  const letters = new Map<string, Letters>();
  const fromUsual = new Map<string, number[]>();
  const lettersIn = (text: string): Letters =>
    letters.get(text) ?? letters.set(text, lettersOf(text)).get(text)!;
  const distancesOf = (text: string): number[] => {
    const measure = (old: string): number =>
      text === old
        ? Infinity
        : Math.max(
            lengthsApart(text, old),
            distance(lettersIn(text), lettersIn(old), 2 * TYPOS.most),
          );
    return fromUsual.get(text) ?? fromUsual.set(text, usual.map(measure)).get(text)!;
  };
  return (a, b) => {
    if (Math.max(a.length, b.length) < LONG_TEXT && differInDigits(a, b)) return false;
    const most = Math.min(TYPOS.most, TYPOS.share * (a.length + b.length));
    if (lengthsApart(a, b) > most) return false;
    const apart = distance(lettersIn(a), lettersIn(b), most);
    if (apart === Infinity) return false;
    const [fromA, fromB] = [distancesOf(a), distancesOf(b)];
    return !fromA.some((own, at) => Math.max(own, fromB[at]!) <= 2 * apart);
  };
}
