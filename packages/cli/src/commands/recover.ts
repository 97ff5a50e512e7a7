import { printable } from "@stache-backwards/core/internal";
import type { Command } from "commander";
import { describeFailure, Failure, UsageError } from "../failure.js";
import { examples } from "../help.js";
import { removeIfThere } from "../io/disk.js";
import { isFolder, listTree } from "../io/glob.js";
import { QUIET } from "../io/inputs.js";
import { findJournals, type JournalFile, readJournal, type Step } from "../io/journal-file.js";
import { isRunning, Journal } from "../io/journal.js";
import { describeLeftover } from "../io/other-runs.js";
import { shown } from "../io/paths.js";
import { count, inform, report } from "../io/terminal.js";

interface RecoverFlags {
  dryRun?: boolean;
  keepSaves?: boolean;
}

export function define(command: Command): void {
  command
    .description("finish the runs that were killed in these folders")
    .argument("[folders...]", "the folders to search, with all under them (default: this one)")
    .option("--dry-run", "name the files that it would change, and write nothing")
    .option(
      "--keep-saves",
      "also finish where a file was saved meanwhile, and keep that as NAME.saved",
    )
    .addHelpText("after", examples("recover --dry-run", "recover content"))
    .action(recover);
}

function recover(given: string[], flags: RecoverFlags): void {
  const roots = given.length ? given : ["."];
  for (const root of roots)
    if (!isFolder(root)) throw new UsageError(`${root}: There is no such folder. Check its path.`);
  const onError = (path: string, error: unknown): void => {
    report("error", describeFailure(error, path));
    process.exitCode = 1;
  };
  const folders = roots.flatMap((root) => listTree(root, { ...QUIET, onError }).folders);
  const { journals, drafts } = findJournals(folders);
  if (!journals.length) inform("No interrupted run is there.");
  for (const journal of journals) {
    try {
      recoverRun(journal, flags);
    } catch (error) {
      onError(shown(journal.path), error);
    }
  }
  if (flags.dryRun || process.exitCode) return;
  for (const { path, pid } of drafts) if (!isRunning(pid)) removeIfThere(path);
}

/** It does not ask whether the run's process lives, since its id may be another's by now. A run that does live fails, or is helped along. */
function recoverRun(file: JournalFile, flags: RecoverFlags): void {
  const { dryRun = false, keepSaves } = flags;
  if (!("record" in file)) throw new Failure(describeLeftover(file));
  const journal = new Journal(file.path, file.record);
  const name = printable(shown(file.path));
  if (!file.record.isCommitted) {
    if (dryRun || journal.abandon())
      return inform(
        `${dryRun ? "Would clear" : "Cleared"} away ${name}, whose run has nothing to finish.`,
      );
    const committed = readJournal(file.path);
    return committed && recoverRun(committed, flags);
  }
  for (const { target, copy } of keepSaves ? journal.keepSaves(dryRun) : []) {
    const message = copy
      ? `${dryRun ? "Would keep" : "Kept"} what ${shown(target)} holds now as ${shown(copy)}. Carry any edit over from there, and delete it.`
      : `${shown(target)} was saved after the run had changed it, and stays as it is. Check that it still has the run's changes.`;
    report("warning", printable(message));
  }
  let done = 0;
  const tell = ({ target, old, result }: Step): void => {
    const verb = result === null ? "remove" : old === null ? "create" : "change";
    const phrase = dryRun ? `Would ${verb}` : `${verb[0]!.toUpperCase()}${verb.slice(1)}d`;
    inform(printable(`${phrase} ${shown(target)}`));
    done++;
  };
  if (dryRun) journal.stepsLeft().forEach(tell);
  else journal.finish(tell);
  const total = count(file.record.steps.length, "file");
  inform(
    `${dryRun ? "Would finish" : "Finished"} ${name}, with ${done} of its ${total} left to do.`,
  );
}
