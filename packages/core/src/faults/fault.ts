import { type ErrorCode, type Path, type Position, StacheError } from "../errors/error.js";
import type { Hints, Source, Span } from "../text/source.js";

export type WarningCode =
  | "EMPTY"
  | "LOOSE_TEXT"
  | "FINAL_BRACE"
  | "LOST_CHARACTER"
  | "MERGE_CONFLICT"
  | "OUT_OF_ORDER"
  | "SPLIT_ITEM";

/** Found only by `stache check`. */
export type CommandCode = "BAD_TEMPLATE" | "MISSING_KEY" | "EXTRA_KEY";

export interface Point extends Position {
  /** The index into the file's text, in which a byte-order mark counts. */
  offset: number;
}

/** `end` is just past the last character. */
export interface Range {
  start: Point;
  end: Point;
}

/** An error, for which `extract` would throw, or a warning of something that reads but is probably a slip. */
export interface Fault extends Position {
  severity: "error" | "warning";
  code: ErrorCode | WarningCode | CommandCode;
  /** The cause and the mend, without the place. */
  reason: string;
  /** The place, the reason and an excerpt. */
  message: string;
  file?: string;
  path?: Path;
  range: Range;
  /** The earlier block or attribute that this one clashes with. */
  twin?: Range;
  /** The edit that the reason asks for, where it is certain enough. */
  fix?: { range: Range; text: string };
}

/** Gathers the faults of one source. */
export class FaultList {
  readonly all: Fault[] = [];
  readonly #source: Source;

  constructor(source: Source) {
    this.#source = source;
  }

  /** Takes an error that this source made. Any other is not about the file, and is thrown on. */
  addError(error: unknown): Fault {
    const site = error instanceof StacheError ? this.#source.siteOf(error) : undefined;
    if (!site) throw error;
    const { file, code, reason, message, path } = error as StacheError;
    const range = this.#rangeOf(site);
    const { line, column } = range.start;
    const fault: Fault = {
      file,
      line,
      column,
      severity: "error",
      code,
      reason,
      message,
      path,
      range,
    };
    if (site.twin) fault.twin = this.#rangeOf(site.twin);
    if (site.fix) fault.fix = { range: this.#rangeOf(site.fix), text: site.fix.text };
    this.all.push(fault);
    return fault;
  }

  addWarning(code: WarningCode | CommandCode, reason: string, span: Span, hints?: Hints): void {
    const fault = this.addError(this.#source.error("BAD_VALUE", reason, span, hints));
    fault.severity = "warning";
    fault.code = code;
  }

  inFileOrder(): Fault[] {
    return this.all.sort((a, b) => a.range.start.offset - b.range.start.offset);
  }

  #rangeOf({ start, end }: Span): Range {
    const source = this.#source;
    const pointAt = (offset: number): Point => ({
      ...source.locate(offset),
      offset: offset + source.bom.length,
    });
    return { start: pointAt(start), end: pointAt(end) };
  }
}
