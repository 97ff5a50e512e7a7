// Writes that leave each file wholly old or wholly new, and a run of them wholly done or not begun.
import * as fs from "node:fs";
import { dirname } from "node:path";
import { setImmediate } from "node:timers/promises";
import { describeFailure, Failure } from "../failure.js";
import { Journal, mustRunAgain, settleInterruptedRuns, type Step } from "./journal.js";
import { exists, locationOf, realPathOf } from "./paths.js";
import { count, report, withProgress } from "./terminal.js";

export interface Write {
  path: string;
  /** Absent to remove the file. */
  bytes?: Buffer;
  /** What the file must still hold, or `null` if it must still be missing. Absent to overwrite whatever is there. */
  expected?: Buffer | null;
}

const KEEP_OWNER = -1;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export function checkUnchanged({ path, expected }: Write): void {
  const isChanged = expected
    ? !fs.readFileSync(path).equals(expected)
    : expected === null && exists(path);
  if (isChanged)
    throw new Failure(
      `${path}: The file changed on disk after it was read. Run the command again.`,
    );
}

/** Writes the new bytes beside the file, synced, with its owner and mode. */
function stage({ path, bytes }: Write, { target, staged }: Step): void {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  if (old && !old.isFile())
    throw new Failure(`${path}: This is not a regular file, and cannot be replaced.`);
  if (old) fs.accessSync(target, fs.constants.W_OK);
  if (!bytes) return;
  const descriptor = fs.openSync(staged!, "wx", old ? 0o600 : 0o666);
  try {
    fs.writeFileSync(descriptor, bytes);
    if (old) copyOwnerAndMode(descriptor, old);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function copyOwnerAndMode(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  // Only root may give a file away. A member of its group can still keep the group, and with it the others' access.
  for (const owner of [uid, KEEP_OWNER]) {
    try {
      fs.fchownSync(descriptor, owner, gid);
      break;
    } catch {
      continue;
    }
  }
  fs.fchmodSync(descriptor, mode & 0o7777);
}

/** Makes the missing folders on the way to a file, and returns them, outermost first. */
function makeFolders(path: string): string[] {
  const folder = dirname(path);
  if (fs.existsSync(folder)) return [];
  const made = makeFolders(folder);
  fs.mkdirSync(folder);
  return [...made, folder];
}

/**
 * Stages every result, and only then renames them into place, and removes files last. A failure or
 * a signal before that changes nothing. Not write-file-atomic, which has no step before its rename.
 */
export async function writeAll(writes: Write[]): Promise<void> {
  // Replacing the real file keeps a symbolic link a link.
  const targets = writes.map(({ path, bytes }) => (bytes ? realPathOf(path) : locationOf(path)));
  if (settleInterruptedRuns(targets.map(dirname))) throw mustRunAgain();
  const journal = Journal.plan(
    writes.map(({ bytes, expected }, index) => ({
      target: targets[index]!,
      isRemoval: !bytes,
      expected,
    })),
  );

  let signal: string | undefined;
  const onSignal = (name: string): string => (signal = name);
  for (const name of SIGNALS) process.on(name, onSignal);
  const folders: string[] = [];
  let current: Write | undefined;
  try {
    for (const [index, target] of targets.entries()) {
      current = writes[index];
      folders.push(...makeFolders(target));
    }
    current = undefined;
    journal.begin();
    for (const [index, write] of withProgress("Writing", [...writes.entries()])) {
      current = write;
      stage(write, journal.steps[index]!);
      // Signals arrive only between turns of the event loop.
      await setImmediate();
      if (signal) throw new Failure(`Stopped by ${signal}.`);
    }
    for (current of writes) checkUnchanged(current);
    current = undefined;
    journal.commit();
  } catch (error) {
    journal.discard();
    for (const folder of folders.reverse())
      if (!fs.readdirSync(folder).length) fs.rmdirSync(folder);
    throw new Failure(`${describeFailure(error, current?.path)} Nothing was written.`);
  } finally {
    // What is left takes moments, and no signal gets its turn before it is done.
    void setImmediate().then(() => SIGNALS.forEach((name) => process.off(name, onSignal)));
  }
  journal.finish();
}

/** Reports each failure, and stops if there was any. */
export function stopOnFailures(failures: string[]): void {
  for (const failure of failures) report("error", failure);
  if (failures.length)
    throw new Failure(`${count(failures.length, "file")} failed. Nothing was written.`);
}
