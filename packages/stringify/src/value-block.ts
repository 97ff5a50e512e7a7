import { StacheError, type Value } from "@stache-backwards/core";
import { isDate } from "@stache-backwards/core/internal";
import {
  type BlockOptions,
  type BlockValue,
  isBlockValue,
  textBlock,
  withDate,
  type WithoutOwnAttributes,
} from "./block.js";
import { spellingOf } from "./data/dates.js";
import { hasChildren, type Leaf } from "./data/plain.js";
import { toPlain } from "./data/walk.js";
import { fitsJson } from "./document/json/json.js";
import { printJson } from "./print/json.js";
import { newLeafText, type TypedText } from "./print/leaf.js";

/**
 * Makes one block of a value, so an object or a list becomes one JSON block, with `\"` and `\n` in its
 * texts. To give it a comment and keep a block for each text, use `withHeading`. To give those texts a
 * `lang` or an `escape`, use the option `attributes` of `stringify`.
 *
 * The block gets the attributes and the comment in `options`, for `stringify` or a document's `set`. A text
 * is stored as it is, and is typed or escaped when the file is read. Any other value brings its own `type`.
 *
 * @throws {StacheError} If one block cannot hold the value, it does not fit its `type`, or a tag cannot hold an attribute.
 * @example
 * stringify({ title: block("Q&A", { escape: "html" }), port: block(8080, { comment: "Not 80" }) });
 */
export function block(
  value: Value | object,
  options: BlockOptions | WithoutOwnAttributes = {},
): BlockValue {
  // Options that are a text are refused there.
  if (typeof value === "string" || typeof options === "string")
    return textBlock(value as string, options);
  const { text, type } = toTypedText(value);
  const made = textBlock(text, {
    ...options,
    type: options.type || (type as BlockOptions["type"]),
  });
  const isBareInstant = made.type === "date" && isDate(value) && !spellingOf(value);
  return isBareInstant ? withDate(made, new Date(text)) : made;
}

function toTypedText(given: unknown): TypedText {
  const refuse = (reason: string): StacheError => new StacheError("UNSUPPORTED_VALUE", reason);
  if (isBlockValue(given))
    throw refuse("This value is a block already. To change it, write { ...value, comment }.");
  const { value, headings } = toPlain(given, ["value"]);
  if (headings.length)
    throw refuse("One block has no room for a heading. Write withHeading(block(value), text).");
  if (!hasChildren(value)) return newLeafText(value as Leaf);
  if (fitsJson(value)) return { text: printJson(value, "", ""), type: "json" };
  throw refuse(
    "One block holds an object or a list as JSON, which has no dates, bigints, NaN or blocks. To give it a comment, use withHeading(value, text).",
  );
}
