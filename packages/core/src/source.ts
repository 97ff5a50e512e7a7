import type { Path } from "./content.js";
import { type ErrorCode, type Position, StacheError } from "./error.js";
import { printable } from "./printable.js";
import { toLineFeeds } from "./whitespace.js";

/** How many characters an excerpt shows on each side of the caret. */
export const EXCERPT_REACH = 48;
const CHECKPOINT_SPACING = 256;
const WIDE = /[\u2e80-\ud7a3]/g;

/** A text with its line ends as saved, and the means to point at a place in it. */
export interface Source {
  text: string;
  file?: string;
  /** A part of the text, with LF for every line end. */
  slice(start: number, end: number): string;
  locate(offset: number): Position;
  error(code: ErrorCode, reason: string, offset: number, path?: Path): StacheError;
}

/** `origin` is where the text starts, if it is only a part of its file. */
export function createSource(
  text: string,
  file?: string,
  origin: Position = { line: 1, column: 1 },
): Source {
  const hasCarriageReturn = text.includes("\r");
  // Filled on demand, so a sound file never counts its lines.
  const checkpoints = [origin];
  const linesOf = (start: number, end: number): string[] =>
    text.slice(Math.max(start, 0), end).split(/\r\n?|\n/);

  function locate(offset: number): Position {
    for (;;) {
      const nearest = Math.min(checkpoints.length - 1, Math.floor(offset / CHECKPOINT_SPACING));
      const { line, column } = checkpoints[nearest]!;
      const start = nearest * CHECKPOINT_SPACING;
      const end = Math.min(offset, start + CHECKPOINT_SPACING);
      // A CRLF that `end` cuts in two counts for the part after it.
      const lines = linesOf(start, text.startsWith("\r\n", end - 1) && end ? end - 1 : end);
      const last = lines.pop()!;
      const position = {
        line: line + lines.length,
        column: (lines.length ? 1 : column) + last.length,
      };
      if (end === offset) return position;
      checkpoints.push(position);
    }
  }

  return {
    text,
    file,
    locate,
    slice: (start, end) =>
      hasCarriageReturn ? toLineFeeds(text.slice(start, end)) : text.slice(start, end),
    error(code, reason, offset, path) {
      const position = locate(offset);
      const show = (part: string): string => printable(part.replaceAll("\t", " "));
      const before = `  ${position.line} | ${show(linesOf(offset - EXCERPT_REACH, offset).pop()!)}`;
      const after = show(linesOf(offset, offset + EXCERPT_REACH)[0]!);
      const excerpt = `\n${before}${after}\n${" ".repeat(before.replace(WIDE, "  ").length)}^`;
      return new StacheError(code, reason, { file, ...position, path: path?.slice(), excerpt });
    },
  };
}

/** Gives a place to an error from code that knows none. */
export function placeError(source: Source, error: unknown, offset: number, path?: Path): unknown {
  return error instanceof StacheError
    ? source.error(error.code, error.reason, offset, path)
    : error;
}
