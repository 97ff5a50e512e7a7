// Usage: pnpm bench [--only PART] [--against COMMIT] [--pages FOLDER] [--merges FOLDER] [--posts FOLDERS] [--translations FOLDERS] [FOLDER[,FOLDER…] …]
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { measureAgainst } from "./against.js";
import { measureAttributes } from "./attributes.js";
import { measureEditor } from "./editor.js";
import { measureEdits } from "./edits.js";
import { measureFiles } from "./files.js";
import { measureLists } from "./lists.js";
import { measureLoading } from "./loading.js";
import { compareWithGit, measureMerging } from "./merging.js";
import { comparePeers } from "./peers.js";
import { measureCommands, measureMemory } from "./processes.js";
import { measureRealMerges } from "./real-merges.js";
import { measureScaling } from "./scaling.js";
import { measureShapes } from "./shapes.js";
import { measureSite } from "./site.js";
import { measureTemplates } from "./templates.js";
import { measureTranslations } from "./translations.js";
import { GENERATORS, readWorkload } from "./workloads.js";

const { values, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: "string" },
    against: { type: "string" },
    pages: { type: "string" },
    merges: { type: "string" },
    posts: { type: "string" },
    translations: { type: "string" },
  },
});
const generated = Object.entries(GENERATORS).map(([name, generate]) => ({
  name,
  // Through JSON, to make the texts flat.
  data: JSON.parse(JSON.stringify(generate(1))) as Record<string, unknown>,
}));

const PARTS: Record<string, () => Promise<void> | void> = {
  peers: () => comparePeers(folders.length ? folders.map(readWorkload) : generated),
  files: () => measureFiles(values.posts, values.translations),
  attributes: () => measureAttributes(values.translations),
  loading: measureLoading,
  lists: measureLists,
  edits: measureEdits,
  merging: measureMerging,
  git: compareWithGit,
  real: () => measureRealMerges(values.merges),
  i18n: measureTranslations,
  templates: measureTemplates,
  editor: measureEditor,
  scaling: measureScaling,
  shapes: measureShapes,
  commands: measureCommands,
  site: measureSite,
  memory: measureMemory,
  against: () => measureAgainst(values.against, values.pages),
};

const only = values.only ?? (values.against ? "against" : folders.length ? "peers" : undefined);
if (only !== undefined && !(only in PARTS))
  throw new Error(`--only takes ${Object.keys(PARTS).join(", ")}.`);
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`);
for (const [name, run] of Object.entries(PARTS))
  if (only === undefined || only === name) await run();
