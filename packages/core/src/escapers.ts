import { StacheError } from "./error.js";
import { replaceEach } from "./replace.js";

export type Escapers = Readonly<Record<string, (text: string) => string>>;

export const HTML_ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

export const BUILT_IN_ESCAPERS: Escapers = {
  html: (text) => replaceEach(text, /[&<>"']/g, (character) => HTML_ENTITIES[character]!),
  url(text) {
    if (!/\p{Cs}/u.test(text)) return encodeURIComponent(text);
    throw new StacheError("BAD_VALUE", "A URL cannot hold a lone surrogate. Remove it.");
  },
};
