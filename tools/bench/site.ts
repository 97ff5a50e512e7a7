// A migration of a whole site, against a script that makes the same edit to its front matter.
import { ok } from "node:assert";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { stringify } from "yaml";
import { bin } from "./built.js";
import { medians, printTable, round } from "./measure.js";
import { inScratchFolder } from "./processes.js";
import { GENERATORS } from "./workloads.js";

export const PAGES = 4640;
const YAML = pathToFileURL(createRequire(import.meta.url).resolve("yaml")).href;
const REPORT_PEAK = `process.on("exit", () => console.log(process.resourceUsage().maxRSS * 1024));`;

// Each puts a release on top, or takes it off again, so that every round has the same work.
const MIGRATION = `${REPORT_PEAK}
export default (doc) => doc.get("releases[0].cycle") === "next" ? doc.delete("releases[0]") : doc.insert("releases", 0, { cycle: "next" });`;
const YAML_SCRIPT = `${REPORT_PEAK}
import fs from "node:fs";
import yaml from "${YAML}";
for (const name of fs.readdirSync("markdown")) {
  const [, fields, body] = /^---\\n([^]*?)^---\\n([^]*)/m.exec(fs.readFileSync("markdown/" + name, "utf8"));
  const doc = yaml.parseDocument(fields);
  if (doc.getIn(["releases", 0, "cycle"]) === "next") doc.deleteIn(["releases", 0]);
  else doc.get("releases").items.unshift(doc.createNode({ cycle: "next" }));
  fs.writeFileSync("markdown/" + name, "---\\n" + doc + "---\\n" + body);
}`;

/** A product's page: its releases in the front matter, and some prose. */
function toPage(body: string, index: number): string {
  const releases = Array.from({ length: 4 + (index % 37) }, (_, cycle) => ({
    cycle: `v${cycle}`,
    released: `20${10 + (cycle % 15)}-04-01`,
    isSupported: cycle < 3,
    latest: `v${cycle}.${index % 9}.1`,
    link: `https://example.org/product-${index}/releases/v${cycle}`,
  }));
  const fields = `title: Product ${index}\n# newest first\n${stringify({ releases })}`;
  return `---\n${fields}---\n${body}`;
}

type RunNode = (...words: string[]) => string;

/** Writes the pages as Markdown and as content files. They are copies of those in `realPages`, or else generated. */
export function writeSite(folder: string, node: RunNode, realPages?: string): void {
  const bodies = Object.values(GENERATORS.prose(1)) as string[];
  const real = (realPages ? readdirSync(realPages) : [])
    .filter((name) => name.endsWith(".md"))
    .map((name) => readFileSync(join(realPages!, name), "utf8"));
  mkdirSync(join(folder, "markdown"));
  for (let index = 0; index < PAGES; index++)
    writeFileSync(
      join(folder, `markdown/${index}.md`),
      real[index % real.length] ?? toPage(bodies[index % bodies.length]!, index),
    );
  node(bin, "convert", "markdown", "--to", "stache", "--out-dir", "pages");
  writeFileSync(join(folder, "migration.mjs"), MIGRATION);
}

const SMALL_HEAP = "--max-old-space-size=256";

/** Returns the peak of the process. */
export function migrateSite(node: RunNode, command: string): number {
  return Number(node(SMALL_HEAP, command, "migrate", "migration.mjs", "pages"));
}

export const measureSite = (): Promise<void> =>
  inScratchFolder(async (folder, node) => {
    writeSite(folder, node);
    writeFileSync(join(folder, "yaml.mjs"), YAML_SCRIPT);
    const read = (path: string): string => readFileSync(join(folder, path), "utf8");
    let size = 0;
    for (let index = 0; index < PAGES; index++) size += read(`pages/${index}.stache`).length;

    const peaks = { ours: 0, yaml: 0 };
    const tasks = {
      ours: () => (peaks.ours = migrateSite(node, bin)),
      yaml: () => (peaks.yaml = Number(node(SMALL_HEAP, "yaml.mjs"))),
    };
    tasks.ours();
    tasks.yaml();
    ok(read("pages/0.stache").includes("next") && read("markdown/0.md").includes("cycle: next"));
    const times = await medians(tasks, 3);
    printTable(
      [`${PAGES} pages, ${round(size / 1e6)} MB`, "time", "peak of the process"],
      (["ours", "yaml"] as const).map((name) => [
        name,
        `${round(times[name]! / 1000)} s`,
        `${round(peaks[name] / 1e6)} MB`,
      ]),
    );
  });
