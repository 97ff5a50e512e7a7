import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { slowTest, tag } from "../../../test-fixtures/helpers.js";
import { project } from "./stache.js";

const page = (key, text = "x") =>
  `{{! note }}\r\n${tag(`key="${key}"`, text)}\n${tag("key='kept'", "")}`;
const rename = 'export default async (doc) => { if (doc.has("old")) doc.rename("old", "new"); };';

test("edits files, keeps modes and links, and leaves unchanged files alone", async () => {
  const { cwd, run, read } = project({
    "m.mjs": rename,
    "x/a.stache": page("old"),
    "x/b.stache": page("other"),
    "real.txt": page("old"),
  });
  chmodSync(join(cwd, "x/a.stache"), 0o640);
  symlinkSync("../real.txt", join(cwd, "x/link.stache"));
  symlinkSync("a.stache", join(cwd, "x/twin.stache"));
  const { ino, mtimeMs } = statSync(join(cwd, "x/b.stache"));

  expect(await run("migrate", "m.mjs", "x")).toMatchObject({
    status: 0,
    stdout: "",
    stderr: "Changed 2 of 3 files.\n",
  });
  expect([read("x/a.stache"), read("real.txt")]).toEqual([page("new"), page("new")]);
  expect(statSync(join(cwd, "x/a.stache")).mode & 0o777).toBe(0o640);
  expect(lstatSync(join(cwd, "x/link.stache")).isSymbolicLink()).toBe(true);
  expect(statSync(join(cwd, "x/b.stache"))).toMatchObject({ ino, mtimeMs });
  expect(readdirSync(join(cwd, "x"))).toHaveLength(4);
});

slowTest("--dry-run prints a diff that applies, however long", () => {
  const long = (key) =>
    Array.from({ length: 3000 }, (_, index) => tag(`path="${key}[${index}]"`, "")).join("\n\n");
  const { shell, read } = project({
    "m.mjs": rename,
    "a.stache": page("old"),
    "b.stache": long("old"),
  });
  expect(shell("$STACHE migrate m.mjs . --dry-run > change.diff").status).toBe(0);
  expect(read("a.stache")).toBe(page("old"));
  expect(shell("git apply change.diff").status).toBe(0);
  expect([read("a.stache"), read("b.stache")]).toEqual([page("new"), long("new")]);
});

test("works as a filter, with a CommonJS script that gets the file's name", async () => {
  const { pipe } = project({
    "m.cjs": 'module.exports = (doc, { file }) => doc.set("old", file);',
  });
  expect((await pipe(page("old"), "migrate", "m.cjs", "-")).stdout).toBe(page("old", "-"));
});

test("lists each failure, and writes nothing", async () => {
  const { run, read } = project({
    "m.mjs": 'export default (doc) => doc.rename("old", "new");',
    "a.stache": page("old"),
    "b.stache": "{{x}}",
    "c.stache": page("other"),
  });
  const { status, stderr } = await run("migrate", "m.mjs", ".");
  expect(status).toBe(1);
  expect(stderr).toMatch(
    /b.stache:1:1: [^]*c.stache: old does not exist.*\(at m.mjs:1:\d+\)\n.*2 files failed. Nothing was written/,
  );
  expect(read("a.stache")).toBe(page("old"));
});

test("a script that never finishes is a failure", () => {
  const { shell } = project({
    "m.mjs": "export default () => new Promise(() => {});",
    "a.stache": page("old"),
  });
  expect(shell("$STACHE migrate m.mjs .")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("a.stache: The script stopped"),
  });
});

test("a large file is migrated, unless its very end has changed meanwhile", async () => {
  const large = page("old") + "\n".repeat(200_000);
  const { run, read } = project({
    "m.mjs": `import fs from "node:fs";
      export default (doc, { file }) => { doc.rename("old", "new"); if (file === "b.stache") fs.appendFileSync(file, "!"); };`,
    "a.stache": large,
    "b.stache": large,
  });
  expect((await run("migrate", "m.mjs", "a.stache")).status).toBe(0);
  expect((await run("migrate", "m.mjs", "b.stache")).stderr).toContain("changed on disk");
  expect(read("b.stache")).toBe(`${large}!`);
});

test("refuses a file that changed on disk meanwhile", async () => {
  const script =
    'import fs from "node:fs"; export default (doc, { file }) => { doc.rename("old", "new"); if (file === "b.stache") fs.appendFileSync(file, "!"); };';
  const { run, read } = project({
    "m.mjs": script,
    "a.stache": page("old"),
    "b.stache": page("old"),
  });
  expect(await run("migrate", "m.mjs", ".")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("b.stache: The file changed on disk"),
  });
  expect([read("a.stache"), read("b.stache")]).toEqual([page("old"), `${page("old")}!`]);
});

test("a write that fails midway changes no file", () => {
  const large = page("old", "x".repeat(100_000));
  const { cwd, shell, read } = project({
    "m.mjs": rename,
    "a.stache": page("old"),
    "b.stache": large,
    "c.stache": page("old"),
  });
  const { status, stderr } = shell("ulimit -f 8; $STACHE migrate m.mjs .");
  expect(status).toBe(1);
  expect(stderr).toMatch(/b.stache: .*EFBIG.*Nothing was written/);
  expect(["a", "b", "c"].map((name) => read(`${name}.stache`))).toEqual([
    page("old"),
    large,
    page("old"),
  ]);
  expect(readdirSync(cwd)).toHaveLength(4);
});

test.for(["my script.mjs", "größe.mjs", "100%#.mjs", "my größe.cjs"])(
  "an error in %s names its line",
  (name) => {
    const start = name.endsWith(".cjs") ? "module.exports =" : "export default";
    const { shell } = project({ [name]: `\n${start} () => null.x;`, "a.stache": "" });
    expect(shell(`$STACHE migrate "${name}" a.stache`).stderr).toContain(`(at ${name}:2:`);
  },
);
