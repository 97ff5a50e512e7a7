import { spawnSync } from "node:child_process";
import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import * as prettier from "prettier";
import { stringify } from "@stache-backwards/stringify";
import { expect, test } from "vitest";
import { inRepo, slowTest, writeFiles } from "../../../test-fixtures/helpers.js";
import { filesOf } from "./interrupting.js";
import { project } from "./stache.js";

const data = {
  title: "x",
  class: 1,
  Date: new Date(0),
  'a"b\u2028*/': null,
  faq: [{ q: "x", tags: [] }, { q: 1n }],
};

slowTest("a misspelt key fails tsc", async () => {
  const { cwd, run } = project({
    "page.stache": stringify(data),
    "use.ts": `import page, { title, class as kind, Date as day } from "./page.stache";
export const all: [string, number, Date, string | bigint, unknown[] | undefined] = [title, kind, day, page.faq[0].q, page.faq[0].tags];
page.titel;`,
  });
  expect((await run("types", ".")).status).toBe(0);
  const flags =
    "--noEmit --strict --allowArbitraryExtensions --module esnext --moduleResolution bundler --lib es2020 --pretty false".split(
      " ",
    );
  const { stdout } = spawnSync(
    process.execPath,
    [inRepo("node_modules/typescript/bin/tsc"), ...flags, "use.ts"],
    { cwd, encoding: "utf8" },
  );
  expect(stdout).toMatch(/^use.ts\(3,6\): .*'titel'.*\n$/);
});

test("--check fails when a file is missing or stale, and writes nothing", async () => {
  const { cwd, run } = project({ "page.stache": stringify(data) });
  expect(await run("types", ".", "--check")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("page.d.stache.ts: This file is missing"),
  });
  await run("types", ".");
  writeFiles(cwd, { "page.stache": stringify({ ...data, title: "another text" }) });
  expect((await run("types", ".", "--check")).status).toBe(0);
  writeFiles(cwd, { "page.stache": stringify({ ...data, more: "" }) });
  for (const time of ["first", "second"])
    expect((await run("types", ".", "--check")).stderr, time).toContain("is stale");
});

test("a declaration that someone else wrote is kept", async () => {
  const { run, read } = project({ "a.stache": "", "a.d.stache.ts": "mine" });
  expect([(await run("types", ".")).status, read("a.d.stache.ts")]).toEqual([1, "mine"]);
});

test("a declaration whose file is gone fails --check, and is removed if it is ours", async () => {
  const { cwd, run } = project({
    "src/a.stache": "",
    "src/gone.stache": "",
    "lib/gone.stache": "",
  });
  await run("types", ".");
  for (const name of ["src", "lib"]) rmSync(join(cwd, name, "gone.stache"));
  for (const pattern of ["src", "src/*.stache", "lib", "src/gone.stache"])
    expect(await run("types", pattern, "--check")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("gone.d.stache.ts: Its .stache file is gone"),
    });
  expect(await run("types", "src/a.stache", "--check")).toMatchObject({ status: 0 });
  writeFiles(cwd, { "src/mine.d.stache.ts": "mine" });
  expect(await run("types", ".")).toMatchObject({ status: 0 });
  expect(Object.keys(filesOf({ cwd })).sort()).toEqual([
    "src/a.d.stache.ts",
    "src/a.stache",
    "src/mine.d.stache.ts",
  ]);
});

test.for([true, false])("types --check and Prettier agree with semi: %s", async (semi) => {
  const { cwd, run, read } = project({
    "a.stache": stringify(data),
    ".prettierrc": JSON.stringify({ semi }),
  });
  symlinkSync(inRepo("node_modules"), join(cwd, "node_modules"));
  await run("types", "a.stache");
  const declaration = read("a.d.stache.ts");
  expect(await prettier.check(declaration, { parser: "typescript", semi })).toBe(true);
  writeFiles(cwd, {
    "a.d.stache.ts": await prettier.format(declaration, { parser: "typescript", semi: !semi }),
  });
  expect(await run("types", "a.stache", "--check")).toMatchObject({ status: 0 });
});
