// The comments of a file that is being converted, and how a writer finds them.
import type { Path } from "@stache-backwards/core";
import { addTo, isContainer, spellPath } from "@stache-backwards/core/internal";
import { entriesOf, getInside } from "@stache-backwards/stringify/internal";
import { isFileDirective, type Marker, toCommentLines } from "./markers.js";

/**
 * Where a comment stands, and so whose it is:
 *
 *   # top       the file's
 *
 *   # apart     nobody's, above `a`
 *
 *   a:
 *     # inside  of `a`, above `a.b`
 *
 *     # above   of `a.b`, as are the next two
 *     b: 1 # line
 *     # under
 */
export type Place = "top" | "apart" | "inside" | "above" | "line" | "under";

export interface Comment {
  /** The value that it stands by. Absent at the top and at the end of the file. */
  path?: Path;
  place: Place;
  text: string;
}

/** Whether a blank line parts it from the value below. */
export function isParted({ place }: Comment): boolean {
  return place === "apart" || place === "inside";
}

/** Where a value has no line of its own, what stands between it and its first child goes above it. */
export function liftFromInside(comment: Comment): Comment {
  const { place, path, text } = comment;
  return place === "inside" ? { path: path!.slice(0, -1), place: "above", text } : comment;
}

/** Hands a writer each value's comments, once. */
export class CommentIndex {
  readonly #top: Comment[] = [];
  readonly #above = new Map<string, Comment[]>();
  readonly #onLine = new Map<string, Comment[]>();
  readonly #under = new Map<string, Comment[]>();
  readonly #atEnd: Comment[] = [];

  constructor(data: unknown, comments: Comment[]) {
    for (const comment of comments) {
      const { path, place } = comment;
      if (!path) (place === "top" ? this.#top : this.#atEnd).push(comment);
      else if (place === "line") this.#addOnLine(comment, path, getInside(data, path));
      else if (place !== "under") addTo(this.#above, spellPath(path), comment);
      else addTo(this.#under, spellPath(lastLeafIn(getInside(data, path), path)), comment);
    }
  }

  /** Only a value of one line has room beside it, and only for one line of comment. The rest goes above. */
  #addOnLine(comment: Comment, path: Path, value: unknown): void {
    const spelling = spellPath(path);
    const fits = isOneLine(value) && isOneLine(comment.text);
    for (const moved of [...takeFrom(this.#onLine, path), ...(fits ? [] : [comment])])
      addTo(this.#above, spelling, { ...moved, place: "above" });
    if (fits) addTo(this.#onLine, spelling, comment);
  }

  takeTop(): Comment[] {
    return this.#top.splice(0);
  }

  /** All that stands above the value, also what is set apart. */
  take(path: Path): Comment[] {
    return takeFrom(this.#above, path);
  }

  takeOnLine(path: Path): Comment | undefined {
    return takeFrom(this.#onLine, path)[0];
  }

  takeUnder(path: Path): Comment[] {
    return takeFrom(this.#under, path);
  }

  /** Also the comments of its parents, where those have no line of their own, as in `a.b = 1`. */
  takeWithParents(path: Path): Comment[] {
    return [[], ...path.map((_, depth) => path.slice(0, depth + 1))].flatMap((parent) =>
      this.take(parent),
    );
  }

  /** The comments at the end of the file, after any that were not written. */
  takeRest(): Comment[] {
    const ofValues = [this.#above, this.#onLine, this.#under].flatMap((map) => [...map.values()]);
    return [this.#top, ...ofValues, this.#atEnd]
      .flat()
      .map(({ text }) => ({ text, place: "apart" }));
  }
}

function isOneLine(value: unknown): boolean {
  if (typeof value === "string") return !value.includes("\n");
  return !isContainer(value) || !entriesOf(value).length;
}

/** What stands under an alias or a JSON block stands under the last value that those hold. */
function lastLeafIn(value: unknown, path: Path): Path {
  const last = isContainer(value) ? entriesOf(value).at(-1) : undefined;
  return last ? lastLeafIn(last[1], [...path, last[0]]) : path;
}

function takeFrom(byPath: Map<string, Comment[]>, path: Path): Comment[] {
  if (!byPath.size) return [];
  const spelling = spellPath(path);
  const found = byPath.get(spelling) ?? [];
  byPath.delete(spelling);
  return found;
}

/** The lines of some comments, with an empty one on each side of those that stand apart, and between those under a value. */
export function commentLines(comments: Comment[], marker: Marker, indent = ""): string[] {
  const lines: string[] = [];
  // Comments that are set apart come first, so that the others stay directly above the value.
  for (const comment of comments.toSorted((a, b) => Number(isParted(b)) - Number(isParted(a)))) {
    const followsUnder = comment.place === "under" && lines.length > 0;
    if (isParted(comment) ? lines.at(-1) !== "" : followsUnder) lines.push("");
    for (const line of toCommentLines(comment.text, marker)) lines.push(line && indent + line);
    if (isParted(comment)) lines.push("");
  }
  return lines;
}

/** Puts the file's comment above the rest of a YAML or TOML text. */
export function withTop(top: Comment[], rest: string): string {
  const lines = commentLines(top, "#");
  if (!lines.length) return rest;
  // A line such as `#cloud-config` is the file's without a blank line. `#:schema` usually has one.
  const isMarked = lines.every((line) => isFileDirective(line) && !line.startsWith("#:"));
  const startsWithApart = /^(?:#.*\n)+(?:\n|$)/.test(rest);
  const gap = !rest || (isMarked && !startsWithApart) ? "" : "\n";
  return `${lines.join("\n")}\n${gap}${rest}`;
}

/** What follows a value on its line. */
export function lineEnding(comment: Comment | undefined, marker: Marker): string {
  return comment ? ` ${toCommentLines(comment.text, marker)[0]}` : "";
}

/**
 * The lines under a value of YAML or TOML whose key stands at `indent`. They read as that value's if they
 * are deeper than the next key, or have a blank line below. Under `{}`, `[]` and `null` they are indented,
 * as children would be. Any other value can have none, so that taking out a `#` there must leave a sibling.
 */
export function linesUnder(
  comments: Comment[],
  value: unknown,
  indent: string,
  isLastInside: boolean,
): string[] {
  if (value === null || isContainer(value)) return commentLines(comments, "#", `${indent}  `);
  if (isLastInside || !comments.length) return commentLines(comments, "#", indent);
  return [...commentLines(comments, "#", indent).filter(Boolean), ""];
}
