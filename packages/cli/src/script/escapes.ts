// A text that has lost its `escape` reaches readers raw. No copy of its block elsewhere makes up for that.
import { type Extra, isEscape } from "@stache-backwards/stringify/internal";
import { findOriginals } from "./extras.js";

const WAYS_TO_KNOW: ((extra: Extra) => string)[] = [
  ({ text, blockText, offset }) => `${offset} ${text} ${blockText}`,
  ({ text, offset }) => `${offset} ${text}`,
  ({ text, blockText }) => `${text} ${blockText}`,
];

/** The extras of the original that a document's lost escapes stand for. */
export function findUnescaped(before: Extra[], unescaped: Extra[]): Extra[] {
  return findOriginals(before.filter(isEscape), unescaped, WAYS_TO_KNOW);
}
