// Runs `stache migrate` of a build in this process, which is far quicker than starting one.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { mock } from "node:test";
import type { StacheDocument } from "@stache-backwards/stringify";
import { type Library, temporaryFolder } from "../commit.js";

const EVENTS = ["uncaughtException", "unhandledRejection", "beforeExit"];

let folder: string | undefined;

/** The warnings that the command gives for this script and this file. It writes nothing. */
export async function warningsOf(
  library: Library,
  source: string | Uint8Array,
  script: (document: StacheDocument) => void,
): Promise<string[]> {
  folder ??= temporaryFolder();
  writeFileSync(join(folder, "script.mjs"), "export default (doc) => globalThis.script(doc);");
  writeFileSync(join(folder, "a.stache"), source);
  Object.assign(globalThis, { script });
  const home = process.cwd();
  let printed = "";
  mock.method(process.stdout, "write", () => true);
  mock.method(process.stderr, "write", (text: string) => Boolean((printed += text)));
  // The command waits for this event, which does not come while we have more to do.
  const idle = setInterval(() => process.emit("beforeExit", 0));
  process.chdir(folder);
  try {
    await library.main(["migrate", "script.mjs", "a.stache", "--check"]);
  } finally {
    process.chdir(home);
    clearInterval(idle);
    mock.reset();
    for (const event of EVENTS) process.removeAllListeners(event);
    process.exitCode = undefined;
  }
  // eslint-disable-next-line no-control-regex -- A terminal gets the word in colour.
  return printed.replace(/\x1b\[\d+m/g, "").match(/(?<=^warning: ).*/gm) ?? [];
}
