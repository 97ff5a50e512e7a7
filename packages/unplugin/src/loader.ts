// A loader for webpack, and for the tools that take its loaders, such as Turbopack.
import { StacheError } from "@stache-backwards/core";
import { compile } from "./compile.js";
import type { Options } from "./options.js";

interface LoaderContext {
  resourcePath: string;
  getOptions(): Options;
  _module?: { type?: string };
}

function load(this: LoaderContext, bytes: Uint8Array): string | Uint8Array {
  // `new URL(…)` and `with { type: "text" }` ask for the file itself.
  if (this._module?.type?.startsWith("asset")) return bytes;
  try {
    return compile(this.resourcePath, this.getOptions(), "module", bytes);
  } catch (error) {
    // The place in the content file is what helps, and webpack would bury it under our stack.
    throw error instanceof StacheError ? Object.assign(error, { hideStack: true }) : error;
  }
}

/** A loader for webpack and Turbopack, with the options of `extract`. `raw` asks for bytes, so that a file in another encoding is read or refused. */
const loader: typeof load & { raw: true } = Object.assign(load, { raw: true as const });

export default loader;
