// Which keys with an `escape` an edit gives a `block()` that has none.
import type { Path } from "@stache-backwards/core";
import { isBlockValue } from "../../block.js";
import { entriesOf, hasChildren } from "../../data/plain.js";
import { hasEscape, textOf } from "../model/block-text.js";
import type { BlockEntry, TreeNode } from "../model/model.js";
import { entriesUnder } from "../model/spans.js";
import { childOf, holdsItems, isBranch } from "../model/tree.js";
import { Moved } from "./change.js";

interface MadeRaw {
  path: Path;
  /** A copy of the key's entry from before the edit. */
  was: BlockEntry;
  text: string;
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

/** A text that was raw under another key, as in a swap, has lost nothing. */
export function findMadeRaw(node: TreeNode, value: unknown, path: Path): MadeRaw[] {
  const overwritten = findOverwritten(node, value, path);
  if (!overwritten.length) return [];
  const rawTexts = new Set(
    entriesUnder(node).flatMap(({ block }) => (block && !hasEscape(block) ? textOf(block) : [])),
  );
  return overwritten.filter(({ text }) => !rawTexts.has(text));
}
