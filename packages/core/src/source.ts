import type { Path } from "./content.js";
import { type ErrorCode, type Position, StacheError } from "./error.js";
import { printable } from "./printable.js";
import { toLineFeeds } from "./whitespace.js";

/** How many characters an excerpt shows on each side of the caret. */
export const EXCERPT_REACH = 48;
const CHECKPOINT_SPACING = 256;
const LINE_END = /\r\n?|\n/g;
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uff01-\uff60]/g;

/** A text with its line ends as saved, and the means to point at a place in it. */
export class Source {
  private readonly hasCarriageReturn: boolean;
  // Filled on demand, so a sound file never counts its lines.
  private readonly checkpoints: Position[];

  /** `origin` is where the text starts, if it is only a part of its file. */
  constructor(
    readonly text: string,
    readonly file?: string,
    origin: Position = { line: 1, column: 1 },
  ) {
    this.hasCarriageReturn = text.includes("\r");
    this.checkpoints = [origin];
  }

  /** A part of the text, with LF for every line end. */
  slice(start: number, end: number): string {
    const part = this.text.slice(start, end);
    return this.hasCarriageReturn ? toLineFeeds(part) : part;
  }

  locate(offset: number): Position {
    const { checkpoints } = this;
    const nearest = Math.floor(offset / CHECKPOINT_SPACING);
    while (checkpoints.length <= nearest) {
      checkpoints.push(this.walk(checkpoints.length - 1, checkpoints.length * CHECKPOINT_SPACING));
    }
    return this.walk(nearest, offset);
  }

  error(code: ErrorCode, reason: string, offset: number, path?: Path): StacheError {
    const position = this.locate(offset);
    const excerpt = this.excerpt(offset, position.line);
    return new StacheError(code, reason, {
      file: this.file,
      ...position,
      path: path?.slice(),
      excerpt,
    });
  }

  /** Gives a place to an error from code that knows none. */
  place(error: unknown, offset: number, path?: Path): unknown {
    return error instanceof StacheError
      ? this.error(error.code, error.reason, offset, path)
      : error;
  }

  private walk(checkpoint: number, end: number): Position {
    const start = checkpoint * CHECKPOINT_SPACING;
    let { line, column } = this.checkpoints[checkpoint]!;
    // One character more, to tell a CR from a CRLF.
    const part = this.text.slice(start, end + 1);
    column += end - start;
    LINE_END.lastIndex = 0;
    while (LINE_END.test(part) && start + LINE_END.lastIndex <= end) {
      line++;
      column = end - start - LINE_END.lastIndex + 1;
    }
    return { line, column };
  }

  private excerpt(offset: number, line: number): string {
    const show = (part: string): string => printable(part.replaceAll("\t", " "));
    const start = Math.max(0, offset - EXCERPT_REACH);
    let before = this.text
      .slice(start, offset)
      .split(/[\r\n]/)
      .pop()!;
    let after = this.text.slice(offset, offset + EXCERPT_REACH).split(/[\r\n]/)[0]!;
    if (before.length === EXCERPT_REACH) before = `…${before.replace(/^\p{Cs}/u, "")}`;
    if (after.length === EXCERPT_REACH) after = `${after.replace(/\p{Cs}$/u, "")}…`;
    const gutter = " ".repeat(String(line).length);
    const indent = " ".repeat(show(before).replace(WIDE, "  ").length);
    return `  ${line} | ${show(before + after)}\n  ${gutter} | ${indent}^`;
  }
}
