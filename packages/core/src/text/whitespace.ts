import { replaceEach } from "./replace.js";

/** The same characters as `\s`, which is what Handlebars tests. */
export function isSpace(code: number): boolean {
  if (code < 0xa0) return code === 32 || (code > 8 && code < 14);
  return (code <= 0x3000 || code === 0xfeff) && /\s/.test(String.fromCharCode(code));
}

export function skipSpace(text: string, offset: number): number {
  while (offset < text.length && isSpace(text.charCodeAt(offset))) offset++;
  return offset;
}

export function toLineFeeds(text: string): string {
  return text.includes("\r") ? replaceEach(text, /\r\n?/g, () => "\n") : text;
}

/** Counts up to two, which make a blank line. */
export function countLineBreaks(whitespace: string): 0 | 1 | 2 {
  let count: 0 | 1 = 0;
  for (let at = 0; at < whitespace.length; at++) {
    const isBreak =
      whitespace[at] === "\n" || (whitespace[at] === "\r" && whitespace[at + 1] !== "\n");
    if (isBreak && count) return 2;
    if (isBreak) count = 1;
  }
  return count;
}
