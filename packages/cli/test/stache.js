import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { inRepo, scratch } from "../../../test-fixtures/helpers.js";

export const bin = inRepo("dist/stache.cjs");

/** A folder with these files, and the built command to run in it. */
export function project(files) {
  const cwd = scratch(files);
  const options = {
    cwd,
    encoding: "utf8",
    maxBuffer: Infinity,
    env: { ...process.env, NO_COLOR: "", TERM: "xterm" },
  };
  const pipe = (input, ...words) =>
    spawnSync(process.execPath, [bin, ...words], { ...options, input });
  return {
    cwd,
    pipe,
    run: (...words) => pipe("", ...words),
    /** Runs a shell command, in which `$STACHE` is the command. */
    shell: (command) =>
      spawnSync("bash", ["-c", command], {
        ...options,
        env: { ...options.env, STACHE: `${process.execPath} ${bin}` },
      }),
    bytes: (name) => readFileSync(join(cwd, name)),
    read: (name) => readFileSync(join(cwd, name), "utf8"),
  };
}
