import type { StacheError } from "./errors/error.js";
import { DEFAULT_BLOCK_NAME } from "./syntax/names.js";
import type { Escapers } from "./values/escapes.js";

export interface SourceOptions {
  /** The name that errors give the file. */
  file?: string;
  /** The name of the blocks. The default is `content`. */
  blockName?: string;
}

export interface ReadOptions extends SourceOptions {
  /** Your own functions for the `escape` attribute, by name. */
  escapers?: Escapers;
  /** With `false`, faults that have a likely meaning pass, and go to `onWarning`. */
  strict?: boolean;
  onWarning?: (warning: StacheError) => void;
}

/** Decides on a fault that reading can go past. The error is only made if someone wants it. */
export type Tolerate = (makeError: () => StacheError) => void;

export function blockNameOf({ blockName = DEFAULT_BLOCK_NAME }: SourceOptions): string {
  return blockName;
}

export function toleranceOf({ strict, onWarning }: ReadOptions): Tolerate {
  return (makeError) => {
    if (strict !== false) throw makeError();
    onWarning?.(makeError());
  };
}

export type ListStyle = "numbered" | "unnumbered";
