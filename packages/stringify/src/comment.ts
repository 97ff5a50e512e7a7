import { replaceEach, toLineFeeds, unicodeEscape } from "@stache-backwards/core/internal";
import { UNWRITABLE } from "./printer.js";

/** A comment that holds `text`, and that nothing in `text` can end. */
export function printComment(text: string): string {
  const safe = replaceEach(toLineFeeds(text), new RegExp(UNWRITABLE, "gu"), unicodeEscape);
  if (!safe.includes("\n") && !safe.includes("}}")) return `{{! ${safe} }}`;
  const padding = safe.includes("\n") ? "\n" : " ";
  const inside = replaceEach(safe, /--(?=~?\}\})/g, () => "-- ");
  return `{{!--${padding}${inside}${padding}--}}`;
}

/** What a comment says, without its marks. */
export function commentText(comment: string): string {
  const marks = /^\{\{~?!--/.test(comment) ? /^\{\{~?!--|-{0,2}~?\}\}$/g : /^\{\{~?!|~?\}\}$/g;
  return toLineFeeds(comment).replace(marks, "").trim();
}

export function isIgnoreComment(comment: string): boolean {
  return commentText(comment) === "prettier-ignore";
}

/** Whether a comment speaks to Prettier rather than to people. */
export function isDirective(comment: string): boolean {
  return /^(?:prettier-ignore|@(?:no)?(?:format|prettier))$/.test(commentText(comment));
}
