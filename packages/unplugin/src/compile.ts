import { readFileSync } from "node:fs";
import { extract, type StacheError } from "@stache-backwards/core";
import { type ModuleFormat, toModule } from "./module.js";
import type { Options } from "./options.js";

/** A file's data. It takes bytes, because a host would read any file as UTF-8. */
export function readData(
  file: string,
  options: Options | undefined,
  bytes: Uint8Array = readFileSync(file),
): unknown {
  return extract(bytes, { ...options, file });
}

export function compile(
  file: string,
  options: Options | undefined,
  format?: ModuleFormat,
  bytes?: Uint8Array,
): string {
  return toModule(readData(file, options, bytes), format);
}

/** Where a fault is, as bundlers count: lines from 1, and columns from 0. */
export function locationOf(
  { line = 1, column = 1 }: StacheError,
  file: string,
): { file: string; line: number; column: number } {
  return { file, line, column: column - 1 };
}
