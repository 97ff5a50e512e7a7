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
import { toSlashes } from "../src/io/glob.ts";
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
  test("a folder run reads .mdx, and counts what it skips", () => {
    const { cwd, run, read } = project({
      "in/a.mdx": "{a}",
      "in/b.html": "<p>",
      "in/c.png": "",
      "in/d.png": "",
      "in/.git/x": "",
    });
    expect(run("convert", "in", "--to", "stache", "--out-dir", "out").stderr).toMatch(
      /Wrote 1 file.*\nSkipped 3 files: 2 .png, 1 .html\..*\n.*1 folder: in\/.git/,
    );
    expect(
      run(
        "convert",
        "in/**/*.{mdx,html}",
        "--from",
        "markdown",
        "--to",
        "stache",
        "--out-dir",
        "all",
      ).status,
    ).toBe(0);
    expect(treeOf(join(cwd, "all"))).toEqual(["a.stache", "b.stache"]);
    expect(read("all/a.stache") + read("all/b.stache")).toBe(
      `${tag('key="body" lang="markdown"', "{a}")}\n${tag('key="body" lang="html"', "<p>")}\n`,
    );
    expect(
      run("convert", "all/a.stache", "--to", "markdown", "--out-dir", "back", "--ext", "mdx")
        .stderr,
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
  ])("%j", ([patterns, expected]) => {
    const folders = ["app/(shop)", "app/[slug]", "app/s", "dist/x", "site (old)"];
    const { run } = project(
      Object.fromEntries(folders.map((folder) => [`${folder}/a.stache`, ""])),
    );
    expect(JSON.parse(run("check", ...patterns, "--json").stdout).map(({ file }) => file)).toEqual(
      expected.map((folder) => `${folder}/a.stache`),
    );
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

  test("--root-key wraps only a root that needs it, and unwraps it again", () => {
    const files = { "list.json": "[\n  1\n]\n", "object.json": '{\n  "a": 1\n}\n' };
    const { run, read } = project(files);
    expect(
      run("convert", ".", "--to", "stache", "--out-dir", "out", "--root-key", "items").status,
    ).toBe(0);
    expect([extract(read("out/list.stache")), extract(read("out/object.stache"))]).toEqual([
      { items: [1] },
      { a: 1 },
    ]);
    expect(
      run("convert", "out", "--to", "json", "--out-dir", "back", "--root-key", "items").status,
    ).toBe(0);
    for (const [name, text] of Object.entries(files)) expect(read(`back/${name}`)).toBe(text);
    expect(run("convert", "object.json", "--to", "stache", "--root-key", "a").stderr).toContain(
      "would unwrap it",
    );
  });

  test("refuses names that differ only in letter case, and a dangling link", () => {
    const { cwd, run } = project({ "in/A.json": "{}", "in/a.yaml": "", "one/b.json": "{}" });
    mkdirSync(join(cwd, "out"));
    symlinkSync("nowhere", join(cwd, "out/b.stache"));
    expect(run("convert", "in", "--to", "stache", "--out-dir", "out")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("letter case"),
    });
    expect(run("convert", "one", "--to", "stache", "--out-dir", "out")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("exists"),
    });
  });
});

describe("front matter", () => {
  const toStache = (text) =>
    project().pipe(text, "convert", "-", "--from", "markdown", "--to", "stache");
  const toPage = (text, ...flags) =>
    project().pipe(text, "convert", "-", "--to", "markdown", ...flags);

  test.for([
    ['{\n"title": "Hi"\n}\nText', "json", '{\n  "title": "Hi"\n}\nText'],
    ['---json\n{"title": "Hi"}\n---\nText', "toml", '+++\ntitle = "Hi"\n+++\nText'],
    [';;;\n"title": "Hi"\n;;;\nText', "yaml", "---\ntitle: Hi\n---\nText"],
    ["--- yaml\ntitle: Hi\n---\nText", "yaml", "---\ntitle: Hi\n---\nText"],
    ["---\n# Draft\n---\nText", "yaml", "---\n# Draft\n---\nText"],
    ["Text", "toml", "Text"],
    ['{/* MDX */}\n{"a"}', "yaml", '{/* MDX */}\n{"a"}'],
  ])("%j", ([text, format, back]) => {
    const there = toStache(text);
    expect(there.stderr).toBe("");
    expect(toPage(there.stdout, "--front-matter", format)).toMatchObject({
      stdout: back,
      stderr: "",
    });
  });

  test.for([
    '{ title: "Hi" }',
    '{ "title" "Hi" }',
    "---xml\n<title>Hi</title>\n---",
    "= yaml =\ntitle: Hi\n= yaml =",
  ])("%j is text, and that is said", (start) => {
    expect(toStache(`${start}\nText`)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("It is read as text"),
    });
  });

  test("a body that looks like front matter keeps its fences", () => {
    expect(toPage(tag('key="body"', "---\na: 1\n---\n")).stdout).toBe("---\n---\n---\na: 1\n---\n");
  });

  test.for([
    ["---js\n{ a: process.exit(0) }\n---\n", "never runs"],
    ['---\ntitle: "One\ntwo"\n---\n', "<stdin>:3:1: This line goes on with the quoted value above"],
    ['---\ntitle: "One\nnext: "two"\n---\n', "Missing closing"],
  ])("refuses %j", ([text, cause]) => {
    expect(toStache(text)).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
  });
});

