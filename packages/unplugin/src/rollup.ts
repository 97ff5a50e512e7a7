import type { Plugin } from "rollup";
import { unplugin } from "./index.js";
import type { Options } from "./options.js";

export default function stache(options?: Options): Plugin {
  return unplugin.rollup(options);
}
