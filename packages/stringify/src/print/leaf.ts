import { isDate, writeTyped } from "@stache-backwards/core/internal";
import { attributesOf, isBlockValue, surroundingsOf } from "../block.js";
import { spellingOf } from "../data/dates.js";
import type { Leaf } from "../data/plain.js";
import { followsEncoding, printAttribute, printBlock } from "./block.js";
import { IGNORE_COMMENT, printComment } from "./comment.js";

export interface TypedText {
  text: string;
  type?: string;
}

/** `ownType` is the `type` of the block that is to hold the value, if there is one. */
export function leafText(value: Leaf, ownType?: unknown): TypedText {
  if (isBlockValue(value)) return { text: value.text, type: value.type || undefined };
  return writeTyped(value, ownType) ?? { text: value as string };
}

/** The same for a block of its own, where a date can have the offset that it brings. */
export function newLeafText(value: Leaf): TypedText {
  const text = isDate(value) ? spellingOf(value) : undefined;
  return text === undefined ? leafText(value) : { text, type: "date" };
}

/** The block for a leaf, under its comment. `opening` is its tag up to the end of the address. */
export function printLeaf(name: string, opening: string, value: Leaf): string {
  if (typeof value === "string") return printBlock(name, opening, value);
  const { text, type } = newLeafText(value);
  if (!isBlockValue(value)) return printBlock(name, `${opening} type="${type}"`, text);
  let ownAttributes = "";
  for (const [attribute, given] of attributesOf(value)) {
    if (followsEncoding(attribute)) ownAttributes += printAttribute(attribute, given);
    else opening += printAttribute(attribute, given);
  }
  return (
    (value.comment ? `${printComment(value.comment)}\n` : "") +
    (surroundingsOf(value).isIgnored ? `${IGNORE_COMMENT}\n` : "") +
    printBlock(name, opening, text, ownAttributes)
  );
}
