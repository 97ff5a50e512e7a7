import { runInNewContext } from "node:vm";
import { extract, findFaults } from "@stache-backwards/core";
import { block, format, parseDocument, stringify, withHeading } from "@stache-backwards/stringify";
import fc from "fast-check";
import { expect, test } from "vitest";
import { data, lists, text } from "../../../test-fixtures/arbitraries.js";
import { holds, tag, thrownBy } from "../../../test-fixtures/helpers.js";
import { valid, written } from "../../../test-fixtures/index.js";

test.for(written)("$name", ({ data, source }) => {
  expect(stringify(data)).toBe(source);
});

test.for(valid)("$name comes back", ({ data }) => {
  expect(extract(stringify(data))).toEqual(data);
});

test("law 1: data comes back, also through UTF-8 and CRLF", () =>
  holds(
    fc.property(data, lists, (object, lists) => {
      const source = stringify(object, { lists });
      expect(extract(source)).toEqual(object);
      expect(extract(Buffer.from(source.replaceAll("\n", "\r\n")))).toEqual(object);
    }),
  ));

test("law 3: what is written is canonical", () =>
  holds(
    fc.property(data, (object) => {
      expect(format(stringify(object))).toBe(stringify(object));
    }),
  ));

test("a comment stays a comment", () =>
  holds(
    fc.property(text, text, (comment, body) => {
      const source = stringify({ a: block(body, { comment }), b: "x" });
      expect(extract(Buffer.from(source))).toEqual({ a: body, b: "x" });
      expect(format(source)).toBe(source);
    }),
  ));

test("block writes its attributes", () => {
  const source = stringify({ a: block("Q&A", { lang: "html", escape: "html", comment: "Title" }) });
  expect(source).toBe(`{{! Title }}\n${tag('key="a" escape="html" lang="html"', "Q&A")}\n`);
  for (const make of [
    () => block(undefined),
    () => block(new Date(NaN)),
    () => block(new Map()),
    () => block(block("x")),
    () => block([new Date(0)]),
    () => block(withHeading(["x"], "Lost")),
    () => block(true, { type: "number" }),
    () => block(1, { escape: "html" }),
    () => block("", { lang: "a\\" }),
    () => block("\ud800", { escape: "url" }),
  ]) {
    expect(make).toThrow(expect.objectContaining({ name: "StacheError" }));
  }
});

test.for([
  [8080],
  [-0],
  [NaN],
  [2n ** 64n],
  [false],
  [null],
  [new Date(0)],
  [new Date(1)],
  [[]],
  [{}],
])("block takes %o, and writes it as stringify does", ([value]) => {
  expect(stringify({ a: block(value, { comment: "c" }) })).toBe(
    `{{! c }}\n${stringify({ a: value })}`,
  );
});

test("block writes a list or an object as JSON", () => {
  expect(stringify({ a: block({ b: [1, "x"] }) })).toBe(
    `${tag('key="a" type="json"', '{"b": [1, "x"]}')}\n`,
  );
});

test("toJSON and undefined work as in JSON", () => {
  const object = {
    a: undefined,
    b: [undefined],
    c: { toJSON: (key) => key },
    d: { e: undefined },
    f: new URL("x:y"),
  };
  expect(extract(stringify(object))).toEqual(JSON.parse(JSON.stringify(object)));
});

test("takes plain objects of any realm, and shared ones", () => {
  const shared = Object.assign(Object.create(null), { x: 1 });
  const object = { a: shared, b: shared, c: runInNewContext("({ d: [new Date(0)] })") };
  expect(extract(stringify(object))).toEqual({ a: { x: 1 }, b: { x: 1 }, c: { d: [new Date(0)] } });
});

test.for([() => {}, Symbol(), new Map(), new Set(), new (class Page {})(), new Date(NaN)])(
  "refuses %o, and names its path",
  (value) => {
    expect(thrownBy(() => stringify({ a: [value] }))).toMatchObject({
      code: "UNSUPPORTED_VALUE",
      path: ["a", 0],
      reason: expect.stringMatching(/^a\[0\] /),
    });
  },
);

