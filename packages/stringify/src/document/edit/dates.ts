// A `Date` is only an instant. Written in UTC, 2026-05-20T00:30+09:00 would show the day before.
// So a block that stays keeps its offset, and a new one gets that of the date that it comes from.
import { groupBy, isDate, isMidnightInUtc, writeDateLike } from "@stache-backwards/core/internal";
import { dateOf, isBlockValue } from "../../block.js";
import { spellingOf } from "../../data/dates.js";
import { entriesOf, hasChildren, isNested, type Leaf } from "../../data/plain.js";
import { leafText, type TypedText } from "../../print/leaf.js";
import { getAttribute } from "../../print/tag.js";
import { type BlockText, textOf } from "../model/block-text.js";
import type { Branch, LeafNode, TreeNode } from "../model/model.js";
import { childrenOf, holdsItems, isBranch } from "../model/tree.js";
import { type Change, childrenLeftOut } from "./change.js";

/** The text of an old date, for a new one that has no block of its own to go by. */
const models = new WeakMap<Date, string>();

function dateTextOf(block: BlockText): string | undefined {
  return getAttribute(block.tag, "type") === "date" ? textOf(block).trim() : undefined;
}

const textOfDate = ({ entry }: LeafNode): string => dateTextOf(entry.block)!;
const instantAt = ({ value }: LeafNode): number => (value as Date).getTime();

function datesUnder(node: TreeNode): LeafNode[] {
  if (isBranch(node)) return childrenOf(node).flatMap(([, child]) => datesUnder(child));
  return isDate(node.value) ? [node] : [];
}

function datesIn(value: unknown): Date[] {
  if (isNested(value)) return entriesOf(value).flatMap(([, child]) => datesIn(child));
  return isDate(value) ? [value] : [];
}

/** A bare day has no offset to give to a time. */
function fits(model: string | undefined, date: Date): boolean {
  return model !== undefined && (model.includes(":") || isMidnightInUtc(date));
}

/** The dates of a list with the old ones in their places, if several moved by one length of time, and no other moved. */
function findShift(list: Branch, items: unknown[]): Map<Date, LeafNode> | undefined {
  if (items.length !== list.children.size) return undefined;
  const [olds, dates] = [datesUnder(list), datesIn(items)];
  if (dates.length !== olds.length) return undefined;
  const shifts = dates.map((date, at) => date.getTime() - instantAt(olds[at]!)).filter(Boolean);
  const isShift = shifts.length > 1 && new Set(shifts).size === 1;
  return isShift ? new Map(dates.map((date, at) => [date, olds[at]!])) : undefined;
}

/** The dates of a change that need a model. `gone` gets the old ones that are removed, or give way to an object or a list. */
function findWanting(node: TreeNode, change: Change, gone: TreeNode[]): Date[] {
  if (change.kind === "keep") return [];
  if (change.kind !== "children") {
    if (change.kind === "replace" && !isBranch(node) && isDate(change.value))
      return fits(dateTextOf(node.entry.block), change.value) ? [] : [change.value];
    if (isBranch(node) || hasChildren(change.value)) gone.push(node);
    return datesIn(change.value);
  }
  const [branch, { steps }] = [node as Branch, change];
  for (const child of childrenLeftOut(branch, steps)) gone.push(child);
  const wanting = steps.flatMap(({ old, value }) =>
    old ? findWanting(old.node, old.change, gone) : datesIn(value),
  );
  if (!wanting.length || !holdsItems(branch)) return wanting;
  // A week added to each of some weekly dates looks to the plan as if the first had gone and a last
  // had come. That one is no new date, so it is written like the one in its place.
  const olds = findShift(
    branch,
    steps.map(({ value }) => value),
  );
  if (!olds) return wanting;
  for (const date of wanting) models.set(date, textOfDate(olds.get(date)!));
  return [];
}

/** For each instant, the text that these dates have for it, unless they have several. */
function spellingsOf(dates: LeafNode[]): Map<number, string> {
  const spellings = new Map<number, string>();
  for (const [instant, equals] of groupBy(dates, instantAt)) {
    const [text, otherText] = new Set(equals.map(textOfDate));
    if (otherText === undefined) spellings.set(instant, text!);
  }
  return spellings;
}

/** Finds models for the dates that a change writes, among the old ones of the same instant. */
export function findDateModels(old: TreeNode, change: Change): void {
  const gone: TreeNode[] = [];
  const wanting = findWanting(old, change, gone);
  if (!wanting.length) return;
  const [ofAll, ofGone] = [spellingsOf(datesUnder(old)), spellingsOf(gone.flatMap(datesUnder))];
  for (const date of wanting) {
    // A bare day can be the same instant by chance, so it only follows a date that is gone.
    const model = (isMidnightInUtc(date) ? ofGone : ofAll).get(date.getTime());
    if (model !== undefined) models.set(date, model);
  }
}

/** The text for a value that goes into `block`. */
export function textFor(value: Leaf, block: BlockText): TypedText {
  const date = isBlockValue(value) ? dateOf(value) : value;
  const text = isDate(date) ? (spellingOf(date) ?? likeModel(date, block)) : undefined;
  return text === undefined
    ? leafText(value, getAttribute(block.tag, "type"))
    : { text, type: "date" };
}

function likeModel(date: Date, block: BlockText): string | undefined {
  const model = models.get(date) ?? dateTextOf(block);
  return model && writeDateLike(date, model);
}
