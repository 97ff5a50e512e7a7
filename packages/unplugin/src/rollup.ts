import type { Plugin } from "rollup";
import { unplugin } from "./index.js";
import type { Options } from "./options.js";

/**
 * Lets Rollup import `.stache` files. A fault in one fails the build at its line.
 *
 * @param options Passed to `extract` for every file.
 * @example
 * const config = { plugins: [stache()] };
 */
export default function stache(options?: Options): Plugin {
  return unplugin.rollup(options);
}
