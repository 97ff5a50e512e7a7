// The record of a run that writes. While the run lives, it keeps other runs off its files. After a kill, it tells what is left to do.
import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { describeFailure, Failure } from "../failure.js";
import {
  canWriteIn,
  codeOf,
  createSynced,
  hashAt,
  hashOf,
  removeIfThere,
  rename,
  syncFolder,
} from "./disk.js";
import {
  draftOf,
  isMarked,
  journalName,
  printPointer,
  printRecord,
  readJournal,
  type RunRecord,
  stagedPath,
  stemOf,
  type Step,
} from "./journal-file.js";
import { realPathOf, shown, toSlashes } from "./paths.js";
import { doUnlessSaved, savedNameOf } from "./saves.js";

/** What a rerun knows its run by. */
export interface RunIdentity {
  /** Where it will look first: the folders that its arguments name. */
  folders: string[];
  /** What decides the results besides the command line, if anything does. */
  recipe?: { name: string; hash: string };
}

function thisCommand(folder = toSlashes(process.cwd())): string {
  return JSON.stringify([folder, ...process.argv.slice(2)]);
}

/** Version 1.0 wrote the folder as the system spells it. */
export function isThisCommand(command: string): boolean {
  return command === thisCommand() || command === thisCommand(process.cwd());
}

export class Journal {
  constructor(
    readonly path: string,
    readonly record: RunRecord,
  ) {}

  /** A change without bytes removes its target. */
  static plan(changes: { target: string; bytes?: Buffer }[], identity?: RunIdentity): Journal {
    const named = changes.length > 1 ? (identity?.folders ?? []) : [];
    const [home, ...folders] = new Set([
      ...named.filter(canWriteIn).map(realPathOf),
      ...changes.map(({ target }) => dirname(target)),
    ]);
    const path = join(home!, journalName(randomBytes(6).toString("hex")));
    const steps = changes.map(({ target, bytes }, index) => ({
      target,
      staged: bytes && stagedPath(path, target, index),
      old: hashAt(target),
      result: bytes ? hashOf(bytes) : null,
    }));
    const recipe = identity?.recipe?.hash ?? "";
    const run = { pid: process.pid, command: thisCommand(), recipe, isCommitted: false };
    return new Journal(path, { ...run, folders, steps });
  }

  get targetFolders(): string[] {
    return [...new Set(this.record.steps.map(({ target }) => dirname(target)))];
  }

  get recoverCommand(): string {
    const folder = shown(dirname(this.path));
    return `stache recover ${/^[\w./-]+$/.test(folder) ? folder : JSON.stringify(folder)}`;
  }

  /** A process id can be reused, so this only says whether to wait. No guarantee rests on it. */
  get seemsAlive(): boolean {
    return isRunning(this.record.pid);
  }

