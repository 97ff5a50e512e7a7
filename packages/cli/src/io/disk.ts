// The few calls to the file system that a safe write is made of.
import { createHash } from "node:crypto";
import * as fs from "node:fs";

/** On Windows, a virus scanner or an indexer holds a file for a moment. */
const PASSING_FAULTS = ["EPERM", "EBUSY"];
const RETRY_PAUSES = [10, 20, 40, 80, 160, 320, 640];

const ALGORITHM = "sha256";

export function hashOf(content: Buffer | string): string {
  return createHash(ALGORITHM).update(content).digest("hex");
}

/** A hash of what has this name, or `null` if nothing has. A link is not followed, and a folder matches no hash. */
export function hashAt(path: string): string | null {
  const stats = fs.lstatSync(path, { throwIfNoEntry: false });
  if (!stats) return null;
  if (stats.isSymbolicLink()) return hashOf(`\0link\0${fs.readlinkSync(path)}`);
  return stats.isFile() ? hashOfFile(path) : "";
}

export function hashOfFile(path: string): string {
  return withRetries(() => {
    const descriptor = fs.openSync(path, "r");
    try {
      return hashOfOpenFile(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
  });
}

/** A run checks each of its files several times. A new buffer for each check would pile up in memory. */
const chunk = Buffer.alloc(64 * 1024);

/** Leaves the descriptor's position as it is. */
export function hashOfOpenFile(descriptor: number): string {
  const hash = createHash(ALGORITHM);
  let position = 0;
  for (;;) {
    const size = fs.readSync(descriptor, chunk, 0, chunk.length, position);
    if (!size) return hash.digest("hex");
    hash.update(chunk.subarray(0, size));
    position += size;
  }
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Makes a new file, and waits until it is on the disk. */
export function createSynced(path: string, content: Buffer | string, mode = 0o666): void {
  const descriptor = fs.openSync(path, "wx", mode);
  try {
    fs.writeFileSync(descriptor, content);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

export function syncFolder(folder: string): void {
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

/** Does a step, and tries again for a moment while another program holds the file. */
function withRetries<Result>(step: () => Result): Result {
  for (const pause of RETRY_PAUSES) {
    try {
      return step();
    } catch (error) {
      if (!PASSING_FAULTS.includes(codeOf(error)!)) throw error;
      // Not a timer: no signal and no script may get a turn among the renames.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  return step();
}

export function rename(from: string, to: string): void {
  withRetries(() => fs.renameSync(from, to));
}

export function readFile(path: string): Buffer {
  return withRetries(() => fs.readFileSync(path));
}

/** Does a step that another process may have done first. */
export function unlessGone(step: () => void): void {
  try {
    step();
  } catch (error) {
    if (codeOf(error) !== "ENOENT") throw error;
  }
}

export function removeIfThere(path: string): void {
  unlessGone(() => withRetries(() => fs.unlinkSync(path)));
}

export function canWriteIn(folder: string): boolean {
  try {
    fs.accessSync(folder, fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
