// `encoding="backslash"`, for the few texts that a raw block cannot hold.
import { unicodeEscape } from "../errors/printable.js";
import { isWellNested } from "../syntax/tag.js";
import { strides } from "../text/find-nul.js";
import { replaceEach } from "../text/replace.js";
import { ValueError } from "./value-error.js";

/** What a UTF-8 file, git or Prettier would not give back. */
export const UNWRITABLE = /[\0\r\ufffd\p{Cs}]/u;
const NEEDS_BACKSLASH = /[\\\0\r\ufffd\p{Cs}]|\{\{\{\{|\{$/gu;
const PLAIN_STRIDES = /* @__PURE__ */ strides("[\\x01-\\ud7ff]");

/** The decoder of each `encoding`. */
export const ENCODINGS = { backslash: decodeBackslashes };

/** Replaces each `\uXXXX`, and leaves any other escape to `readOther`. */
export function replaceEscapes(text: string, readOther: (character: string) => string): string {
  return replaceEach(text, /\\(?:u[\da-fA-F]{4}|[^]?)/g, (escape) =>
    escape.length > 2
      ? String.fromCharCode(parseInt(escape.slice(2), 16))
      : readOther(escape.slice(1)),
  );
}

function decodeBackslashes(text: string): string {
  return replaceEscapes(text, (character) => {
    if (character === "r") return "\r";
    if (character === "\\") return character;
    throw new ValueError(
      "BAD_VALUE",
      `\\${character} is not an escape of encoding="backslash". Write \\\\ for a backslash, \\r for a CR, or \\uXXXX.`,
    );
  });
}

export function encodeBackslashes(text: string): string {
  return replaceEach(text, NEEDS_BACKSLASH, (match) => {
    if (match === "\\") return "\\\\";
    if (match === "\r") return "\\r";
    return match.slice(0, -1) + unicodeEscape(match.slice(-1));
  });
}

export function needsEncoding(text: string): boolean {
  // Several searches beat one pattern, because these can use `memchr`.
  if (text.includes("\r") || text.includes("\ufffd") || text.endsWith("{")) return true;
  PLAIN_STRIDES.lastIndex = 0;
  PLAIN_STRIDES.test(text);
  return UNWRITABLE.test(text.slice(PLAIN_STRIDES.lastIndex)) || !isWellNested(text);
}

/** A name or a comment has no encoding, so there such characters can only be spelt out. */
export function spellUnwritable(text: string): string {
  return replaceEach(text, new RegExp(UNWRITABLE, "gu"), unicodeEscape);
}
