import { readFileSync } from "node:fs";
import { extract } from "@stache-backwards/core";
import { printable, toLineFeeds } from "@stache-backwards/core/internal";
import { describeFailure, Failure, UsageError } from "../failure.js";
import { loadSettings, type ReadFlags } from "../flags.js";
import { DECLARATION_HEADER, toDeclaration } from "../formats/declaration.js";
import { findInputs } from "../io/inputs.js";
import { foldersOf, resumeOwnRun } from "../io/other-runs.js";
import { exists } from "../io/paths.js";
import { count, inform, withProgress } from "../io/terminal.js";
import { isStream, readTextFile } from "../io/text-file.js";
import { stopOnFailures, type Write, writeAll } from "../io/write.js";

export interface TypesFlags extends ReadFlags {
  check?: boolean;
}

export async function writeTypes(patterns: string[], flags: TypesFlags): Promise<void> {
  const { codePage, blockName, escapers } = await loadSettings(flags);
  const { inputs, failures: closedFolders } = findInputs(patterns, [".stache"]);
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
      if (old === declaration) continue;
      if (old && !flags.check && !old.startsWith(DECLARATION_HEADER))
        throw new Failure(
          `${target}: This file was not written by stache types. Remove it to have it replaced.`,
        );
      writes.push({ path: target, bytes: Buffer.from(declaration), expected });
    } catch (error) {
      failures.push(describeFailure(error, path));
    }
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
      : `Wrote the types of ${writes.length} of ${count(inputs.length, "file")}.`,
  );
}
