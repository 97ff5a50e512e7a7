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
