import { isContainer } from "@stache-backwards/core/internal";
import { entriesOf, isDate, printNumber } from "@stache-backwards/stringify/internal";
import { spellDate } from "./sheet.js";

/** Like `JSON.stringify`, which refuses a bigint and turns -0 into 0 and NaN into null. */
export function printJson(value: unknown): string {
  return `${print(value, "\n")}\n`;
}

function print(value: unknown, newline: string): string {
  if (typeof value === "bigint") return String(value);
  if (typeof value === "number") return Number.isFinite(value) ? printNumber(value) : `"${value}"`;
  if (isDate(value)) return `"${spellDate(value)}"`;
  if (!isContainer(value)) return JSON.stringify(value);
  const inner = `${newline}  `;
  const members = entriesOf(value).map(
    ([key, child]) =>
      inner + (typeof key === "number" ? "" : `${JSON.stringify(key)}: `) + print(child, inner),
  );
  const inside = members.length ? members.join(",") + newline : "";
  return Array.isArray(value) ? `[${inside}]` : `{${inside}}`;
}
