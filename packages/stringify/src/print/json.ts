import { isDate, writeDate } from "@stache-backwards/core/internal";
import { entriesOf, hasChildren } from "../data/plain.js";
import { leafText } from "./leaf.js";

/**
 * JSON for `value`. `newline` is a line break and the indent of the first line, or "" for one line.
 * `printSpecial` can spell a leaf that JSON lacks.
 */
export function printJson(
  value: unknown,
  newline: string,
  step: string,
  printSpecial?: (leaf: unknown) => string | undefined,
): string {
  if (!hasChildren(value)) {
    return (
      printSpecial?.(value) ??
      (typeof value === "number" ? leafText(value).text : JSON.stringify(value))
    );
  }
  const inner = newline && newline + step;
  const members = entriesOf(value).map(
    ([key, child]) =>
      (typeof key === "number" ? "" : `${JSON.stringify(key)}: `) +
      printJson(child, inner, step, printSpecial),
  );
  const inside = inner + members.join(`,${inner || " "}`) + newline;
  return Array.isArray(value) ? `[${inside}]` : `{${inside}}`;
}

/** Like `JSON.stringify`, which refuses a bigint and turns -0 into 0 and NaN into null. */
export function printJsonFile(value: unknown, spellDate = writeDate): string {
  const printSpecial = (leaf: unknown): string | undefined => {
    if (typeof leaf === "bigint") return String(leaf);
    if (typeof leaf === "number" && !Number.isFinite(leaf)) return `"${leaf}"`;
    return isDate(leaf) ? `"${spellDate(leaf)}"` : undefined;
  };
  return `${printJson(value, "\n", "  ", printSpecial)}\n`;
}
