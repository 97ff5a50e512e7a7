import { StacheError } from "./error.js";
import { replaceEach } from "./replace.js";

/** Reads a text written with `encoding="backslash"`. */
export function decodeBackslashes(text: string): string {
  return replaceEach(text, /\\(?:u[\da-fA-F]{4}|[^]?)/g, (escape) => {
    if (escape.length > 2) return String.fromCharCode(parseInt(escape.slice(2), 16));
    if (escape === "\\r") return "\r";
    if (escape === "\\\\") return "\\";
    const reason = `${escape} is not an escape. With encoding="backslash", write \\\\ for a backslash, \\r or \\uXXXX.`;
    throw new StacheError("BAD_VALUE", reason);
  });
}
