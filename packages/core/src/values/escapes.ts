import { withinStringLimit } from "../errors/limits.js";
import { replaceEach } from "../text/replace.js";
import { ValueError } from "./value-error.js";

export type Escapers = Readonly<Record<string, (text: string) => string>>;

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

/** The function of each `escape`. */
export const BUILT_IN_ESCAPERS: Escapers = {
  html: (text) =>
    withinStringLimit(() => replaceEach(text, /[&<>"']/g, (character) => ENTITIES[character]!)),
  url(text) {
    if (!/\p{Cs}/u.test(text)) return withinStringLimit(() => encodeURIComponent(text));
    throw new ValueError(
      "BAD_VALUE",
      'escape="url" cannot encode a lone surrogate. Remove it from the text.',
    );
  },
};

/** The text that most likely gives `value` under an escape. Escape it again to be sure. */
export function guessUnescaped(value: string, escape: string): string {
  if (escape === "html") {
    const characters = new Map(
      Object.entries(ENTITIES).map(([character, entity]) => [entity, character]),
    );
    return replaceEach(value, /&[#\w]{2,4};/g, (entity) => characters.get(entity) ?? entity);
  }
  if (escape !== "url") return value;
  try {
    return decodeURIComponent(value);
  } catch {
    return value;
  }
}
