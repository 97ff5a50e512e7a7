// What a comment or a loose text says, and which of them speak to Prettier.
import { StacheError } from "../errors/error.js";
import { DEFAULT_BLOCK_NAME } from "../syntax/names.js";
import { isOnlyNotes } from "../syntax/no-blocks.js";
import { Scanner } from "../syntax/scanner.js";
import { Source } from "../text/source.js";
import { toLineFeeds } from "../text/whitespace.js";

export const EMPTY_COMMENT = "{{!}}";

/** Tells a comment from loose text. */
export function isComment(remark: string): boolean {
  return remark.startsWith("{{");
}

/** Whether it is loose text of several paragraphs. */
export function isProse(remark: string): boolean {
  return !isComment(remark) && /(?:\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/.test(remark);
}

/** What a comment, a `{!-- note --}` or loose text says, without its marks. */
export function remarkText(remark: string): string {
  const text = toLineFeeds(remark);
  if (isComment(text)) {
    const marks = /^\{\{~?!--/.test(text) ? /^\{\{~?!--|-{0,2}~?\}\}$/g : /^\{\{~?!|~?\}\}$/g;
    return text.replace(marks, "").trim();
  }
  if (!isOnlyNotes(text)) return text;
  return Array.from(text.matchAll(/\{!--([^]*?)--\}/g), ([, note = ""]) => note.trim()).join("\n");
}

export function isIgnoreComment(remark: string): boolean {
  return (
    remark.includes("prettier-ignore") &&
    isComment(remark) &&
    remarkText(remark) === "prettier-ignore"
  );
}

/** Prettier's pragmas in a comment, such as `@format`. */
export function pragmasIn(remark: string): string[] {
  if (!isComment(remark)) return [];
  return remarkText(remark).match(/(?<!\S)@(?:no)?(?:format|prettier)(?!\S)/g) ?? [];
}

/** Whether a comment has a pragma on a line of its own. "Ask before you add @format" only mentions one. */
export function isPragma(remark: string): boolean {
  const pragmas = pragmasIn(remark);
  const isOnlyPragmas = (line: string): boolean =>
    line.match(/[^\s*]+/g)?.every((word) => pragmas.includes(word)) ?? false;
  return pragmas.length > 0 && remarkText(remark).split("\n").some(isOnlyPragmas);
}

/** Whether a comment speaks only to Prettier, and not to people. */
export function isDirective(remark: string): boolean {
  return isIgnoreComment(remark) || pragmasIn(remark)[0] === remarkText(remark);
}

/** The pragmas in the comments at the very top of a text, which may be broken further down. */
export function findPragmas(text: string): string[] {
  const scanner = new Scanner(new Source(text), DEFAULT_BLOCK_NAME);
  const pragmas: string[] = [];
  try {
    while (scanner.next() && scanner.kind === "comment")
      pragmas.push(...pragmasIn(text.slice(scanner.start, scanner.end)));
  } catch (error) {
    if (!(error instanceof StacheError)) throw error;
  }
  return pragmas;
}
