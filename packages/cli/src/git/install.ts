// `stache merge --install`: the attribute that is committed, and the driver, which git keeps for each clone.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative } from "node:path";
import { commonestLineEnd } from "@stache-backwards/stringify/internal";
import { Failure } from "../failure.js";
import type { ReadFlags } from "../flags.js";
import { realPathOf, toSlashes } from "../io/paths.js";
import { inform } from "../io/terminal.js";
import { writeAll } from "../io/write.js";
import { driverCommand, quoteForDriver } from "./driver.js";
import { ask } from "./repository.js";

const ATTRIBUTE = "*.stache merge=stache";
const SCRIPT = "dist/stache.cjs";
const PACKAGES = ["stache-backwards", "@stache-backwards/cli"];

export async function install(flags: ReadFlags): Promise<void> {
  const top = findTop();
  if (top === undefined) return;
  const isNew = await addAttribute(join(top, ".gitattributes"));
  const program = findProgram(top);
  ask("config", "--local", "merge.stache.name", "merge .stache files by address");
  ask("config", "--local", "--replace-all", "merge.stache.driver", withFallback(program, flags));

  const driver = String(ask("-C", top, "check-attr", "-z", "merge", "any.stache")).split("\0")[2];
  if (driver !== "stache")
    throw new Failure(
      `Another line in .gitattributes or .git/info/attributes gives .stache files merge=${driver}. Remove it.`,
    );
  inform(
    `Git now merges .stache files by address in this clone.${isNew ? " Commit .gitattributes." : ""}`,
  );
}

async function addAttribute(path: string): Promise<boolean> {
  const expected = existsSync(path) ? readFileSync(path) : null;
  const old = expected?.toString("latin1") ?? "";
  if (/^[ \t]*\*\.stache[ \t](?:.*[ \t])?merge=stache(?!\S)/m.test(old)) return false;
  const lineEnd = commonestLineEnd(old);
  const text = old + (/[^\n]$/.test(old) ? lineEnd : "") + ATTRIBUTE + lineEnd;
  await writeAll([{ path, bytes: Buffer.from(text, "latin1"), expected }]);
  return true;
}

/** The top folder of the clone. To have none is no failure: `npm install` runs this from `prepare`, also in a Docker build. */
function findTop(): string | undefined {
  try {
    return realPathOf(String(ask("rev-parse", "--show-toplevel")).replace(/\r?\n$/, ""));
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    inform(
      `The merge driver is not installed, because git has no clone to use here. ${error.message}`,
    );
    return undefined;
  }
}

/**
 * The project's own copy of this command, by a path from the top, where git starts a driver. That
 * holds in each worktree, and after the folder is moved. Not `npx`, which would ask the registry.
 */
function findProgram(top: string): string {
  const fromTop = (path: string): string => quoteForDriver(`./${toSlashes(relative(top, path))}`);
  const folders = foldersUpTo(top);
  const script = folders
    .flatMap((folder) => PACKAGES.map((name) => join(folder, "node_modules", name, SCRIPT)))
    .find(existsSync);
  if (script) return `node ${fromTop(script)}`;
  if (!process.versions.pnp)
    return `node ${quoteForDriver(toSlashes(realPathOf(process.argv[1]!)))}`;

  // Yarn's PnP keeps the package in a zip, whose name changes with each version. So its loader finds it at each merge.
  const loader = folders.map((folder) => join(folder, ".pnp.cjs")).find(existsSync);
  for (const manifest of folders.map((folder) => join(folder, "package.json"))) {
    const name = PACKAGES.find((each) => canResolve(manifest, each));
    if (loader && name)
      return `node -r ${fromTop(loader)} -e ${quoteForDriver(startThroughPnp(name))} ${fromTop(manifest)}`;
  }
  throw new Failure(
    "Git could not start this copy of stache, which Yarn keeps in a zip. Add stache-backwards to the project's dependencies, and run yarn stache merge --install there.",
  );
}

/** The current folder, and those above it in the clone. */
function foldersUpTo(top: string): string[] {
  const folders = [realPathOf(".")];
  while (folders.at(-1)!.length > top.length) folders.push(dirname(folders.at(-1)!));
  return folders;
}

function canResolve(manifest: string, name: string): boolean {
  try {
    return existsSync(manifest) && Boolean(createRequire(manifest).resolve(`${name}/package.json`));
  } catch {
    return false;
  }
}

/** Code for `node -e`. Its first argument is the manifest, which then stands where a script's own path would. */
function startThroughPnp(name: string): string {
  return [
    'const load = require("module").createRequire(path.resolve(process.argv[1]))',
    `load(path.join(load.resolve("${name}/package.json"), "../${SCRIPT}"))`,
  ].join("; ");
}

/**
 * If a driver fails without a result, git leaves our side with no markers, which looks like a
 * finished merge. So this merges by lines then, or marks both files whole if git takes them for binary.
 */
function withFallback(program: string, flags: ReadFlags): string {
  return [
    `${driverCommand(program, flags)} --stdout >%A.merged`,
    "status=$?",
    "if [ $status = 0 ] || { [ $status = 1 ] && [ -s %A.merged ]; }",
    "then mv %A.merged %A && exit $status",
    "fi",
    "echo %P': stache did not run, so this is merged by lines. Install the dependencies, and merge again.' >&2",
    "git merge-file --marker-size=%L -L ours -L base -L theirs %A %O %B",
    "if [ $? -gt 127 ]",
    "then { echo '<<<<<<< ours'; cat %A; echo; echo =======; cat %B; echo; echo '>>>>>>> theirs'; } >%A.merged && mv %A.merged %A",
    "fi",
    "rm -f %A.merged",
    "exit 1",
  ].join("; ");
}
