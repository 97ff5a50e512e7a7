// Which value each comment of a YAML, JSON or TOML file is about, told from where it stands.
import type { Path } from "@stache-backwards/core";
import type { Span } from "@stache-backwards/core/internal";
import type { Comment } from "./dataset.js";

/** A key with its value, or an item of a list. */
export interface Member extends Span {
  path: Path;
}

export interface FoundComment extends Span {
  text: string;
}

/** Both lists are in the order of their starts. Comments before `dataStart` are about the whole file. */
export function attachComments(
  text: string,
  members: Member[],
  found: FoundComment[],
  dataStart = 0,
): Comment[] {
  const comments: Comment[] = [];
  /** The members that have started, and not yet been followed by one outside them, outermost first. */
  const open: Member[] = [];
  let nextIndex = 0;

  for (const comment of joinLines(text, found)) {
    for (; members[nextIndex] && members[nextIndex]!.start < comment.start; nextIndex++) {
      const member = members[nextIndex]!;
      while (open.length && open.at(-1)!.end <= member.start) open.pop();
      open.push(member);
    }
    const next = members[nextIndex];
    const owner = ownerOnLine(text, comment, open, next) ?? ownerInside(comment, open, next);
    if (owner) comments.push({ path: owner.path, text: comment.text });
    else
      comments.push({
        path: next?.path,
        text: comment.text,
        isApart: !next || comment.end <= dataStart || standsApart(text, comment, open, next),
      });
  }
  // If the comment below is set apart, so is this one, or the two would swap places.
  //   # first
  //   # second      <- set apart by the blank line
  //
  //   key: value
  for (let index = comments.length - 2; index >= 0; index--) {
    const [comment, below] = [comments[index]!, comments[index + 1]!];
    if (below.isApart && comment.path === below.path) comment.isApart = true;
  }
  return comments;
}

function lineStartOf(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

function startsLine(text: string, offset: number): boolean {
  let at = offset;
  while (text[at - 1] === " " || text[at - 1] === "\t") at--;
  return at === 0 || text[at - 1] === "\n";
}

/** Comments on lines of their own, one under the other, are one. */
function joinLines(text: string, found: FoundComment[]): FoundComment[] {
  const joined: FoundComment[] = [];
  for (const comment of found) {
    const above = joined.at(-1);
    const gap = above && startsLine(text, above.start) ? text.slice(above.end, comment.start) : "";
    const isUnder =
      above &&
      /^[ \t]*\n[ \t]*$/.test(gap) &&
      comment.start - lineStartOf(text, comment.start) >=
        above.start - lineStartOf(text, above.start);
    if (isUnder)
      joined[joined.length - 1] = {
        start: above.start,
        end: comment.end,
        text: `${above.text}\n${comment.text}`,
      };
    else joined.push(comment);
  }
  return joined;
}

/** The owner of a comment that shares its line: the member right after it, or else the nearest one before it. */
function ownerOnLine(
  text: string,
  comment: FoundComment,
  open: Member[],
  next: Member | undefined,
): Member | undefined {
  if (next && /^[ \t]*(?:\/\*[^\n]*\*\/[ \t]*)?$/.test(text.slice(comment.end, next.start)))
    return next;
  if (startsLine(text, comment.start)) return undefined;
  const edgeOf = ({ start, end }: Member): number => (end <= comment.start ? end : start);
  const nearest = open.reduce<Member | undefined>(
    (best, member) => (best && edgeOf(best) > edgeOf(member) ? best : member),
    undefined,
  );
  return nearest && !text.slice(edgeOf(nearest), comment.start).includes("\n")
    ? nearest
    : undefined;
}

/** The member between whose key and value the comment stands, or whose empty brackets hold it. */
function ownerInside(
  comment: FoundComment,
  open: Member[],
  next: Member | undefined,
): Member | undefined {
  const latest = open.at(-1);
  return latest && latest.end > comment.start && (!next || next.start >= latest.end)
    ? latest
    : undefined;
}

/** Whether a blank line follows, or the comment ends a container that `next` is not in. */
function standsApart(text: string, comment: FoundComment, open: Member[], next: Member): boolean {
  if (/\n[ \t]*\n|\n---/.test(text.slice(comment.end, next.start))) return true;
  if (open.some(({ end }) => end > comment.start && end <= next.start)) return true;
  // Where indents make the structure, a deeper comment is still inside what came before.
  const columnOf = ({ start }: Span): number => start - lineStartOf(text, start);
  const sibling = open.find(({ path }) => path.length === next.path.length);
  const isIndented = text[comment.start] === "#" && columnOf(comment) > columnOf(next);
  return (
    isIndented &&
    sibling !== undefined &&
    (open.at(-1) !== sibling || text[sibling.end - 1] === ":")
  );
}