  /** The record as it is to be once committed. Whoever takes it away, the run or another, decides the run's fate. */
  get #ticket(): string {
    return draftOf(this.path, this.record.pid);
  }

  /** Marks each folder, so that any run that looks from now on finds this one. */
  begin(): void {
    const publish = (path: string, content: string): void => {
      createSynced(draftOf(path, process.pid), content);
      rename(draftOf(path, process.pid), path);
    };
    publish(this.path, printRecord(this.path, this.record));
    createSynced(this.#ticket, printRecord(this.path, { ...this.record, isCommitted: true }));
    for (const folder of this.record.folders)
      publish(join(folder, basename(this.path)), printPointer(this.path, folder));
  }

  commit(): void {
    // A single step is done or not done, and leaves nothing to finish.
    const needsRecord = this.record.steps.length > 1;
    try {
      if (!needsRecord) return fs.unlinkSync(this.#ticket);
      [dirname(this.path), ...this.record.folders].forEach(syncFolder);
      rename(this.#ticket, this.path);
    } catch (error) {
      if (codeOf(error) !== "ENOENT") throw error;
      throw new Failure("Another command took this run for a dead one, and cleared it away.");
    }
    this.record.isCommitted = true;
    syncFolder(dirname(this.path));
  }

  /** Clears away a run that has changed nothing, and tells whether it still was one. */
  abandon(): boolean {
    removeIfThere(this.#ticket);
    const now = readJournal(this.path);
    if (now && "failure" in now) throw now.failure;
    if (now && "record" in now && now.record.isCommitted) return false;
    this.#clear();
    return true;
  }

  /** The steps whose targets do not hold their results. Throws unless each of them can be done. */
  stepsLeft(): Step[] {
    const held = new Map(this.record.steps.map((step) => [step, hashAt(step.target)]));
    const left = this.record.steps.filter((step) => held.get(step) !== step.result);
    const marked = new Set(this.targetFolders.filter((folder) => isMarked(folder, this.path)));
    const obstacles = left.flatMap((step) => {
      const cause = marked.has(dirname(step.target))
        ? obstacleTo(step, held.get(step))
        : "is in a folder that the run had not marked as its own";
      return cause ? `${shown(step.target)} ${cause}.` : [];
    });
    if (!obstacles.length) return left;
    if (!this.record.isCommitted)
      throw new Failure(`${obstacles.join(" ")} Nothing was written. Run the command again.`);
    const files = `the ${stemOf(this.path)}* files`;
    const advice = [
      left.some(isSaved) &&
        `To finish it and keep what was saved meanwhile, run ${this.recoverCommand} --keep-saves. That does not run any script again.`,
      left.length === this.record.steps.length
        ? `No file holds a result of that run, so you can delete ${files} and start afresh.`
        : `Put back what is changed or gone, and run stache recover. Or restore all the run's files, as from git, and delete ${files}.`,
    ]
      .filter(Boolean)
      .join(" Or else: ");
    throw new Failure(
      `${shown(this.path)}: The interrupted run cannot be finished, and is left as it is. ${obstacles.join(" ")} ${advice}`,
    );
  }

  /**
   * Makes way for the steps whose files were saved since the run read them. A save that the result
   * is still to replace is copied aside. One that came after its result stays, and then so do copies of
   * the files to be removed, since the save may have dropped what was moved out of them.
   */
  keepSaves(dryRun: boolean): { target: string; copy?: string }[] {
    const { steps } = this.record;
    const isOwn = ({ target }: Step): boolean => isMarked(dirname(target), this.path);
    const saved = steps.filter((step) => isOwn(step) && isSaved(step));
    const late = saved.filter(({ staged }) => staged && hashAt(staged) === null);
    const aside = steps.filter(
      (step) =>
        isOwn(step) &&
        !late.includes(step) &&
        (saved.includes(step) || (late.length > 0 && !step.staged)),
    );
    const now = (step: Step): Step =>
      late.includes(step)
        ? { ...step, result: hashAt(step.target) }
        : { ...step, old: hashAt(step.target) };
    const accepted = new Map([...late, ...aside].map((step) => [step, now(step)]));
    this.record.steps = steps.map((step) => accepted.get(step) ?? step);
    // Nothing is copied unless the run can then be finished.
    this.stepsLeft();
    const copies = aside.flatMap(({ target }) =>
      hashAt(target) === null ? [] : { target, copy: savedNameOf(target) },
    );
    for (const { target, copy } of dryRun ? [] : copies)
      createSynced(copy, fs.readFileSync(target), fs.statSync(target).mode);
    return [...late.map(({ target }) => ({ target })), ...copies];
  }

  /** Does the steps that are left. Two processes can do so at once. */
  finish(onStep?: (step: Step) => void): void {
    try {
      // New files come first and removals last, so that content is in its new place before it leaves the old.
      const renames = this.stepsLeft()
        .filter(({ staged }) => staged)
        .sort((a, b) => Number(b.old === null) - Number(a.old === null));
      // If a step finds its file changed, or done by another process, start again: `stepsLeft` tells which.
      const tryStep = (step: Step): boolean => {
        const isDone = doUnlessSaved(step) || hashAt(step.target) === step.result;
        if (isDone) onStep?.(step);
        return isDone;
      };
      if (!renames.every(tryStep)) return this.finish(onStep);
      this.targetFolders.forEach(syncFolder);
      // Asking again verifies every rename, before anything is removed.
      const removals = this.stepsLeft();
      if (removals.some(({ staged }) => staged)) return this.finish(onStep);
      if (!removals.every(tryStep)) return this.finish(onStep);
      new Set(removals.map(({ target }) => dirname(target))).forEach(syncFolder);
    } catch (error) {
      if (!this.record.isCommitted) this.#clear();
      if (error instanceof Failure) throw error;
      const advice = this.record.isCommitted
        ? "The run is interrupted, and nothing is lost. Mend the cause, and run the command again to finish it."
        : "Nothing was written.";
      throw new Failure(`${describeFailure(error)} ${advice}`);
    }
    this.#clear();
  }

  /** Removes all that the run made for itself. The record goes last, since it lists the rest. */
  #clear(): void {
    const { pid, folders, steps } = this.record;
    for (const { staged } of steps) if (staged) removeIfThere(staged);
    for (const folder of [...folders, dirname(this.path)]) {
      const mark = join(folder, basename(this.path));
      removeIfThere(draftOf(mark, pid));
      if (isMarked(folder, this.path)) removeIfThere(mark);
    }
  }
}

function isSaved({ target, old, result }: Step): boolean {
  return ![old, result].includes(hashAt(target));
}

function obstacleTo({ staged, old, result }: Step, held?: string | null): string | undefined {
  if (held !== old) return "has changed since the run read it";
  if (!staged || hashAt(staged) === result) return undefined;
  return `does not hold its result, and ${shown(staged)}, which did, is gone or changed`;
}

export function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}
