import { StacheError } from "@stache-backwards/core";
import { DEFAULT_BLOCK_NAME, NAME, quote } from "@stache-backwards/core/internal";

/** The block name to write, if Handlebars would take it for one. */
export function checkBlockName(name: string = DEFAULT_BLOCK_NAME): string {
  if (name === DEFAULT_BLOCK_NAME) return name;
  const isUnfit = /^(?:true|false|null|undefined|-?\d*)$|[\p{C}\ufffd]/u.test(name);
  if (!isUnfit && new RegExp(`^${NAME}$`).test(name)) return name;
  throw new StacheError(
    "BAD_TAG",
    `${quote(name)} cannot name a block. Use a word such as "content".`,
  );
}
