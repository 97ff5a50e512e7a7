import { readValue, replaceEach } from "@stache-backwards/core/internal";

/** The characters that `escape="html"` changes, by what it makes of them. */
const HTML_CHARACTERS = /* @__PURE__ */ new Map(
  Array.from("&<>\"'", (character) => [readValue(character, { escape: "html" }), character]),
);

/** The text that most likely gives `value` under an escape. Escape it again to be sure. */
export function guessUnescaped(value: string, escape: string): string {
  if (escape === "html")
    return replaceEach(value, /&[#\w]{2,4};/g, (entity) => HTML_CHARACTERS.get(entity) ?? entity);
  if (escape !== "url") return value;
  try {
    return decodeURIComponent(value);
  } catch {
    return value;
  }
}
