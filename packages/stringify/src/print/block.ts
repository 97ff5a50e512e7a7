// The one block printer. `stringify`, `format` and documents all write through it.
import {
  closingTag,
  droppedByTags,
  EMPTY_COMMENT,
  encodeBackslashes,
  type Literal,
  needsEncoding,
  rankOf,
} from "@stache-backwards/core/internal";

/** An empty comment, which keeps the tag beside it from being alone on its line. */
export const GUARD = EMPTY_COMMENT;
const SHORT_TEXT = 256;
/** Whatever could give a text more than one line, or an encoding. */
const SUSPECT = /[\0\n\r{\ud800-\udfff\ufffd]/;

/** A value as it stands between quotes of this kind. */
export function escapeQuotes(value: string, mark: string): string {
  return value.includes(mark) ? value.replaceAll(mark, `\\${mark}`) : value;
}

export function printLiteral(value: Literal, mark = '"'): string {
  return typeof value === "string" ? mark + escapeQuotes(value, mark) + mark : String(value);
}

export function printAttribute(name: string, value: Literal): string {
  return ` ${name}=${printLiteral(value)}`;
}

/** Whether an attribute stands after `encoding`. `printBlock` writes that one itself, between the others. */
export function followsEncoding(name: string): boolean {
  return rankOf(name) > rankOf("encoding");
}

/** A text as it stands between its tags. */
export interface Body {
  stored: string;
  isEncoded: boolean;
  /** Whether it starts on the line after the opening tag. */
  startsBelow: boolean;
}

export function layOutBody(text: string, mustEncode = false): Body {
  const isEncoded = mustEncode || needsEncoding(text);
  return {
    stored: isEncoded ? encodeBackslashes(text) : text,
    isEncoded,
    startsBelow: text.includes("\n"),
  };
}

/** Whether a closing tag that ends its line would drop the end of this body. */
export function needsGuard(body: string): boolean {
  return (body.endsWith(" ") || body.endsWith("\t")) && droppedByTags(body).trail > 0;
}

/**
 * A block for the start of a line. `opening` is its tag up to where `encoding` would stand, and
 * `ownAttributes` come after that. Comments `beside` the closing tag do the work of a guard.
 */
export function printBlock(
  name: string,
  opening: string,
  text: string,
  ownAttributes = "",
  beside = "",
): string {
  const closing = closingTag(name);
  const isPlainLine = text.length < SHORT_TEXT && !SUSPECT.test(text);
  if (isPlainLine) return opening + ownAttributes + "}}}}" + text + closing + beside;

  const { stored, isEncoded, startsBelow } = layOutBody(text);
  const tag = `${opening}${isEncoded ? ' encoding="backslash"' : ""}${ownAttributes}}}}}`;
  const after = beside || (needsGuard(stored) ? GUARD : "");
  return tag + (startsBelow ? "\n" : "") + stored + closing + after;
}
