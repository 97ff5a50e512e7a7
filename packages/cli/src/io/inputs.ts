import { dirname, extname, isAbsolute, relative, resolve } from "node:path";
import { describeFailure, UsageError } from "../failure.js";
import { isFolder, isGlob, listTree, matchGlob, splitBase, type Walk } from "./glob.js";
import { exists, realPathOf, spellAsOnDisk, toSlashes } from "./paths.js";
import { isStream, STDIN } from "./text-file.js";

export interface Input {
  path: string;
  /** The folder that the argument names, from which `--out-dir` mirrors. */
  base: string;
}

export interface FoundInputs {
  inputs: Input[];
  /** The folders that could not be read. */
  failures: { path: string; message: string }[];
  skippedFiles: string[];
  skippedFolders: string[];
}

export const QUIET: Walk = {
  isExcluded: () => false,
  onError: () => undefined,
  onHidden: () => undefined,
};

/**
 * The files that the arguments name, each once. A folder gives those with one of the `extensions`,
 * and so does a glob, unless it spells one out or `globsTakeAny`.
 */
export function findInputs(
  given: string[],
  extensions: string[],
  { globsTakeAny = false, mayFindNone = false } = {},
): FoundInputs {
  given.forEach(refuseSingleQuotes);
  const patterns = given
    .filter((pattern) => !isExclusion(pattern))
    .map((pattern) => toSlashes(pattern));
  if (!patterns.length)
    throw new UsageError(
      "These arguments only exclude files. Also name those to take, such as . for all.",
    );
  const isExcluded = loadExclusions(given.filter(isExclusion), patterns);

  const inputs = new Map<string, Input>();
  const failures = new Map<string, string>();
  const skipped = { files: new Set<string>(), folders: new Set<string>() };
  for (const pattern of patterns) {
    const isNamed = pattern === STDIN || exists(pattern);
    if (isNamed && !isFolder(pattern)) {
      if (!isExcluded(pattern)) add({ path: pattern, base: dirname(pattern) });
      continue;
    }
    if (!isNamed && !isGlob(pattern) && mayFindNone) continue;
    if (!isNamed && !isGlob(pattern))
      throw new UsageError(`${pattern}: There is no such file or folder. Check its path.`);

    const takesHidden = isNamed || pattern.endsWith("*");
    const walk: Walk = {
      isExcluded,
      onError: (path, error) => failures.set(path, describeFailure(error, path)),
      onHidden(path, isHiddenFolder) {
        if (isHiddenFolder) skipped.folders.add(path);
        else if (takesHidden) skipped.files.add(path);
      },
    };
    const [base, rest] = isNamed ? [pattern, "**"] : splitBase(toSlashes(pattern));
    // `posts/*` means the files there, and `{posts,pages}` all under those folders.
    const filesOf = (path: string): string[] =>
      !isFolder(path) ? [path] : rest.endsWith("*") ? [] : listTree(path, walk).files;
    const matches = matchGlob([base], rest, walk)
      .flatMap(filesOf)
      .filter((path) => !isExcluded(path))
      .sort();
    const isWanted = (path: string): boolean =>
      extensions.includes(extname(path).toLowerCase()) ||
      (!isNamed && (globsTakeAny || (extname(path) !== "" && pattern.endsWith(extname(path)))));
    if (!mayFindNone && !matches.some(isWanted) && !failures.size && !isExcluded(base)) {
      const others = [...new Set(matches.map((path) => extname(path)).filter(Boolean))].slice(0, 8);
      throw new UsageError(
        `${pattern}: No ${extensions.join(", ")} file is there${others.length ? `, only ${others.join(", ")}` : ""}. Check the path.`,
      );
    }
    for (const path of matches) {
      if (isWanted(path)) add({ path, base });
      else skipped.files.add(path);
    }
  }
  if (!mayFindNone && !inputs.size && !failures.size)
    throw new UsageError("Every file is excluded. Check the arguments that start with !.");
  return {
    inputs: [...inputs.values()],
    failures: [...failures].map(([path, message]) => ({ path, message })),
    skippedFiles: [...skipped.files].filter((path) => !inputs.has(realPathOf(path))),
    skippedFolders: [...skipped.folders],
  };

  function add(input: Input): void {
    const identity = isStream(input.path) ? input.path : realPathOf(input.path);
    if (!inputs.has(identity)) inputs.set(identity, input);
  }
}

/** Tells whether a path is at or under one that an argument such as `!dist/**` names. */
function loadExclusions(exclusions: string[], patterns: string[]): (path: string) => boolean {
  if (!exclusions.length) return () => false;
  // A pattern for any depth also holds under an argument that lies outside this folder.
  const bases = patterns.map((pattern) =>
    isFolder(pattern) ? pattern : splitBase(toSlashes(pattern))[0],
  );
  const excluded = new Set(
    exclusions.flatMap((exclusion) => {
      const [base, rest] = splitBase(
        toSlashes(exclusion.slice(1)).replace(/(?<=.)\/\*\*(?:\/\*)?$/, ""),
      );
      return matchGlob(exclusion.startsWith("!**") ? bases : [base], rest, QUIET).map((path) =>
        spellAsOnDisk(resolve(path)),
      );
    }),
  );
  return (path) => {
    let location = spellAsOnDisk(resolve(path));
    while (!excluded.has(location) && location !== dirname(location)) location = dirname(location);
    return excluded.has(location);
  };
}

/** The deepest folder that holds all the inputs' bases. */
export function commonBase(inputs: Input[]): string {
  let common = resolve(inputs[0]!.base);
  for (const { base, path } of inputs) {
    if (isAbsolute(relative(common, base))) {
      throw new UsageError(
        `${inputs[0]!.path} and ${path} are on different drives, so no folder holds both for --out-dir to mirror. Convert the files of each drive in a run of their own.`,
      );
    }
    while (/^\.\.(?:[/\\]|$)/.test(relative(common, base))) common = dirname(common);
  }
  return common;
}

/** The folders in which the arguments start, whether or not any file is still there. */
export function foldersNamedBy(patterns: string[]): string[] {
  const folderOf = (pattern: string): string => {
    if (isStream(pattern)) return ".";
    if (isFolder(pattern)) return pattern;
    return exists(pattern) ? dirname(pattern) : splitBase(toSlashes(pattern))[0];
  };
  return [...new Set(patterns.filter((pattern) => !isExclusion(pattern)).map(folderOf))];
}

/** Windows' shell, also in `npm run`, passes single quotes on as part of the argument. */
export function refuseSingleQuotes(pattern: string): void {
  if (!/^'.*'$/.test(pattern) || exists(pattern)) return;
  throw new UsageError(
    `${pattern}: Your shell has kept the single quotes. Use double quotes: "${pattern.slice(1, -1)}".`,
  );
}

function isExclusion(pattern: string): boolean {
  return pattern.startsWith("!") && !exists(pattern);
}
