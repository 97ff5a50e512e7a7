// Which comments an edit takes along with a block. The formatter's groups say where they are printed; these rules add to them.
import type { Remark } from "@stache-backwards/core/internal";
import { countLineBreaks, detachedGroup, type Group, NONE } from "./groups.js";
import { isIgnoreComment, pragmasIn } from "./print/comment.js";

export function assignRemarks(groups: Group[], text: string): Group[] {
  const result: Group[] = [];
  for (const given of groups) {
    if (!given.above.length) {
      result.push(given);
      continue;
    }
    const above = [...given.above];
    const previous = result.at(-1);
    if (previous?.block) takeTrailing(previous, above, given.block !== undefined, text);

    // Loose text of several paragraphs is about more than the block below it, and a pragma is about the file.
    const isAtTop = !previous || (given.block !== undefined && result.every(({ block }) => !block));
    const outlivesBlock = (remark: Remark): boolean =>
      isProse(remark, text) ||
      (isAtTop &&
        remark.kind === "comment" &&
        pragmasIn(text.slice(remark.start, remark.end)).length > 0);
    const detached = above.splice(
      0,
      given.block ? above.findLastIndex(outlivesBlock) + 1 : above.length,
    );
    for (const remark of detached) result.push(detachedGroup(remark));
    if (given.block) result.push({ ...given, above, start: (above[0] ?? given.block).start });
  }
  return result;
}

/** Moves to `owner` what stands on the line of its closing tag, and what stands right under it and above no block. */
function takeTrailing(owner: Group, remarks: Remark[], areAboveBlock: boolean, text: string): void {
  if (owner.beside === NONE) owner.beside = [];
  const beside = owner.beside as Remark[];
  let taken = 0;
  for (let remark = remarks[0]; remark && !isProse(remark, text); remark = remarks[taken]) {
    const lineBreaks = countLineBreaks(text.slice(owner.end, remark.start));
    const written = text.slice(remark.start, remark.end);
    if (lineBreaks === 2 || (lineBreaks === 1 && (areAboveBlock || isIgnoreComment(written))))
      break;

    const length =
      remark.kind === "text" && areAboveBlock ? firstLineLength(written) : written.length;
    owner.end = remark.start + length;
    beside.push({ ...remark, end: owner.end });
    if (owner.end === remark.end) taken++;
    else
      remarks[taken] = { ...remark, start: remark.end - written.slice(length).trimStart().length };
  }
  remarks.splice(0, taken);
}

/** A `{!-- note --}` that starts on the line counts whole. */
export function firstLineLength(loose: string): number {
  const lineBreak = /[\n\r]|$/g;
  let end = lineBreak.exec(loose)!.index;
  const noteStart = loose.lastIndexOf("{!--", end);
  const noteEnd = noteStart < 0 ? -1 : loose.indexOf("--}", noteStart);
  if (noteEnd > end) {
    lineBreak.lastIndex = noteEnd;
    end = lineBreak.exec(loose)!.index;
  }
  return loose.slice(0, end).trimEnd().length;
}

function isProse({ kind, start, end }: Remark, text: string): boolean {
  const written = text.slice(start, end);
  return kind === "text" && /(?:\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/.test(written);
}
