// Handlebars' rule for a tag that is alone on its line (its whitespace-control.js).
import { isIndent, isLineBreak, isSpace } from "./whitespace.js";

/** Whether only whitespace lies between `offset` and the start of its line. */
export function startsLine(text: string, offset: number): boolean {
  while (--offset >= 0) {
    const code = text.charCodeAt(offset);
    if (isLineBreak(code)) return true;
    if (!isSpace(code)) return false;
  }
  return true;
}

/** Whether only whitespace lies between `offset` and the end of its line. */
export function endsLine(text: string, offset: number): boolean {
  for (; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    if (isLineBreak(code)) return true;
    if (!isSpace(code)) return false;
  }
  return true;
}

/** Where the text starts in a body at `offset`, if the opening tag starts its line. */
export function afterStandaloneOpen(text: string, offset: number): number {
  if (!endsLine(text, offset)) return offset;
  while (isIndent(text.charCodeAt(offset))) offset++;
  if (text[offset] === "\r") offset++;
  return text[offset] === "\n" ? offset + 1 : offset;
}

/** Where the text ends in a body that ends at `offset`, if the closing tag ends its line. */
export function beforeStandaloneClose(text: string, offset: number): number {
  if (!isIndent(text.charCodeAt(offset - 1)) || !startsLine(text, offset)) return offset;
  while (isIndent(text.charCodeAt(offset - 1))) offset--;
  return offset;
}
