// The file's comment. No edit moves it, so it stays among the entries, at their top.
import { isDirective, readOwners, toParagraphs } from "@stache-backwards/core/internal";
import { joinComments, remarkTexts } from "../../print/comment.js";
import { toRemark } from "./comments.js";
import type { EntryList } from "./entries.js";
import { type Entry, walkToBlock } from "./model.js";

/** Without what only speaks to Prettier. */
export function fileCommentEntries({ first }: EntryList): Entry[] {
  const apart = first && !first.block ? [first, ...walkToBlock(first, "next").passed] : [];
  const { file } = readOwners(toParagraphs(apart), 0, true);
  return file?.entries.filter(({ above }) => !isDirective(above[0]!.text)) ?? [];
}

export function fileCommentOf(own: Entry[]): string | undefined {
  return own.length ? joinComments(...remarkTexts(own.flatMap(({ above }) => above))) : undefined;
}

/** Replaces the file's `own` comment. */
export function setFileComment(entries: EntryList, own: Entry[], text: string): void {
  if (text === fileCommentOf(own)) return;
  const [first, ...rest] = own;
  for (const entry of rest) entries.takeOut(entry);
  if (!first) addAtTop(entries, text);
  else first.above = [toRemark(text, entries.lineEnd)];
  // A pragma may touch the block below it, but a plain comment there would be the block's.
  if (first?.next?.block) entries.setApart(first.next);
  entries.touched.add(entries.first!);
}

export function addAtTop(entries: EntryList, text: string): void {
  const { first, lineEnd } = entries;
  entries.insertDetached(toRemark(text, lineEnd), { anchor: first, before: true });
}
