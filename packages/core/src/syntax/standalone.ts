// Handlebars' rule for a tag that is alone on its line (its whitespace-control.js).
import { isSpace } from "../text/whitespace.js";

const LF = 10;
const CR = 13;

function isIndent(code: number): boolean {
  return code === 32 || code === 9;
}

function isBlankToLineEdge(text: string, from: number, step: 1 | -1): boolean {
  for (let at = from; at >= 0 && at < text.length; at += step) {
    const code = text.charCodeAt(at);
    if (code === LF || code === CR) break;
    if (!isSpace(code)) return false;
  }
  return true;
}

/** Whether only whitespace stands before `offset` on its line. */
export function startsLine(text: string, offset: number): boolean {
  return isBlankToLineEdge(text, offset - 1, -1);
}

/** Whether only whitespace stands from `offset` to the end of its line. */
export function endsLine(text: string, offset: number): boolean {
  return isBlankToLineEdge(text, offset, 1);
}

/** Where the text starts in a body at `offset`, if the opening tag starts its line. */
export function afterStandaloneOpen(text: string, offset: number): number {
  if (!endsLine(text, offset)) return offset;
  while (isIndent(text.charCodeAt(offset))) offset++;
  if (text.charCodeAt(offset) === CR) offset++;
  return text.charCodeAt(offset) === LF ? offset + 1 : offset;
}

/** Where the text ends in a body that ends at `offset`, if the closing tag ends its line. */
export function beforeStandaloneClose(text: string, offset: number): number {
  if (!startsLine(text, offset)) return offset;
  while (isIndent(text.charCodeAt(offset - 1))) offset--;
  return offset;
}

/** How many characters of a body its tags drop at each end, if the block has its lines to itself. */
export function droppedByTags(body: string): { lead: number; trail: number } {
  const hasSpaceAtEdge = isSpace(body.charCodeAt(0)) || isSpace(body.charCodeAt(body.length - 1));
  if (!hasSpaceAtEdge || !/[\n\r]/.test(body)) return { lead: 0, trail: 0 };
  return {
    lead: afterStandaloneOpen(body, 0),
    trail: body.length - beforeStandaloneClose(body, body.length),
  };
}
