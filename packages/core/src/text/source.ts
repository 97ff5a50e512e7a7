import type { Path } from "../data/content.js";
import { type ErrorCode, type Position, StacheError, withPlace } from "../errors/error.js";
import { printable } from "../errors/printable.js";
import { toLineFeeds } from "./whitespace.js";

/** How many characters an excerpt shows on each side of the caret. */
export const EXCERPT_REACH = 48;
export const BOM = "\ufeff";
const CHECKPOINT_SPACING = 256;
const WIDE_CHARACTERS = /[\u2e80-\ud7a3]/g;

/** Offsets into a source. `end` is just past the last character. */
export interface Span {
  start: number;
  end: number;
}

/** A text to put in place of a span. */
export interface Splice extends Span {
  text: string;
}

/** What an editor can show of an error, beyond its place. */
export interface Hints {
  path?: Path;
  /** The edit that the message asks for. */
  fix?: Splice;
  /** The earlier block that this one clashes with. */
  twin?: Span;
}

/** A text with its line ends as saved, and the means to point at a place in it. */
export class Source {
  /** The byte-order mark that stood before the text, if any. */
  bom = "";
  readonly hasCarriageReturn: boolean;
  /** The position of every 256th character. Filled on demand, so a sound file never counts its lines. */
  readonly #checkpoints: Position[];
  #sites?: WeakMap<StacheError, Span & Hints>;

  /** `origin` is where the text starts, if it is only a part of its file. */
  constructor(
    readonly text: string,
    readonly file?: string,
    origin: Position = { line: 1, column: 1 },
  ) {
    this.hasCarriageReturn = text.includes("\r");
    this.#checkpoints = [origin];
  }

  /** A part of the text, with LF for every line end. */
  slice(start: number, end: number): string {
    const part = this.text.slice(start, end);
    return this.hasCarriageReturn ? toLineFeeds(part) : part;
  }

  locate(offset: number): Position {
    const checkpoints = this.#checkpoints;
    const nearest = Math.floor(offset / CHECKPOINT_SPACING);
    while (checkpoints.length <= nearest) {
      checkpoints.push(
        this.#countFrom(checkpoints.length - 1, checkpoints.length * CHECKPOINT_SPACING),
      );
    }
    return this.#countFrom(nearest, offset);
  }

  error(code: ErrorCode, reason: string, at: number | Span, hints: Hints = {}): StacheError {
    const { start, end } = typeof at === "number" ? { start: at, end: at } : at;
    const position = this.locate(start);
    const excerpt = this.#excerpt(start, position.line);
    const error = new StacheError(code, reason, {
      file: this.file,
      ...position,
      path: hints.path?.slice(),
      excerpt,
    });
    this.#sites ??= new WeakMap();
    this.#sites.set(error, { start, end, ...hints });
    return error;
  }

  /** The message that an error would have here: its place, its reason and an excerpt. */
  describe(reason: string, { start }: Span): string {
    const position = this.locate(start);
    return (
      withPlace(reason, { file: this.file, ...position }) + this.#excerpt(start, position.line)
    );
  }

  /** Gives a place to an error from our own code that knows none. */
  place(error: unknown, at: number | Span, hints?: Hints): unknown {
    return error instanceof StacheError ? this.error(error.code, error.reason, at, hints) : error;
  }

  /** The span and the hints of an error, if this source made it. */
  siteOf(error: StacheError): (Span & Hints) | undefined {
    return this.#sites?.get(error);
  }

  #linesBetween(start: number, end: number): string[] {
    return this.text.slice(Math.max(start, 0), end).split(/\r\n?|\n/);
  }

  #countFrom(checkpoint: number, offset: number): Position {
    const { line, column } = this.#checkpoints[checkpoint]!;
    // A CRLF that `offset` cuts in two counts for the part after it.
    const cutsLineEnd = offset > 0 && this.text.startsWith("\r\n", offset - 1);
    const lines = this.#linesBetween(
      checkpoint * CHECKPOINT_SPACING,
      cutsLineEnd ? offset - 1 : offset,
    );
    const lastLine = lines.pop()!;
    return { line: line + lines.length, column: (lines.length ? 1 : column) + lastLine.length };
  }

  #excerpt(offset: number, line: number): string {
    const show = (part: string): string => printable(part.replaceAll("\t", " "));
    const before = `  ${line} | ${show(this.#linesBetween(offset - EXCERPT_REACH, offset).pop()!)}`;
    const after = show(this.#linesBetween(offset, offset + EXCERPT_REACH)[0]!);
    const width = before.replace(WIDE_CHARACTERS, "  ").length;
    return `\n${before}${after}\n${" ".repeat(width)}^`;
  }
}
