// What a command does about the other runs that it finds: those at work, and those that were killed.
import { dirname } from "node:path";
import { setTimeout } from "node:timers/promises";
import { Failure } from "../failure.js";
import { removeIfThere } from "./disk.js";
import { findJournals, type JournalFile, stemOf } from "./journal-file.js";
import { isRunning, isThisCommand, Journal, type RunIdentity } from "./journal.js";
import { realPathOf, shown } from "./paths.js";
import { isStream } from "./text-file.js";
import { count, inform } from "./terminal.js";

/** How long to wait for a run that seems to be at work, in milliseconds. */
const PATIENCE = 3000;
const LONGEST_PAUSE = 60;

export function foldersOf(files: string[]): string[] {
  return files.filter((file) => !isStream(file)).map((file) => dirname(realPathOf(file)));
}

export function describeLeftover(file: JournalFile): string {
  if ("failure" in file) return file.failure.message;
  if ("fault" in file)
    return `${shown(file.path)}: ${file.fault} Stache does not act on it. Check your files, as with git diff, and then delete the ${stemOf(file.path)}* files.`;
  const command = new Journal(file.path, file.record).recoverCommand;
  return file.record.isCommitted
    ? `${shown(file.path)}: A run was interrupted, and its files may be half changed. To finish it, run ${command}. With --dry-run, that only lists what is left to do.`
    : `${shown(file.path)}: A run was interrupted before it changed anything. To clear it away, run ${command}.`;
}

/** The other runs that still matter here. Dead ones that had changed nothing are cleared away, unless it is a `dryRun`. */
function findRuns(folders: string[], dryRun: boolean, own?: Journal): Journal[] {
  const { journals, drafts } = findJournals(folders);
  const runs = journals.flatMap((file) => {
    if (!("record" in file)) throw new Failure(describeLeftover(file));
    return file.path === own?.path ? [] : new Journal(file.path, file.record);
  });
  const isDebris = (run: Journal): boolean => !run.record.isCommitted && !run.seemsAlive;
  if (dryRun) return runs.filter((run) => !isDebris(run));
  if (!own) for (const { path, pid } of drafts) if (!isRunning(pid)) removeIfThere(path);
  return runs.filter((run) => !isDebris(run) || !run.abandon());
}

/** Tries until no run stands in the way. */
async function waitFor(findRival: () => Journal | undefined): Promise<void> {
  let waitedFor: string | undefined;
  let deadline = 0;
  for (let rival = findRival(); rival; rival = findRival()) {
    if (rival.path !== waitedFor) deadline = Date.now() + PATIENCE;
    waitedFor = rival.path;
    if (Date.now() > deadline)
      throw new Failure(
        `${shown(rival.path)}: Process ${rival.record.pid} seems to be writing here. If it is stache, try again when it has ended. If it is not, a run was interrupted: run ${rival.recoverCommand}.`,
      );
    // Two runs that stepped back for each other must not come again together.
    await setTimeout(Math.random() * LONGEST_PAUSE);
  }
}

/** Waits out the runs that are among their renames, and gives those that were killed there. */
async function findInterrupted(folders: string[], dryRun: boolean): Promise<Journal[]> {
  let committed: Journal[] = [];
  await waitFor(() => {
    committed = findRuns(folders, dryRun).filter(({ record }) => record.isCommitted);
    return committed.find((run) => run.seemsAlive);
  });
  // One that has just ended looks dead too, but its journal is gone.
  const left = new Set(
    committed.length ? findJournals(folders).journals.map(({ path }) => path) : [],
  );
  return committed.filter(({ path }) => left.has(path));
}

export async function refuseInterruptedRuns(folders: string[], dryRun = false): Promise<void> {
  const [run] = await findInterrupted(folders, dryRun);
  if (run) throw new Failure(describeLeftover(run));
}

/** Finishes this very command's interrupted run, and tells whether there was one. Any other stops the command. */
export async function resumeOwnRun(
  folders: string[],
  { recipe }: Pick<RunIdentity, "recipe"> = {},
): Promise<boolean> {
  const runs = await findInterrupted(folders, false);
  const [run] = runs;
  if (!run) return false;
  const foreign = runs.find(({ record }) => !isThisCommand(record.command)) ?? runs[1];
  if (foreign) throw new Failure(describeLeftover(foreign));
  if (recipe && run.record.recipe !== recipe.hash)
    throw new Failure(
      `${shown(run.path)}: This command was interrupted, and ${recipe.name} has changed since, so nothing was done now. To finish the old run, run ${run.recoverCommand}. Then run this command again if you still need it.`,
    );
  run.finish();
  inform(`Finished an interrupted run, which changed ${count(run.record.steps.length, "file")}.`);
  return true;
}

/**
 * Begins a journal, once no other run is after the same files. Each run marks its folders before it
 * looks for others, so of any two, at least one sees the other.
 */
export async function claimFiles(journal: Journal): Promise<void> {
  const targets = new Set(journal.record.steps.map(({ target }) => target));
  const isInTheWay = ({ record }: Journal): boolean =>
    record.steps.some(({ target }) => targets.has(target));
  await waitFor(() => {
    journal.begin();
    const rival = findRuns(journal.targetFolders, false, journal).find(isInTheWay);
    if (rival) journal.abandon();
    return rival;
  });
}
