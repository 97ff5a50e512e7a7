// What an entry is to hold after an edit. These only work it out: the editor applies it.
import { isBlockValue, ownAttributesOf, surroundingsOf } from "../../block.js";
import type { Leaf } from "../../data/plain.js";
import { GUARD, printAttribute } from "../../print/block.js";
import { IGNORE_COMMENT } from "../../print/comment.js";
import { getAttribute } from "../../print/tag.js";
import { attributeChanges, textOf, withAttributes, withText } from "../model/block-text.js";
import {
  indentOf,
  readRemarks,
  remarkAbove,
  startsItsLine,
  toRemark,
  withComment,
} from "../model/comments.js";
import type { BlockEntry, Entry } from "../model/model.js";
import { toBlockValue } from "../output/to-blocks.js";
import { textFor } from "./dates.js";

export function withLeaf(entry: BlockEntry, value: Leaf, lineEnd: string): Partial<BlockEntry> {
  const old = entry.block;
  let block = withText(old, textFor(value, old), lineEnd, isBlockValue(value));
  let remarks: Partial<Entry> = {};
  if (isBlockValue(value)) {
    block = withAttributes(block, attributeChanges(old, value));
    const isNewComment =
      value.comment !== undefined && value.comment !== readRemarks(entry).join("\n");
    if (isNewComment) remarks = withComment(entry, value.comment, lineEnd);
    if (surroundingsOf(value).isIgnored && !entry.isIgnored) {
      remarks.isIgnored = true;
      const commented = { ...entry, ...remarks };
      remarks.above = [...commented.above, remarkAbove(commented, IGNORE_COMMENT, lineEnd)];
    }
  }
  const { beside = entry.beside } = remarks;
  // Printing adds a guard again if the new text needs one.
  const keepsGuard = textOf(block) === textOf(old);
  return {
    ...remarks,
    block,
    beside: keepsGuard ? beside : beside.filter(({ text }) => text !== GUARD),
  };
}

/** A container that is no longer empty has no block, so its first child takes its comments and own attributes. */
export function inheritFrom(
  child: BlockEntry,
  container: BlockEntry,
  lineEnd: string,
): Partial<BlockEntry> {
  const space = lineEnd + (startsItsLine(child) ? indentOf(child.gap) : "");
  const remarks = [...container.above, ...container.beside].map(({ text }) => ({ text, space }));
  let { block } = child;
  for (const [name, value] of ownAttributesOf(toBlockValue(container))) {
    const own = getAttribute(block.tag, name);
    if (own === undefined) block = withAttributes(block, [[name, value]]);
    // A tag cannot hold both values.
    else if (own !== value)
      remarks.push(toRemark(printAttribute(name, value).trim(), lineEnd, space));
  }
  return {
    block,
    above: [...remarks, ...child.above],
    isIgnored: child.isIgnored || container.isIgnored,
  };
}
