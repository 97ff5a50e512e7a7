import { extract, findFaults } from "@stache-backwards/core";
import { findOddItems, inspect } from "@stache-backwards/core/internal";
import { expect, test } from "vitest";
import { tag, thrownBy } from "../../../test-fixtures/helpers.js";
import { invalid, valid } from "../../../test-fixtures/index.js";
import { codesOf, items } from "./faulty.js";

const textIn = (source, { start, end }) => source.slice(start.offset, end.offset);

test.for(valid)("$name has no error", ({ bytes }) => {
  expect(findFaults(bytes).filter(({ severity }) => severity === "error")).toEqual([]);
});

test.for(invalid)("$name has the error that extract throws", ({ bytes }) => {
  const { code, line, column, message } = thrownBy(() => extract(bytes, { file: "f" }));
  expect(findFaults(bytes, { file: "f" })).toContainEqual(
    expect.objectContaining({ severity: "error", code, line, column, message }),
  );
});

test("each range covers what is at fault", () => {
  const source = `\ufeff${[
    tag('key="😀" escpe="html"', ""),
    tag('key="n" type="number"', " 1,5 "),
    tag('path="a..b"', ""),
    tag('key="n"', ""),
    tag('key="t" type="Date"', ""),
    "loose",
  ].join("\r\n")}`;
  const faults = findFaults(source);
  expect(faults.map(({ code, line, range }) => [code, line, textIn(source, range)])).toEqual([
    ["BAD_ATTRIBUTE", 1, "escpe"],
    ["BAD_VALUE", 2, "1,5"],
    ["BAD_PATH", 3, '"a..b"'],
    ["DUPLICATE", 4, '{{{{content key="n"}}}}'],
    ["BAD_ATTRIBUTE", 5, 'type="Date"'],
    ["LOOSE_TEXT", 6, "loose"],
  ]);
  expect(faults[3].twin.start).toMatchObject({ line: 2, column: 1 });
});

test.for([
  '{{{{content key="a"}}}}x{{{{/contnet}}}}',
  '{{{{content key="a"}}}}x{{{/content}}}}',
  '{{{{content key="a"}}}}x{{{{/content}}}',
  '{{{{content key="a"}}}}x{{{{{/content}}}}}',
  '{{{{content key="a"}}}x{{{{/content}}}}',
  '{{{content key="a"}}}}x{{{{/content}}}}',
  '{{{{{content key="a"}}}}}x{{{{/content}}}}',
  '{{{{Content key="a"}}}}x{{{{/content}}}}',
  "{{{{content key=“a”}}}}x{{{{/content}}}}",
  '{{{{content key="a}}}}x{{{{/content}}}}',
  "{{{{content key=a}}}}x{{{{/content}}}}",
  '{{{{content key: "a"}}}}x{{{{/content}}}}',
])("the fix mends %s", (source) => {
  const [{ fix }] = findFaults(source);
  const { start, end } = fix.range;
  expect(source.slice(0, start.offset) + fix.text + source.slice(end.offset)).toBe(
    tag('key="a"', "x"),
  );
});

test("a lost character is a warning at its own place", () => {
  expect(findFaults(tag('key="a"', "x\ufffd"))).toMatchObject([
    { code: "LOST_CHARACTER", range: { start: { offset: 24 }, end: { offset: 25 } } },
  ]);
});

test("an odd item is told by what it lacks and what it has", () => {
  const file = inspect(items("l[+].name", "l[+].name", "l[+].name", "l[+].nmae"), {});
  findOddItems(file);
  expect(file.faults.inFileOrder()).toMatchObject([
    {
      code: "ODD_ITEM",
      reason: expect.stringContaining("l[3] lacks name and has nmae, unlike 3 of the 4"),
    },
  ]);
});

test("a path that continues no item does not use up a number of its list", () => {
  const source = items("l[+].m[=]", "l[+].m[+]");
  expect(findFaults(source).map(({ code }) => code)).toEqual(["BAD_PATH"]);
});

test.for(["a]b", "a['\\u12']"])("the path %s is malformed", (path) => {
  expect(codesOf(items(path))).toEqual(["BAD_PATH"]);
});

test("each gap of a list is reported once, with the path behind it", () => {
  const source = items("l[0]", "l[2]", "l[3]", "l[4]", "l[6]");
  expect(findFaults(source).map(({ code, path }) => [code, path])).toEqual([
    ["GAP", ["l", 2]],
    ["GAP", ["l", 6]],
  ]);
});

test("a file of nothing but comments is empty, which is a warning", () => {
  expect(findFaults("{{! To do }}")).toMatchObject([{ code: "EMPTY", severity: "warning" }]);
});

test("a note between blocks is no loose text", () => {
  expect(codesOf(`${items("a")}\n{!-- A note --}\n${items("b")}`)).toEqual([]);
});

test("the search for faults stops after a thousand in the syntax, and says so", () => {
  const codes = codesOf("{{x}}\n".repeat(1500));
  expect([codes.length, codes.at(-1)]).toEqual([1001, "LIMIT"]);
});

test("the search for faults goes on after a broken block, and passes over its body", () => {
  const broken = "{{{{content key=a b}}}}{{x}}{{{{/content}}}}\n";
  expect(codesOf(broken + tag('key="n" type="number"', "x"))).toEqual(["BAD_TAG", "BAD_VALUE"]);
});

test("two conflicts of git's are two warnings, and a stray marker after them is none", () => {
  const conflict = "<<<<<<< a\n1\n=======\n2\n>>>>>>> b\n";
  const source = tag('key="a"', `\n${conflict}${conflict}>>>>>>> c\n`);
  expect(codesOf(source)).toEqual(["MERGE_CONFLICT", "MERGE_CONFLICT"]);
});

test("an odd item is found wherever it stands, and the order of keys does not count", () => {
  const paths = ["l[0].a", "l[1].a", "l[1].b", "l[2].b", "l[2].a", "l[3].a", "l[3].b"];
  const oddPaths = (source) => {
    const file = inspect(source, {});
    findOddItems(file);
    return file.faults
      .inFileOrder()
      .flatMap(({ code, path }) => (code === "ODD_ITEM" ? [path] : []));
  };
  expect(oddPaths(items(...paths))).toEqual([["l", 0]]);
  // After broken syntax, the block that an item lacks may be the broken one.
  expect(oddPaths(`${items(...paths)}{{{{content path="l[0].b}}}}`)).toEqual([]);
});
