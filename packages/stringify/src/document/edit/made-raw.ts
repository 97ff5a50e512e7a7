// Which keys with an `escape` an edit gives a `block()` that has none.
import type { Escapers, Path } from "@stache-backwards/core";
import { isBlockValue } from "../../block.js";
import { entriesOf, hasChildren } from "../../data/plain.js";
import { hasEscape, textOf } from "../model/block-text.js";
import type { BlockEntry, TreeNode } from "../model/model.js";
import { entriesUnder } from "../model/spans.js";
import { childOf, holdsItems, isBranch, valueOf } from "../model/tree.js";
import { Moved, readBack } from "./change.js";

interface MadeRaw {
  path: Path;
  /** A copy of the key's entry from before the edit. */
  was: BlockEntry;
  text: string;
  /** A raw text that only comes from another key, as in a swap, has lost nothing. One more copy of it has. */
  isSwapped?: boolean;
}

function findOverwritten(node: TreeNode, value: unknown, path: Path): MadeRaw[] {
  if (!isBranch(node)) {
    const isText = isBlockValue(value) && !value.type;
    return isText && hasEscape(node.entry.block)
      ? [{ path, was: { ...node.entry }, text: value.text }]
      : [];
  }
  if (holdsItems(node) || value instanceof Moved || !hasChildren(value)) return [];
  return entriesOf(value).flatMap(([key, child]) => {
    const old = childOf(node, key);
    return old ? findOverwritten(old, child, [...path, key]) : [];
  });
}

function countTexts(data: unknown, counts = new Map<string, number>()): Map<string, number> {
  if (typeof data === "string") counts.set(data, (counts.get(data) ?? 0) + 1);
  else if (hasChildren(data)) for (const [, child] of entriesOf(data)) countTexts(child, counts);
  return counts;
}

export function findMadeRaw(
  node: TreeNode,
  value: unknown,
  path: Path,
  escapers?: Escapers,
): MadeRaw[] {
  const overwritten = findOverwritten(node, value, path);
  if (!overwritten.length) return [];
  const rawTexts = new Set(
    entriesUnder(node).flatMap(({ block }) => (block && !hasEscape(block) ? textOf(block) : [])),
  );
  const [before, after] = [countTexts(valueOf(node)), countTexts(readBack(value, escapers))];
  const isCopied = (text: string): boolean => (after.get(text) ?? 0) > (before.get(text) ?? 0);
  return overwritten.map((one) => ({
    ...one,
    isSwapped: rawTexts.has(one.text) && !isCopied(one.text),
  }));
}
