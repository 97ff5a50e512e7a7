import { truncateSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { inRepo, slowTest, tag } from "../../../test-fixtures/helpers.js";
import { invalid } from "../../../test-fixtures/index.js";
import { project } from "./stache.js";

const summary = ({ stdout }) =>
  JSON.parse(stdout).map(({ file, line, code }) => `${file}:${line} ${code}`);

test("passes the valid fixtures, and finds the fault of each invalid one", async () => {
  const { run } = project();
  expect(
    (await run("check", inRepo("test-fixtures/valid"), inRepo("test-fixtures/written"))).status,
  ).toBe(0);
  const { status, stdout } = await run("check", inRepo("test-fixtures/invalid"), "--json");
  expect(status).toBe(1);
  for (const { file, error, line } of invalid) {
    expect(JSON.parse(stdout)).toContainEqual(
      expect.objectContaining({ file, line, code: error, severity: "error" }),
    );
  }
});

test("reports every fault of every file, once", async () => {
  const lines = [
    '{{{{content key="a"}}}}{{name}}{{{/content}}}}',
    tag('key="b" type="number" escpe="x"', "1,5"),
    tag("key=“c”", "{{name}}"),
    "{{#d}}{{name}}{{/d}}",
    tag('key="b"', ""),
    "<<<<<<< HEAD",
    "{{title}} {{other}}",
    '{{{{content key="e"}}}}',
  ];
  const { run } = project({
    "x/a.stache": lines.join("\n"),
    "x/b.stache": [
      tag('path="l[0]" type="date"', ""),
      tag('path="l[1]"', ""),
      tag('path="l[3]"', ""),
      tag('path="m[1]"', ""),
    ].join("\n"),
    "x/node_modules/c.stache": "{{x}}",
  });
  const codes = [
    "1 UNCLOSED",
    "2 BAD_ATTRIBUTE",
    "2 BAD_VALUE",
    "3 BAD_TAG",
    "4 TEMPLATE_SYNTAX",
    "5 DUPLICATE",
    "6 BAD_TAG",
    "7 TEMPLATE_SYNTAX",
    "7 TEMPLATE_SYNTAX",
    "8 UNCLOSED",
  ];
  const expected = [
    ...codes.map((code) => `x/a.stache:${code}`),
    "x/b.stache:1 BAD_VALUE",
    "x/b.stache:3 GAP",
    "x/b.stache:4 GAP",
  ];
  for (const pattern of ["x", "**/*.stache", "x/**"])
    expect(summary(await run("check", pattern, "--json"))).toEqual(expected);
});

test("warns without failing", async () => {
  const { run } = project({
    "a.stache": "",
    "b.stache": `{!-- note --}${tag('key="a"', "{")}\nloose\n{{! \ufffd }}`,
  });
  expect(summary(await run("check", ".", "--json"))).toEqual([
    "a.stache:1 EMPTY",
    "b.stache:1 FINAL_BRACE",
    "b.stache:2 LOOSE_TEXT",
    "b.stache:3 LOST_CHARACTER",
  ]);
  expect(await run("check", ".")).toMatchObject({
    status: 0,
    stderr: "Checked 2 files: 0 errors, 4 warnings.\n",
  });
});

test("--schema lists every issue with its line", async () => {
  const zod = pathToFileURL(createRequire(import.meta.url).resolve("zod"));
  const { run } = project({
    "schema.mjs": `import { z } from "${zod}"; export default z.object({ a: z.number(), b: z.string() }).refine(async () => true);`,
    "x/bad.stache": `\n${tag('key="a"', "1")}`,
    "x/good.stache": tag('key="a" type="number"', "1") + tag('key="b"', ""),
  });
  const result = await run("check", "x", "--schema", "./schema.mjs", "--json");
  expect(result.status).toBe(1);
  expect(JSON.parse(result.stdout)).toMatchObject([
    { file: "x/bad.stache", code: "SCHEMA", path: ["b"], line: 1 },
    { file: "x/bad.stache", code: "SCHEMA", path: ["a"], line: 2 },
  ]);
});

test("a template that Handlebars cannot parse is a warning, which --strict makes a failure", async () => {
  const template = (key, text) => `${tag(`key="${key}" lang="handlebars"`, text)}\n`;
  const { run } = project({
    "a.stache":
      template("a", "\n{{name}}\n{{#if a}}\n{{/each}}\n") +
      template("b", "\nx\n{{a b=}}\n") +
      template("c", "{{fine}}") +
      tag('key="d"', "{{#x"),
  });
  expect(summary(await run("check", ".", "--json"))).toEqual([
    "a.stache:3 BAD_TEMPLATE",
    "a.stache:8 BAD_TEMPLATE",
  ]);
  expect([(await run("check", ".")).status, (await run("check", ".", "--strict")).status]).toEqual([
    0, 1,
  ]);
});

test("--same-keys reports what a file lacks or adds, and asks only for the plural form other", async () => {
  const file = (...paths) => paths.map((path) => tag(`path="${path}"`, "")).join("\n");
  const { run } = project({
    "en.stache": file("title", "nav.home", "nav.about", "item_one", "item_other"),
    "ja.stache": file("title", "nav.home", "nav.about", "item_other"),
    "ru.stache": file("title", "nav.home", "nav.abuot", "item_one", "item_few", "item_many"),
  });
  const result = await run("check", ".", "--same-keys", "en.stache", "--json");
  expect(result.status).toBe(1);
  expect(JSON.parse(result.stdout)).toMatchObject([
    { file: "ru.stache", line: 2, severity: "error", code: "MISSING_KEY", path: ["nav", "about"] },
    { file: "ru.stache", line: 3, severity: "error", code: "EXTRA_KEY", path: ["nav", "abuot"] },
    { file: "ru.stache", line: 6, severity: "error", code: "MISSING_KEY", path: ["item_other"] },
  ]);
});

test("an odd item is a warning only with --same-items", async () => {
  const usual = ["q", "a"]
    .map((key, at) => tag(`path="faq[${at ? "=" : "+"}].${key}"`, "x"))
    .join("\n");
  const items = (...odd) => [...Array(10).fill(usual), ...odd].join("\n");
  const { run } = project({
    "misspelt.stache": items(usual.replace(".a", ".anwser")),
    "between.stache": items(tag('path="faq[+].q"', "x"), usual),
    "varied.stache": items(...Array(4).fill(usual.replace(".a", ".link"))),
  });
  expect(await run("check", ".", "--strict")).toMatchObject({ status: 0 });
  expect(JSON.parse((await run("check", ".", "--same-items", "--json")).stdout)).toMatchObject([
    {
      file: "between.stache",
      line: 21,
      severity: "warning",
      code: "ODD_ITEM",
      reason: expect.stringContaining("faq[10] lacks a,"),
    },
    {
      file: "misspelt.stache",
      line: 22,
      reason: expect.stringContaining("lacks a and has anwser"),
    },
  ]);
});

slowTest("a file over the size limit is named", async () => {
  const { run, cwd } = project({ "a.stache": tag('key="a"', "x"), "large.stache": "" });
  truncateSync(join(cwd, "large.stache"), 600e6);
  expect((await run("check", ".")).stdout).toMatch(
    /^error LIMIT: large.stache: The text is longer/,
  );
});
