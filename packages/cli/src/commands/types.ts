import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { extract } from "@stache-backwards/core";
import { printable, toLineFeeds } from "@stache-backwards/core/internal";
import type { Command } from "commander";
import { DECLARATION_HEADER, toDeclaration } from "../declaration.js";
import { describeFailure, Failure, UsageError } from "../failure.js";
import { loadSettings, type ReadFlags } from "../flags.js";
import { addReadFlags, examples, FILES } from "../help.js";
import { findInputs } from "../io/inputs.js";
import { foldersOf, resumeOwnRun } from "../io/other-runs.js";
import { exists } from "../io/paths.js";
import { count, inform, report, withProgress } from "../io/terminal.js";
import { isStream, readTextFile } from "../io/text-file.js";
import { stopOnFailures, type Write, writeAll } from "../io/write.js";

interface TypesFlags extends ReadFlags {
  check?: boolean;
}

export function define(command: Command): void {
  command
    .description("write NAME.d.stache.ts beside each file, so that TypeScript knows its keys")
    .argument("<files...>", FILES)
    .option("--check", "write nothing, and fail if one is missing or stale")
    .addHelpText("after", examples("types src", "types src --check"))
    .action(writeTypes);
  addReadFlags(command);
}

async function writeTypes(patterns: string[], flags: TypesFlags): Promise<void> {
  const { codePage, blockName, escapers } = await loadSettings(flags);
  const orphans = findOrphans(patterns);
  const { inputs, failures: closedFolders } = findInputs(patterns, [".stache"], {
    mayFindNone: orphans.length > 0,
  });
  if (inputs.some(({ path }) => isStream(path)))
    throw new UsageError("Standard input has no name to give a file. Name the files.");
  // It goes on after that, since the files may have changed meanwhile.
  if (!flags.check) await resumeOwnRun(foldersOf(inputs.map(({ path }) => path)));
  const failures = closedFolders.map(({ message }) => message);
  const writes: Write[] = [];
  for (const { path } of withProgress("Reading", inputs)) {
    try {
      const { name: file, text } = await readTextFile(path, codePage);
      const declaration = toDeclaration(extract(text, { file, blockName, escapers }));
      const target = path.replace(/(\.[^./\\]+)?$/, ".d$1.ts");
      const expected = exists(target) ? readFileSync(target) : null;
      const old = expected && toLineFeeds(expected.toString());
      if (old && withoutSemicolons(old) === withoutSemicolons(declaration)) continue;
      if (old && !flags.check && !old.startsWith(DECLARATION_HEADER))
        throw new Failure(
          `${target}: This file was not written by stache types. Remove it to have it replaced.`,
        );
      const isBare = !flags.check && (await omitsSemicolons(target));
      const bytes = Buffer.from(isBare ? withoutSemicolons(declaration) : declaration);
      writes.push({ path: target, bytes, expected });
    } catch (error) {
      failures.push(describeFailure(error, path));
    }
  }

  const stale = writes.length;
  for (const path of orphans) {
    const expected = readFileSync(path);
    const isOurs = String(expected).startsWith(DECLARATION_HEADER);
    const message = printable(
      `${path}: Its .stache file is gone. ${isOurs ? "Run stache types without --check." : "Remove it, or bring that back."}`,
    );
    if (flags.check) failures.push(message);
    else if (isOurs) writes.push({ path, expected });
    else report("warning", message);
  }
  if (flags.check) {
    for (const { path, expected } of writes)
      failures.push(
        printable(
          `${path}: This file is ${expected ? "stale" : "missing"}. Run stache types without --check.`,
        ),
      );
  }
  stopOnFailures(failures);
  await writeAll(writes);
  inform(
    flags.check
      ? `The types of ${count(inputs.length, "file")} are up to date.`
      : `Wrote the types of ${stale} of ${count(inputs.length, "file")}${writes.length > stale ? `, and removed ${writes.length - stale} whose file is gone` : ""}.`,
  );
}

/** Prettier adds or drops the semicolon of a statement, even of one that it is told to ignore. */
function withoutSemicolons(declaration: string): string {
  return declaration.replace(/;$/gm, "");
}

/** Whether the project has Prettier, with `semi: false` for this file. */
async function omitsSemicolons(file: string): Promise<boolean> {
  try {
    const prettier = createRequire(resolve(file))("prettier") as typeof import("prettier");
    return (await prettier.resolveConfig(file))?.semi === false;
  } catch {
    return false;
  }
}

/** The declarations, where the arguments look, whose content file is gone. */
function findOrphans(patterns: string[]): string[] {
  const sought = patterns
    .filter((pattern) => !isStream(pattern))
    .map((pattern) => pattern.replace(/\.stache$/, ".d.stache.ts"));
  if (!sought.length) return [];
  return findInputs(sought, [".ts"], { mayFindNone: true })
    .inputs.map(({ path }) => path)
    .filter(
      (path) =>
        path.endsWith(".d.stache.ts") && !exists(path.replace(/\.d\.stache\.ts$/, ".stache")),
    );
}
