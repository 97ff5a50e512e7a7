// Keeping what someone saves to a file while a run is putting its results in place.
import * as fs from "node:fs";
import { createSynced, hashAt, hashOfOpenFile, removeIfThere, rename, unlessGone } from "./disk.js";
import type { Step } from "./journal-file.js";
import { exists } from "./paths.js";

/** Renames a result into place, or removes the file, unless that has changed. Tells whether it did. */
export function doUnlessSaved({ target, staged, old }: Step): boolean {
  // An editor that writes in place can do so between the check and the rename. The open file still
  // shows that afterwards. Windows cannot rename over an open file.
  const canWatch =
    process.platform !== "win32" && fs.lstatSync(target, { throwIfNoEntry: false })?.isFile();
  let watched: number | undefined;
  if (canWatch) unlessGone(() => (watched = fs.openSync(target, "r")));
  try {
    if (hashAt(target) !== old) return false;
    let isDone = false;
    unlessGone(() => {
      if (staged) rename(staged, target);
      else removeIfThere(target);
      isDone = true;
    });
    if (!isDone || watched === undefined || hashOfOpenFile(watched) === old) return isDone;
    const content = fs.readFileSync(watched);
    if (staged) rename(target, staged);
    createSynced(target, content, fs.fstatSync(watched).mode);
    return false;
  } finally {
    if (watched !== undefined) fs.closeSync(watched);
  }
}

/** A free name beside a file, under which a save can wait for its author. */
export function savedNameOf(target: string): string {
  let name = `${target}.saved`;
  for (let number = 2; exists(name); number++) name = `${target}.saved${number}`;
  return name;
}
