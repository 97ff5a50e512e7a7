// Real merges by git, in a repository of their own. So no setting of the user's applies, and nothing of theirs is written.
import { spawnSync, type SpawnSyncReturns } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Failure } from "../failure.js";

export interface RehearsedMerge {
  tree: string;
  conflicted: Set<string>;
  /** What the driver printed. */
  messages: string;
}

export class Rehearsal {
  readonly #folder = mkdtempSync(resolve(tmpdir(), "stache-audit-"));

  constructor(objectFormat = "sha1") {
    this.git(["init", "--quiet", "--bare", `--object-format=${objectFormat}`, "."]);
    mkdirSync(join(this.#folder, "info"), { recursive: true });
    this.write("info/attributes", "*.[sS][tT][aA][cC][hH][eE] merge=stache\n");
  }

  write(path: string, content: string): void {
    writeFileSync(join(this.#folder, path), content);
  }

  git(words: string[], input?: Buffer): SpawnSyncReturns<Buffer> {
    // Variables such as GIT_DIR would lead back to the user's repository, and their settings to a driver.
    const inherited = Object.entries(process.env).filter(
      ([name]) => !name.startsWith("GIT_") || name === "GIT_EXEC_PATH",
    );
    const env = {
      ...Object.fromEntries(inherited),
      // Under safe.bareRepository=explicit, git uses a bare repository only if it is named.
      GIT_DIR: this.#folder,
      GIT_CONFIG_NOSYSTEM: "1",
      GIT_CONFIG_GLOBAL: join(this.#folder, "no-settings"),
      GIT_ATTR_NOSYSTEM: "1",
    };
    return spawnSync("git", words, { cwd: this.#folder, env, input, maxBuffer: Infinity });
  }

  /** Without a driver, git merges by lines, as a forge does. */
  merge(ours: string, theirs: string, driver?: string): RehearsedMerge {
    const setting = driver ? ["-c", `merge.stache.driver=${driver}`] : [];
    const flags = ["--write-tree", "--name-only", "--no-messages", "-z"];
    const { stdout, stderr } = this.git([...setting, "merge-tree", ...flags, ours, theirs]);
    const [tree = "", ...conflicted] = String(stdout).split("\0").filter(Boolean);
    if (!/^[\da-f]{40,}$/.test(tree))
      throw new Failure(
        `The audit cannot tell what git would do. It needs git 2.38 or later, and a clone with all its files and history. git merge-tree said: ${String(stderr).trim()}`,
      );
    return { tree, conflicted: new Set(conflicted), messages: String(stderr) };
  }

  /** The paths of the files that differ between two trees. */
  differences(a: string, b: string): string[] {
    const { status, stdout, stderr } = this.git(["diff-tree", "-r", "-z", "--name-only", a, b]);
    if (status !== 0) throw new Failure(`git diff-tree failed: ${String(stderr).trim()}`);
    return String(stdout).split("\0").filter(Boolean);
  }

  /** The file in a commit or a tree, if it is there. */
  read(tree: string, path: string): Buffer | undefined {
    const { status, stdout } = this.git(["cat-file", "blob", `${tree}:${path}`]);
    return status === 0 ? stdout : undefined;
  }

  remove(): void {
    rmSync(this.#folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
