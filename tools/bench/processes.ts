// What only a whole process shows: start-up, migrations and peak memory.
import { strictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import {
  appendFileSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bin, distUrl, stache } from "./built.js";
import { medians, printTable, round } from "./measure.js";
import { GENERATORS } from "./workloads.js";

const MIGRATION = `export default (doc) => doc.has("title") ? doc.rename("title", "label") : doc.rename("label", "title");`;

// The same edit as text, with the same care: read all, check, write beside, sync and rename.
const PLAIN_MIGRATION = `
import fs from "node:fs";
const edits = fs.readdirSync("pages").map((name) => ["pages/" + name, fs.readFileSync("pages/" + name, "utf8")]);
for (const [path, old] of edits) {
  const real = fs.realpathSync.native(path);
  const descriptor = fs.openSync(real + ".tmp", "wx");
  fs.writeFileSync(descriptor, old.replace(/"(title|label)"/, (_, key) => key === "title" ? '"label"' : '"title"'));
  fs.fchmodSync(descriptor, fs.statSync(real).mode);
  fs.fsyncSync(descriptor);
  fs.closeSync(descriptor);
  if (fs.readFileSync(real, "utf8") !== old) throw new Error("changed");
  fs.renameSync(real + ".tmp", real);
}`;

export async function inScratchFolder(
  work: (folder: string, node: (...words: string[]) => string) => Promise<void> | void,
): Promise<void> {
  const cwd = mkdtempSync(join(tmpdir(), "stache-bench-"));
  try {
    await work(cwd, (...words) =>
      execFileSync(process.execPath, words, { cwd, encoding: "utf8", stdio: "pipe" }),
    );
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

export const measureCommands = (): Promise<void> =>
  inScratchFolder(async (folder, node) => {
    const page = stache.stringify({
      title: "About",
      draft: false,
      tags: ["a", "b"],
      body: "<p>Some text.</p>\n".repeat(20),
    });
    mkdirSync(join(folder, "pages"));
    for (let index = 0; index < 10_000; index++)
      writeFileSync(join(folder, `pages/${index}.stache`), page);
    for (const [name, code] of Object.entries({ migration: MIGRATION, plain: PLAIN_MIGRATION })) {
      writeFileSync(join(folder, `${name}.mjs`), code);
    }

    const get = (): string => node(bin, "get", "pages/0.stache", "title");
    strictEqual(get(), "About");
    const { ours = NaN, bare = NaN } = await medians({ ours: get, bare: () => node("-e", "") }, 21);
    const migrations = {
      migrate: () => node(bin, "migrate", "migration.mjs", "pages"),
      plain: () => node("plain.mjs"),
    };
    migrations.migrate();
    strictEqual(
      readFileSync(join(folder, "pages/9999.stache"), "utf8"),
      page.replace("title", "label"),
    );
    migrations.plain();
    strictEqual(readFileSync(join(folder, "pages/9999.stache"), "utf8"), page);
    const { migrate = NaN, plain = NaN } = await medians(migrations, 3);
    printTable(
      ["command", "ours", "baseline", "cost"],
      [
        [
          "`stache get`, against a bare `node`",
          `${round(ours)} ms`,
          `${round(bare)} ms`,
          `+${round(ours - bare)} ms`,
        ],
        [
          "`stache migrate`, 10,000 files, against a plain script",
          `${round(migrate)} ms`,
          `${round(plain)} ms`,
          `${round(migrate / plain)}×`,
        ],
      ],
    );
  });

export const measureMemory = (): Promise<void> =>
  inScratchFolder((folder, node) => {
    const file = join(folder, "large.stache");
    const grow = (kind: "html" | "prose", megabytes: number): number => {
      const part = stache.stringify({ PART: GENERATORS[kind](1) });
      let blocks = 0;
      writeFileSync(file, "");
      for (let index = 0; statSync(file).size < megabytes * 1e6; index++) {
        appendFileSync(file, part.replaceAll("PART", `part${index}`));
        blocks += part.split("PART").length - 1;
      }
      return blocks;
    };
    const row = (
      label: string,
      blocks: number,
      countBlocks: string,
      ...flags: string[]
    ): string[] => {
      const code = `import fs from "node:fs"; import { extract, readBlocks } from "${distUrl("index.js")}";
        let count = 0; ${countBlocks}; console.log(count, process.resourceUsage().maxRSS * 1024);`;
      const start = performance.now();
      const [count, peak = NaN] = node(...flags, "--input-type=module", "-e", code)
        .split(" ")
        .map(Number);
      strictEqual(count, blocks);
      const { size } = statSync(file);
      return [
        label,
        `${round(size / 1e6)} MB`,
        `${round(peak / 1e6)} MB`,
        `${round(peak / size)}×`,
        `${round((performance.now() - start) / 1000)} s`,
      ];
    };
    const extracting = (input: string): string =>
      `for (const part of Object.values(extract(${input}))) count += Object.keys(part).length`;

    const rows = (["html", "prose"] as const).flatMap((kind) => {
      const blocks = grow(kind, 100);
      return [
        row(
          `\`extract\` of ${kind}, read as text`,
          blocks,
          extracting('fs.readFileSync("large.stache", "utf8")'),
        ),
        row(
          `\`extract\` of ${kind}, read as bytes`,
          blocks,
          extracting('fs.readFileSync("large.stache")'),
        ),
      ];
    });
    const streaming =
      'for await (const block of readBlocks(fs.createReadStream("large.stache"))) count++';
    rows.push(
      row(
        "`readBlocks` of prose, heap capped at 128 MB",
        grow("prose", 1000),
        streaming,
        "--max-old-space-size=128",
      ),
    );
    printTable(["", "file", "peak of the process", "over the file", "time"], rows);
  });
