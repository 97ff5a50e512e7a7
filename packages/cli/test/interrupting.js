import { spawn } from "node:child_process";
import { existsSync, lstatSync, readdirSync, readFileSync, rmdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect } from "vitest";
import { inRepo, scratch } from "../../../test-fixtures/helpers.js";
import { bin } from "./stache.js";

/** Starts the command as a process of its own, with `interrupt.cjs` loaded. */
export function start({ cwd }, words, env = {}) {
  const preload = inRepo("packages/cli/test/interrupt.cjs");
  const child = spawn(process.execPath, ["-r", preload, bin, ...words], {
    cwd,
    env: { ...process.env, ...env },
  });
  let stderr = "";
  child.stderr.on("data", (chunk) => (stderr += chunk));
  return new Promise((resolve) => child.on("close", (status) => resolve({ status, stderr })));
}

/** The calls with which a whole run changes the disk. Their indexes are the steps to stop it at. */
export async function stepsOf(site, words) {
  const log = join(scratch(), "log");
  expect(await start(site, words, { LOG: log })).toMatchObject({ status: 0 });
  return readFileSync(log, "utf8").replaceAll(site.cwd, ".").trim().split("\n");
}

export const killAt = (site, words, step, signal = "SIGKILL") =>
  start(site, words, { AT: step, SIGNAL: signal });

/** Holds a run at a step, and gives the function that lets it go on to its end. */
export async function pauseAt(site, words, step) {
  const flag = join(scratch(), "paused");
  const ended = start(site, words, { AT: step, PAUSE: flag });
  for (let waited = 0; !existsSync(flag); waited += 5) {
    expect(waited).toBeLessThan(30_000);
    await setTimeout(5);
  }
  return () => {
    rmdirSync(flag);
    return ended;
  };
}

export function filesOf({ cwd }) {
  const names = readdirSync(cwd, { recursive: true }).filter(
    (name) => !name.startsWith(".git") && lstatSync(join(cwd, name)).isFile(),
  );
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(cwd, name), "utf8")]));
}
