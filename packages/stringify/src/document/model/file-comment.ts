// The file's comment. No edit moves it, so it stays among the entries, at their top.
import { isDirective, pragmasIn } from "@stache-backwards/core/internal";
import { joinComments, printComment, remarkTexts } from "../../print/comment.js";
import { toRemark } from "./comments.js";
import type { EntryList } from "./entries.js";
import { type Entry, walkToBlock } from "./model.js";

/** The first paragraph of the file, if that is set apart. */
export function topParagraph({ first }: EntryList): Entry[] {
  return walkToBlock({ next: first, previous: undefined }, "next", 1).passed;
}

/** Without what only speaks to Prettier. */
export function fileCommentEntries(entries: EntryList): Entry[] {
  return topParagraph(entries).filter(({ above }) => !isDirective(above[0]!.text));
}

export function fileCommentOf(own: Entry[]): string | undefined {
  return own.length ? joinComments(...remarkTexts(own.flatMap(({ above }) => above))) : undefined;
}

/** Replaces the file's `own` comment. A pragma in it stays, as a comment of its own. */
export function setFileComment(entries: EntryList, own: Entry[], text: string): void {
  if (text === fileCommentOf(own)) return;
  const [first, ...rest] = own;
  if (!first) return addAtTop(entries, text);
  const pragmas = new Set(own.flatMap(({ above }) => pragmasIn(above[0]!.text)));
  for (const pragma of pragmasIn(printComment(text))) pragmas.delete(pragma);

  for (const entry of rest) entries.takeOut(entry);
  first.above = [toRemark(text, entries.lineEnd)];
  // A pragma may touch the block below it, but a plain comment there would be the block's.
  if (first.next?.block) entries.setApart(first.next);
  for (const pragma of [...pragmas].reverse())
    entries.insertUnder(first, toRemark(pragma, entries.lineEnd));
  // Beside a pragma, no placeholder has to hold the top of the file.
  const top = topParagraph(entries);
  if (!text && top.length > 1 && top.includes(first)) entries.takeOut(first);
  entries.touched.add(entries.first!);
}

export function addAtTop(entries: EntryList, text: string): void {
  const { first, lineEnd } = entries;
  entries.insertDetached(toRemark(text, lineEnd), { anchor: first, before: true });
}
