import { printable } from "./printable.js";

/** A string is an object key, and a number is an array index. */
export type Segment = string | number;
export type Path = readonly Segment[];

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
  /** Lines to show under the reason, each after a line break, and already safe to print. */
  excerpt?: string;
}

/** A reason after its place, safe to print. */
export function withPlace(reason: string, { file, line, column }: ErrorDetails): string {
  const place = line ? `${file ?? "<input>"}:${line}:${column}` : file;
  return printable(place ? `${place}: ${reason}` : reason);
}

export class StacheError extends Error {
  override name = "StacheError";
  declare readonly code: ErrorCode;
  /** The cause and the mend, without the place. */
  declare readonly reason: string;
  declare readonly file?: string;
  declare readonly line?: number;
  declare readonly column?: number;
  declare readonly path?: Path;
  /** With the code `SCHEMA`, all that the schema found. */
  declare readonly issues?: SchemaIssue[];

  constructor(code: ErrorCode, reason: string, { excerpt = "", ...details }: ErrorDetails = {}) {
    super(withPlace(reason, details) + excerpt);
    Object.assign(this, { code, reason: printable(reason) }, details);
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    if (Function.prototype[Symbol.hasInstance].call(this, value)) return true;
    // One program can hold several copies of this class: ESM, CommonJS, the CLI's.
    return this === StacheError && (value as Error | undefined)?.name === "StacheError";
  }
}
