// A block as written, with a new text or new attributes.
import { isEscaped, readValue, replaceEach, toLineFeeds } from "@stache-backwards/core/internal";
import type { BlockValue } from "../block.js";
import { layOutBody } from "../print/block.js";
import type { TypedText } from "../print/leaf.js";
import type { BlockText } from "./model.js";
import { getAttribute, setAttribute } from "./tag.js";

export function withLineEnds(text: string, lineEnd: string): string {
  return lineEnd === "\n" ? text : replaceEach(text, /\n/g, () => lineEnd);
}

export function firstLineEnd(text: string): string | undefined {
  return /\r\n?|\n/.exec(text)?.[0];
}

/** No path is empty, so printing will write its address. */
export function emptyBlock(name: string): BlockText {
  return { name, tag: `{{{{${name} key=""}}}}`, lead: "", text: "", trail: "", path: [] };
}

/** The block's text, with LF line ends, decoded, and before any `type` or `escape`. */
export function textOf({ tag, text }: BlockText): string {
  return readValue(toLineFeeds(text), { encoding: getAttribute(tag, "encoding") }) as string;
}

export function withAttributesOf(block: BlockText, value: BlockValue): BlockText {
  let { tag } = block;
  if (value.escape || isEscaped(getAttribute(tag, "escape")))
    tag = setAttribute(tag, "escape", value.escape || undefined);
  if (value.lang !== undefined) tag = setAttribute(tag, "lang", value.lang || undefined);
  return { ...block, tag };
}

export function withText(
  block: BlockText,
  { text: given, type }: TypedText,
  fileLineEnd: string,
): BlockText {
  const old = textOf(block);
  const staysTyped = type !== undefined && getAttribute(block.tag, "type") !== undefined;
  // The whitespace around a typed text is layout.
  const text = staysTyped
    ? old.slice(0, old.length - old.trimStart().length) + given + old.slice(old.trimEnd().length)
    : given;
  let tag = setAttribute(block.tag, "type", type);
  if (text === old) return { ...block, tag };

  const { stored, isEncoded, startsBelow } = layOutBody(
    text,
    getAttribute(tag, "encoding") !== undefined,
  );
  if (isEncoded) tag = setAttribute(tag, "encoding", "backslash");
  const lineEnd = firstLineEnd(block.lead + block.text) ?? fileLineEnd;
  const startedOnTagLine = !block.lead && firstLineEnd(block.text) !== undefined;
  const staysOnTagLine = startedOnTagLine && (staysTyped || /^[^\s}]/.test(stored));
  let lead = "";
  if (startsBelow && !staysOnTagLine) lead = firstLineEnd(block.lead) ? block.lead : lineEnd;
  const trail = text.endsWith("\n") ? block.trail : "";
  return { ...block, tag, lead, text: withLineEnds(stored, lineEnd), trail };
}
