import { execFileSync } from "node:child_process";
import { extract } from "@stache-backwards/core";
import { block, parseDocument, stringify, withHeading } from "@stache-backwards/stringify";
import fc from "fast-check";
import { expect, test } from "vitest";
import { data } from "../../../test-fixtures/arbitraries.js";
import { holds, inRepo, thrownBy } from "../../../test-fixtures/helpers.js";

test("attributes is called for each block, with a path of its own and the value", () => {
  const calls = [];
  const date = new Date(0);
  const given = {
    a: { html: "x", none: undefined },
    l: [1, date, [], null],
    b: block("&", { escape: "html" }),
    j: block({ k: 1 }),
  };
  expect(stringify(given, { attributes: (...call) => void calls.push(call) })).toBe(
    stringify(given),
  );
  expect(calls).toEqual([
    [["a", "html"], "x"],
    [["l", 0], 1],
    [["l", 1], date],
    [["l", 2], []],
    [["l", 3], null],
    [["b"], "&"],
    [["j"], { k: 1 }],
  ]);
});

test("it writes what block() around each value would", () => {
  const options = { lang: "html", comment: "Why", "data-n": 1 };
  const wrap = (value) =>
    typeof value !== "object" ||
    value === null ||
    value instanceof Date ||
    !Object.keys(value).length
      ? block(value, options)
      : Array.isArray(value)
        ? value.map(wrap)
        : Object.fromEntries(Object.entries(value).map(([key, child]) => [key, wrap(child)]));
  holds(
    fc.property(data, (object) => {
      const text = stringify(object, { attributes: () => options });
      expect(text).toBe(stringify(Object.keys(object).length ? wrap(object) : {}));
      expect(extract(text)).toEqual(object);
    }),
  );
});

test("what a block() names wins, and headings stay", () => {
  const attributes = () => ({ lang: "html", escape: "html", comment: "All" });
  const own = {
    a: block("x", { lang: "css" }),
    o: withHeading({ b: block("y", { escape: false, comment: "" }) }, "Head"),
  };
  const both = {
    a: block("x", { lang: "css", escape: "html", comment: "All" }),
    o: withHeading({ b: block("y", { lang: "html" }) }, "Head"),
  };
  expect(stringify(own, { attributes })).toBe(stringify(both));
  const source = `{{! prettier-ignore }}\n${stringify({ a: "x" })}\n{{! Last }}\n`;
  const rewritten = stringify(parseDocument(source).toBlocks(), {
    attributes: () => ({ lang: "html" }),
  });
  expect(rewritten).toBe(source.replace('"a"', '"a" lang="html"'));
});

test.for([
  ["x", { escaped: "html" }, 'Did you mean "escape"'],
  [block("x"), { escaped: "html" }, 'Did you mean "escape"'],
  ["x", { type: "number" }, "number"],
  [1, { escape: "html" }, "Only text can be escaped"],
  ["x", { "data-a b": 1 }, "cannot name an attribute"],
  ["x", "html", "Return an object"],
  ["x", Promise.resolve({}), "no promise"],
])("%j with %j is refused at its path", ([value, options, cause]) =>
  expect(thrownBy(() => stringify({ a: [value] }, { attributes: () => options }))).toMatchObject({
    path: ["a", 0],
    reason: expect.stringMatching(new RegExp(`^a\\[0\\].*${cause}`)),
  }),
);

test("it has to be a function, and its own errors pass as they are", () => {
  expect(() => stringify({}, { attributes: { lang: "html" } })).toThrow(TypeError);
  const error = new RangeError("Mine");
  const attributes = () => {
    throw error;
  };
  expect(thrownBy(() => stringify({ a: 1 }, { attributes }))).toBe(error);
});

test("a value from JSON.rawJSON is refused with its path, but not a plain object with that key", () => {
  const code = `const { stringify, parseDocument, block } = require(${JSON.stringify(inRepo("dist/index.cjs"))});
    const id = JSON.rawJSON("12345678901234567890");
    for (const write of [() => stringify({ l: [id] }), () => parseDocument("").set("id", id), () => block({ id })])
      try { write(); } catch ({ code, path }) { console.log(code, path.join(".")); }`;
  const flags = JSON.rawJSON ? [] : ["--harmony-json-parse-with-source"];
  expect(String(execFileSync(process.execPath, [...flags, "-e", code])).split("\n")).toEqual([
    "UNSUPPORTED_VALUE l.0",
    "UNSUPPORTED_VALUE id",
    "UNSUPPORTED_VALUE value.id",
    "",
  ]);
  expect(extract(stringify({ id: { rawJSON: "1" } }))).toEqual({ id: { rawJSON: "1" } });
});
