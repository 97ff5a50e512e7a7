import { StacheError } from "./error.js";
import { replaceEach } from "./replace.js";

/** Replaces each `\uXXXX`, and leaves any other escape to `other`. */
export function unescape(text: string, other: (character: string) => string): string {
  return replaceEach(text, /\\(?:u[\da-fA-F]{4}|[^]?)/g, (escape) =>
    escape.length > 2 ? String.fromCharCode(parseInt(escape.slice(2), 16)) : other(escape.slice(1)),
  );
}

/** Reads a text written with `encoding="backslash"`. */
export function decodeBackslashes(text: string): string {
  return unescape(text, (character) => {
    if (character === "r") return "\r";
    if (character === "\\") return character;
    throw new StacheError(
      "BAD_VALUE",
      `\\${character} is not an escape. Write \\\\, \\r or \\uXXXX.`,
    );
  });
}

/** The offset just past the string whose opening quote is at `start`. */
export function skipQuoted(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== text[start]) at += text[at] === "\\" ? 2 : 1;
  return at + 1;
}
