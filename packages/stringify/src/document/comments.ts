// The comments of one entry.
import { GUARD } from "../print/block.js";
import { commentText, isComment, isDirective, printComment } from "../print/comment.js";
import { withLineEnds } from "./block-text.js";
import type { Entry, RemarkText } from "./model.js";

function isOwnComment({ text }: RemarkText): boolean {
  return isComment(text) && text !== GUARD && !isDirective(text);
}

export function readComment({ above, beside }: Entry): string | undefined {
  const comments = [...above, ...beside].filter(isOwnComment);
  return comments.length ? comments.map(({ text }) => commentText(text)).join("\n") : undefined;
}

/** The entry's remarks, with one comment in place of its own, where the first of them stood. */
export function withComment(entry: Entry, comment: string, lineEnd: string): Partial<Entry> {
  if ((readComment(entry) ?? "") === comment) return {};
  const text = withLineEnds(printComment(comment), lineEnd);
  const first = comment ? [...entry.above, ...entry.beside].find(isOwnComment) : undefined;
  const rewrite = (remarks: readonly RemarkText[]): RemarkText[] =>
    remarks
      .filter((remark) => remark === first || !isOwnComment(remark))
      .map((remark) => (remark === first ? { ...remark, text } : remark));
  let above = rewrite(entry.above);
  // Loose text must not run into what follows a comment that goes.
  if (above.length < entry.above.length)
    above = above.map((remark) => ({ ...remark, space: lineEnd }));
  const indent = /[\r\n]([ \t]*)$/.exec(entry.gap.slice(-64))?.[1] ?? "";
  if (comment && !first) above.push({ text, space: lineEnd + indent });
  return { above, beside: rewrite(entry.beside) };
}
