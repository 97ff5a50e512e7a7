import { convert } from "@stache-backwards/convert";
import { expect, test } from "vitest";
import { tag, thrownBy } from "../../../test-fixtures/helpers.js";

test("it takes text or bytes, and keeps comments", () => {
  const yaml = "# Why\ntags: [news]\n";
  const text = `{{!}}\n\n{{! Why }}\n\n${tag('path="tags[+]"', "news")}\n`;
  for (const source of [yaml, Buffer.from(yaml), Buffer.from(`\ufeff${yaml}`, "utf16le")])
    expect(convert(source, { from: "yaml", to: "stache", lists: "unnumbered" })).toEqual({
      text,
      warnings: [],
    });
});

test.for([
  ["[1]", { file: "a.JSON", to: "yaml", rootKey: "l" }, "l:\n  - 1\n"],
  ['{"a":"x"}', { from: "json", to: "toml", key: "k" }, '[k]\na = "x"\n'],
  [
    '{"a":"x","t":"Hi"}',
    { from: "json", to: "markdown", bodyKey: "t", frontMatter: "toml" },
    '+++\na = "x"\n+++\nHi',
  ],
  ['{{{{b key="a"}}}}x{{{{/b}}}}', { to: "yaml", blockName: "b" }, "a: x\n"],
  [
    Buffer.from("a: \x93\xe9\x94", "latin1"),
    { from: "yaml", to: "yaml", encoding: "windows-1252" },
    "a: “é”\n",
  ],
  [Buffer.from("a: é"), { from: "yaml", to: "yaml", encoding: "windows-1252" }, "a: é\n"],
])("%s with %j", ([source, options, text]) => expect(convert(source, options).text).toBe(text));

test("each warning has its reason, and its place where there is one", () => {
  const { warnings } = convert("# c\na: 3.0\nb: no\n", { file: "f.yml", to: "json" });
  expect(warnings).toEqual([
    { file: "f.yml", reason: "JSON cannot hold comments: 1 comment left out." },
    { file: "f.yml", line: 2, column: 4, reason: expect.stringMatching(/^"3.0" is a number/) },
    {
      file: "f.yml",
      line: 3,
      column: 4,
      reason: expect.stringContaining("1 of this kind in this file"),
    },
  ]);
});

test.for([
  ["a: [", { from: "yaml", to: "json" }, { name: "StacheError", line: 1 }],
  [
    "[1]",
    { from: "json", to: "stache" },
    { name: "StacheError", reason: expect.stringContaining('rootKey: "NAME"') },
  ],
  ["a:", { from: "yaml", to: "toml" }, { name: "StacheError", code: "UNSUPPORTED_VALUE" }],
  [Buffer.from([0xe9]), { from: "yaml", to: "json" }, { name: "StacheError", code: "ENCODING" }],
  ["", undefined, { name: "TypeError", message: expect.stringContaining("option to") }],
  [
    "",
    { file: "a.txt", to: "json" },
    { name: "TypeError", message: expect.stringContaining("option from") },
  ],
  [
    "",
    { to: "json", lists: "numbered" },
    { name: "TypeError", message: expect.stringContaining('to: "stache"') },
  ],
])("%j with %j throws", ([source, options, error]) =>
  expect(thrownBy(() => convert(source, options))).toMatchObject(error),
);
