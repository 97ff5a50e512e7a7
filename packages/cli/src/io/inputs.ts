import { realpathSync, statSync } from "node:fs";
import { dirname, extname, join, relative, resolve } from "node:path";
import { glob, isDynamicPattern } from "tinyglobby";
import { UsageError } from "../failure.js";
import { isStream, STDIN } from "./text-file.js";

export interface Input {
  path: string;
  /** The folder that the argument names, from which `--out-dir` mirrors. */
  base: string;
}

const SKIPPED = ["**/node_modules/**"];

/** The files that the arguments name, each once. Folders and globs give those with one of the `extensions`. */
export async function findInputs(patterns: string[], extensions: string[]): Promise<Input[]> {
  const inputs = new Map<string, Input>();
  for (const pattern of patterns) {
    for (const input of await expand(pattern, extensions)) {
      const identity = isStream(input.path) ? input.path : realpathSync.native(input.path);
      if (!inputs.has(identity)) inputs.set(identity, input);
    }
  }
  return [...inputs.values()];
}

async function expand(pattern: string, extensions: string[]): Promise<Input[]> {
  if (pattern === STDIN) return [{ path: STDIN, base: "." }];
  const stats = statSync(pattern, { throwIfNoEntry: false });
  if (stats && !stats.isDirectory()) return [{ path: pattern, base: dirname(pattern) }];
  if (!stats && !isDynamicPattern(pattern))
    throw new UsageError(`${pattern}: There is no such file or folder. Check its path.`);

  const parts = pattern.split("/");
  const fixed = stats ? parts.length : parts.findIndex((part) => isDynamicPattern(part));
  const base = fixed > 0 ? parts.slice(0, fixed).join("/") || "/" : ".";
  const matches = await glob(stats ? "**/*" : parts.slice(Math.max(fixed, 0)).join("/"), {
    cwd: base,
    ignore: SKIPPED,
  });
  // A glob that spells out an extension means it.
  const isWanted = (match: string): boolean =>
    extensions.includes(extname(match).toLowerCase()) ||
    (!stats && extname(match) !== "" && pattern.endsWith(extname(match)));
  const found = matches.filter(isWanted).sort();
  if (!found.length)
    throw new UsageError(`${pattern}: No ${extensions.join(", ")} file is there. Check the path.`);
  return found.map((match) => ({ path: join(base, match), base }));
}

/** The deepest folder that holds all the inputs' bases. */
export function commonBase(inputs: Input[]): string {
  let common = resolve(inputs[0]!.base);
  for (const { base } of inputs) {
    while (/^\.\.(?:[/\\]|$)/.test(relative(common, base))) common = dirname(common);
  }
  return common;
}