test("refuses a cycle, and a root that is not an object", () => {
  const cycle = { a: {} };
  cycle.a.b = cycle;
  expect(thrownBy(() => stringify(cycle))).toMatchObject({
    code: "UNSUPPORTED_VALUE",
    path: ["a", "b"],
  });
  for (const root of [[], "", null, undefined, block("")])
    expect(thrownBy(() => stringify(root)).code).toBe("UNSUPPORTED_VALUE");
});

test("stops at the depth and the length that extract takes", () => {
  const nested = (depth) =>
    Array(depth)
      .fill()
      .reduce((inner) => ({ a: inner }), "x");
  expect(extract(stringify(nested(256)))).toEqual(nested(256));
  expect(thrownBy(() => stringify(nested(257))).code).toBe("LIMIT");
  expect(thrownBy(() => stringify({ a: Array(600).fill("x".repeat(1 << 20)) })).code).toBe("LIMIT");
});

test("blockName", () => {
  const object = { a: "{{{{text}}}}{{{{/text}}}}", b: "{{{{/text}}}}" };
  expect(extract(stringify(object, { blockName: "text" }), { blockName: "text" })).toEqual(object);
  expect(thrownBy(() => stringify({}, { blockName: "a}}}}" })).code).toBe("BAD_TAG");
});

test.for([
  () => JSON.stringify(1n),
  () => "x".repeat(2 ** 40),
  () => JSON.parse('"Unterminated string literal'),
  () => extract("{{"),
])("a user's own error comes through: %s", (fail) => {
  let own;
  const failing = () => {
    own = thrownBy(fail);
    throw own;
  };
  const options = { escapers: { mine: failing } };
  const source = stringify({ a: block("x", { escape: "mine" }) });
  for (const work of [
    () => stringify({ a: { toJSON: failing } }),
    () => stringify(Object.defineProperty({}, "a", { get: failing, enumerable: true })),
    () => extract(source, options),
    () => findFaults(source, options),
    () => parseDocument(source, options),
    () => parseDocument("", options).set("a", block("x", { escape: "mine" })),
  ]) {
    expect(thrownBy(work)).toBe(own);
  }
});

test("your own attributes stand after encoding, and lang before it", () => {
  expect(stringify({ a: block("\r", { lang: "text", "data-x": "1" }) })).toContain(
    'key="a" lang="text" encoding="backslash" data-x="1"',
  );
});

test("an object without a class is refused with a message, and not a crash", () => {
  const odd = Object.create(Object.create(Object.create(null)));
  expect(thrownBy(() => stringify({ odd })).message).toContain("instance of a class");
});

test("sortKeys writes what a document has after sort() on each object", () => {
  const inner = withHeading({ z: 1, y: block("x", { comment: "c" }) }, "h");
  const data = { b: inner, a: [inner.z, { d: 1, c: 2 }], B: 1, é: 1, 10: 1, 9: 1, "": 1 };
  const doc = parseDocument(stringify(data));
  for (const path of [[], "b", "a[1]"]) doc.sort(path);
  expect(stringify(data, { sortKeys: true })).toBe(String(doc));
  expect(stringify(parseDocument(stringify(data)).toBlocks(), { sortKeys: true })).toBe(
    String(doc),
  );
  expect(stringify(data, { sortKeys: false })).toBe(stringify(data));
  expect(() => stringify(data, { sortKeys: () => 0 })).toThrow("true or false");
});

test("a file of many blocks is joined like a small one", () => {
  const list = Array.from({ length: 500 }, (_, index) => "x".repeat(index === 250 ? 9000 : index));
  const blocks = list.map((text) => tag('path="list[+]"', text));
  expect(stringify({ list }, { lists: "unnumbered" })).toBe(`${blocks.join("\n\n")}\n`);
});
