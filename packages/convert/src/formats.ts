import type { Source } from "@stache-backwards/core/internal";
import { readJson } from "./json/read.js";
import { writeJson, writeJsonc } from "./json/write.js";
import { extensionOf, readMarkdown, writeMarkdown } from "./markdown/page.js";
import type { Context, Dataset } from "./shared/dataset.js";
import type { NumberSpelling } from "./shared/warnings.js";
import { readStache, writeStache } from "./stache/stache.js";
import { readToml } from "./toml/read.js";
import { spellTomlNumber, writeToml } from "./toml/write.js";
import { readYaml } from "./yaml/read.js";
import { spellYamlNumber, writeYaml } from "./yaml/write.js";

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
