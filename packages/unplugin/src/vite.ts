import type { Plugin } from "vite";
import { unplugin } from "./index.js";
import type { Options } from "./options.js";

export default function stache(options?: Options): Plugin {
  return unplugin.vite(options);
}
