import { printable } from "@stache-backwards/core/internal";
import type { Migration, MigrationContext } from "@stache-backwards/stringify";
import { newListStyleOf } from "@stache-backwards/stringify/internal";
import { describeFailure, describeThrown, Failure } from "../failure.js";
import { importDefault, loadSettings, type ReadFlags } from "../flags.js";
import { findFilesToEdit, finishEdits, isChange } from "../io/edit.js";
import { report, withProgress } from "../io/terminal.js";
import { nameOf } from "../io/text-file.js";
import { Workspace } from "../io/workspace.js";

export interface MigrateFlags extends ReadFlags {
  dryRun?: boolean;
}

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
  const inputs = findFilesToEdit(patterns, flags.dryRun);
  if (!inputs) return;
  const workspace = new Workspace(settings);
  const failures: string[] = [];
  /** The files for which the script returned what looks like their new content, and touched no other file. */
  const returned = new Set<string>();

  async function migrateFile(file: string): Promise<void> {
    const document = await workspace.openInput(file);
    let usedOtherFiles = false;
    const use = (): Workspace => {
      usedOtherFiles = true;
      return workspace;
    };
    const context: MigrationContext = {
      file,
      open: (other) => use().open(other),
      create: (other, data = {}) => use().create(other, data, newListStyleOf(document)),
      remove: (other) => use().remove(other),
    };
    try {
      const result: unknown = await migration(document, context);
      workspace.endCall();
      const isContent =
        typeof result === "string" ||
        (typeof result === "object" && result !== null && result !== document);
      if (isContent && !usedOtherFiles) returned.add(file);
    } catch (error) {
      throw new Failure(`${nameOf(file)}: ${describeThrown(error, script)}`);
    }
  }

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
      if (!workspace.isRemoved(path)) await migrateFile(path);
    } catch (error) {
      failures.push(describeFailure(error, nameOf(path)));
    }
  }
  process.off("exit", onEarlyExit);

  const edits = workspace.toEdits(failures);
  const ignored = edits.find((edit) => returned.has(edit.path) && !isChange(edit));
  if (ignored) {
    const advice = "What a script returns is not used: to store new data, call doc.update(data).";
    report(
      "warning",
      printable(
        `${nameOf(ignored.path)}: The script returned a value, but changed nothing. ${advice}`,
      ),
    );
  }
  await finishEdits(edits, failures, workspace.size, flags.dryRun);
}
