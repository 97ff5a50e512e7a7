// A run's results, written beside their files and synced, before any file is replaced.
import * as fs from "node:fs";
import { describeFailure, Failure } from "../failure.js";
import type { Step } from "./journal-file.js";

const KEEP_OWNER = -1;
/** To write this many files and then sync them takes less than half as long as to write and sync each in turn. */
const FILES_PER_SYNC = 64;

export class Staging {
  readonly #unsynced: { path: string; descriptor: number }[] = [];

  /** Writes the new bytes beside the file, with its owner and mode. Without bytes, it only checks that the file may be changed. */
  add(path: string, bytes: Buffer | undefined, { target, staged }: Step): void {
    const old = fs.statSync(path, { throwIfNoEntry: false });
    if (old) fs.accessSync(target, fs.constants.W_OK);
    if (!bytes) return;
    const descriptor = fs.openSync(staged!, "wx", old ? 0o600 : 0o666);
    this.#unsynced.push({ path, descriptor });
    fs.writeFileSync(descriptor, bytes);
    if (old) copyOwnerAndMode(descriptor, old);
    if (this.#unsynced.length === FILES_PER_SYNC) this.sync();
  }

  /** Waits until all that was added is on the disk. */
  sync(): void {
    for (const { path, descriptor } of this.#unsynced) {
      try {
        fs.fsyncSync(descriptor);
      } catch (error) {
        throw new Failure(describeFailure(error, path));
      }
    }
    this.close();
  }

  close(): void {
    while (this.#unsynced.length) fs.closeSync(this.#unsynced.pop()!.descriptor);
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
