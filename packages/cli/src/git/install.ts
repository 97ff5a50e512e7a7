// `stache merge --install`: the attribute that is committed, and the driver, which git keeps for each clone.
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { commonestLineEnd } from "@stache-backwards/stringify/internal";
import { Failure } from "../failure.js";
import type { ReadFlags } from "../flags.js";
import { inform } from "../io/terminal.js";
import { writeAll } from "../io/write.js";
import { driverCommand, quoteForDriver } from "./driver.js";
import { ask } from "./repository.js";

const ATTRIBUTE = "*.stache merge=stache";
const PACKAGES = ["stache-backwards", "@stache-backwards/cli"];

export async function install(flags: ReadFlags): Promise<void> {
  const top = realpathSync(String(ask("rev-parse", "--show-toplevel")).replace(/\r?\n$/, ""));
  const isNew = await addAttribute(join(top, ".gitattributes"));
  const program = `node ${quoteForDriver(findScript(top).replaceAll(sep, "/"))}`;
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

/**
 * The project's own copy of this command, by a path from the top, where git starts a driver. That
 * holds in each worktree, and after the folder is moved. Not `npx`, which would ask the registry.
 */
function findScript(top: string): string {
  for (let folder = realpathSync("."); folder.startsWith(top); folder = dirname(folder)) {
    const scripts = PACKAGES.map((name) => join(folder, "node_modules", name, "dist/stache.cjs"));
    const script = scripts.find(existsSync);
    if (script) return `./${relative(top, script)}`;
    if (folder === top) break;
  }
  return realpathSync(process.argv[1]!);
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
