// The parsers call themselves for each level, and would take minutes or overflow the stack.
import { findTooDeep, MAX_NESTING } from "@stache-backwards/core/internal";

/** In ICU, the brace in `'}'` is text, and closes nothing. */
const ICU_QUOTE = /''|'[{}<>#](?:[^']|'')*'?/g;

/** For any of our parsers. */
export function isTooDeep(text: string): boolean {
  return text.length >= MAX_NESTING && (hasDeepBraces(text) || findTooDeep(text) !== undefined);
}

export function hasDeepBraces(text: string): boolean {
  return [text, text.replace(ICU_QUOTE, "")].some((own) => {
    let depth = 0;
    for (const [brace] of own.matchAll(/[{}]/g)) {
      depth = Math.max(0, depth + (brace === "{" ? 1 : -1));
      if (depth > MAX_NESTING) return true;
    }
    return false;
  });
}
