// Builds another commit, to compare it with this checkout.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

export type Library = typeof import("stache-backwards") &
  typeof import("@stache-backwards/merge") &
  typeof import("@stache-backwards/convert") & {
    /** Runs the command in this process. */
    main(words: string[]): Promise<void>;
  };

export interface Build {
  library: Library;
  /** The command's script. */
  bin: string;
}

const ROOT = fileURLToPath(new URL("../", import.meta.url));

const ENTRIES = {
  index: "src/index.ts",
  merge: "src/merge.ts",
  convert: "src/convert.ts",
  main: "packages/cli/src/main.ts",
  stache: "packages/cli/src/stache.ts",
};

/** A folder that is removed when the process ends. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "stache-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Without a commit, it builds this checkout, in the same way. */
export async function buildCommit(commit?: string): Promise<Build> {
  const folder = temporaryFolder();
  if (commit !== undefined) {
    const archive = join(folder, "commit.tar");
    execFileSync("git", ["archive", "--output", archive, "--end-of-options", commit], {
      cwd: ROOT,
    });
    execFileSync("tar", ["-xf", archive], { cwd: folder });
  }
  const outdir = join(folder, "built");
  await build({
    absWorkingDir: commit === undefined ? ROOT : folder,
    entryPoints: ENTRIES,
    nodePaths: [join(ROOT, "node_modules")],
    // The CommonJS build of jsonc-parser loads its parts in a way that a bundler cannot follow.
    alias: { "jsonc-parser": join(ROOT, "node_modules/jsonc-parser/lib/esm/main.js") },
    bundle: true,
    platform: "node",
    outdir,
    outExtension: { ".js": ".cjs" },
  });
  const load = (name: string): object =>
    createRequire(import.meta.url)(join(outdir, `${name}.cjs`)) as object;
  return {
    library: { ...load("index"), ...load("merge"), ...load("convert"), ...load("main") } as Library,
    bin: join(outdir, "stache.cjs"),
  };
}
