import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";

export const inRepo = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** One block, for short test sources. */
export const tag = (attributes, body) => `{{{{content ${attributes}}}}}${body}{{{{/content}}}}`;

export function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  return expect.unreachable("Nothing was thrown.");
}

/** Whether this is `test:thorough`, and not the quick `test`. */
export const isThorough = import.meta.env.MODE === "thorough";

/** A test that only `test:thorough` runs, such as one that starts many processes. */
export const slowTest = test.runIf(isThorough);

/** How often to try a property: a tenth in the quick run, or RUNS from the environment. */
export const runsOf = (thoroughRuns) =>
  Number(process.env.RUNS ?? (isThorough ? thoroughRuns : Math.ceil(thoroughRuns / 10)));

/** Runs a property with a fixed seed. SEED in the environment gives another. */
export function holds(property, thoroughRuns = 1000) {
  const { SEED = 1 } = process.env;
  return fc.assert(property, { seed: Number(SEED), numRuns: runsOf(thoroughRuns) });
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** A folder with these files, removed after the test. */
export function scratch(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "stache-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}

/** A scratch folder that can import the built all-in-one and its peers by name. */
export function scratchProject(files = {}) {
  const folder = scratch({ "package.json": '{ "type": "module" }', ...files });
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(inRepo(""), join(folder, "node_modules/stache-backwards"), "junction");
  for (const name of ["handlebars", "html-to-text", "prettier", "zod"]) {
    symlinkSync(
      realpathSync(inRepo(`node_modules/${name}`)),
      join(folder, "node_modules", name),
      "junction",
    );
  }
  return folder;
}
