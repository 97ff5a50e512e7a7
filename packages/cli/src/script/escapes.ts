// A text that has lost its `escape` reaches readers raw. No copy of its block elsewhere makes up for that.
import { describePath, quote, withPlace } from "@stache-backwards/core/internal";
import { type Extra, isEscape, type PlacedRawText } from "@stache-backwards/stringify/internal";
import { findOriginals } from "./extras.js";

export const RAW_ADVICE =
  "To escape a text, set block(text, { escape }). If it is meant to be raw, set block(text, { escape: false }).";

const KEYS: ((extra: Extra) => string)[] = [
  ({ text, blockText, offset }) => `${offset} ${text} ${blockText}`,
  ({ text, offset }) => `${offset} ${text}`,
  ({ text, blockText }) => `${text} ${blockText}`,
];

/** The extras of the original that a document's lost escapes stand for. */
export function findUnescaped(before: Extra[], unescaped: Extra[]): Extra[] {
  return findOriginals(before.filter(isEscape), unescaped, KEYS);
}

export function describeRawText(
  file: string | undefined,
  { path, escape, line, column }: PlacedRawText,
): string {
  return withPlace(`${describePath(path)} lacks escape=${quote(escape)}`, { file, line, column });
}
