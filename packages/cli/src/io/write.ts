import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { printable } from "@stache-backwards/core/internal";
import { describeFailure, Failure } from "../failure.js";
import { count, inform, report, withProgress } from "./terminal.js";

export interface Write {
  path: string;
  bytes: Buffer;
  /** What the file must still hold, if it is being edited. */
  expected?: Buffer;
}

const TEMPORARY_NAME = `.stache-${randomBytes(6).toString("hex")}.tmp`;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export function checkUnchanged({ path, expected }: Write): void {
  if (expected && !fs.readFileSync(path).equals(expected)) {
    throw new Failure(
      `${path}: The file changed on disk after it was read. Run the command again.`,
    );
  }
}

// Not write-file-atomic: that has no step before its rename, and takes a short write for a whole one.
export function writeAtomically(write: Write): void {
  const old = fs.statSync(write.path, { throwIfNoEntry: false });
  // Replacing the real file keeps a symbolic link a link.
  const target = old ? fs.realpathSync.native(write.path) : write.path;
  if (old && !old.isFile())
    throw new Failure(`${write.path}: This is not a regular file, and cannot be replaced.`);
  if (old) fs.accessSync(target, fs.constants.W_OK);
  else fs.mkdirSync(dirname(target), { recursive: true });

  const temporary = join(dirname(target), TEMPORARY_NAME);
  const descriptor = fs.openSync(temporary, "wx", old ? 0o600 : 0o666);
  try {
    try {
      fs.writeFileSync(descriptor, write.bytes);
      if (old) copyOwnerAndMode(descriptor, old);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    checkUnchanged(write);
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

function copyOwnerAndMode(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, uid, gid);
  } catch {
    // Only root may give a file away, and the file is sound without that.
  }
  fs.fchmodSync(descriptor, mode & 0o7777);
}

/** Writes the files in order. If one fails, or a signal comes, it stops and lists those that were written. */
export async function writeAll(writes: Write[]): Promise<void> {
  const written: string[] = [];
  let signal: string | undefined;
  const onSignal = (name: string): string => (signal = name);
  for (const name of SIGNALS) process.on(name, onSignal);
  try {
    for (const write of withProgress("Writing", writes)) {
      // Signals arrive only between turns of the event loop.
      await setImmediate();
      try {
        if (signal) throw new Failure(`Stopped by ${signal}.`);
        writeAtomically(write);
      } catch (error) {
        report("error", describeFailure(error, write.path));
        for (const path of written) inform(`written: ${printable(path)}`);
        throw new Failure(
          `Wrote ${written.length} of ${count(writes.length, "file")}. The others are as they were.`,
        );
      }
      written.push(write.path);
    }
  } finally {
    for (const name of SIGNALS) process.off(name, onSignal);
  }
}

/** Reports each failure, and stops if there was any. */
export function stopOnFailures(failures: string[]): void {
  for (const failure of failures) report("error", failure);
  if (failures.length)
    throw new Failure(`${count(failures.length, "file")} failed. Nothing was written.`);
}
