import { readdirSync } from "node:fs";
import { join } from "node:path";
import { extract } from "@stache-backwards/core";
import { stringify } from "@stache-backwards/stringify";
import { convert } from "@stache-backwards/convert";
import { expect, test } from "vitest";
import { tag } from "../../../test-fixtures/helpers.js";
import { project } from "./stache.js";

test("one file goes to standard output, whatever its encoding and line ends", async () => {
  const post = "\ufeff---\r\ntitle: |\r\n  é\r\n---\r\nText\r\n";
  const { run } = project({
    "a.md": post,
    "b.MD": Buffer.from(post, "utf16le"),
    "c.txt": post.replaceAll("\n", ""),
  });
  for (const words of [["a.md"], ["b.MD"], ["c.txt", "--from", "markdown"]]) {
    expect(
      JSON.parse((await run("convert", ...words, "--to", "json", "--body-key", "text")).stdout),
    ).toEqual({ title: "é\n", text: "Text\n" });
  }
});

test("a root that is not an object needs --key", async () => {
  const { pipe } = project();
  const words = ["convert", "-", "--from", "json", "--to", "stache"];
  expect(await pipe('["x"]', ...words)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--key"),
  });
  expect((await pipe('["x"]', ...words, "--key", "l")).stdout).toBe(`${tag('path="l[0]"', "x")}\n`);
});

test("says what JSON cannot hold", async () => {
  const { status, stderr } = await project().pipe(
    `{{! c }}${tag('key="n" type="bigint"', 1)}`,
    "convert",
    "-",
    "--to",
    "json",
  );
  expect(status).toBe(0);
  expect(stderr).toMatch(/1 comment left out[^]*a bigint becomes a number: n/);
});

test("--out-dir mirrors a tree, and overwrites only with --force", async () => {
  const { cwd, run, read } = project({
    "in/a.json": '{"a": "1"}',
    "in/x/b.toml": 'b = "2"',
    "in/LICENSE": "",
    "out/a.stache": "mine",
  });
  const words = ["convert", "in", "--to", "stache", "--out-dir", "out"];
  expect(await run(...words)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--force"),
  });
  expect([readdirSync(join(cwd, "out")), read("out/a.stache")]).toEqual([["a.stache"], "mine"]);
  expect((await run(...words, "--force")).status).toBe(0);
  expect([extract(read("out/a.stache")), extract(read("out/x/b.stache"))]).toEqual([
    { a: "1" },
    { b: "2" },
  ]);
});

test("two files cannot become one", async () => {
  const { run } = project({ "a.json": "{}", "a.yaml": "" });
  expect(await run("convert", ".", "--to", "stache", "--out-dir", "out", "--force")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("also becomes"),
  });
});

test.for(["a\n'''\nb", "a\nb'", "a\n+++\nb", "+++\nb"])(
  "TOML front matter keeps the text %j",
  async (field) => {
    const { pipe } = project();
    const page = await pipe(
      stringify({ field, body: "x" }),
      "convert",
      "-",
      "--to",
      "markdown",
      "--front-matter",
      "toml",
    );
    expect(extract(convert(page.stdout, { from: "markdown", to: "stache" }).text)).toEqual({
      field,
      body: "x",
    });
  },
);

test("what YAML 1.1 would not read as text is one warning for each kind in a run", async () => {
  const { run } = project({
    "a.yaml": "p: no\nd: 2019-06-16 17:32:27",
    "b.yaml": "p: Yes\nq: 'no'",
  });
  expect((await run("convert", ".", "--to", "stache", "--out-dir", "out")).stderr).toMatch(
    /a.yaml:1:4: "no".*boolean.* 2 of this kind.*\n.*a.yaml:2:4: .*time.* 1 of this kind.*\n$/,
  );
});
