// The messages for duplicates, conflicts and gaps, which no single block shows.
import type { Path } from "./content.js";
import { StacheError } from "../errors/error.js";
import { MAX_HOLES } from "../errors/limits.js";
import { describePath, isMark, type WrittenPath } from "./path.js";

/** What stood in the way of a value, and how many segments of its path lead there. */
export interface Clash {
  kind:
    "duplicate" | "throughValue" | "overContainer" | "keyOnArray" | "itemOnObject" | "mixedStyles";
  depth: number;
}

/** A list that starts this high is more likely an object with numbers for keys, such as status codes. */
export const LIKELY_KEY = 100;

/** `written` is the address of the block on `line`, which met what the block on `firstLine` had made. */
export function describeClash(
  { kind, depth }: Clash,
  path: Path,
  written: WrittenPath,
  firstLine: number,
  line: number,
): string {
  const name = describePath(path.slice(0, depth));
  const advice = "Remove one block, or change its address.";
  switch (kind) {
    case "duplicate":
      return `${name} is set on line ${firstLine}, and again on line ${line}. ${advice}${adviseOnItems(written)}`;
    case "throughValue":
      return `${name} is one block's value on line ${firstLine}, so line ${line} cannot put another inside it. ${advice}`;
    case "overContainer":
      return `${name} holds other values from line ${firstLine}, so line ${line} cannot give it one of its own. ${advice}`;
    case "keyOnArray":
      return `${name} is an array on line ${firstLine}, so line ${line} cannot give it a key. ${advice}`;
    case "itemOnObject":
      return `${name} is an object on line ${firstLine}, so line ${line} cannot give it an item. ${advice}`;
    case "mixedStyles":
      return describeMixedStyles(path, written, depth, ` on line ${firstLine}`);
  }
}

export function describeMixedStyles(
  path: Path,
  written: WrittenPath,
  depth: number,
  where = "",
): string {
  const [style, mend] = isMark(written[depth])
    ? ["numbered", "Write this item's number here"]
    : ["unnumbered", "Write [+] here to start an item, or [=] to continue one"];
  return `${describePath(path.slice(0, depth))} is ${style}${where}, and one list has one style. ${mend}.`;
}

function adviseOnItems(written: WrittenPath): string {
  const item = written.findLast((segment) => typeof segment !== "string");
  if (item === undefined) return "";
  return isMark(item)
    ? " [=] continues an item, and [+] starts a new one."
    : " If it starts a new item, stache renumber gives it a number of its own.";
}

/** The error for an index that leaves holes before it. */
export function gapError(path: Path, isPastLimit: boolean, mayBeKey = true): StacheError {
  const asKey = describePath([...path.slice(0, -1), String(path.at(-1))]);
  const holes = isPastLimit ? `over ${MAX_HOLES} holes` : "a hole";
  const keyAdvice = mayBeKey ? ` If the number is a key, write ${asKey}.` : "";
  const reason = `${describePath(path)} leaves ${holes} in its list. Add what is missing, or run stache renumber to count the items from 0.${keyAdvice}`;
  return new StacheError(isPastLimit ? "LIMIT" : "GAP", reason);
}
