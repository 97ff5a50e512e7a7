import type { Fault } from "./faults/fault.js";
import { findWarnings } from "./faults/warnings.js";
import { ParsedFile, parseFile } from "./file/parse-file.js";
import type { ReadOptions } from "./options.js";
import { decodeSource } from "./text/decode.js";

export type FindFaultsOptions = Pick<ReadOptions, "file" | "blockName" | "escapers">;

/**
 * Returns every error and warning of a file, in its order. Where `extract` throws, this reads on.
 *
 * @example
 * for (const { severity, message } of findFaults(source)) console.log(severity, message);
 */
export function findFaults(source: string | Uint8Array, options: FindFaultsOptions = {}): Fault[] {
  return inspect(source, options).faults.inFileOrder();
}

/** A file parsed as far as it can be, with its warnings among its faults. */
export function inspect(
  input: string | Uint8Array,
  { file: name, blockName, escapers }: FindFaultsOptions,
): ParsedFile {
  const { source, error } = decodeSource(input, name);
  if (error) {
    const unread = new ParsedFile(source);
    unread.faults.addError(error);
    return unread;
  }
  const file = parseFile(source, { blockName, escapers }, "nothing");
  if (file.isWhole && !file.faults.all.some(({ code }) => code === "NO_BLOCKS")) findWarnings(file);
  return file;
}
