import { attributesOf, isBlockValue, surroundingsOf } from "../block.js";
import { isDate, type Leaf } from "../data/plain.js";
import { followsEncoding, printAttribute, printBlock } from "./block.js";
import { IGNORE_COMMENT, printComment } from "./comment.js";

const MIDNIGHT = "T00:00:00.000Z";

export interface TypedText {
  text: string;
  type?: string;
}

export function printNumber(value: number): string {
  return Object.is(value, -0) ? "-0" : String(value);
}

export function printDate(value: Date): string {
  // Not its own method: a subclass, such as a TOML reader's, may leave the time zone out.
  const text = new Date(value).toISOString();
  return text.endsWith(MIDNIGHT) ? text.slice(0, -MIDNIGHT.length) : text;
}

export function leafText(value: Leaf): TypedText {
  if (typeof value === "string") return { text: value };
  if (typeof value === "number") return { text: printNumber(value), type: "number" };
  if (typeof value !== "object") return { text: String(value), type: typeof value };
  if (isBlockValue(value)) return { text: value.text, type: value.type || undefined };
  if (isDate(value)) return { text: printDate(value), type: "date" };
  return { text: value === null ? "null" : Array.isArray(value) ? "[]" : "{}", type: "json" };
}

/** The block for a leaf, under its comment. `opening` is its tag up to the end of the address. */
export function printLeaf(name: string, opening: string, value: Leaf): string {
  if (typeof value === "string") return printBlock(name, opening, value);
  const { text, type } = leafText(value);
  if (!isBlockValue(value)) return printBlock(name, `${opening} type="${type}"`, text);
  let ownAttributes = "";
  for (const [attribute, given] of attributesOf(value)) {
    if (followsEncoding(attribute)) ownAttributes += printAttribute(attribute, given);
    else opening += printAttribute(attribute, given);
  }
  const { before = [], after = [], isIgnored } = surroundingsOf(value);
  const printed =
    (value.comment ? `${printComment(value.comment)}\n` : "") +
    (isIgnored ? `${IGNORE_COMMENT}\n` : "") +
    printBlock(name, opening, text, ownAttributes);
  return [...before.map(printComment), printed, ...after.map(printComment)].join("\n\n");
}
