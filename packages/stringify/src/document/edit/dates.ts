// A `Date` is only an instant. Written in UTC, 2026-05-20T00:30+09:00 would show the day before.
// So a block that stays keeps its offset, and a new one gets that of the date that it comes from.
import { groupBy, isDate, isMidnightInUtc, writeDateLike } from "@stache-backwards/core/internal";
import { dateOf, isBlockValue } from "../../block.js";
import { textWithOffset } from "../../data/dates.js";
import { entriesOf, isNested, type Leaf } from "../../data/plain.js";
import { leafText, type TypedText } from "../../print/leaf.js";
import { getAttribute } from "../../print/tag.js";
import { type BlockText, textOf } from "../model/block-text.js";
import type { Branch, LeafNode, TreeNode } from "../model/model.js";
import { childrenOf, holdsItems, isBranch } from "../model/tree.js";
import { type Change, findGone, type Step } from "./change.js";

/** The text of an old date, for a new one whose block has none to go by. */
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

/** The dates that a change writes. On the way, it finds models for those in shifted lists. */
function findWritten(node: TreeNode, change: Change): Date[] {
  if (change.kind !== "children") return change.kind === "keep" ? [] : datesIn(change.value);
  const written = change.steps.flatMap(({ old, value }) =>
    old ? findWritten(old.node, old.change) : datesIn(value),
  );
  if (written.length && holdsItems(node as Branch)) followShift(node as Branch, change.steps);
  return written;
}

/**
 * A week added to each of some weekly dates looks to the plan as if the first had gone and a last
 * had come. That one is no new date, so it is written like the one in its place.
 */
function followShift(list: Branch, steps: Step[]): void {
  if (steps.length !== list.children.size) return;
  const [olds, dates] = [datesUnder(list), steps.flatMap(({ value }) => datesIn(value))];
  if (dates.length < 2 || dates.length !== olds.length) return;
  const shifts = new Set(dates.map((date, at) => date.getTime() - instantAt(olds[at]!)));
  if (shifts.size === 1) dates.forEach((date, at) => models.set(date, textOfDate(olds[at]!)));
}

/** Finds models for the dates that a change writes, among the old ones of the same instant. */
export function findDateModels(old: TreeNode, change: Change): void {
  const written = findWritten(old, change).filter((date) => !models.has(date));
  if (!written.length) return;
  const byInstant = groupBy(datesUnder(old), instantAt);
  const gone = new Set(findGone(old, change).flatMap(datesUnder));
  for (const date of written) {
    const equals = byInstant.get(date.getTime()) ?? [];
    // A bare day can be the same instant by chance, so it only follows a date whose block goes.
    const sources = isMidnightInUtc(date) ? equals.filter((leaf) => gone.has(leaf)) : equals;
    const [text, otherText] = new Set(sources.map(textOfDate));
    if (text !== undefined && otherText === undefined) models.set(date, text);
  }
}

/** The text for a value that goes into `block`. */
export function textFor(value: Leaf, block: BlockText): TypedText {
  const date = isBlockValue(value) ? dateOf(value) : value;
  const text = isDate(date) ? (textWithOffset(date) ?? likeModel(date, block)) : undefined;
  return text === undefined
    ? leafText(value, getAttribute(block.tag, "type"))
    : { text, type: "date" };
}

function likeModel(date: Date, block: BlockText): string | undefined {
  const own = dateTextOf(block);
  // A bare day has no offset to give to a time.
  const fits = own !== undefined && (own.includes(":") || isMidnightInUtc(date));
  const model = fits ? own : models.get(date);
  return model && writeDateLike(date, model);
}
