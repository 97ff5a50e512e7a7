// Questions to git about the user's repository.
import { spawnSync, type SpawnSyncReturns } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { isAbsolute, resolve } from "node:path";
import { Failure, UsageError } from "../failure.js";
import { realPathOf } from "../io/paths.js";

/** What git sets for a hook, to name the repository. */
const HOOK_VARIABLES = ["GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_COMMON_DIR"];

/**
 * A hook's variables hold only in the folder where the hook starts: in a subfolder, GIT_DIR makes git
 * take that for the top. So they are dropped where git finds the same repository without them.
 */
function findEnvironment(): NodeJS.ProcessEnv {
  const { GIT_DIR, GIT_WORK_TREE = "" } = process.env;
  if (!GIT_DIR || (isAbsolute(GIT_DIR) && isAbsolute(GIT_WORK_TREE))) return process.env;
  const plain = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !HOOK_VARIABLES.includes(name)),
  );
  const [top, found] = [locate("--show-toplevel", plain), locate("--absolute-git-dir", plain)];
  if (top === undefined) return process.env;
  // A hook's relative GIT_DIR counts from the top.
  const named =
    locate("--absolute-git-dir", process.env) ?? locate("--absolute-git-dir", process.env, top);
  return named === found ? plain : process.env;
}

function locate(flag: string, env: NodeJS.ProcessEnv, cwd?: string): string | undefined {
  const { status, stdout } = spawnSync("git", ["rev-parse", flag], { env, cwd, encoding: "utf8" });
  return status === 0 ? realPathOf(stdout.replace(/\r?\n$/, "")) : undefined;
}

let environment: NodeJS.ProcessEnv | undefined;

function git(...words: string[]): SpawnSyncReturns<Buffer> {
  environment ??= findEnvironment();
  const result = spawnSync("git", words, { env: environment, maxBuffer: Infinity });
  if (result.error)
    throw new Failure(
      `Git does not start: ${result.error.message}. Install it, or add it to the PATH.`,
    );
  return result;
}

export function ask(...words: string[]): Buffer {
  const { status, stdout, stderr } = git(...words);
  if (status !== 0) throw new Failure(`git ${words[0]} failed: ${String(stderr).trim()}`);
  return stdout;
}

export function resolveCommit(revision: string): string {
  const { status, stdout, stderr } = git(
    "rev-parse",
    "--verify",
    "--quiet",
    "--end-of-options",
    `${revision}^{commit}`,
  );
  if (status === 0) return String(stdout).trim();
  throw new UsageError(
    `${revision}: ${String(stderr).trim() || "Git knows no such commit. Check its name, or fetch it."}`,
  );
}

export function mergeBasesOf(a: string, b: string): string[] {
  return String(git("merge-base", "--all", a, b).stdout)
    .split("\n")
    .filter(Boolean);
}

export function isAncestor(ancestor: string, commit: string): boolean {
  return git("merge-base", "--is-ancestor", ancestor, commit).status === 0;
}

/** The merge commits that `branch` has and `target` lacks. */
export function mergesBetween(target: string, branch: string): string[] {
  return String(ask("rev-list", "--merges", `${target}..${branch}`)).match(/\w+/g) ?? [];
}

/** A commit's fields, without its message. */
function headerOf(commit: string): string {
  return String(ask("cat-file", "commit", commit)).split("\n\n")[0]!;
}

/** GitHub names itself as the committer of what its buttons make. Other forges name the person. */
export function isByGitHub(commit: string): boolean {
  return /^committer .*<noreply@github\.com>/m.test(headerOf(commit));
}

/** Also those that a shallow clone lacks. */
export function parentsOf(commit: string): string[] {
  return headerOf(commit).match(/(?<=^parent )\w+/gm) ?? [];
}

/** Where the repository keeps its objects, and the commits at which a shallow clone ends. */
export function describeStore(): { objectFormat: string; objects: string; shallow: string[] } {
  const paths = ["--git-path", "objects", "--git-path", "shallow"];
  const [objectFormat, objects, shallow] = String(
    ask("rev-parse", "--show-object-format", ...paths),
  ).split("\n") as [string, string, string];
  const ends = existsSync(shallow) ? readFileSync(shallow, "utf8").match(/\w+/g) : undefined;
  return { objectFormat, objects: resolve(objects), shallow: ends ?? [] };
}

/** Whether the clone lacks some of the commits since two branches parted. */
export function isCutOff(a: string, b: string): boolean {
  const { status, stdout } = git("rev-list", "--max-parents=0", `${a}...${b}`);
  return status !== 0 || describeStore().shallow.some((end) => stdout.includes(end));
}

/** From its path in `base` to its path in `commit`, for each plain file that was added, changed or renamed. */
export function changedFiles(base: string, commit: string): Map<string, string> {
  const fields = String(
    ask("diff-tree", "-r", "-z", "--find-renames", "--no-relative", base, commit),
  )
    .split("\0")
    .reverse();
  const files = new Map<string, string>();
  for (let header = fields.pop(); header; header = fields.pop()) {
    const [, mode, , , status] = header.split(" ");
    const oldPath = fields.pop()!;
    const path = status!.startsWith("R") ? fields.pop()! : oldPath;
    if (mode!.startsWith("100")) files.set(oldPath, path);
  }
  return files;
}

/** Whether `merge.conflictStyle` asks for the base. Without git, it does not. */
export function showsBaseInConflicts(): boolean {
  const { stdout } = spawnSync("git", ["config", "merge.conflictStyle"], { encoding: "utf8" });
  return /^z?diff3$/m.test(stdout ?? "");
}

/** `path` counts from the current folder. `undefined` if the commit has no such file. */
export function readFileAt(commit: string, path: string): Buffer | undefined {
  const { status, stdout } = git("cat-file", "blob", `${commit}:./${path}`);
  return status === 0 ? stdout : undefined;
}
