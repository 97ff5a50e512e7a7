// What blocks can be called.
import { StacheError } from "../errors/error.js";
import { quote } from "../errors/printable.js";

export const DEFAULT_BLOCK_NAME = "content";
/** A Handlebars identifier. */
export const NAME = '[^\\s!"#%-,./;->@[-^`{-~]+';

export function closingTag(name: string): string {
  return name === DEFAULT_BLOCK_NAME ? "{{{{/content}}}}" : `{{{{/${name}}}}}`;
}

/** Whether Handlebars would read this as the name of a block or an attribute. */
export function isName(name: string): boolean {
  const isUnfit = /^(?:true|false|null|undefined|-?\d*)$|[\p{C}\ufffd]/u.test(name);
  return !isUnfit && new RegExp(`^${NAME}$`).test(name);
}

/** The block name to write, if Handlebars would take it for one. */
export function checkBlockName(name: string = DEFAULT_BLOCK_NAME): string {
  if (name === DEFAULT_BLOCK_NAME || isName(name)) return name;
  throw new StacheError(
    "BAD_TAG",
    `${quote(name)} cannot name a block. Use a word such as "content".`,
  );
}
