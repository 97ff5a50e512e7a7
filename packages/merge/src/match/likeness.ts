// What is nearly the same. A likeness proves neither that two records are one, nor that they are two.
import { diffChars } from "diff";
import { LONG_TEXT } from "../signatures.js";
import type { Node } from "../tree.js";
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
    return their && their.fact !== our.fact && !areAlike(textOf(our), textOf(their), []);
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

function isNameMisspelt(a: string, b: string): boolean {
  if (differInDigits(a, b)) return false;
  const { share, least, shortestName } = NAME_TYPOS;
  const isShort = Math.max(a.length, b.length) < shortestName;
  const most = isShort ? 0 : Math.min(TYPOS.most, Math.max(least, share * (a.length + b.length)));
  return distance(a.toLowerCase(), b.toLowerCase(), most) < Infinity;
}

/** Whether one may be the other with a typo mended. They must be closer than items of the list usually are. */
export function areAlike(a: string, b: string, usual: string[]): boolean {
  if (Math.max(a.length, b.length) < LONG_TEXT && differInDigits(a, b)) return false;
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
