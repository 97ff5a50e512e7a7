import { replaceEach } from "./replace.js";

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;

/** The same characters as `\s`, which is what Handlebars tests. */
export function isSpace(code: number): boolean {
  if (code <= SPACE) return code === SPACE || (code >= TAB && code <= CR);
  const isCandidate = code === 0xa0 || (code >= 0x1680 && code <= 0x3000) || code === 0xfeff;
  return isCandidate && /\s/.test(String.fromCharCode(code));
}

export function isLineBreak(code: number): boolean {
  return code === LF || code === CR;
}

export function isIndent(code: number): boolean {
  return code === SPACE || code === TAB;
}

export function skipSpace(text: string, offset: number): number {
  while (offset < text.length && isSpace(text.charCodeAt(offset))) offset++;
  return offset;
}

export function toLineFeeds(text: string): string {
  return text.includes("\r") ? replaceEach(text, /\r\n?/g, () => "\n") : text;
}
