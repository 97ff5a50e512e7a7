import type { Path } from "../data/content.js";
import { type ErrorCode, type Position, StacheError } from "../errors/error.js";
import { printable } from "../errors/printable.js";
import type { Hints, Source, Span } from "../text/source.js";

export type WarningCode =
  | "EMPTY"
  | "LOOSE_TEXT"
  | "FINAL_BRACE"
  | "LOST_CHARACTER"
  | "MERGE_CONFLICT"
  | "OUT_OF_ORDER"
  | "SPLIT_ITEM";

/** Found only by `stache check`, or the language server. */
export type CommandCode = "BAD_TEMPLATE" | "ODD_ITEM" | "MISSING_KEY" | "EXTRA_KEY";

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

type Finding = Pick<Fault, "severity" | "code" | "reason"> & Hints & { place: Span };

/** Gathers the faults of one source. */
export class FaultList {
  readonly all: Fault[] = [];
  readonly #source: Source;

  constructor(source: Source) {
    this.#source = source;
  }

  add({ severity, code, reason, place, path, twin, fix }: Finding): void {
    const source = this.#source;
    const range = this.#rangeOf(place);
    const { line, column } = range.start;
    const fault: Fault = {
      file: source.file,
      line,
      column,
      severity,
      code,
      reason: printable(reason),
      message: source.describe(reason, place),
      path: path?.slice(),
      range,
    };
    if (twin) fault.twin = this.#rangeOf(twin);
    if (fix) fault.fix = { range: this.#rangeOf(fix), text: fix.text };
    this.all.push(fault);
  }

  /** Takes an error that this source made. Any other is not about the file, and is thrown on. */
  addError(error: unknown): void {
    const site = error instanceof StacheError ? this.#source.siteOf(error) : undefined;
    if (!site) throw error;
    const { code, reason, path } = error as StacheError;
    this.add({ ...site, severity: "error", code, reason, place: site, path });
  }

  addWarning(code: WarningCode | CommandCode, reason: string, place: Span, hints?: Hints): void {
    this.add({ severity: "warning", code, reason, place, ...hints });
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
