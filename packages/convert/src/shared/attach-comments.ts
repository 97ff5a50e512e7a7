// Which value each comment of a YAML, JSON or TOML file is about. The rule is that of a .stache file,
// and indentation adds this: a comment inside a key stays inside it, and one outside stays outside.
import type { Path } from "@stache-backwards/core";
import { type Span, startsLine } from "@stache-backwards/core/internal";
import { startsWith } from "@stache-backwards/stringify/internal";
import type { Comment } from "./comments.js";
import { isFileDirective, toCommentText } from "./markers.js";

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
  /** The outermost value of a JSON file. */
  root: Span | undefined;
}

/** Where a comment goes. Neighbours with the same one are one comment. */
type Placing = Omit<Comment, "text">;

/** A blank line, or the start of a YAML document. */
const BREAK = /\n[ \t]*\n|\n---/;

/** Both lists are in the order of their starts. */
export function attachComments(
  text: string,
  members: Member[],
  found: Span[],
  root?: Span,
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
      const around = { text, open, next, column, root };
      const placings = placeAll(between, around);
      if (!index) placings.fill({ place: "top" }, 0, countOfFile(between, placings, around));
      for (const comment of joinLines(text, between, placings)) comments.push(comment);
    }
    while (next && open.length && open.at(-1)!.end <= next.start) open.pop();
    if (next) open.push(next);
  }
  return comments;
}

function placeAll(comments: Span[], around: Surroundings): Placing[] {
  const { text, open, next, column, root } = around;
  const previous = open.at(-1);
  const isBeforeFirstChild = previous && next && startsWith(next.path, previous.path);
  const isInValueAbove = (comment: Span): boolean =>
    !isBeforeFirstChild &&
    (endsContainer(comment, around) ||
      (startsLine(text, comment.start) && columnOf(text, comment.start) > column));
  const parted: Placing = isBeforeFirstChild
    ? { path: next.path.slice(0, previous.path.length + 1), place: "inside" }
    : { path: next?.path, place: "apart" };

  // Only the comments that reach down to the next member, without a blank line, are its own.
  let firstAbove = comments.length;
  for (
    let below: Span | undefined = next;
    below && firstAbove > 0;
    below = comments[--firstAbove]
  ) {
    const comment = comments[firstAbove - 1]!;
    if (BREAK.test(text.slice(comment.end, below.start)) || isInValueAbove(comment)) break;
  }

  let isStillUnder = previous !== undefined && !isBeforeFirstChild;
  return comments.map((comment, at) => {
    const placing = placeOnLine(comment, around) ?? placeInValue(comment, around);
    if (placing) return placing;
    if (at >= firstAbove) return { path: next!.path, place: "above" };
    const isInData = !root || comment.start < root.end;
    const goesOn = (): boolean =>
      touchesAbove(text, comment) && !stepsOut(comment, comments[at - 1], around);
    isStillUnder &&= isInData && (isInValueAbove(comment) || goesOn());
    return isStillUnder ? { path: previous!.path, place: "under" } : parted;
  });
}

/**
 * Whether a comment stands outside the object or list above it, and so is not about its last value:
 *
 *   global:
 *     debug: true
 *   #  level: 2            <- inside, once its marker is taken away
 *
 *   global:
 *     debug: true
 *   ## @section Network    <- outside
 */
function stepsOut(
  comment: Span,
  above: Span | undefined,
  { text, open, next }: Surroundings,
): boolean {
  const column = columnOf(text, comment.start);
  if (above && columnOf(text, above.start) === column) return false;
  const [outer, child] = open.filter(({ path }) => !next || !startsWith(next.path, path));
  if (!outer || !child) return false;
  const spacesAfterMarker = /^(?:#|\/\/|)( *)/.exec(writtenAt(text, comment))![1]!.length;
  // The last line of `outer` may be its closing bracket.
  const inside = Math.min(indentAt(text, child.start), indentAt(text, outer.end - 1));
  return column + spacesAfterMarker < inside;
}

/** How many of the comments before the first member are the file's. */
function countOfFile(comments: Span[], placings: Placing[], { text, root }: Surroundings): number {
  const isOfFile = (comment: Span, at: number): boolean => {
    if (root) return comment.end <= root.start;
    if (at > 0 && !isRightUnder(text, comments[at - 1]!, comment)) return false;
    return placings[at]!.place === "apart" || isFileDirective(writtenAt(text, comment));
  };
  const count = comments.findIndex((comment, at) => !isOfFile(comment, at));
  return count < 0 ? comments.length : count;
}

/** Comments on lines of their own, one under the other, are one. */
function joinLines(text: string, found: Span[], placings: Placing[]): Comment[] {
  const groups: { placing: Placing; written: string[] }[] = [];
  found.forEach((comment, at) => {
    const [placing, before] = [placings[at]!, placings[at - 1]];
    const continues =
      before?.place === placing.place &&
      before.path === placing.path &&
      placing.place !== "line" &&
      isRightUnder(text, found[at - 1]!, comment);
    const written = writtenAt(text, comment);
    if (continues) groups.at(-1)!.written.push(written);
    else groups.push({ placing, written: [written] });
  });
  return groups.map(({ placing, written }) => ({ ...placing, text: toCommentText(written) }));
}

function isRightUnder(text: string, upper: Span, lower: Span): boolean {
  return /^[ \t]*\n[ \t]*$/.test(text.slice(upper.end, lower.start));
}

/** Whether no blank line parts a comment from the value or the comment above it. */
function touchesAbove(text: string, { start }: Span): boolean {
  let end = start;
  while (/[ \t\n]/.test(text.charAt(end - 1))) end--;
  return !BREAK.test(text.slice(end, start));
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

/** The indent of the line that holds `offset`. */
function indentAt(text: string, offset: number): number {
  return text.slice(offset - columnOf(text, offset)).search(/[^ \t]/);
}

/** A comment that shares its line is about the member right after it, or else the nearest one before it. */
function placeOnLine(comment: Span, { text, open, next }: Surroundings): Placing | undefined {
  if (next && /^[ \t]*(?:\/\*[^\n]*\*\/[ \t]*)?$/.test(text.slice(comment.end, next.start)))
    return { path: next.path, place: "above" };
  if (startsLine(text, comment.start)) return undefined;
  const edgeOf = ({ start, end }: Member): number => (end <= comment.start ? end : start);
  const nearest = open.reduce<Member | undefined>(
    (best, member) => (best && edgeOf(best) > edgeOf(member) ? best : member),
    undefined,
  );
  return nearest && !text.slice(edgeOf(nearest), comment.start).includes("\n")
    ? { path: nearest.path, place: "line" }
    : undefined;
}

/** A comment between a member's key and its value, or in its empty brackets, goes above it. */
function placeInValue(comment: Span, { open, next }: Surroundings): Placing | undefined {
  const latest = open.at(-1);
  return latest && latest.end > comment.start && (!next || next.start >= latest.end)
    ? { path: latest.path, place: "above" }
    : undefined;
}

/** Whether it stands before the closing bracket of a container that the next member is not in. */
function endsContainer({ start }: Span, { open, next }: Surroundings): boolean {
  return open.some(({ end }) => end > start && end <= (next?.start ?? Infinity));
}
