// The record of a run that writes several files, from which the next run can finish it after a kill.
import { createHash, randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { describeFailure, Failure } from "../failure.js";
import { realPathOf } from "./paths.js";
import { count, inform, report } from "./terminal.js";

export interface Step {
  target: string;
  /** The file to rename to the target. Without one, the target is removed. */
  staged?: string;
  /** The hash of what the target held, or `null` if it was missing. Absent if that does not matter. */
  old?: string | null;
}

/** Its paths count from the journal's folder, so that the tree can move. */
interface RunRecord {
  pid: number;
  command: string;
  /** Whether every result is staged. From then on, the run is finished rather than undone. */
  isCommitted: boolean;
  steps: Step[];
}

const JOURNAL_NAME = /^\.stache-[\da-f]{12}\.journal$/;

const hashOf = (bytes: Buffer): string => createHash("sha256").update(bytes).digest("hex");
const thisCommand = (): string => JSON.stringify([process.cwd(), ...process.argv.slice(2)]);

function writeSynced(path: string, text: string): void {
  const descriptor = fs.openSync(path, "w");
  try {
    fs.writeFileSync(descriptor, text);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function syncFolder(folder: string): void {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(folder, "r");
    fs.fsyncSync(descriptor);
  } catch {
    // Windows and some file systems cannot, and then keep their own order.
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

/** The first folder of the run holds the record. Each other one holds a file of the same name that points there. */
export class Journal {
  private readonly folders: string[];

  constructor(
    private readonly name: string,
    readonly steps: Step[],
  ) {
    this.folders = [...new Set(this.steps.map(({ target }) => dirname(target)))];
  }

  static plan(
    changes: { target: string; isRemoval: boolean; expected?: Buffer | null }[],
  ): Journal {
    const id = randomBytes(6).toString("hex");
    const steps = changes.map(({ target, isRemoval, expected }, index) => ({
      target,
      staged: isRemoval ? undefined : join(dirname(target), `.stache-${id}-${index}.tmp`),
      old: expected && hashOf(expected),
    }));
    return new Journal(`.stache-${id}.journal`, steps);
  }

  /** One rename needs no record. */
  private get isNeeded(): boolean {
    return this.steps.length > 1;
  }

  begin(): void {
    if (!this.isNeeded) return;
    const [home, ...others] = this.folders;
    this.save(false);
    for (const folder of others)
      writeSynced(join(folder, this.name), JSON.stringify(relative(folder, home!)));
  }

  commit(): void {
    if (!this.isNeeded) return;
    this.folders.forEach(syncFolder);
    this.save(true);
    syncFolder(this.folders[0]!);
  }

  /** Does the steps that are left. */
  finish(): void {
    const pending = this.pendingSteps();
    // New files come first and removals last, so that content is in its new place before it leaves the old.
    const renames = pending
      .filter(({ staged }) => staged)
      .sort((a, b) => Number(b.old === null) - Number(a.old === null));
    try {
      for (const { staged, target } of renames) fs.renameSync(staged!, target);
      if (this.isNeeded) this.folders.forEach(syncFolder);
      for (const { staged, target } of pending) if (!staged) fs.unlinkSync(target);
    } catch (error) {
      if (!this.isNeeded) this.discard();
      const advice = this.isNeeded
        ? "The run is interrupted, and nothing is lost. Mend the cause, and run the command again to finish it."
        : "Nothing was written.";
      throw new Failure(`${describeFailure(error)} ${advice}`);
    }
    this.discard();
  }

  /** Removes all that the run made for itself. The record goes last, since it lists the rest. */
  discard(): void {
    for (const { staged } of this.steps) if (staged) fs.rmSync(staged, { force: true });
    for (const folder of this.folders.toReversed()) {
      fs.rmSync(join(folder, `${this.name}.tmp`), { force: true });
      fs.rmSync(join(folder, this.name), { force: true });
    }
  }

  /** The targets that someone has changed since the run read them. */
  changedTargets(): string[] {
    const hashAt = (path: string): string | null =>
      fs.existsSync(path) ? hashOf(fs.readFileSync(path)) : null;
    return this.pendingSteps()
      .filter(({ target, old }) => old !== undefined && hashAt(target) !== old)
      .map(({ target }) => target);
  }

  private pendingSteps(): Step[] {
    return this.steps.filter(({ staged, target }) =>
      fs.lstatSync(staged ?? target, { throwIfNoEntry: false }),
    );
  }

  private save(isCommitted: boolean): void {
    const home = this.folders[0]!;
    const steps = mapPaths(this.steps, (path) => relative(home, path));
    const path = join(home, this.name);
    writeSynced(
      `${path}.tmp`,
      JSON.stringify(
        { pid: process.pid, command: thisCommand(), isCommitted, steps } satisfies RunRecord,
        null,
        1,
      ),
    );
    fs.renameSync(`${path}.tmp`, path);
  }
}

function mapPaths(steps: Step[], map: (path: string) => string): Step[] {
  return steps.map(({ target, staged, old }) => ({
    target: map(target),
    staged: staged && map(staged),
    old,
  }));
}

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

function readJournal(path: string): RunRecord | string | undefined {
  try {
    return JSON.parse(fs.readFileSync(path, "utf8")) as RunRecord | string;
  } catch {
    // A pointer whose record is gone, or that a kill cut short, has nothing to tell.
    return undefined;
  }
}

function journalsIn(folder: string): string[] {
  try {
    return fs
      .readdirSync(folder)
      .filter((name) => JOURNAL_NAME.test(name))
      .map((name) => join(folder, name));
  } catch {
    // The command reports a folder that is missing or closed when it needs that.
    return [];
  }
}

/**
 * Clears away or finishes the runs that were killed in these folders. If it finished one, the files are
 * no longer as the caller saw them, and it tells whether that run was this very command.
 */
export function settleInterruptedRuns(
  folders: string[],
  dryRun = false,
): "same" | "other" | undefined {
  let finished: "same" | "other" | undefined;
  for (const found of [...new Set(folders)].flatMap(journalsIn)) {
    const pointer = readJournal(found);
    const path =
      typeof pointer === "string"
        ? resolve(realPathOf(dirname(found)), pointer, basename(found))
        : realPathOf(found);
    const record = readJournal(path);
    if (typeof record !== "object") continue;
    if (isRunning(record.pid)) {
      report(
        "warning",
        `${found}: Process ${record.pid} seems to be writing here. If it is not stache, an interrupted run is waiting for it to end.`,
      );
      continue;
    }

    // A journal that came with someone else's files must not reach beyond the folders that hold a copy.
    const name = basename(path);
    const steps = mapPaths(record.steps, (other) => resolve(dirname(path), other)).filter(
      ({ target, staged }) =>
        fs.existsSync(join(dirname(target), name)) &&
        (!staged ||
          (dirname(staged) === dirname(target) && basename(staged).startsWith(".stache-"))),
    );
    const journal = new Journal(name, steps);
    if (!record.isCommitted) {
      if (!dryRun) journal.discard();
      continue;
    }
    if (dryRun)
      throw new Failure(
        `${path}: A run was interrupted here. Run it again without --dry-run to finish it.`,
      );
    const [changed] = journal.changedTargets();
    if (changed) {
      throw new Failure(
        `${changed}: A run was interrupted, and this file has changed since. ${path} lists the run's results, which wait in .tmp files. Undo the change and run the command again, or merge them by hand and delete the .stache-* files.`,
      );
    }
    journal.finish();
    inform(`Finished an interrupted run, which changed ${count(record.steps.length, "file")}.`);
    finished = finished !== "other" && record.command === thisCommand() ? "same" : "other";
  }
  return finished;
}

export function mustRunAgain(): Failure {
  return new Failure(
    "This command has done nothing else. Look at the result, and run it again if you still need it.",
  );
}

/** Whether this command is done already, because it was interrupted before and has now been finished. */
export function resumeInterruptedRun(paths: string[], dryRun = false): boolean {
  const finished = settleInterruptedRuns(
    paths.flatMap((path) => [path, dirname(realPathOf(path))]),
    dryRun,
  );
  if (finished === "other") throw mustRunAgain();
  return finished === "same";
}
