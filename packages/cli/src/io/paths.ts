import * as fs from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";

/** Also true of a link that leads nowhere. */
export function exists(path: string): boolean {
  try {
    return fs.lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch (error) {
    // A glob can be too long for a name, or lead through a file.
    if (["ENOTDIR", "ENAMETOOLONG"].includes((error as NodeJS.ErrnoException).code!)) return false;
    throw error;
  }
}

/** Where a file's own name is: its folders' links are followed, and a link of that name is not. */
export function locationOf(path: string): string {
  const folder = dirname(resolve(path));
  return join(
    fs.existsSync(folder) ? fs.realpathSync.native(folder) : locationOf(folder),
    basename(path),
  );
}

/** On macOS and Windows, names that differ only in letter case are one file. */
export function foldCase(path: string): string {
  return path.normalize().toLowerCase();
}

/** The one name that all the ways to a file share. It need not exist yet. */
export function realPathOf(path: string): string {
  return fs.existsSync(path) ? fs.realpathSync.native(path) : locationOf(path);
}

/** A path as a message names it. */
export function shown(path: string): string {
  return relative(".", path) || ".";
}
