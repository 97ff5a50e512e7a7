// Handlebars' rule for a tag that is alone on its line (its whitespace-control.js).
import { isSpace } from "./whitespace.js";

const LF = 10;
const CR = 13;

function isIndent(code: number): boolean {
  return code === 32 || code === 9;
}

/** Whether only whitespace lies from `offset` to the end of its line, or with a step of -1 to its start. */
export function isBlank(text: string, offset: number, step: 1 | -1): boolean {
  for (; offset >= 0 && offset < text.length; offset += step) {
    const code = text.charCodeAt(offset);
    if (code === LF || code === CR) break;
    if (!isSpace(code)) return false;
  }
  return true;
}

/** Where the text starts in a body at `offset`, if the opening tag starts its line. */
export function afterStandaloneOpen(text: string, offset: number): number {
  if (!isBlank(text, offset, 1)) return offset;
  while (isIndent(text.charCodeAt(offset))) offset++;
  if (text.charCodeAt(offset) === CR) offset++;
  return text.charCodeAt(offset) === LF ? offset + 1 : offset;
}

/** Where the text ends in a body that ends at `offset`, if the closing tag ends its line. */
export function beforeStandaloneClose(text: string, offset: number): number {
  if (isBlank(text, offset - 1, -1)) while (isIndent(text.charCodeAt(offset - 1))) offset--;
  return offset;
}
