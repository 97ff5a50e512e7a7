// The comments of one entry.
import {
  countLineBreaks,
  isComment,
  isDirective,
  isIgnoreComment,
  type Remark,
  remarkText,
} from "@stache-backwards/core/internal";
import { GUARD } from "../../print/block.js";
import { printComment } from "../../print/comment.js";
import { withLineEnds } from "./block-text.js";
import type { Entry } from "./model.js";

function isOwnComment({ text }: Remark): boolean {
  return isComment(text) && text !== GUARD && !isDirective(text);
}

export function readComment({ above, beside }: Entry): string | undefined {
  const comments = [...above, ...beside].filter(isOwnComment);
  return comments.length ? comments.map(({ text }) => remarkText(text)).join("\n") : undefined;
}

/** What each of its comments, notes and loose texts says. */
export function readRemarks({ above, beside }: Entry): string[] {
  return [...above, ...beside]
    .filter((remark) => isOwnComment(remark) || !isComment(remark.text))
    .map(({ text }) => remarkText(text));
}

export function isIgnoreRemark({ text }: Remark): boolean {
  return isIgnoreComment(text);
}

export function toRemark(comment: string, lineEnd: string, space = ""): Remark {
  return { text: withLineEnds(printComment(comment), lineEnd), space };
}

/** Loose text as a comment, for where it could not stand as it is. */
export function asComment({ text, space }: Remark, lineEnd: string): Remark {
  return toRemark(remarkText(text), lineEnd, space);
}

/** A remark to add to the end of the entry's `above`, on a line of its own. */
export function remarkAbove(entry: Entry, text: string, lineEnd: string): Remark {
  const before = entry.above.at(-1)?.space ?? entry.gap;
  const isAtLineStart = entry.above.length ? countLineBreaks(before) > 0 : startsItsLine(entry);
  return { text, space: lineEnd + (isAtLineStart ? indentOf(before) : "") };
}

/** The spaces and tabs after the last line break of some whitespace. */
export function indentOf(whitespace: string): string {
  return whitespace.slice(Math.max(whitespace.lastIndexOf("\n"), whitespace.lastIndexOf("\r")) + 1);
}

export function withIndent(whitespace: string, indent: string): string {
  return whitespace.slice(0, whitespace.length - indentOf(whitespace).length) + indent;
}

export function startsItsLine({ previous, gap }: Entry): boolean {
  return !previous || countLineBreaks(gap) > 0;
}

/** The entry's remarks, with one comment in place of its own, where the first of them stood. */
export function withComment(entry: Entry, comment: string, lineEnd: string): Partial<Entry> {
  if ((readComment(entry) ?? "") === comment) return {};
  const text = withLineEnds(printComment(comment), lineEnd);
  const first = comment ? [...entry.above, ...entry.beside].find(isOwnComment) : undefined;
  const stays = (remark: Remark): boolean => remark === first || !isOwnComment(remark);
  const rewritten = (remark: Remark): Remark =>
    remark === first ? { ...remark, text } : { ...remark };

  // What follows a comment that goes keeps its own indent, and loose text must not run into it.
  let { gap } = entry;
  const above: Remark[] = [];
  for (const remark of entry.above) {
    const previous = above.at(-1);
    const endsLine = countLineBreaks(remark.space) > 0;
    if (stays(remark)) above.push(rewritten(remark));
    else if (previous && (endsLine || !countLineBreaks(previous.space)))
      previous.space = endsLine ? remark.space : lineEnd;
    else if (!previous && endsLine && startsItsLine(entry))
      gap = withIndent(gap, indentOf(remark.space));
  }
  if (comment && !first) above.push(remarkAbove({ ...entry, gap, above }, text, lineEnd));

  return { gap, above, beside: keepBeside(entry, stays, rewritten) };
}

/** The remarks beside a block that stay. One that was under the closing tag's line does not come up onto it. */
export function keepBeside(
  entry: Entry,
  stays: (remark: Remark) => boolean,
  rewritten = (remark: Remark): Remark => remark,
): Remark[] {
  const beside: Remark[] = [];
  let lostLineBreak = "";
  for (const remark of entry.beside) {
    const space = countLineBreaks(remark.space) ? remark.space : lostLineBreak || remark.space;
    if (stays(remark)) beside.push({ ...rewritten(remark), space });
    lostLineBreak = !stays(remark) && countLineBreaks(space) ? space : "";
  }
  return beside;
}
