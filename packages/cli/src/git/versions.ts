import { StacheError } from "@stache-backwards/core";
import { readVersion } from "@stache-backwards/merge/internal";
import type { TextFile } from "../io/text-file.js";

/** The error of the first version that does not read, under that version's name. */
export function findFaultIn(files: TextFile[], blockName: string): StacheError | undefined {
  try {
    for (const { name, text } of files) readVersion(text, { file: name, blockName });
    return undefined;
  } catch (error) {
    if (error instanceof StacheError) return error;
    throw error;
  }
}
