// Where a comment stands in YAML, TOML or JSONC tells whose it is, by the rule of a .stache file.
import { convert } from "@stache-backwards/convert";
import { format, parseDocument } from "@stache-backwards/stringify";
import { expect, test } from "vitest";
import { tag } from "../../../test-fixtures/helpers.js";

function open(from, text) {
  const stache = convert(text, { from, to: "stache" }).text;
  expect(format(stache)).toBe(stache);
  return parseDocument(stache);
}
const write = (doc, to) => convert(String(doc), { from: "stache", to }).text;

test.for([
  ["yaml", "# renovate: image\ntag: v1 # x-release-please-version\nb: 2\n"],
  ["yaml", "a:\n  - 1 # one\n  - x: null # x\n    z: {} # z\n  - [] # none\n# b\nb: [] # empty\n"],
  ["yaml", "a: 1 # starts\n# and goes on\n\nb: 2 #\nc: 3 # }} $& \\0\n"],
  ["yaml", "a: 1 # prettier-ignore\n# prettier-ignore\n\nb: 2\n"],
  ["toml", '# renovate: image\ntag = "v1" # release\nl = [\n  1, # one\n  2,\n]\n\n[t] # empty\n'],
  ["jsonc", '{\n  // renovate\n  "a": 1, // one\n  "l": [\n    2 /** two */\n  ]\n}\n'],
  ["markdown", "---\ntag: v1 # release\n---\nText\n"],
])("a comment stays on its value's line, in %s: %j", ([from, text]) => {
  const doc = open(from, text);
  expect(String(doc)).toMatch(/\/content\}{4} \{\{!/);
  expect(write(doc, from)).toBe(text);
});

test.for([
  ["yaml", "a: | # c\n  x\n  y\n", "# c\na: |\n  x\n  y\n"],
  ["yaml", "a: [1] # c\n", "# c\na:\n  - 1\n"],
  ["jsonc", '{ "a": 1 /* b */, // c\n}', '{\n  // b\n  "a": 1 // c\n}\n'],
])("what has no room on the line goes above it, in %s: %j", ([from, text, back]) => {
  expect(write(open(from, text), from)).toBe(back);
});

test("through dotted keys of TOML, comments above and beside a value stay that value's", () => {
  const yaml = "image:\n  # a\n  tag: v1 # b\n  # c\n  name: x # d\nport: 80\n";
  const toml = write(open("yaml", yaml), "toml");
  expect(toml).toBe('# a\n# b\nimage.tag = "v1"\n# c\nimage.name = "x" # d\nport = 80\n');
  const doc = open("toml", toml);
  expect([doc.getHeading("image"), doc.getComment("image.tag")]).toEqual([undefined, "a\nb"]);
});

test.for([
  ["yaml", "k: {}\n# under\n\nb: 1\n", "k"],
  ["yaml", "b: 1\nk: 2\n# under\n", "k"],
  ["yaml", "k: |\n  text\n# under\n\nb: 1\n", "k"],
  ["yaml", "k: [1]\n# under\n\nb: 1\n", "k[0]"],
  ["yaml", "k:\n  x: 1\n#  under\n#\n\nb: 1\n", "k.x"],
  ["yaml", "k:\n- x: 1\n  y: 2\n# under\n\nb: 1\n", "k[0].y"],
  ["markdown", "---\nk: 2\n# under\n---\nText", "k"],
  ["toml", "[t]\nk = 2\n# under\n\n[next]\n", "t.k"],
  ["toml", "[t]\n  k = 2\n# under\n\n[next]\n", "t.k"],
  ["toml", "k = [\n  2,\n]\n# under\n\n[next]\n", "k[0]"],
  ["jsonc", '{\n  "k": 2,\n  // under\n\n  "b": 1\n}', "k"],
  ["jsonc", '{\n  "k": [\n    2\n  ],\n  // under\n\n  "b": 1\n}', "k[0]"],
])("a comment right under a value is that value's, in %s: %j", ([from, text, path]) => {
  for (const doc of [open(from, text), open(from, write(open(from, text), from))]) {
    doc.sort();
    expect(doc.getComment(path)).toContain("under");
  }
});

test.for([
  ["yaml", "k:\n  x: 1\n## @section apart\n\nb: 1\n"],
  ["yaml", "k:\n  x: 1\n  # inside\n#\n# apart\n"],
  ["yaml", "k: 1\n\n# apart\n\nb: 1\n"],
  ["yaml", "k: |+\n  text\n\n# apart\n\nb: 1\n"],
  ["jsonc", '{ "k": 1\n}\n// apart\n'],
])("a comment outside a key stays when the key goes, in %s: %j", ([from, text]) => {
  const doc = open(from, text);
  doc.delete("k");
  expect(String(doc)).toContain("apart");
});

test.for([
  ["yaml", "a:\n  from:\n      # inside\n    - x\nb: 1\n"],
  ["yaml", "a:\n  from:\n    # inside\n  - x\nb: 1\n"],
  ["yaml", "a:\n  from:\n    # inside\n\n    - x: 1\nb: 1\n"],
  ["yaml", "a:\n  # own\n  from:\n\n    # inside\n\n    # first\n    x: 1\nb: 1\n"],
  ["toml", "[a.from]\n# inside\n\nx = 1\n\n[b]\n"],
  ["toml", "[a.from.x]\n[a.from]\n# inside\n\ny = 1\n"],
  ["jsonc", '{ "a": { "from": [\n// inside\n\n1] }, "b": 1 }'],
])("a comment between a key and its first child stays in that key, in %s: %j", ([from, text]) => {
  const viaToml = open("toml", convert(text, { from, to: "toml" }).text);
  for (const doc of [open(from, text), viaToml]) {
    expect(String(doc)).toContain("inside");
    doc.delete("a.from");
    expect(String(doc)).not.toContain("inside");
  }
});

test.for([
  ["yaml", "#!/usr/bin/env ansible-playbook"],
  ["yaml", "#cloud-config"],
  ["yaml", "## template: jinja\n#cloud-config"],
  ["yaml", "#%RAML 1.0"],
  ["yaml", "# yaml-language-server: $schema=./s.json"],
  ["yaml", "# vim: set ft=yaml:"],
  ["yaml", "# -*- mode: yaml -*-"],
  ["yaml", "# @format"],
  ["toml", "#:schema ./s.json"],
])("a first line for a program is the file's, in %s: %j", ([from, first]) => {
  const pairs = from === "yaml" ? "z: 1\na: 2\n" : "z = 1\na = 2\n";
  const doc = open(from, `${first}\n# about z\n${pairs}`);
  doc.sort();
  expect(doc.getComment("z")).toBe("about z");
  expect(write(doc, from).slice(0, first.length + 1)).toBe(`${first}\n`);
});

test.for([
  ["#cloud-config", "#cloud-config\n# @format\na: x\n"],
  ["Licence", "# @format\n# Licence\n\na: x\n"],
])("an inserted pragma gives way only to a first line for a program: %j", ([comment, yaml]) => {
  const source = `{{! @format }}\n{{! ${comment} }}\n\n${tag('key="a"', "x")}\n`;
  expect(write(source, "yaml")).toBe(yaml);
});

test.for(["# The title", "#title", "#title: Old", "## @param z", "# note: short"])(
  "the first line %j is its key's",
  (first) => expect(open("yaml", `${first}\nz: 1\n`).getComment("z")).toBeDefined(),
);

test.for([
  ["yaml", "l:\n  # prettier-ignore\n  - x: 1\n"],
  ["yaml", "l:\n  # prettier-ignore\n  - x:\n      - 1\n  # prettier-ignore\n  - - 2\n"],
  ["yaml", "a: 1\n# # prettier-ignore\nl:\n  - 1\n"],
  ["yaml", "#cloud-config\n\n# apart\n\na: 1\n"],
  ["jsonc", '// The file\n// and more\n{\n  // A\n  "a": 1\n}\n'],
  ["jsonc", '/**\n * Licence\n */\n{\n\n  // apart\n\n  "a": 1\n}\n'],
  ["jsonc", '{\n\n  // apart\n\n  "a": 1\n}\n'],
  ["jsonc", "// Nothing yet\n{}\n"],
])("comments come back as they were, in %s: %j", ([from, text]) => {
  expect(write(open(from, text), from)).toBe(text);
});

test("the comments above the brace of JSONC are the file's, also under a key", () => {
  const source = "// one\n\n// two\n[1]";
  const { text } = convert(source, { from: "jsonc", to: "stache", rootKey: "items" });
  expect(parseDocument(text).getHeading([])).toBe("one\ntwo");
  const back = convert(text, { from: "stache", to: "jsonc", rootKey: "items" });
  expect(back.text).toBe("// one\n// two\n[\n  1\n]\n");
});

test("comments that touch in a .stache file stay together", () => {
  const source = `{{! a }}\n{{! b }}\n\n{{! c }}\n{{! d }}\n\n${tag('key="k"', "x")}\n`;
  expect(write(source, "yaml")).toBe("# a\n# b\n\n# c\n# d\n\nk: x\n");
});

test.for([
  ["a map", "  # child\n  x: 1\n"],
  ["a list", "  # child\n  - 1\n"],
])("a key that is too long for one line of YAML can hold %s with a comment", ([, inside]) => {
  for (const start of ["", "l:\n-\n"]) {
    const lines = `? ${"k".repeat(1100)}\n:\n${inside}`;
    const doc = open("yaml", start + (start ? lines.replace(/^(?=.)/gm, "  ") : lines));
    expect(String(open("yaml", write(doc, "yaml")))).toBe(String(doc));
    expect(String(doc)).toContain("child");
  }
});

test("a comment in the column of the one above it stays inside the same object", () => {
  const doc = open("yaml", "global:\n  debug: true\n#  level: 2\n# or 3\n\nport: 1\n");
  expect(doc.getComment("global.debug")).toMatch(/level: 2\n.*or 3$/);
});
