// Shows which guards have no test: Stryker changes the code in many small ways, and sees whether a test fails.
// Usage: pnpm mutate [--share 0.1] [--seed 1] [--since COMMIT] FOLDER…
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { Stryker } from "@stryker-mutator/core";
import { seeded } from "./random.ts";

const { values, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    share: { type: "string", default: "1" },
    seed: { type: "string", default: "1" },
    since: { type: "string" },
  },
});
if (!folders.length) throw new Error("Name a folder, such as packages/core/src/values.");

const files = folders.flatMap((folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".ts") && !/node_modules|dist/.test(name))
    .map((name) => relative(".", resolve(folder, name)).replaceAll("\\", "/"))
    .sort(),
);

/** The numbers of the lines that count: all, or those that have changed since a commit. */
function linesOf(file) {
  if (!values.since)
    return Array.from(readFileSync(file, "utf8").split("\n"), (_, index) => index + 1);
  const diff = execFileSync("git", ["diff", "-U0", "--end-of-options", values.since, "--", file]);
  return [...String(diff).matchAll(/^@@ \S+ \+(\d+)(?:,(\d+))?/gm)].flatMap(
    ([, start, length = 1]) => Array.from({ length }, (_, index) => Number(start) + index),
  );
}

/** A sample is of lines. It has the mutants that fit on one of them. */
function sampleOf(file, random) {
  return linesOf(file).flatMap((line) =>
    random.below(1000) < 1000 * values.share ? `${file}:${line}-${line}` : [],
  );
}

const random = seeded(Number(values.seed));
await new Stryker({
  mutate:
    values.share >= 1 && !values.since ? files : files.flatMap((file) => sampleOf(file, random)),
  testRunner: "vitest",
  plugins: [createRequire(import.meta.url).resolve("@stryker-mutator/vitest-runner")],
  vitest: { configFile: "tools/vitest.mutate.config.ts", related: false },
  ignorePatterns: ["release", "docs"],
  disableTypeChecks: false,
  // A mutant in a constant cannot be tied to the tests that reach it, and would run them all.
  ignoreStatic: true,
  concurrency: 2,
  reporters: ["clear-text", "progress-append-only", "json"],
  clearTextReporter: { logTests: false, reportTests: false },
}).runMutationTest();
