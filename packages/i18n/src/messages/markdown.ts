// Code in Markdown is shown as it is, so `${port}` there is no placeholder, and `<div>` no tag.
import type { BlockValue } from "@stache-backwards/stringify";

const FENCE = /^[ \t>]*(?:(?:[-*+]|\d+[.)]) +)?(`{3,}(?=[^`]*$)|~{3,})(.*)/;
/** It ends at as many backticks as it starts with, within its paragraph. */
const CODE_SPAN = /(?<![`\\])(`+)(?!`)(?:[^\n]|\n(?![ \t]*\n))+?(?<!`)\1(?!`)/g;

/** `text` is the block's own, or a translation of it. */
export function withoutCode({ lang }: BlockValue, text: string): string {
  if (!/^(?:markdown|md|mdx)$/.test(lang ?? "")) return text;
  let open = "";
  const lines = text.split("\n").map((line) => {
    const [, fence = "", rest = ""] = FENCE.exec(line) ?? [];
    if (!open && !fence) return line;
    if (!open) open = fence;
    else if (fence.startsWith(open) && !rest.trim()) open = "";
    return "";
  });
  return lines.join("\n").replace(CODE_SPAN, " ");
}
