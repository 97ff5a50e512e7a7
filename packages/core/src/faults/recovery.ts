// Scanning that goes on after broken syntax.
import { Scanner } from "../syntax/scanner.js";
import { findNearTag } from "../syntax/typos.js";
import type { Source } from "../text/source.js";
import { skipSpace } from "../text/whitespace.js";
import type { FaultList } from "./fault.js";

// Past so many, the file is of another kind, and the rest would only repeat them.
const MAX_SYNTAX_FAULTS = 1000;
// Each unclosed block or comment costs a search to the end of the file, so those are bounded too.
const MAX_SEARCHED = 100e6;

/** Calls `visit` with the scanner on each sound node. Tells whether all the syntax was sound. */
export function scanPastFaults(
  source: Source,
  blockName: string,
  faults: FaultList,
  visit: (scanner: Scanner) => void,
): boolean {
  const { text } = source;
  const scanner = new Scanner(source, blockName);
  let count = 0;
  let searched = 0;
  while (count < MAX_SYNTAX_FAULTS && searched < MAX_SEARCHED + text.length) {
    try {
      if (!scanner.next()) return count === 0;
    } catch (error) {
      faults.addError(error);
      count++;
      const { start, position } = scanner;
      const isTag = text.startsWith("{{", start);
      searched += (isTag ? position : text.length) - start;
      scanner.position = isTag
        ? skipBrokenTag(text, start, blockName)
        : skipSpace(text, position) + 1;
      continue;
    }
    visit(scanner);
  }
  const reason = "Stopped after too many syntax faults. Mend them, and check again.";
  faults.addError(source.error("LIMIT", reason, scanner.position));
  return false;
}

/** Skips a broken block with its body, or else just the broken tag. */
function skipBrokenTag(text: string, start: number, blockName: string): number {
  const broken = /(\{+)([ ~#/!]*)([^\s{}~]*)[^{}\n\r]*\}*/y;
  broken.lastIndex = start;
  const [, braces = "", sigil = "", word = ""] = broken.exec(text)!;
  const end = broken.lastIndex;
  const opensBody = (braces.length >= 3 || sigil.includes("#")) && !/[/!]/.test(sigil);
  if (!opensBody) return end;
  const ours = findNearTag(text, end, blockName);
  const near = findNearTag(text.slice(0, ours?.start), end, word) ?? ours;
  if (!near) return text.length;
  return near.looksClosing ? near.end : near.start;
}
