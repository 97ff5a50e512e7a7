import { isDate, printJson } from "@stache-backwards/stringify/internal";
import { spellDate } from "./dataset.js";

/** Like `JSON.stringify`, which refuses a bigint and turns -0 into 0 and NaN into null. */
export function toJsonText(value: unknown): string {
  return `${printJson(value, "\n", "  ", printSpecial)}\n`;
}

function printSpecial(leaf: unknown): string | undefined {
  if (typeof leaf === "bigint") return String(leaf);
  if (typeof leaf === "number" && !Number.isFinite(leaf)) return `"${leaf}"`;
  return isDate(leaf) ? `"${spellDate(leaf)}"` : undefined;
}
