import type { Path } from "./content.js";
import { printable } from "./printable.js";

export type ErrorCode =
  | "UNCLOSED"
  | "BAD_TAG"
  | "BAD_ATTRIBUTE"
  | "BAD_PATH"
  | "BAD_VALUE"
  | "DUPLICATE"
  | "CONFLICT"
  | "GAP"
  | "TEMPLATE_SYNTAX"
  | "NO_BLOCKS"
  | "ENCODING"
  | "LIMIT"
  | "SCHEMA"
  | "UNSUPPORTED_VALUE";

/** A place in a file. Both count from 1; columns count UTF-16 code units. */
export interface Position {
  line: number;
  column: number;
}

export interface SchemaIssue extends Position {
  message: string;
  path: Path;
}

export interface ErrorDetails extends Partial<Position> {
  file?: string;
  path?: Path;
  issues?: SchemaIssue[];
  /** Lines to show under the reason, already safe to print. */
  excerpt?: string;
}

const BRAND = Symbol.for("stache-backwards.error");

export class StacheError extends Error {
  override name = "StacheError";
  readonly code: ErrorCode;
  /** The cause and the mend, without the place. */
  readonly reason: string;
  declare readonly file?: string;
  declare readonly line?: number;
  declare readonly column?: number;
  declare readonly path?: Path;
  /** With the code `SCHEMA`, all that the schema found. */
  declare readonly issues?: SchemaIssue[];

  constructor(code: ErrorCode, reason: string, details: ErrorDetails = {}) {
    const { excerpt, ...fields } = details;
    const { file, line, column = 1 } = fields;
    const place = line ? `${file ?? "<input>"}:${line}:${column}` : file;
    super(printable(place ? `${place}: ${reason}` : reason) + (excerpt ? `\n${excerpt}` : ""));
    this.code = code;
    this.reason = printable(reason);
    Object.assign(this, fields);
    Object.defineProperty(this, BRAND, { value: true });
  }

  // One program can hold several copies of this class: ESM, CommonJS, the CLI's.
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === StacheError
      ? value instanceof Object && BRAND in value
      : super[Symbol.hasInstance](value);
  }
}
