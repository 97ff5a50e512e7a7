import {
  isOnlyNotes,
  readLeadingComments,
  replaceEach,
  spellUnwritable,
  toLineFeeds,
} from "@stache-backwards/core/internal";
import { GUARD } from "./block.js";

export const IGNORE_COMMENT = "{{! prettier-ignore }}";

/** A comment that holds `text`, and that nothing in `text` can end. */
export function printComment(text: string): string {
  const safe = spellUnwritable(toLineFeeds(text));
  if (!safe.includes("\n") && !safe.includes("}}")) return `{{! ${safe} }}`;
  const padding = safe.includes("\n") ? "\n" : " ";
  const inside = replaceEach(safe, /--(?=~?\}\})/g, () => "-- ");
  return `{{!--${padding}${inside}${padding}--}}`;
}

/** Tells a comment from loose text. */
export function isComment(remark: string): boolean {
  return remark.startsWith("{{");
}

/** What a comment says, without its marks. */
export function commentText(comment: string): string {
  const marks = /^\{\{~?!--/.test(comment) ? /^\{\{~?!--|-{0,2}~?\}\}$/g : /^\{\{~?!|~?\}\}$/g;
  return toLineFeeds(comment).replace(marks, "").trim();
}

export function isIgnoreComment(comment: string): boolean {
  return isComment(comment) && commentText(comment) === "prettier-ignore";
}

/** Whether a comment speaks to Prettier rather than to people. */
export function isDirective(comment: string): boolean {
  return /^(?:prettier-ignore|@(?:no)?(?:format|prettier))$/.test(commentText(comment));
}

/** Prettier's pragmas in a comment, such as `@format`. */
export function pragmasIn(comment: string): string[] {
  return commentText(comment).match(/(?<!\S)@(?:no)?(?:format|prettier)(?!\S)/g) ?? [];
}

/** The pragmas in the comments at the very top of a file. */
export function findPragmas(text: string): string[] {
  return readLeadingComments(text).flatMap(pragmasIn);
}

/** What each remark says. A guard says nothing. */
export function remarkTexts(remarks: string[]): string[] {
  return remarks.filter((remark) => remark !== GUARD).map(remarkText);
}

/** What a comment, a `{!-- note --}` or loose text says. */
export function remarkText(remark: string): string {
  if (isComment(remark)) return commentText(remark);
  const text = toLineFeeds(remark);
  if (!isOnlyNotes(text)) return text;
  return Array.from(text.matchAll(/\{!--([^]*?)--\}/g), ([, note = ""]) => note.trim()).join("\n");
}
