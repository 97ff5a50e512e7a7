import type { StacheDocument } from "@stache-backwards/stringify";
import { describeFailure, describeThrown, Failure } from "../failure.js";
import { importDefault, loadSettings, type ReadFlags } from "../flags.js";
import { computeEdit, type Edit, finishEdits } from "../io/edit.js";
import { findInputs } from "../io/inputs.js";
import { report, withProgress } from "../io/terminal.js";
import { nameOf, STDIN } from "../io/text-file.js";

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

  await finishEdits(edits, failures, inputs.length, flags.dryRun);
}
