import type { Path } from "../data/content.js";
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
  /** Lines to show under the reason, each after a line break, and already safe to print. */
  excerpt?: string;
}

/** A reason after its place, safe to print. */
export function withPlace(reason: string, { file, line, column }: ErrorDetails): string {
  const place = line ? `${file ?? "<input>"}:${line}:${column}` : file;
  return printable(place ? `${place}: ${reason}` : reason);
}

/**
 * A fault in a file, or a value that cannot be written. Its `message` has the place, the cause and the mend.
 *
 * @example
 * try {
 *   extract(source);
 * } catch (error) {
 *   if (error instanceof StacheError) console.error(error.code, error.line, error.reason);
 * }
 */
export class StacheError extends Error {
  override name = "StacheError";
  /** The kind of fault. docs/errors.md lists them. */
  declare readonly code: ErrorCode;
  /** The cause and the mend, without the place. */
  declare readonly reason: string;
  /** The option `file`, if that was given. */
  declare readonly file?: string;
  /** Counts from 1. */
  declare readonly line?: number;
  /** Counts from 1, in UTF-16 code units. */
  declare readonly column?: number;
  /** The path of the value that it is about. */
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
