// This checkout beside another commit, both built in the same way: loops of edits, `check`, `stringify` and the migration of a site.
import { strictEqual } from "node:assert";
import { join } from "node:path";
import type { StacheDocument } from "stache-backwards";
import { type Build, buildCommit } from "../commit.js";
import { asRead, medians, printTable, round } from "./measure.js";
import { inScratchFolder } from "./processes.js";
import { migrateSite, PAGES, writeSite } from "./site.js";
import { writeTemplates } from "./templates.js";
import { GENERATORS } from "./workloads.js";

const CALLS = 20_000;

const LOOPS: Record<string, (doc: StacheDocument, key: string) => unknown> = {
  set: (doc, key) => doc.set(key, "new"),
  rename: (doc, key) => doc.rename(key, `${key}x`),
  delete: (doc, key) => doc.delete(key),
};

const SHAPES: Record<string, (index: number) => string> = {
  flat: (index) => `k${index}`,
  nested: (index) => `group${Math.floor(index / 20)}.texts.k${index}`,
};

type Builds = Record<"ours" | "theirs", Build>;

const toRow = (name: string, ours: number, theirs: number, unit: string): string[] => [
  name,
  `${round(ours)} ${unit}`,
  `${round(theirs)} ${unit}`,
  `${(ours / theirs).toFixed(2)}×`,
];

export async function measureAgainst(commit: string | undefined, pages?: string): Promise<void> {
  if (commit === undefined)
    return console.log("To compare with a commit, name it with --against.\n");
  const builds = { ours: await buildCommit(), theirs: await buildCommit(commit) };
  const rows = [
    ...(await compareLoops(builds)),
    ...(await compareWriting(builds)),
    ...(await compareChecks(builds)),
    ...(await compareMigrations(builds, pages)),
  ];
  printTable(["", "this checkout", commit, "ours over theirs"], rows);
}

async function compareLoops(builds: Builds): Promise<string[][]> {
  const rows: string[][] = [];
  for (const [shape, pathOf] of Object.entries(SHAPES)) {
    const paths = Array.from({ length: CALLS }, (_, index) => pathOf(index));
    const source = asRead(
      paths.map((path) => `{{{{content path="${path}"}}}}x{{{{/content}}}}\n`).join("\n"),
    );
    for (const [name, call] of Object.entries(LOOPS)) {
      const loopOf =
        ({ library }: Build) =>
        (): string => {
          const doc = library.parseDocument(source);
          for (const path of paths) call(doc, path);
          return doc.toString();
        };
      const tasks = { ours: loopOf(builds.ours), theirs: loopOf(builds.theirs) };
      strictEqual(tasks.ours(), tasks.theirs());
      const { ours = NaN, theirs = NaN } = await medians(tasks, 15);
      rows.push(toRow(`${CALLS} × \`${name}\`, ${shape}`, ours, theirs, "ms"));
    }
  }
  return rows;
}

async function compareWriting(builds: Builds): Promise<string[][]> {
  const rows: string[][] = [];
  for (const name of ["html", "translations"] as const) {
    const data = JSON.parse(JSON.stringify(GENERATORS[name](1))) as object;
    const taskOf =
      ({ library }: Build) =>
      (): unknown =>
        Buffer.from(library.stringify(data));
    const { ours = NaN, theirs = NaN } = await medians(
      { ours: taskOf(builds.ours), theirs: taskOf(builds.theirs) },
      15,
    );
    rows.push(toRow(`\`stringify\`, ${name}`, ours, theirs, "ms"));
  }
  return rows;
}

async function compareChecks(builds: Builds): Promise<string[][]> {
  const rows: string[][] = [];
  await inScratchFolder(async (folder, node) => {
    writeTemplates(join(folder, "texts.stache"));
    const taskOf =
      ({ bin }: Build) =>
      (): unknown =>
        node(bin, "check", "texts.stache", "--strict");
    const { ours = NaN, theirs = NaN } = await medians(
      { ours: taskOf(builds.ours), theirs: taskOf(builds.theirs) },
      15,
    );
    rows.push(toRow("`check`, without `--syntax`", ours, theirs, "ms"));
  });
  return rows;
}

async function compareMigrations(builds: Builds, pages: string | undefined): Promise<string[][]> {
  const rows: string[][] = [];
  await inScratchFolder(async (folder, node) => {
    writeSite(folder, node, pages);
    const peaks = { ours: [] as number[], theirs: [] as number[] };
    // Twice, to put the release on top and take it off again: so both builds start from the same files.
    const taskOf = (name: keyof Builds) => (): void => {
      peaks[name].push(migrateSite(node, builds[name].bin), migrateSite(node, builds[name].bin));
    };
    const { ours = NaN, theirs = NaN } = await medians(
      { ours: taskOf("ours"), theirs: taskOf("theirs") },
      3,
    );
    const peakOf = (all: number[]): number => all.sort((a, b) => a - b)[all.length >> 1]! / 1e6;
    rows.push(
      toRow(`\`migrate\` of ${PAGES} pages`, ours / 2000, theirs / 2000, "s"),
      toRow("its peak", peakOf(peaks.ours), peakOf(peaks.theirs), "MB"),
    );
  });
  return rows;
}