describe("values that other readers take differently", () => {
  const convert = (from, text, to = "stache") =>
    project().pipe(text, "convert", "-", "--from", from, "--to", to);

  test.for([
    ["yaml", "a: 3.0\nb: -1.10\nc: -007\nd: +39023598745\ne: 25921e05\nf: 1.5", "1:4", 5],
    ["json", '{"a": 1, "b": 1.0, "c": 1E3}', "1:15", 2],
    ["toml", "a = 1_000\nb = 0xff\n'1.0' = 2", "1:5", 2],
    [
      "stache",
      tag('key="a" type="json"', "[1.10]") + tag('key="b" type="number"', "+1"),
      "1:37",
      2,
    ],
  ])("a number whose spelling changes is one warning in %s", ([from, text, place, count]) => {
    expect(convert(from, text, "json").stderr).toMatch(
      new RegExp(
        `^warning: <stdin>:${place}: .* ${count} of this kind in this file.\n(?!.*of this kind)`,
      ),
    );
  });

  test("what YAML 1.1 would not read as text is one warning for each kind in a run", () => {
    const { run } = project({
      "a.yaml": "p: no\nd: 2019-06-16 17:32:27",
      "b.yaml": "p: Yes\nq: 'no'",
    });
    expect(run("convert", ".", "--to", "stache", "--out-dir", "out").stderr).toMatch(
      /a.yaml:1:4: "no".*boolean.* 2 of this kind.*\n.*a.yaml:2:4: .*time.* 1 of this kind.*\n$/,
    );
  });

  test("%YAML 1.1", () => {
    const { stdout, stderr } = convert(
      "yaml",
      "%YAML 1.1\n---\na: 2024-02-30\nb: 2001-12-14 21:59:43.10 -5\nc: !!omap\n  - x: no\n",
      "yaml",
    );
    expect(stdout).toBe('a: "2024-02-30"\nb: 2001-12-14T21:59:43.10-05:00\nc:\n  - x: false\n');
    expect(stderr).toMatch(/The tag "!!omap" is left out[^]*no real date/);
  });

  test("TOML refuses what it cannot hold", () => {
    expect(convert("json", '{"a": {"b": null}}', "toml")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("a.b is null"),
    });
  });
});

test("a repeated member of a JSON block is carried as a comment", () => {
  const site = project({
    "a.stache": tag('key="j" type="json"', '{"//": "one", "a": 1, "//": "two"}'),
  });
  expect(site.run("convert", "a.stache", "--to", "yaml").stdout).toBe(
    '# Before a, the JSON had "//": "one"\nj:\n  //: two\n  a: 1\n',
  );
});

describe("the command itself", () => {
  test.for(["-Very cheap", "-V", "-h", "--help", "--version", "-x", "--- rule", "--json"])(
    "set never takes %j for done",
    (value) => {
      const { run, read } = project({ "a.stache": page });
      expect(run("set", "a.stache", "t", value)).toMatchObject({
        status: 2,
        stdout: "",
        stderr: expect.stringContaining("-- before it"),
      });
      expect(run("set", "a.stache", "t", "--", value).status).toBe(0);
      expect(extract(read("a.stache")).t).toBe(value);
    },
  );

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

  test("cp932 is no UTF-32", () => {
    const { run } = project({
      "a.stache": Buffer.from(`\ufeff${tag('key="t"', "日本")}`, "utf16le"),
    });
    expect(run("get", "a.stache", "t", "--encoding", "cp932").stdout).toBe("日本");
  });

  test("patch takes the diff of a name with a space", () => {
    const { shell, read } = project({ "my page.stache": tag('path="l[1]"', "") });
    expect(shell("$STACHE renumber . --dry-run | patch -p1").status).toBe(0);
    expect(read("my page.stache")).toBe(tag('path="l[0]"', ""));
  });
});
