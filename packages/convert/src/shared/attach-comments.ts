// Which value each comment of a YAML, JSON or TOML file is about, told from where it stands.
import type { Path } from "@stache-backwards/core";
import type { Span } from "@stache-backwards/core/internal";
import { startsWith } from "@stache-backwards/stringify/internal";
import type { Comment } from "./dataset.js";
import { toCommentText } from "./markers.js";

/** A key with its value, or an item of a list. */
export interface Member extends Span {
  path: Path;
}

/** What is around the comments between the starts of two members. */
interface Surroundings {
  text: string;
  /** The members that have started, and not yet been followed by one outside them, outermost first. */
  open: Member[];
  next: Member | undefined;
  /** The column of the next member, or at the end of the file that of the top level. */
  column: number;
}

/** Where a comment goes. Neighbours with the same one are one comment. */
type Placing = Omit<Comment, "text">;

/** Both lists are in the order of their starts. Comments before `dataStart` are about the whole file. */
export function attachComments(
  text: string,
  members: Member[],
  found: Span[],
  dataStart = 0,
): Comment[] {
  const comments: Comment[] = [];
  const open: Member[] = [];
  let foundAt = 0;
  for (let index = 0; foundAt < found.length; index++) {
    const next = members[index];
    const first = foundAt;
    while (found[foundAt] && found[foundAt]!.start < (next?.start ?? Infinity)) foundAt++;
    if (foundAt > first) {
      const top = text[found[first]!.start] === "#" ? members[0] : undefined;
      const column = columnOf(text, (next ?? top)?.start ?? 0);
      const between = found.slice(first, foundAt);
      const placings = placeAll(between, { text, open, next, column }, dataStart);
      for (const comment of joinLines(text, between, placings)) comments.push(comment);
    }
    while (next && open.length && open.at(-1)!.end <= next.start) open.pop();
    if (next) open.push(next);
  }
  return comments;
}

function placeAll(comments: Span[], around: Surroundings, dataStart: number): Placing[] {
  const { text, open, next, column } = around;
  const isDeeper = ({ start }: Span): boolean =>
    startsLine(text, start) && columnOf(text, start) > column;
  const previous = open.at(-1);
  const isAfterValue = previous && !(next && startsWith(next.path, previous.path));
  const apart: Placing = { path: next?.path, isApart: true };
  const above: Placing = { path: next?.path };
  const under: Placing = { path: previous?.path, isUnder: true };

  // Only the comments that reach down to the next member, without a blank line or a deeper one, are its own.
  let firstAbove = comments.length;
  for (
    let below: Span | undefined = next;
    below && firstAbove > 0;
    below = comments[--firstAbove]
  ) {
    const comment = comments[firstAbove - 1]!;
    const isParted = /\n[ \t]*\n|\n---/.test(text.slice(comment.end, below.start));
    if (isParted || comment.end <= dataStart || isDeeper(comment) || endsContainer(comment, around))
      break;
  }

  let isStillInside = isAfterValue;
  return comments.map((comment, at) => {
    const owner = ownerOnLine(comment, around) ?? ownerInside(comment, around);
    if (owner) return { path: owner.path, isOnLine: !startsLine(text, comment.start) };
    isStillInside &&= isDeeper(comment) || endsContainer(comment, around);
    if (isStillInside) return under;
    return at < firstAbove ? apart : above;
  });
}

/** Comments on lines of their own, one under the other, are one. */
function joinLines(text: string, found: Span[], placings: Placing[]): Comment[] {
  const groups: { placing: Placing; written: string[] }[] = [];
  found.forEach((comment, at) => {
    const { start } = comment;
    const [placing, before] = [placings[at]!, placings[at - 1]];
    const isSamePlace = before?.path === placing.path && !before?.isOnLine && !placing.isOnLine;
    const continues =
      isSamePlace &&
      before?.isApart === placing.isApart &&
      /^[ \t]*\n[ \t]*$/.test(text.slice(found[at - 1]?.end ?? start, start));
    const written = writtenAt(text, comment);
    if (continues) groups.at(-1)!.written.push(written);
    else groups.push({ placing, written: [written] });
  });
  return groups.map(({ placing, written }) => ({ ...placing, text: toCommentText(written) }));
}

/** The later lines of a block comment keep their indent from its start. */
function writtenAt(text: string, { start, end }: Span): string {
  const written = text.slice(start, end);
  if (!written.includes("\n")) return written;
  return written.replace(new RegExp(`\n[ \\t]{0,${columnOf(text, start)}}`, "g"), "\n");
}

function columnOf(text: string, offset: number): number {
  return offset === 0 ? 0 : offset - text.lastIndexOf("\n", offset - 1) - 1;
}

function startsLine(text: string, offset: number): boolean {
  let at = offset;
  while (text[at - 1] === " " || text[at - 1] === "\t") at--;
  return at === 0 || text[at - 1] === "\n";
}

/** The owner of a comment that shares its line: the member right after it, or else the nearest one before it. */
function ownerOnLine(comment: Span, { text, open, next }: Surroundings): Member | undefined {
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
function ownerInside(comment: Span, { open, next }: Surroundings): Member | undefined {
  const latest = open.at(-1);
  return latest && latest.end > comment.start && (!next || next.start >= latest.end)
    ? latest
    : undefined;
}

/** Whether it stands before the closing bracket of a container that the next member is not in. */
function endsContainer({ start }: Span, { open, next }: Surroundings): boolean {
  return open.some(({ end }) => end > start && end <= (next?.start ?? Infinity));
}
