// Compares this checkout with another commit. Messages may differ; nothing else may.
import { deepStrictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { inspect, isDeepStrictEqual } from "node:util";
import { isIgnoreComment, openSource, parseFile } from "@stache-backwards/core/internal";
import { build } from "esbuild";
import * as current from "stache-backwards";
import type { Random } from "../random.js";
import { ownersOf } from "../remarks.js";
import { applyEdit, randomEdit } from "./edits.js";

type Library = typeof current;
type Input = string | Uint8Array;

const ROOT = fileURLToPath(new URL("../../", import.meta.url));

export async function buildCommit(commit: string): Promise<Library> {
  const folder = mkdtempSync(join(tmpdir(), "stache-commit-"));
  try {
    const archive = join(folder, "commit.tar");
    execFileSync("git", ["archive", "--output", archive, "--end-of-options", commit], {
      cwd: ROOT,
    });
    execFileSync("tar", ["-xf", archive], { cwd: folder });
    const outfile = join(folder, "library.cjs");
    await build({
      absWorkingDir: folder,
      entryPoints: ["src/index.ts"],
      nodePaths: [join(ROOT, "node_modules")],
      bundle: true,
      platform: "node",
      outfile,
    });
    return createRequire(import.meta.url)(outfile) as Library;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function describeError(error: unknown): object {
  if (!(error instanceof current.StacheError)) throw error;
  const { code, line, column, path } = error;
  return { code, line, column, path };
}

async function outcomeOf(work: () => unknown): Promise<object> {
  try {
    return { result: await work() };
  } catch (error) {
    return describeError(error);
  }
}

const READERS: Record<string, (library: Library, input: Input) => unknown> = {
  extract: ({ extract }, input) => extract(input),
  "extract, not strict"({ extract }, input) {
    const warnings: object[] = [];
    const onWarning = (warning: unknown): unknown => warnings.push(describeError(warning));
    return [extract(input, { strict: false, onWarning, target: { a: ["x"] } }), warnings];
  },
  async readBlocks({ readBlocks }, input) {
    const blocks = [];
    for await (const block of readBlocks([input])) blocks.push(block);
    return blocks;
  },
  stringify: ({ extract, stringify }, input) => stringify(extract(input)),
  format: ({ format }, input) => format(input),
  parseDocument: ({ parseDocument }, input) => parseDocument(input, { strict: false }).toString(),
};

/** Syntax that the other commit does not have yet is no behaviour to keep. */
async function isBeyond(other: Library, input: Input): Promise<boolean> {
  if (!/\[\0?[+=]\0?\]/.test(Buffer.from(input).toString("latin1"))) return false;
  const probe = await outcomeOf(() => other.extract('{{{{content path="a[+]"}}}}{{{{/content}}}}'));
  return !("result" in probe);
}

/** A commit that breaks law 6 on this input is no measure for it. */
function changesOwners(input: Input, outcome: object): boolean {
  return (
    "result" in outcome && !isDeepStrictEqual(ownersOf(outcome.result as string), ownersOf(input))
  );
}

/** Older commits leave a `prettier-ignore` behind, unless it is right above its block. */
function hasDistantIgnore(text: string): boolean {
  return parseFile(openSource(text), {}, "syntax").entries.some(({ above, block, beside }) =>
    (block ? beside : above).some((remark) => isIgnoreComment(remark.text)),
  );
}

/** Returns whether the input was a sound file. `withEdits` also compares the text after edits. */
export async function compareWith(
  other: Library,
  input: Input,
  random: Random,
  withEdits: boolean,
): Promise<boolean> {
  if (await isBeyond(other, input)) return false;
  for (const [name, read] of Object.entries(READERS)) {
    const ours = await outcomeOf(() => read(current, input));
    const theirs = await outcomeOf(() => read(other, input)).catch(() => undefined);
    // Where the other commit crashes, there is nothing to compare with.
    if (!theirs) return false;
    if (name === "format" && changesOwners(input, theirs)) continue;
    deepStrictEqual({ [name]: ours }, { [name]: theirs });
  }
  if ("code" in (await outcomeOf(() => current.extract(input)))) return false;

  const documents = [current.parseDocument(input), other.parseDocument(input)];
  const history: string[] = [];
  while (withEdits && history.length < 4 && !hasDistantIgnore(String(documents[0]))) {
    const edit = randomEdit(documents[0]!.toJS(), random, documents[1]!);
    history.push(inspect(edit, { depth: null }));
    const [ours, theirs] = await Promise.all(
      documents.map((document) => outcomeOf(() => [applyEdit(document, edit), String(document)])),
    );
    deepStrictEqual({ [history.join()]: ours }, { [history.join()]: theirs });
  }
  return true;
}
