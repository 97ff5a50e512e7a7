import type { StacheError } from "./errors/error.js";
import { DEFAULT_BLOCK_NAME } from "./syntax/names.js";
import type { Escapers } from "./values/escapes.js";

export interface SourceOptions {
  /**
   * The name that errors give the file.
   * @default "<input>"
   */
  file?: string | undefined;
  /**
   * The name of the blocks.
   * @default "content"
   */
  blockName?: string | undefined;
}

export interface ReadOptions extends SourceOptions {
  /**
   * Your own functions for the `escape` attribute, by name. By default, there are only `html` and `url`.
   * @example { shout: (text) => text.toUpperCase() }
   */
  escapers?: Escapers | undefined;
  /**
   * With `false`, faults that have a likely meaning pass, and go to `onWarning`.
   * @default true
   */
  strict?: boolean | undefined;
  /** Gets each fault that `strict: false` lets pass. By default, they pass in silence. */
  onWarning?: ((warning: StacheError) => void) | undefined;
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

/** How a list is written: with numbers, `a[0]`, or without, `a[+]`. */
export type ListStyle = "numbered" | "unnumbered";
