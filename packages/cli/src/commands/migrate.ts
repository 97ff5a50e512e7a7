import { relative, sep } from "node:path";
import type { StacheDocument } from "@stache-backwards/stringify";
import { describeFailure, describeThrown, Failure } from "../failure.js";
import { importDefault, loadSettings, type ReadFlags } from "../flags.js";
import { computeEdit, type Edit } from "../io/edit.js";
import { findInputs } from "../io/inputs.js";
import { count, inform, output, paint, report, withProgress } from "../io/terminal.js";
import { nameOf, STDIN } from "../io/text-file.js";
import { checkUnchanged, stopOnFailures, writeAll } from "../io/write.js";

export interface MigrateFlags extends ReadFlags {
  dryRun?: boolean;
}

type Migration = (document: StacheDocument, context: { file: string }) => unknown;

export async function migrate(
  script: string,
  patterns: string[],
  flags: MigrateFlags,
): Promise<void> {
  const settings = await loadSettings(flags);
  const isMigration = (value: unknown): value is Migration => typeof value === "function";
  const migration = await importDefault(
    script,
    isMigration,
    "a function, (doc, { file }) => { … }",
  );
  const inputs = await findInputs(patterns, [".stache"]);
  const edits: Edit[] = [];
  const failures: string[] = [];

  let current = "";
  // Node would quit without a word over a promise that never settles, or a call of process.exit.
  const onEarlyExit = (): void => {
    report(
      "error",
      `${nameOf(current)}: The script stopped without finishing. Nothing was written.`,
    );
    process.exitCode = 1;
  };
  process.on("exit", onEarlyExit);
  for (const { path } of withProgress("Migrating", inputs)) {
    current = path;
    try {
      const edit = await computeEdit(path, settings, async (document) => {
        try {
          await migration(document, { file: path });
        } catch (error) {
          throw new Failure(`${nameOf(path)}: ${describeThrown(error, script)}`);
        }
      });
      if (edit.expected || path === STDIN) edits.push(edit);
    } catch (error) {
      failures.push(describeFailure(error, nameOf(path)));
    }
  }
  process.off("exit", onEarlyExit);

  const writes = edits.filter(({ path }) => path !== STDIN);
  for (const write of writes) {
    try {
      checkUnchanged(write);
    } catch (error) {
      failures.push(describeFailure(error, write.path));
    }
  }
  stopOnFailures(failures);

  const changed = edits.filter(({ expected }) => expected);
  if (flags.dryRun) {
    await printDiffs(changed);
  } else {
    await writeAll(writes);
    for (const { path, bytes } of edits) if (path === STDIN) await output(bytes);
  }
  inform(
    `${flags.dryRun ? "Would change" : "Changed"} ${changed.length} of ${count(inputs.length, "file")}.`,
  );
}

async function printDiffs(edits: Edit[]): Promise<void> {
  const { unifiedDiff } = await import("../io/diff.js");
  const colour = (diff: string): string =>
    diff.replace(/^[+-].*/gm, (line) =>
      paint(line, line.startsWith("+") ? "added" : "removed", process.stdout),
    );
  for (const { file, text } of edits) {
    await output(
      unifiedDiff(relative(".", file.name).replaceAll(sep, "/"), file.text, text),
      colour,
    );
  }
}
