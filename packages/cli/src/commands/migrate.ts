import { readFileSync } from "node:fs";
import { describePath, printable } from "@stache-backwards/core/internal";
import type { Migration, MigrationContext, StacheDocument } from "@stache-backwards/stringify";
import { Document, type ListOptions } from "@stache-backwards/stringify/internal";
import type { Command } from "commander";
import { describeFailure, describeThrown, Failure } from "../failure.js";
import { importDefault, loadSettings, type ReadFlags } from "../flags.js";
import { addReadFlags, examples, FILES, listsOption } from "../help.js";
import { hashOf } from "../io/disk.js";
import { type Edit, findFilesToEdit, finishEdits, isChange } from "../io/edit.js";
import { foldersNamedBy } from "../io/inputs.js";
import { inform, output, report, withProgress } from "../io/terminal.js";
import { nameOf } from "../io/text-file.js";
import { nameLookAlike } from "../look-alike.js";
import type { Hooks } from "../script/open-file.js";
import { Slips } from "../script/slips.js";
import { Supervisor } from "../script/supervisor.js";
import { Workspace } from "../script/workspace.js";

interface MigrateFlags extends ReadFlags, ListOptions {
  dryRun?: boolean;
  check?: boolean;
}

export function define(command: Command): void {
  command
    .description("edit files with a script; if one fails, none is written")
    .argument(
      "<script>",
      "a module whose default export is (doc, { file, open, create, remove }) => { … }",
    )
    .argument("<files...>", FILES)
    .option("--dry-run", "print a unified diff, and write nothing")
    .option("--check", "write nothing, and fail if the script would change a file")
    .addOption(listsOption(command, "write new lists as a[0] or as a[+] (default: as in the file)"))
    .addHelpText(
      "after",
      examples(
        "migrate rename.mjs content --dry-run",
        "migrate rename.mjs content --check",
        'migrate rename.mjs "content/**/en.stache"',
      ),
    )
    .action(migrate);
  addReadFlags(command);
}

async function migrate(script: string, patterns: string[], flags: MigrateFlags): Promise<void> {
  const supervisor = new Supervisor(script);
  try {
    await runMigration(script, patterns, flags, supervisor);
  } finally {
    supervisor.end();
  }
}

async function runMigration(
  script: string,
  patterns: string[],
  flags: MigrateFlags,
  supervisor: Supervisor,
): Promise<void> {
  const settings = await loadSettings(flags);
  const isMigration = (value: unknown): value is Migration => typeof value === "function";
  const migration = await importDefault(
    script,
    isMigration,
    "a function, (doc, { file }) => { … }",
  );
  const recipe = { name: `the script ${script}`, hash: hashOf(readFileSync(script)) };
  const identity = { folders: foldersNamedBy(patterns), recipe };
  const run = {
    dryRun: flags.dryRun ?? flags.check,
    showsDiffs: flags.dryRun === true,
    identity,
    signal: supervisor.signal,
  };
  const inputs = await findFilesToEdit(patterns, run);
  if (!inputs) return;

  const [lookAlikes, copies] = [new Slips(), new Slips()];
  const watch = (file: string, document: () => StacheDocument): Hooks => ({
    onEdit: () => supervisor.checkInTime(file),
    onMiss(path) {
      const hint = nameLookAlike((other) => document().has(other), path);
      const cause = `The script's ${path} names a nested value, which was not there.`;
      if (hint) lookAlikes.add(file, path, `${cause} ${hint}`);
    },
    onCopy(path) {
      const name = describePath(path);
      const advice =
        "Copy blocks with a spread, { ...block }, and not with structuredClone or JSON.";
      copies.add(
        file,
        name,
        `The block ${name} is replaced by plain data that looks like a copy of it, so its text is now ${describePath([...path, "text"])}. ${advice}`,
      );
    },
  });
  const workspace = new Workspace(settings, { lists: flags.lists, watch });
  const failures: string[] = [];
  /** The files for which the script returned what looks like their new content, and touched no other file. */
  const returned = new Set<string>();

  async function migrateFile(file: string): Promise<void> {
    const document = await workspace.openInput(file);
    let usedOtherFiles = false;
    const use = (other: string): Workspace => {
      supervisor.checkInTime(other);
      usedOtherFiles = true;
      return workspace;
    };
    const context: MigrationContext = {
      file,
      open: (other) => use(other).open(other),
      create: (other, data = {}) => use(other).create(other, data, Document.newListsOf(document)),
      remove: (other) => use(other).remove(other),
    };
    try {
      const result: unknown = await supervisor.call((): unknown => migration(document, context));
      workspace.endCall();
      const isContent =
        typeof result === "string" ||
        (typeof result === "object" && result !== null && result !== document);
      if (isContent && !usedOtherFiles) returned.add(file);
    } catch (error) {
      throw new Failure(`${nameOf(file)}: ${describeThrown(error, script)}`);
    }
  }

  for (const { path } of withProgress("Migrating", inputs)) {
    supervisor.place = nameOf(path);
    try {
      if (!workspace.isRemoved(path)) await migrateFile(path);
    } catch (error) {
      failures.push(describeFailure(error, nameOf(path)));
    }
  }
  if (!failures.length) await supervisor.settle();

  const edits = workspace.toEdits(failures);
  lookAlikes.warn();
  copies.warn();
  workspace.warnOfDrops();
  warnOfUnusedResult(edits, returned);
  await finishEdits(edits, failures, workspace.size, run);
  if (flags.check) await failOnChanges(edits.filter(isChange), script);
}

async function failOnChanges(changes: Edit[], script: string): Promise<void> {
  for (const { path, expected, bytes } of changes) {
    const verb = !bytes ? "remove" : expected ? "change" : "create";
    await output(`${printable(`${nameOf(path)}: ${script} would ${verb} this file.`)}\n`);
  }
  if (!changes.length) return;
  inform("To bring them up to date, run the command without --check.");
  process.exitCode = 1;
}

function warnOfUnusedResult(edits: Edit[], returned: Set<string>): void {
  const ignored = edits.find((edit) => returned.has(edit.path) && !isChange(edit));
  if (!ignored) return;
  const advice = "What a script returns is not used: to store new data, call doc.update(data).";
  report(
    "warning",
    printable(
      `${nameOf(ignored.path)}: The script returned a value, but changed nothing. ${advice}`,
    ),
  );
}
