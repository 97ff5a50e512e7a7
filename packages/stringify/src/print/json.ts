import { entriesOf, hasChildren } from "../data/plain.js";
import { printNumber } from "./leaf.js";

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
      (typeof value === "number" ? printNumber(value) : JSON.stringify(value))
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
