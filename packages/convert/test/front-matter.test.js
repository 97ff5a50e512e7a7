import { convert } from "@stache-backwards/convert";
import { expect, test } from "vitest";
import { tag } from "../../../test-fixtures/helpers.js";

const toStache = (text) => convert(text, { from: "markdown", to: "stache" });
const toPage = (text, frontMatter) =>
  convert(text, { from: "stache", to: "markdown", frontMatter });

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
  expect(there.warnings).toEqual([]);
  expect(toPage(there.text, format)).toEqual({ text: back, warnings: [] });
});

test.for([
  '{ title: "Hi" }',
  '{ "title" "Hi" }',
  "---xml\n<title>Hi</title>\n---",
  "= yaml =\ntitle: Hi\n= yaml =",
])("%j is text, and that is said", (start) => {
  expect(toStache(`${start}\nText`).warnings[0].reason).toContain("It is read as text");
});

test("a body that looks like front matter keeps its fences", () => {
  expect(toPage(tag('key="body"', "---\na: 1\n---\n")).text).toBe("---\n---\n---\na: 1\n---\n");
});

test.for([
  ["---js\n{ a: process.exit(0) }\n---\n", "never runs"],
  ['---\ntitle: "One\ntwo"\n---\n', "<input>:3:1: This line goes on with the quoted value above"],
  ['---\ntitle: "One\nnext: "two"\n---\n', "Missing closing"],
])("refuses %j", ([text, cause]) => {
  expect(() => toStache(text)).toThrow(cause);
});

test.for([
  ["title: Hi\n---\nText", true],
  ["title: Hi\ndate: 2026-01-01\ntags:\n- a\n  - b\n# c\n\n---\n", true],
  ["Title: Hi\nDate: today\n---", true],
  ['"title": "Hi",\n"tags": [\n"a"\n]\n;;;\nText', true],
  ['"title": Hi\nog:image: a.png\n标题: 你好\n---\n', true],
  ["iOS: known issues\n---\n", false],
  ["2024: the year\n---\n", false],
  ["A heading\n---\nText", false],
  ["Note: read this\n---\nText", false],
  ["Note: one\n\nTip: two\n\n---\n", false],
  ["note: one\n\nA heading\n---\n", false],
  ["https://example.com\n---\n", false],
  ["title: Hi\nText", false],
])("%j looks like Hexo's front matter: %s", ([page, isAlike]) => {
  const { text, warnings } = convert(page, { from: "markdown", to: "json" });
  expect(JSON.parse(text)).toEqual({ body: page });
  expect(warnings.map(({ line, reason }) => [line, /Hexo/.test(reason)])).toEqual(
    isAlike ? [[1, true]] : [],
  );
});
