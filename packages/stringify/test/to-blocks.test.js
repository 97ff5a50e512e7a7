import { extract } from "@stache-backwards/core";
import { AUTHOR_ATTRIBUTES, choicesFor } from "@stache-backwards/core/internal";
import { block, parseDocument, stringify } from "@stache-backwards/stringify";
import fc from "fast-check";
import { expect, test } from "vitest";
import { data, savedLayout } from "../../../test-fixtures/arbitraries.js";
import { holds, tag, thrownBy } from "../../../test-fixtures/helpers.js";
import { a, b, c, edited, file, IGNORE, noted } from "./editing.js";

test("getBlock gives what block() makes", () => {
  const options = {
    escape: "html",
    lang: "html",
    comment: "Why",
    "data-id": 7,
    "data-by": 'a"b',
  };
  const doc = parseDocument(
    stringify({ o: { a: block("Q&A\r", options) }, j: block('["a"]', { type: "json" }) }),
  );
  expect(doc.getBlock("o.a")).toEqual(block("Q&A\r", options));
  expect([doc.get("j"), doc.getBlock("j").type]).toEqual([["a"], "json"]);
  expect(["o", "j[0]", "none"].map((path) => doc.getBlock(path))).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test.for([
  ["BAD_VALUE", "[1,", { type: "json" }],
  ["BAD_ATTRIBUTE", "1", { type: "integer" }],
  ["BAD_ATTRIBUTE", "1", { type: "number", escape: "html" }],
  ["UNSUPPORTED_VALUE", "", { "data-a b": "x" }],
  ["UNSUPPORTED_VALUE", "", { "data-a": {} }],
  ["UNSUPPORTED_VALUE", "", { "data-a": "x\\" }],
])("%s: block(%j, %j)", ([code, text, options]) => {
  expect(thrownBy(() => block(text, options)).code).toBe(code);
  expect(thrownBy(() => stringify({ a: { ...block(""), ...options, text } })).code).toBe(code);
});

test("a block stays under prettier-ignore, and a file keeps its pragma", () => {
  const ignored = `{{! Why }}\n{{! prettier-ignore }}\n${tag('key="a" lang="css"', "a{b:c}")}`;
  const source = file("{{! @noformat }}", ignored, b);
  const doc = parseDocument(source);
  expect(stringify(doc.toBlocks())).toBe(source);
  expect(edited("", (other) => other.update(doc.toBlocks()))).toBe(source);
  expect(edited(file(a), (other) => other.set("a", doc.toBlocks("a")))).toBe(file(ignored));
  expect(edited(source, (same) => same.update(doc.toBlocks()))).toBe(source);
});

test.each([
  ["on the previous closing line", `${a} ${IGNORE}\n${b}\n${c}\n`, `${IGNORE}\n${b}`],
  ["set apart", file(a, IGNORE, b, c), `${IGNORE}\n${b}`],
  ["above loose text", `${a}\n\n${IGNORE}\n\nWhy\n${b}\n${c}\n`, `{{! Why }}\n${IGNORE}\n${b}`],
])("a prettier-ignore %s travels with the block after it", (_, source, ignored) => {
  const doc = parseDocument(source);
  expect(stringify(doc.toBlocks())).toBe(file(a, ignored, c));
  expect(edited("", (other) => other.set("b", doc.toBlocks("b")))).toBe(file(ignored));
  expect(edited(file(b), (other) => other.set("b", doc.getBlock("b")))).toBe(file(ignored));
  expect(edited(source, (same) => same.update(doc.toBlocks()))).toBe(source);
});

test("a prettier-ignore after the last block stays there", () => {
  for (const source of [`${a} ${IGNORE}\n`, file(a, IGNORE)])
    expect(stringify(parseDocument(source).toBlocks())).toBe(file(a, IGNORE));
});

test("toBlocks loses neither comments that stand apart, nor spellings, nor the order of keys", () => {
  const blocks = (prefix) =>
    file(
      "{{! Licence }}",
      noted("New", `path="${prefix}y['2024']" type="number" data-id="007"`, "1.10"),
      "{{! Heading }}",
      tag(`path="${prefix}y['2023']"`, "x"),
      "{{! End }}",
    );
  const doc = parseDocument(blocks("en.").replace('"007"', "007"));
  expect(stringify(doc.toBlocks("en"))).toBe(blocks(""));
  expect(edited("", (other) => other.set("de", doc.toBlocks("en")))).toBe(blocks("de."));
});

test("any file's blocks give its data again, and setting them changes nothing", () =>
  holds(
    fc.property(savedLayout, (source) => {
      const doc = parseDocument(source);
      expect(extract(stringify(doc.toBlocks()))).toEqual(extract(source));
      doc.update(doc.toBlocks());
      expect(doc.toString()).toBe(source);
    }),
    300,
  ));

test("a canonical file comes back byte for byte", () =>
  holds(
    fc.property(data, (object) => {
      expect(stringify(parseDocument(stringify(object)).toBlocks())).toBe(stringify(object));
    }),
    300,
  ));

test("setAttributes changes only those named, and checks the new value", () => {
  const source = tag("key='a'  data-id='1' data-by='me'", "1.50");
  expect(
    edited(source, (doc) =>
      doc.setAttributes("a", { lang: "html", "data-id": undefined, "data-n": 2 }),
    ),
  ).toBe(tag("key='a' lang=\"html\" data-by='me' data-n=2", "1.50"));
  const doc = parseDocument(source);
  for (const attributes of [{ type: "date" }, { key: "b" }, { escape: "none" }])
    expect(() => doc.setAttributes("a", attributes)).toThrow();
  expect(doc.toString()).toBe(source);
  doc.setAttributes("a", { type: "number" });
  expect(doc.get("a")).toBe(1.5);
});

test("a spread loses nothing", () => {
  const source = file(
    "{{! Licence }}",
    a,
    tag('key="404"', "x"),
    "{{! Heading }}",
    `${IGNORE}\n${b}`,
    tag('key="7"', "x"),
    "{{! End }}",
  );
  const blocks = parseDocument(source).toBlocks();
  expect(stringify({ ...blocks })).toBe(source);
  const copy = { ...blocks, a: { ...blocks.a, text: "x" }, b: { ...blocks.b, text: "x" } };
  expect(stringify(copy)).toBe(source);
  expect(edited("", (other) => other.update(copy))).toBe(source);
  const keys = parseDocument(stringify({ first: "", ...blocks, last: "" }))
    .paths()
    .flat();
  expect(keys).toEqual(["first", "a", "404", "b", "7", "last"]);
});

test("every attribute of the format that an author chooses comes through", () => {
  for (const name of AUTHOR_ATTRIBUTES) {
    const source = file(tag(`key="a" ${name}="${choicesFor(name)[0] ?? "x"}"`, "1"));
    expect(stringify(parseDocument(source).toBlocks())).toBe(source);
    expect(edited("", (other) => other.update(parseDocument(source).toBlocks()))).toBe(source);
  }
});

test("paths gives each block, in the order of the file", () => {
  const doc = parseDocument(
    file(tag('path="l[1]"', ""), tag('key="404" type="json"', "[1]"), tag('path="l[0].q"', "")),
  );
  expect(doc.paths()).toEqual([["l", 1], ["404"], ["l", 0, "q"]]);
  doc.delete("l[0]");
  expect(doc.paths()).toEqual([["l", 0], ["404"]]);
});

test("toBlocks keeps the order of comments that are set apart, and the type of a member of JSON", () => {
  const source = file(a, "{{! one }}", "{{! two }}", b);
  expect(stringify(parseDocument(source).toBlocks())).toBe(source);
  const doc = parseDocument(tag('key="j" type="json"', '{"n": 1.0}'));
  expect(doc.toBlocks("j.n")).toEqual(block("1.0", { type: "json" }));
});
