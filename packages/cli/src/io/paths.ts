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

/** On Windows a backslash parts folders. Elsewhere it is part of a name, or quotes the next character of a glob. */
export function toSlashes(path: string, platform = process.platform): string {
  return platform === "win32" ? path.replaceAll("\\", "/") : path;
}

/** For a path that a script, a message or a file gets. Those have `/` on every system. */
export function joinWithSlashes(...parts: string[]): string {
  return toSlashes(join(...parts));
}

/** Where a file's own name is: its folders' links are followed, and a link of that name is not. */
export function locationOf(path: string): string {
  const folder = dirname(resolve(path));
  // The root of a drive that does not exist.
  if (folder === resolve(path)) return folder;
  if (!fs.existsSync(folder)) return join(locationOf(folder), basename(path));
  const real = resolveLinks(folder);
  const location = join(real, basename(path));
  if (!exists(location)) return location;
  return fs.lstatSync(location).isSymbolicLink()
    ? join(real, nameOnDisk(basename(path), namesIn(real)))
    : resolveLinks(location);
}

/** The absolute path of something that exists, without links, and spelt as it is on disk. */
function resolveLinks(path: string): string {
  let real: string;
  try {
    real = fs.realpathSync.native(path);
  } catch {
    // The system's call fails on some drives of Windows, such as RAM disks, with EISDIR.
    real = fs.realpathSync(path);
  }
  // Node's own version keeps the letter case that it is given. So does Yarn's, which replaces both under PnP.
  return spellAsOnDisk(real);
}

/** Empty for a folder that is missing or closed. The command reports that when it needs the folder. */
export function namesIn(folder: string): Set<string> {
  try {
    return new Set(fs.readdirSync(folder));
  } catch {
    return new Set();
  }
}

/** The spelling that a folder lists for a name that it has. */
function nameOnDisk(name: string, listed: Set<string>): string {
  if (listed.has(name)) return name;
  return [...listed].find((other) => foldCase(other) === foldCase(name)) ?? name;
}

const listings = new Map<string, Set<string>>();

/**
 * Gives an absolute path the spelling that it has on disk, and follows no link.
 * On macOS and Windows, `content/Drafts` then equals `content/drafts`.
 */
export function spellAsOnDisk(path: string): string {
  if (path === dirname(path)) return path.toUpperCase();
  // Most paths are spelt rightly, and lie in a folder that has been listed.
  if (listings.get(dirname(path))?.has(basename(path))) return path;
  const [folder, name] = [spellAsOnDisk(dirname(path)), basename(path)];
  // Where letter case counts, another spelling is another file.
  if (listings.get(folder)?.has(name) || !exists(path)) return join(folder, name);
  // Listed even if it was before, since the file may be newer than that.
  const listed = namesIn(folder);
  listings.set(folder, listed);
  return join(folder, nameOnDisk(name, listed));
}

/** On macOS and Windows, names that differ only in letter case are one file. */
export function foldCase(path: string): string {
  return path.normalize().toLowerCase();
}

/** The one name that all the ways to a file share. It need not exist yet. */
export function realPathOf(path: string): string {
  return fs.existsSync(path) ? resolveLinks(path) : locationOf(path);
}

/** A path as a message names it. */
export function shown(path: string): string {
  return toSlashes(relative(".", path)) || ".";
}
