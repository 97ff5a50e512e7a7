// The one block printer. `stringify`, `format` and documents all write through it.
import type { Path } from "@stache-backwards/core";
import {
  beforeStandaloneClose,
  closingTag,
  NAME,
  replaceEach,
  unicodeEscape,
} from "@stache-backwards/core/internal";
import { formatPath } from "./spell-path.js";

/** An empty comment, which keeps the tag beside it from being alone on its line. */
export const GUARD = "{{!}}";
const ENCODING_ATTRIBUTE = ' encoding="backslash"';

/** What a UTF-8 file, git or Prettier would not give back. */
export const UNWRITABLE = /[\0\r\ufffd\p{Cs}]/u;
const NEEDS_BACKSLASH = /[\\\0\r\ufffd\p{Cs}]|\{\{\{\{|\{$/gu;
const SHORT_TEXT = 256;
const SUSPECT = /[\0\n\r{\ud800-\udfff\ufffd]/;
// V8 checks the bounds once for each stride, which makes this far quicker than a search.
const PLAIN_STRIDES = new RegExp(`(?:${"[\\x01-\\ud7ff]".repeat(64)})*`, "y");
const OPENING = new RegExp(`\\s*(${NAME})(?=\\s|\\}{4})`, "y");
const UNFIT_FOR_KEY = /[\\\p{Cc}\p{Cs}\ufffd]/u;

export function printString(value: string, mark = '"'): string {
  return mark + (value.includes(mark) ? value.replaceAll(mark, `\\${mark}`) : value) + mark;
}

/** The canonical attribute for a path. */
export function addressOf(path: Path): [name: "key" | "path", value: string] {
  const key = path.length === 1 && String(path[0]);
  if (key !== false && !UNFIT_FOR_KEY.test(key)) return ["key", key];
  return ["path", formatPath(path)];
}

export function printAttribute(name: string, value: string): string {
  return ` ${name}=${printString(value)}`;
}

export function needsEncoding(text: string): boolean {
  // Several searches beat one pattern, because these can use `memchr`.
  if (text.includes("\r") || text.includes("\ufffd") || text.endsWith("{")) return true;
  PLAIN_STRIDES.lastIndex = 0;
  PLAIN_STRIDES.test(text);
  return UNWRITABLE.test(text.slice(PLAIN_STRIDES.lastIndex)) || !isWellNested(text);
}

// Handlebars takes every `{{{{` in a body for a tag, whatever its name.
function isWellNested(text: string): boolean {
  let at = text.indexOf("{{{{");
  if (at < 0) return true;
  const open: string[] = [];
  while (at >= 0) {
    const next = text.indexOf("{{{{", at + 4);
    if (text[at + 4] === "/") {
      const name = open.pop();
      if (name === undefined || !text.startsWith(closingTag(name), at)) return false;
    } else {
      OPENING.lastIndex = at + 4;
      const name = OPENING.exec(text)?.[1];
      const end = text.indexOf("}}}}", at);
      if (!name || end < 0 || (next >= 0 && next < end)) return false;
      open.push(name);
    }
    at = next;
  }
  return open.length === 0;
}

export function encodeBackslashes(text: string): string {
  return replaceEach(text, NEEDS_BACKSLASH, (match) => {
    if (match === "\\") return "\\\\";
    if (match === "\r") return "\\r";
    return match.slice(0, -1) + unicodeEscape(match.slice(-1));
  });
}

/** Whether a closing tag that ends its line would drop the end of this body. */
export function needsGuard(body: string): boolean {
  return beforeStandaloneClose(body, body.length) < body.length && /[\n\r]/.test(body);
}

export interface BlockExtras {
  /** The attributes that come after `encoding`. */
  lastAttributes: string;
  /** The comments to stand after the closing tag. They do the work of a guard. */
  beside: string;
}

/** A block for the start of a line. `opening` is its tag up to where `encoding` would stand. */
export function printBlock(
  name: string,
  opening: string,
  text: string,
  extras?: BlockExtras,
): string {
  const isPlainLine = text.length < SHORT_TEXT && !SUSPECT.test(text);
  if (!isPlainLine && needsEncoding(text)) {
    text = encodeBackslashes(text);
    opening += ENCODING_ATTRIBUTE;
  }
  let after = "";
  if (extras) {
    opening += extras.lastAttributes;
    after = extras.beside;
  }
  if (isPlainLine || !text.includes("\n"))
    return opening + "}}}}" + text + closingTag(name) + after;
  return `${opening}}}}}\n${text}${closingTag(name)}${after || (needsGuard(text) ? GUARD : "")}`;
}
