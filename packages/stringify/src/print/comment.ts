import {
  type Remark,
  remarkText,
  replaceEach,
  spellUnwritable,
  toLineFeeds,
} from "@stache-backwards/core/internal";
import { GUARD } from "./block.js";

export const IGNORE_COMMENT = "{{! prettier-ignore }}";

/** A comment that holds `text`, and that nothing in `text` can end. */
export function printComment(text: string): string {
  if (!text) return GUARD;
  const safe = spellUnwritable(toLineFeeds(text));
  if (!safe.includes("\n") && !safe.includes("}}")) return `{{! ${safe} }}`;
  const padding = safe.includes("\n") ? "\n" : " ";
  const inside = replaceEach(safe, /--(?=~?\}\})/g, () => "-- ");
  return `{{!--${padding}${inside}${padding}--}}`;
}

/** What each remark says. A guard says nothing. */
export function remarkTexts(remarks: readonly Remark[]): string[] {
  return remarks.filter(({ text }) => text !== GUARD).map(({ text }) => remarkText(text));
}

/** One text for several, without those that are empty. */
export function joinComments(...texts: (string | undefined)[]): string {
  return texts.filter(Boolean).join("\n");
}
