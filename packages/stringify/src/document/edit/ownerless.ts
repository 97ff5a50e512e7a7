// Lets `i18n sync`, which moves an object block by block, carry the comments without an owner inside it.
import { toLineFeeds, toParagraphs } from "@stache-backwards/core/internal";
import { withLineEnds } from "../model/block-text.js";
import { isIgnoreRemark } from "../model/comments.js";
import type { EntryList } from "../model/entries.js";
import { addAtTop, fileCommentEntries } from "../model/file-comment.js";
import { canHaveHeading, setHeading } from "../model/headings.js";
import { type BlockEntry, walkToBlock } from "../model/model.js";
import { nodesStartingAt } from "../model/tree.js";

/** Each paragraph has its comments as they are written, with LF line ends. */
export function takeOwnerless(entries: EntryList, below: BlockEntry): string[][] {
  const { passed, found } = walkToBlock(below, "previous");
  const ofFile = found ? [] : fileCommentEntries(entries);
  const taken = passed
    .reverse()
    .filter((entry) => !ofFile.includes(entry) && !entry.above.some(isIgnoreRemark));
  const paragraphs = toParagraphs(taken).map(({ remarks }) =>
    remarks.map(({ text }) => toLineFeeds(text)),
  );
  for (const entry of taken) entries.takeOut(entry);
  return paragraphs;
}

export function putOwnerless(entries: EntryList, below: BlockEntry, paragraphs: string[][]): void {
  // At the very top, the first of them would be read as the file's comment.
  if (!below.previous) addAtTop(entries, "");
  for (const texts of paragraphs) {
    const [first, ...rest] = texts.map((text) => ({
      text: withLineEnds(text, entries.lineEnd),
      space: "",
    }));
    entries.insertDetached(first!, { anchor: below, before: true });
    for (const remark of rest) entries.insertUnder(below.previous!, remark);
  }
  // Without a placeholder, the last of them would be read as this key's heading.
  const key = nodesStartingAt(below).find(canHaveHeading);
  if (key && !key.heading) setHeading(entries, key, "");
}
