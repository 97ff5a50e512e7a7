// A text that has lost its `escape` reaches readers raw. No copy of its block elsewhere makes up for that.
import type { Path } from "@stache-backwards/core";
import { spellPath } from "@stache-backwards/core/internal";
import type { BlockValue } from "@stache-backwards/stringify";
import { type Extra, isEscape, isTextOf } from "@stache-backwards/stringify/internal";
import { findOriginals } from "./extras.js";

export interface EscapeComparison {
  before: Extra[];
  /** What the script has removed by name. */
  removed: Extra[];
  /** The escapes that a new value has taken from their blocks. */
  unescaped: Extra[];
  blockAt: (path: Path) => BlockValue | undefined;
}

const WAYS_TO_KNOW: ((extra: Extra) => string)[] = [
  ({ text, blockText, offset }) => `${offset} ${text} ${blockText}`,
  ({ text, offset }) => `${offset} ${text}`,
  ({ text, blockText }) => `${text} ${blockText}`,
];

/** The escapes of the original whose block has lost it, or whose key has the same text in a block without one. */
export function findUnescaped({ before, removed, unescaped, blockAt }: EscapeComparison): Extra[] {
  const escapes = before.filter(isEscape);
  if (!escapes.length) return [];
  const ofSameBlocks = new Set(findOriginals(escapes, unescaped, WAYS_TO_KNOW));
  const named = new Set(removed.filter(isEscape).map(({ path }) => spellPath(path)));
  return escapes.filter((extra) => {
    if (ofSameBlocks.has(extra)) return true;
    // In a list, another item with that text may have come to this index.
    const isKey = extra.path.every((key) => typeof key === "string");
    const block = isKey && !named.has(spellPath(extra.path)) ? blockAt(extra.path) : undefined;
    return block && !block.escape && isTextOf(extra, block);
  });
}
