// Questions to git. None of them writes to the repository.
import { spawnSync, type SpawnSyncReturns } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Failure, UsageError } from "../failure.js";

function git(...words: string[]): SpawnSyncReturns<Buffer> {
  const result = spawnSync("git", words, { maxBuffer: Infinity });
  if (result.error)
    throw new Failure(
      `Git does not start: ${result.error.message}. Install it, or add it to the PATH.`,
    );
  return result;
}

function ask(...words: string[]): Buffer {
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

export interface ChangedFile {
  path: string;
  /** The ids of its contents. The first is absent if the file is new. */
  before?: string;
  after: string;
}

/** The plain files that a commit added, changed or renamed since `base`, by their paths in `base`. */
export function changedFiles(base: string, commit: string): Map<string, ChangedFile> {
  const fields = String(
    ask("diff-tree", "-r", "-z", "--find-renames", "--no-relative", base, commit),
  )
    .split("\0")
    .reverse();
  const files = new Map<string, ChangedFile>();
  for (let header = fields.pop(); header; header = fields.pop()) {
    const [, mode, before, after, status] = header.split(" ");
    const oldPath = fields.pop()!;
    const path = status!.startsWith("R") ? fields.pop()! : oldPath;
    if (mode!.startsWith("100"))
      files.set(oldPath, { path, before: status === "A" ? undefined : before, after: after! });
  }
  return files;
}

export function readBlob(id: string | undefined): Buffer {
  return id ? ask("cat-file", "blob", id) : Buffer.alloc(0);
}

/**
 * What git makes of three versions of a file without any driver, or `undefined` if it stops. This is
 * a real merge in a repository of its own, since `git merge-file` lines up the lines in another way.
 */
export function mergeAsGit(base: Buffer, ours: Buffer, theirs: Buffer): Buffer | undefined {
  const folder = mkdtempSync(join(tmpdir(), "stache-audit-"));
  // Variables such as GIT_DIR would lead back to the user's repository, and their settings to a driver.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !name.startsWith("GIT_") || name === "GIT_EXEC_PATH",
  );
  const env = {
    ...Object.fromEntries(inherited),
    GIT_CONFIG_NOSYSTEM: "1",
    GIT_CONFIG_GLOBAL: join(folder, "config"),
    GIT_ATTR_NOSYSTEM: "1",
  };
  const run = (words: string[], input?: Buffer): SpawnSyncReturns<Buffer> =>
    spawnSync("git", words, { cwd: folder, env, input, maxBuffer: Infinity });
  try {
    writeFileSync(env.GIT_CONFIG_GLOBAL, "");
    run(["init", "--quiet", "--bare", "."]);
    const commits = Object.entries({ base, ours, theirs }).flatMap(([name, content], index) => [
      Buffer.from(
        `commit refs/heads/${name}\ncommitter stache <> ${index} +0000\ndata 0\n${index ? "from refs/heads/base\n" : ""}M 100644 inline file\ndata ${content.length}\n`,
      ),
      content,
      Buffer.from("\n"),
    ]);
    run(["fast-import", "--quiet"], Buffer.concat(commits));
    const { status, stdout, stderr } = run(["merge-tree", "--write-tree", "ours", "theirs"]);
    const tree = /^[\da-f]{40,}/.exec(String(stdout))?.[0];
    if (!tree)
      throw new Failure(
        `The audit needs git 2.38 or later. git merge-tree said: ${String(stderr).trim()}`,
      );
    return status === 0 ? run(["cat-file", "blob", `${tree}:file`]).stdout : undefined;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
