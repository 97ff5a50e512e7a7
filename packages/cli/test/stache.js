import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { vi } from "vitest";
import { inRepo, scratch } from "../../../test-fixtures/helpers.js";
import { main } from "../src/main.ts";

export const bin = inRepo("dist/stache.cjs");

const HANDLERS = ["uncaughtException", "unhandledRejection"];

/** Lends the command this process, which is far quicker than starting one. */
async function runHere(cwd, input, words) {
  const printed = { stdout: [], stderr: [] };
  const spies = [
    vi.spyOn(process, "stdin", "get").mockReturnValue(Readable.from([Buffer.from(input)])),
    ...Object.entries(printed).map(([name, chunks]) =>
      vi
        .spyOn(process[name], "write")
        .mockImplementation((chunk) => chunks.push(Buffer.from(chunk)) > 0),
    ),
  ];
  const [{ argv }, home] = [process, process.cwd()];
  const handlers = HANDLERS.flatMap((name) => process.listeners(name));
  // A migration waits for this, and the test runner never lets it come.
  const idle = setInterval(() => process.emit("beforeExit", 0));
  process.chdir(cwd);
  process.argv = [process.execPath, bin, ...words];
  try {
    await main(words);
    const [stdout, stderr] = Object.values(printed).map((chunks) => String(Buffer.concat(chunks)));
    return { status: process.exitCode ?? 0, stdout, stderr };
  } finally {
    clearInterval(idle);
    for (const name of HANDLERS)
      for (const added of process.listeners(name))
        if (!handlers.includes(added)) process.off(name, added);
    for (const spy of spies) spy.mockRestore();
    Object.assign(process, { argv, exitCode: undefined });
    process.chdir(home);
  }
}

/** A folder with these files, and the command to run in it. Await one run before the next. */
export function project(files) {
  const cwd = scratch(files);
  const options = {
    cwd,
    encoding: "utf8",
    maxBuffer: Infinity,
    env: { ...process.env, NO_COLOR: "", TERM: "xterm" },
  };
  const pipe = (input, ...words) => runHere(cwd, input, words);
  return {
    cwd,
    pipe,
    run: (...words) => pipe("", ...words),
    /** Runs a shell command, in which `$STACHE` is the built command. */
    shell: (command) =>
      spawnSync("bash", ["-c", command], {
        ...options,
        env: { ...options.env, STACHE: `${process.execPath} ${bin}` },
      }),
    bytes: (name) => readFileSync(join(cwd, name)),
    read: (name) => readFileSync(join(cwd, name), "utf8"),
  };
}
