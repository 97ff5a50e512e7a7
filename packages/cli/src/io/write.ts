// Writes that leave each file wholly old or wholly new, and a run of them wholly done or not begun.
import * as fs from "node:fs";
import { dirname } from "node:path";
import { setImmediate } from "node:timers/promises";
import { describeFailure, Failure } from "../failure.js";
import { hashOf, hashOfFile, syncFolder } from "./disk.js";
import { Journal, type RunIdentity } from "./journal.js";
import { claimFiles, refuseInterruptedRuns } from "./other-runs.js";
import { exists, locationOf, realPathOf } from "./paths.js";
import { Staging } from "./staging.js";
import { count, report, withProgress } from "./terminal.js";

export interface Write {
  path: string;
  /** Absent to remove the file. */
  bytes?: Buffer;
  /** What the file must still hold, or `null` if it must still be missing. Absent to overwrite whatever is there. */
  expected?: Buffer | null;
}

export interface WriteOptions {
  identity?: RunIdentity;
  /** Stops the run, as long as it has changed nothing. */
  signal?: AbortSignal;
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export function checkUnchanged({ path, expected }: Write): void {
  const isChanged = expected
    ? !fs.existsSync(path) || !fs.statSync(path).isFile() || hashOfFile(path) !== hashOf(expected)
    : expected === null && exists(path);
  if (isChanged)
    throw new Failure(
      `${path}: The file changed on disk after it was read. Run the command again.`,
    );
}

/** Makes the missing folders on the way to a file, and returns them, outermost first. */
function makeFolders(path: string): string[] {
  const folder = dirname(path);
  if (fs.existsSync(folder)) return [];
  const made = makeFolders(folder);
  // Another run may be making it too.
  fs.mkdirSync(folder, { recursive: true });
  syncFolder(dirname(folder));
  return [...made, folder];
}

/**
 * Stages every result, and only then renames them into place, and removes files last. A failure or
 * a signal before that changes nothing. Not write-file-atomic, which has no step before its rename.
 */
export async function writeAll(
  writes: Write[],
  { identity, signal }: WriteOptions = {},
): Promise<void> {
  if (!writes.length) return;
  const changes = writes.map((write) => ({ target: targetOf(write), bytes: write.bytes }));
  await refuseInterruptedRuns(changes.map(({ target }) => dirname(target)));
  const journal = Journal.plan(changes, identity);
  const folders: string[] = [];
  const staging = new Staging();
  const undo = (): void => {
    staging.close();
    journal.abandon();
    for (const folder of folders.reverse())
      if (!fs.readdirSync(folder).length) fs.rmdirSync(folder);
  };

  let stoppedBy: string | undefined;
  const onSignal = (name: string): string => (stoppedBy = name);
  for (const name of SIGNALS) process.on(name, onSignal);
  // A script can call process.exit in any turn of the event loop.
  process.on("exit", undo);
  let current: Write | undefined;
  try {
    for (const [index, { target }] of changes.entries()) {
      current = writes[index];
      folders.push(...makeFolders(target));
    }
    current = undefined;
    await claimFiles(journal);
    for (const [index, write] of withProgress("Writing", [...writes.entries()])) {
      current = write;
      staging.add(write.path, write.bytes, journal.record.steps[index]!);
      // Not after the loop, so that a signal during the last sync still stops the run.
      if (index === writes.length - 1) staging.sync();
      // Signals arrive only between turns of the event loop.
      await setImmediate();
      if (stoppedBy) throw new Failure(`Stopped by ${stoppedBy}.`);
      signal?.throwIfAborted();
    }
    for (current of writes) checkUnchanged(current);
    current = undefined;
    journal.commit();
  } catch (error) {
    undo();
    throw new Failure(`${describeFailure(error, current?.path)} Nothing was written.`);
  } finally {
    process.off("exit", undo);
    // What is left takes moments, and no signal gets its turn before it is done.
    void setImmediate().then(() => SIGNALS.forEach((name) => process.off(name, onSignal)));
  }
  journal.finish();
}

function targetOf({ path, bytes }: Write): string {
  if (fs.existsSync(path) && !fs.statSync(path).isFile())
    throw new Failure(
      `${path}: This is not a regular file, and cannot be replaced. Nothing was written.`,
    );
  // Replacing the real file keeps a symbolic link a link.
  return bytes ? realPathOf(path) : locationOf(path);
}

/** Reports each failure, and stops if there was any. */
export function stopOnFailures(failures: string[]): void {
  for (const failure of failures) report("error", failure);
  if (failures.length)
    throw new Failure(`${count(failures.length, "file")} failed. Nothing was written.`);
}
