// Walks the folders that a glob leads through. Glob libraries pass over a folder that cannot be read, and take `[slug]` for a pattern even where it is a name.
import { type Dirent, lstatSync, readdirSync, statSync } from "node:fs";
import { parse, resolve } from "node:path";
import picomatch from "picomatch";
import { joinWithSlashes, realPathOf } from "./paths.js";

export interface Walk {
  isExcluded(path: string): boolean;
  onError(path: string, error: unknown): void;
  /** A wildcard passes over `node_modules`, and names that start with a dot. */
  onHidden(path: string, isFolder: boolean): void;
}

export function isGlob(pattern: string): boolean {
  return /[*?[\]{}()]/.test(pattern);
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    // Reading it will tell why not.
    return false;
  }
}

/** The folders at the start of a pattern that exist as they are spelt, and the rest of it. */
export function splitBase(pattern: string): [base: string, rest: string] {
  const { root } = parse(pattern);
  const segments = pattern.slice(root.length).split("/");
  let base = root || ".";
  while (segments.length > 1 && isFolder(joinWithSlashes(base, segments[0]!)))
    base = joinWithSlashes(base, segments.shift()!);
  return [base, segments.join("/")];
}

/** The files and folders that a pattern names, under any of the `folders`. */
export function matchGlob(folders: string[], pattern: string, walk: Walk): string[] {
  const [segment = "", ...rest] = pattern.split("/");
  const isLast = !rest.some(Boolean);
  const goOn = (paths: string[]): string[] =>
    isLast ? paths : matchGlob(paths.filter(isFolder), rest.join("/"), walk);
  if (segment === "**")
    return isLast
      ? folders.flatMap((folder) => listTree(folder, walk).files)
      : goOn(folders.flatMap((folder) => listTree(folder, walk).folders));

  const literals = folders
    .map((folder) => joinWithSlashes(folder, segment))
    .filter((path) => isThere(path, walk));
  if (literals.length || !/[*?[\]{}()\\]/.test(segment))
    return goOn(literals.filter((path) => !walk.isExcluded(path)));
  const alternatives = expandBraces(pattern, segment.length);
  if (alternatives)
    return alternatives.flatMap((alternative) => matchGlob(folders, alternative, walk));

  // Parentheses only group after one of ?*+@!, or around a |.
  const glob = segment.replace(/(?<![?*+@!\\])\(([^()|]*)\)/g, "\\($1\\)");
  const isMatch = picomatch(glob, { nonegate: true });
  const isLooseMatch = picomatch(glob.normalize(), { nonegate: true, nocase: true });
  const matchesIn = (folder: string): string[] =>
    listFolder(folder, walk)
      .map(({ name }) => name)
      .filter((name) => name !== "node_modules")
      .filter(
        (name) => isMatch(name) || (isLooseMatch(name.normalize()) && ignoresCase(folder, name)),
      )
      .map((name) => joinWithSlashes(folder, name));
  return goOn(folders.flatMap(matchesIn));
}

/** Whether the file system finds this file under its name in another letter case too. */
function ignoresCase(folder: string, name: string): boolean {
  const other = name === name.toLowerCase() ? name.toUpperCase() : name.toLowerCase();
  const [own, twin] = [name, other].map(
    (each) =>
      lstatSync(joinWithSlashes(folder, each), { bigint: true, throwIfNoEntry: false })?.ino,
  );
  return other !== name && own === twin;
}

function isThere(path: string, walk: Walk): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EACCES") walk.onError(path, error);
    return false;
  }
}

/** The patterns that `{a/b,c}` stands for, if such a group starts before `limit`. */
function expandBraces(pattern: string, limit: number): string[] | undefined {
  const starts: number[] = [];
  let depth = 0;
  for (const { 0: mark, index } of pattern.matchAll(/\\.|[{},]/g)) {
    if (mark === "{" && depth === 0 && index >= limit) break;
    if (mark === "{") depth++;
    if (depth === 1 && (mark === "{" || mark === ",")) starts.push(index);
    if (mark !== "}" || depth === 0) continue;
    depth--;
    if (depth > 0) continue;
    const expand = (start: number, at: number): string =>
      pattern.slice(0, starts[0]) +
      pattern.slice(start + 1, starts[at + 1] ?? index) +
      pattern.slice(index + 1);
    if (starts.length > 1) return starts.map(expand);
    starts.length = 0;
  }
  return undefined;
}

function listFolder(folder: string, walk: Walk): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).filter(
      ({ name }) => !walk.isExcluded(joinWithSlashes(folder, name)),
    );
  } catch (error) {
    walk.onError(folder, error);
    return [];
  }
}

/** A folder, and all that is under it. It follows links, but not back into a folder that it is in. */
export function listTree(root: string, walk: Walk): { folders: string[]; files: string[] } {
  const [folders, files]: [string[], string[]] = [[], []];
  function visit(folder: string, ancestors: string[]): void {
    const real = realPathOf(resolve(folder));
    if (ancestors.includes(real)) return;
    folders.push(folder);
    for (const entry of listFolder(folder, walk)) {
      const path = joinWithSlashes(folder, entry.name);
      const leadsOn = entry.isDirectory() || (entry.isSymbolicLink() && isFolder(path));
      if (entry.name.startsWith(".") || entry.name === "node_modules") walk.onHidden(path, leadsOn);
      else if (!leadsOn) files.push(path);
      else if (isFolder(path)) visit(path, [...ancestors, real]);
      else
        walk.onError(
          path,
          Object.assign(new Error("the folder cannot be entered"), { code: "EACCES" }),
        );
    }
  }
  visit(root, []);
  return { folders, files };
}
