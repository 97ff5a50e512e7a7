// Code in Markdown is shown as it is, so `${port}` there is no placeholder, and `<div>` no tag.
import type { BlockValue } from "@stache-backwards/stringify";

const FENCE = /^[ \t>]*(?:(?:[-*+]|\d+[.)]) +)?(`{3,}(?=[^`]*$)|~{3,})(.*)/;
/** It ends at as many backticks as it starts with, within its paragraph. */
const CODE_SPAN = /(?<![`\\])(`+)(?!`)(?:[^\n]|\n(?![ \t]*\n))+?(?<!`)\1(?!`)/g;
const CODE_ELEMENT = /(<(pre|code)\b[^<>]*>)(?:(?!<\2\b)[^])*?(<\/\2>)/gi;
const LIST_MARKER = /^ *(?:[-*+]|\d+[.)]) +/;
const CODE_INDENT = 4;

/** `text` is the block's own, or a translation of it. */
export function withoutCode({ lang }: BlockValue, text: string): string {
  if (!/^(?:markdown|md|mdx)$/.test(lang ?? "")) return text;
  const lines = withoutFences(text.split("\n"));
  // MDX has no indented code.
  return (lang === "mdx" ? lines : withoutIndentedCode(lines))
    .join("\n")
    .replace(CODE_SPAN, " ")
    .replace(CODE_ELEMENT, "$1$3");
}

function withoutFences(lines: string[]): string[] {
  let open = "";
  return lines.map((line) => {
    const [, fence = "", rest = ""] = FENCE.exec(line) ?? [];
    if (!open && !fence) return line;
    if (!open) open = fence;
    else if (fence.startsWith(open) && !rest.trim()) open = "";
    return "";
  });
}

/** A line is code if it continues no paragraph, and starts four columns past the text of its list item. */
function withoutIndentedCode(lines: string[]): string[] {
  /** The column at which the text starts, in the page and in each open list item. */
  const margins = [0];
  let isInParagraph = false;
  return lines.map((line) => {
    const unquoted = line.replace(/^(?: {0,3}> ?)+/, "").replaceAll("\t", " ".repeat(CODE_INDENT));
    const indent = unquoted.search(/\S/);
    const marker = LIST_MARKER.exec(unquoted)?.[0];
    if (indent >= 0 && (marker || !isInParagraph)) while (indent < margins.at(-1)!) margins.pop();
    if (!isInParagraph && indent >= margins.at(-1)! + CODE_INDENT) return "";
    if (marker) margins.push(marker.length);
    isInParagraph = indent >= 0 && !/^ *#{1,6} /.test(unquoted);
    return line;
  });
}
