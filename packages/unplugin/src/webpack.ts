import type { WebpackPluginInstance } from "webpack";
import { unplugin } from "./index.js";
import type { Options } from "./options.js";

export default function stache(options?: Options): WebpackPluginInstance {
  return unplugin.webpack(options);
}
