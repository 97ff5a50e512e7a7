import { expect, test } from "vitest";
import { tag } from "../../../test-fixtures/helpers.js";
import { project } from "./stache.js";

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
])("%j", async ([text, format, back]) => {
  const there = await toStache(text);
  expect(there.stderr).toBe("");
  expect(await toPage(there.stdout, "--front-matter", format)).toMatchObject({
    stdout: back,
    stderr: "",
  });
});

test.for([
  '{ title: "Hi" }',
  '{ "title" "Hi" }',
  "---xml\n<title>Hi</title>\n---",
  "= yaml =\ntitle: Hi\n= yaml =",
])("%j is text, and that is said", async (start) => {
  expect(await toStache(`${start}\nText`)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("It is read as text"),
  });
});

test("a body that looks like front matter keeps its fences", async () => {
  expect((await toPage(tag('key="body"', "---\na: 1\n---\n"))).stdout).toBe(
    "---\n---\n---\na: 1\n---\n",
  );
});

test.for([
  ["---js\n{ a: process.exit(0) }\n---\n", "never runs"],
  ['---\ntitle: "One\ntwo"\n---\n', "<stdin>:3:1: This line goes on with the quoted value above"],
  ['---\ntitle: "One\nnext: "two"\n---\n', "Missing closing"],
])("refuses %j", async ([text, cause]) => {
  expect(await toStache(text)).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
});
