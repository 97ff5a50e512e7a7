import {
  chmodSync,
  chownSync,
  mkdirSync,
  readdirSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { extract } from "@stache-backwards/core";
import { describe, expect, test } from "vitest";
import { tag } from "../../../test-fixtures/helpers.js";
import { toSlashes } from "../src/io/paths.ts";
import { project } from "./stache.js";

const isRoot = process.getuid?.() === 0;
const page = tag('key="t"', "x");
const treeOf = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => statSync(join(folder, name)).isFile())
    .sort();

/** Runs the command as user 1234 of group 4321, who is also in group 99. */
function runAsUser({ cwd, shell }, words) {
  chmodSync(cwd, 0o777);
  // It gives up root once its code is loaded, since the checkout may be closed to others.
  const preload = `const fs = require("node:fs");
    for (const name of ["statSync", "lstatSync", "readdirSync"]) {
      const real = fs[name];
      fs[name] = (...words) => {
        if (process.getuid() === 0 && !String(words[0]).startsWith("/")) {
          process.setgroups([99]);
          process.setgid(4321);
          process.setuid(1234);
        }
        return real(...words);
      };
    }`;
  writeFileSync(join(cwd, "user.cjs"), preload);
  return shell(`${isRoot ? 'NODE_OPTIONS="-r ./user.cjs"' : ""} $STACHE ${words}`);
}

describe("every file is accounted for", () => {
  test("a folder run reads .mdx, and counts what it skips", async () => {
    const { cwd, run, read } = project({
      "in/a.mdx": "{a}",
      "in/b.html": "<p>",
      "in/c.png": "",
      "in/d.png": "",
      "in/.git/x": "",
    });
    expect((await run("convert", "in", "--to", "stache", "--out-dir", "out")).stderr).toMatch(
      /Wrote 1 file.*\n.*is MDX.*nothing renders.*\nSkipped 3 files: 2 .png, 1 .html\. Images .* not copied.*\n.*1 folder: in\/.git/,
    );
    expect(
      (
        await run(
          "convert",
          "in/**/*.{mdx,html}",
          "--from",
          "markdown",
          "--to",
          "stache",
          "--out-dir",
          "all",
        )
      ).status,
    ).toBe(0);
    expect(treeOf(join(cwd, "all"))).toEqual(["a.stache", "b.stache"]);
    expect(read("all/a.stache") + read("all/b.stache")).toBe(
      `${tag('key="body" lang="mdx"', "{a}")}\n${tag('key="body" lang="html"', "<p>")}\n`,
    );
    expect(
      (
        await run(
          "convert",
          "all/a.stache",
          "--to",
          "markdown",
          "--out-dir",
          "back",
          "--ext",
          "mdx",
        )
      ).stderr,
    ).toBe("Wrote 1 file to back.\n");
    expect(read("back/a.mdx")).toBe("{a}");
  });

  test.for([
    [["app/(shop)/*.stache"], ["app/(shop)"]],
    [["app/[slug]/*.stache"], ["app/[slug]"]],
    [["**/[slug]/*.stache"], ["app/[slug]"]],
    [["app/[st]/*.stache"], ["app/s"]],
    [["site (old)/**"], ["site (old)"]],
    [["{app/s,dist/{x,y}}/**"], ["app/s", "dist/x"]],
    [[".", "!app/**", "!site*"], ["dist/x"]],
    [
      ["app", "!app/[slug]/**"],
      ["app/(shop)", "app/s"],
    ],
    [["**/*.stache", "!**/{s,x}/*.stache", "!app"], ["site (old)"]],
  ])("%j", async ([patterns, expected]) => {
    const folders = ["app/(shop)", "app/[slug]", "app/s", "dist/x", "site (old)"];
    const { run } = project(
      Object.fromEntries(folders.map((folder) => [`${folder}/a.stache`, ""])),
    );
    expect(
      JSON.parse((await run("check", ...patterns, "--json")).stdout).map(({ file }) => file),
    ).toEqual(expected.map((folder) => `${folder}/a.stache`));
  });

  test("a backslash parts folders only on Windows", () => {
    expect(["win32", "linux"].map((platform) => toSlashes("a\\**\\*.md", platform))).toEqual([
      "a/**/*.md",
      "a\\**\\*.md",
    ]);
  });

  test("a folder that cannot be read is a failure", () => {
    const site = project({ "x/a.stache": tag('path="l[1]"', ""), "x/closed/b.stache": page });
    chmodSync(join(site.cwd, "x/closed"), 0);
    const [checked, renumbered] = [
      runAsUser(site, "check x"),
      runAsUser(site, "renumber 'x/**/*.stache'"),
    ];
    chmodSync(join(site.cwd, "x/closed"), 0o755);
    expect(checked).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("UNREADABLE: x/closed: permission denied"),
    });
    expect(renumbered).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/x\/closed.*\n.*Nothing was written/),
    });
  });

  test("--root-key wraps only a root that needs it, and unwraps it again", async () => {
    const files = { "list.json": "[\n  1\n]\n", "object.json": '{\n  "a": 1\n}\n' };
    const { run, read } = project(files);
    expect(
      (await run("convert", ".", "--to", "stache", "--out-dir", "out", "--root-key", "items"))
        .status,
    ).toBe(0);
    expect([extract(read("out/list.stache")), extract(read("out/object.stache"))]).toEqual([
      { items: [1] },
      { a: 1 },
    ]);
    expect(
      (await run("convert", "out", "--to", "json", "--out-dir", "back", "--root-key", "items"))
        .status,
    ).toBe(0);
    for (const [name, text] of Object.entries(files)) expect(read(`back/${name}`)).toBe(text);
    expect(
      (await run("convert", "object.json", "--to", "stache", "--root-key", "a")).stderr,
    ).toContain("would unwrap it");
  });

  test("refuses names that differ only in letter case, and a dangling link", async () => {
    const { cwd, run } = project({ "in/A.json": "{}", "in/a.yaml": "", "one/b.json": "{}" });
    mkdirSync(join(cwd, "out"));
    symlinkSync("nowhere", join(cwd, "out/b.stache"));
    expect(await run("convert", "in", "--to", "stache", "--out-dir", "out")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("letter case"),
    });
    expect(await run("convert", "one", "--to", "stache", "--out-dir", "out")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("exists"),
    });
  });
});

test.runIf(isRoot)("a member of the group keeps the group", () => {
  const site = project({ "a.stache": page });
  chownSync(join(site.cwd, "a.stache"), 77, 99);
  chmodSync(join(site.cwd, "a.stache"), 0o660);
  expect(runAsUser(site, "set a.stache t y").stderr).toBe("");
  expect(statSync(join(site.cwd, "a.stache"))).toMatchObject({
    uid: 1234,
    gid: 99,
    mode: 0o100660,
  });
});

test("a drive on which the system cannot give real paths works as any other", () => {
  const site = project({
    "drive.cjs": `require("node:fs").realpathSync.native = () => {
      throw Object.assign(new Error("illegal operation on a directory"), { code: "EISDIR" });
    };`,
    "m.mjs": 'export default (doc) => doc.set("runs[+]", "x");',
    "c/a.stache": "",
  });
  symlinkSync("a.stache", join(site.cwd, "c/link.stache"));
  const { status } = site.shell(`export NODE_OPTIONS="-r ./drive.cjs"
    git init -q && $STACHE merge --install && $STACHE migrate m.mjs c`);
  expect([status, extract(site.read("c/a.stache"))]).toEqual([0, { runs: ["x"] }]);
});
