// A value is given as it is to be read. Under an `escape`, a block has to store the text that escapes to it.
import type { Escapers } from "@stache-backwards/core";
import { isEscaped, readValue, replaceEach } from "@stache-backwards/core/internal";
import { type BlockAttributes, isBlockValue, makeBlock } from "../../block.js";
import { orderedObject } from "../../data/key-order.js";
import { entriesOf, hasChildren } from "../../data/plain.js";
import { getAttribute } from "../../print/tag.js";
import type { BlockText } from "../model/block-text.js";
import type { TreeNode } from "../model/model.js";
import { isBranch } from "../model/tree.js";
import { authorsAttributesIn } from "../output/to-blocks.js";

/** The characters that `escape="html"` changes, by what it makes of them. */
const HTML_CHARACTERS = /* @__PURE__ */ new Map(
  Array.from("&<>\"'", (character) => [readValue(character, { escape: "html" }), character]),
);

/** The text that most likely gives `value` under an escape. Escape it again to be sure. */
function guessUnescaped(value: string, escape: string): string {
  if (escape === "html")
    return replaceEach(value, /&[#\w]{2,4};/g, (entity) => HTML_CHARACTERS.get(entity) ?? entity);
  if (escape !== "url") return value;
  try {
    return decodeURIComponent(value);
  } catch {
    return value;
  }
}

/** What to store for `value` under the block's `escape`, or `undefined` if no text gives it. */
export function unescapeFor(block: BlockText, value: unknown, escapers?: Escapers): unknown {
  const escape = getAttribute(block.tag, "escape");
  if (!isEscaped(escape) || isBlockValue(value)) return value;
  if (typeof value === "string" && !(escape === "url" && /\p{Cs}/u.test(value))) {
    const text = guessUnescaped(value, String(escape));
    if (readValue(text, { escape }, escapers) === value) return text;
  }
  return undefined;
}

/**
 * The new value for the key of an old text, with that text's `escape` and `lang` on each plain text in it:
 * `title` becomes `{ en, de }`. A text that nothing escapes to, such as `<b>`, gets only the `lang`.
 */
export function inheritAttributes(old: TreeNode, value: unknown, escapers?: Escapers): unknown {
  if (isBranch(old) || typeof old.value !== "string") return value;
  const { block } = old.entry;
  const { escape, lang, type } = authorsAttributesIn(block.tag) as BlockAttributes;
  if (type || !(escape || lang)) return value;
  const visit = (given: unknown): unknown => {
    if (typeof given === "string") {
      const text = unescapeFor(block, given, escapers) as string | undefined;
      return makeBlock(text ?? given, { escape: text === undefined ? undefined : escape, lang });
    }
    if (!hasChildren(given)) return given;
    return Array.isArray(given)
      ? given.map(visit)
      : orderedObject(entriesOf(given).map(([key, child]) => [key, visit(child)]));
  };
  return visit(value);
}
