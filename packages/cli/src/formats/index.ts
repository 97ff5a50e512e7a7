import { readJson, writeJson } from "./json.js";
import { readMarkdown, writeMarkdown } from "./markdown.js";
import { readYaml } from "./read-yaml.js";
import { readStache, writeStache } from "./stache.js";
import { readToml } from "./toml.js";
import { writeYaml } from "./write-yaml.js";

/** A reader gets its source without a byte-order mark, and with LF line ends. */
export const FORMATS = {
  stache: { extensions: [".stache"], read: readStache, write: writeStache },
  json: { extensions: [".json", ".jsonc"], read: readJson, write: writeJson },
  yaml: { extensions: [".yaml", ".yml"], read: readYaml, write: writeYaml },
  toml: { extensions: [".toml"], read: readToml },
  markdown: { extensions: [".md", ".markdown"], read: readMarkdown, write: writeMarkdown },
};

export type FormatName = keyof typeof FORMATS;
export type TargetName = Exclude<FormatName, "toml">;
