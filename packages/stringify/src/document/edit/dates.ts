// A `Date` is only an instant. Written in UTC, 2026-05-20T00:30+09:00 would show the day before,
// so an edit writes each date like the one that it comes from or replaces.
import { addTo, isDate, writeDateLike } from "@stache-backwards/core/internal";
import { entriesOf, isNested, type Leaf } from "../../data/plain.js";
import { leafText, type TypedText } from "../../print/leaf.js";
import { getAttribute } from "../../print/tag.js";
import { type BlockText, textOf } from "../model/block-text.js";
import type { TreeNode } from "../model/model.js";
import { childOf, holdsItems, isBranch } from "../model/tree.js";

interface Model {
  text: string;
  /** Whether it is this very date, which has left another block. */
  hasMoved: boolean;
}

const models = new WeakMap<Date, Model>();

function dateTextOf(block: BlockText): string | undefined {
  return getAttribute(block.tag, "type") === "date" ? textOf(block).trim() : undefined;
}

/** Finds each date in `value` a model among the blocks of `old`, which it is about to replace. */
export function findDateModels(old: TreeNode, value: unknown): void {
  const newDates = new Map<number, { date: Date; replaced?: string }[]>();
  const visitNew = (child: unknown, node?: TreeNode): void => {
    if (isDate(child)) {
      const replaced = node && !isBranch(node) ? dateTextOf(node.entry.block) : undefined;
      addTo(newDates, child.getTime(), { date: child, replaced });
    } else if (isNested(child)) {
      const isSameKind = node && isBranch(node) && holdsItems(node) === Array.isArray(child);
      for (const [key, inner] of entriesOf(child))
        visitNew(inner, isSameKind ? childOf(node, key) : undefined);
    }
  };
  visitNew(value, old);
  if (!newDates.size) return;

  const oldTexts = new Map<number, string[]>();
  const visitOld = (node: TreeNode): void => {
    if (isBranch(node)) node.children.values().forEach(visitOld);
    else if (isDate(node.value))
      addTo(oldTexts, node.value.getTime(), dateTextOf(node.entry.block)!);
  };
  visitOld(old);

  for (const [instant, dates] of newDates) {
    const texts = oldTexts.get(instant) ?? [];
    const spelling = new Set(texts).size === 1 ? texts[0] : undefined;
    const hasMoved = spelling !== undefined && dates.length <= texts.length;
    for (const { date, replaced } of dates) {
      const text = hasMoved ? spelling : (replaced ?? spelling);
      if (text !== undefined) models.set(date, { text, hasMoved });
    }
  }
}

/** The text for a value that goes into `block`. */
export function textFor(value: Leaf, block: BlockText): TypedText {
  if (isDate(value)) {
    const found = models.get(value);
    const model = found?.hasMoved ? found.text : (dateTextOf(block) ?? found?.text);
    if (model !== undefined) return { text: writeDateLike(value, model), type: "date" };
  }
  return leafText(value, getAttribute(block.tag, "type"));
}
