import type { Value } from "@stache-backwards/core";
import { replaceEach } from "@stache-backwards/core/internal";

/** An ES module whose default export is the data. It imports nothing. */
export function toModule(data: Value): string {
  return `export default ${toExpression(data)};\n`;
}

// Without `<`, the module is safe inside a <script> element.
function toStringLiteral(text: string): string {
  return replaceEach(
    JSON.stringify(text),
    /[<\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function toExpression(value: Value): string {
  if (typeof value === "string") return toStringLiteral(value);
  // A call, because a bigint literal fails the build for older targets.
  if (typeof value === "bigint") return `BigInt("${value}")`;
  if (Object.is(value, -0)) return "-0";
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Date) return `new Date(${value.getTime()})`;

  const entries = Object.entries(value);
  if (
    Array.isArray(value) &&
    entries.length === value.length &&
    entries.every(([key], index) => key === String(index))
  ) {
    return `[${value.map(toExpression).join(",")}]`;
  }
  // In a literal, only a computed `__proto__` is an ordinary key.
  const properties = entries.map(
    ([key, child]) =>
      `${key === "__proto__" ? '["__proto__"]' : toStringLiteral(key)}:${toExpression(child)}`,
  );
  const object = `{${properties.join(",")}}`;
  // With `strict: false`, an array can have holes and keys.
  return Array.isArray(value)
    ? `Object.defineProperties([],Object.getOwnPropertyDescriptors(${object}))`
    : object;
}
