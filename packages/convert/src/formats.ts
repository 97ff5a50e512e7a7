import type { Source } from "@stache-backwards/core/internal";
import type { Context, Dataset } from "./dataset.js";
import { extensionOf, readMarkdown, writeMarkdown } from "./markdown.js";
import { readJson } from "./read-json.js";
import { readToml } from "./read-toml.js";
import { readYaml } from "./read-yaml.js";
import { readStache, writeStache } from "./stache.js";
import type { NumberSpelling } from "./warnings.js";
import { writeJson, writeJsonc } from "./write-json.js";
import { spellTomlNumber, writeToml } from "./write-toml.js";
import { spellYamlNumber, writeYaml } from "./write-yaml.js";

export const FORMAT_NAMES = ["stache", "json", "jsonc", "yaml", "toml", "markdown"] as const;
/** A format that `convert` reads and writes. `jsonc` is JSON with comments. */
export type FormatName = (typeof FORMAT_NAMES)[number];

export interface Format {
  extensions: string[];
  /** It gets its source without a byte-order mark, and with LF line ends. */
  read: (source: Source, context: Context) => Dataset;
  write: (dataset: Dataset, context: Context) => string;
  /** Whether its root can be a list or a single value. */
  takesAnyRoot?: boolean;
  spellNumber?: NumberSpelling;
}

export const FORMATS: Record<FormatName, Format> = {
  stache: { extensions: [".stache"], read: readStache, write: writeStache },
  json: { extensions: [".json", ".jsonc"], read: readJson, write: writeJson, takesAnyRoot: true },
  jsonc: { extensions: [".jsonc", ".json"], read: readJson, write: writeJsonc, takesAnyRoot: true },
  yaml: {
    extensions: [".yaml", ".yml"],
    read: readYaml,
    write: writeYaml,
    takesAnyRoot: true,
    spellNumber: spellYamlNumber,
  },
  toml: { extensions: [".toml"], read: readToml, write: writeToml, spellNumber: spellTomlNumber },
  markdown: { extensions: [".md", ".markdown", ".mdx"], read: readMarkdown, write: writeMarkdown },
};

export function formatOfFile(file: string): FormatName | undefined {
  return FORMAT_NAMES.find((name) => FORMATS[name].extensions.includes(extensionOf(file)));
}
