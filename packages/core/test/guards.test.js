// Small rules that no fixture or property would miss if they were taken out.
import { extract, findFaults, readBlocks } from "@stache-backwards/core";
import { findOddItems, inspect } from "@stache-backwards/core/internal";
import { expect, test } from "vitest";
import { tag, thrownBy } from "../../../test-fixtures/helpers.js";

test("a list replaces an object of the target, and an object a list", () => {
  const source = tag('path="a[0]"', "x") + tag('path="b.k"', "y");
  expect(extract(source, { target: { a: { old: 1 }, b: ["old"] } })).toStrictEqual({
    a: ["x"],
    b: { k: "y" },
  });
});

test.for(["1e-400", "-0.001e-400", "1e400"])("the number %s is out of range", (text) => {
  expect(thrownBy(() => extract(tag('key="a" type="number"', text))).code).toBe("BAD_VALUE");
});

test.for([
  ["0e-400", 0],
  ["9007199254740993e0", 2 ** 53],
])("the number %s reads", ([text, value]) => {
  expect(extract(tag('key="a" type="number"', text))).toEqual({ a: value });
});

test("a stream may fill one buffer anew for each chunk", async () => {
  const text = "é€😀".repeat(20);
  const bytes = new TextEncoder().encode(tag('key="a"', text));
  function* chunks() {
    const buffer = new Uint8Array(7);
    for (let at = 0; at < bytes.length; at += buffer.length) {
      const part = bytes.subarray(at, at + buffer.length);
      buffer.set(part);
      yield buffer.subarray(0, part.length);
    }
  }
  const values = [];
  for await (const { value } of readBlocks(chunks())) values.push(value);
  expect(values).toEqual([text]);
});

test.for([
  ["{{count}}", undefined],
  ["{{comment}}", undefined],
  ['{{contnet key="a"}}', '{{{{content key="a"}}}}'],
  [tag('key="a" case="upper"', "x"), "data-case"],
  [tag('key="a" escpae="html"', "x"), "escape"],
  [tag('key="a" Lang="css"', "x"), "lang"],
  [tag('key="a" type="numbers"', "1"), '"number"'],
  [tag('key="a" type="data"', "1"), '"date"'],
  [tag('key="a" type="tead"', "1"), undefined],
])("the fix for %s is %s", ([source, fix]) => {
  expect(findFaults(source)[0].fix?.text).toBe(fix);
});

/** The first fault, and the text after its fix. */
function mend(source) {
  const [{ code, path, fix }] = findFaults(source);
  const mended =
    fix && source.slice(0, fix.range.start.offset) + fix.text + source.slice(fix.range.end.offset);
  return { code, path, mended };
}
const items = (...paths) => paths.map((path) => tag(`path="${path}"`, "x")).join("\n");

test.for([
  [tag('key="a"', "x{"), { code: "FINAL_BRACE", mended: tag('key="a"', "x") }],
  ['{{{{content key="a"}}}}x', { code: "UNCLOSED", mended: tag('key="a"', "x") }],
  ['{{{{content key="a"}}}}\nx\n', { code: "UNCLOSED", mended: `${tag('key="a"', "\nx\n")}\n` }],
  [
    items("l[+].q", "l[=].a", "l[+].q", "l[+].a"),
    { code: "SPLIT_ITEM", path: ["l", 2], mended: items("l[+].q", "l[=].a", "l[+].q", "l[=].a") },
  ],
])("the fault of %j is %j", ([source, expected]) => {
  expect(mend(source)).toMatchObject(expected);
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

test("numbers that are keys leave no gap, also in a file that has lists out of order", () => {
  const source = items("l[1]", "l[0]", "o.x", "o.404");
  expect(extract(source)).toEqual({ l: ["x", "x"], o: { x: "x", 404: "x" } });
});

test("only a line of exactly seven equals signs is a marker of git's", () => {
  expect(extract(`======= Part two\n${tag('key="a"', "x")}`)).toEqual({ a: "x" });
  expect(() => extract(`======= \n${tag('key="a"', "x")}`)).toThrow("conflict");
  expect(extract(`=======x\n${tag('key="a"', "x")}`)).toEqual({ a: "x" });
});

test("the caret of an error stands under its place after wide characters too", () => {
  const [, line, caret] = thrownBy(() => extract(tag('key="日本" typo="x"', ""))).message.split(
    "\n",
  );
  expect(caret.indexOf("^")).toBe(line.indexOf("typo") + 2);
});

test("a chunk that is neither text nor bytes is refused", async () => {
  await expect(readBlocks([1]).next()).rejects.toThrow("a string or a Uint8Array");
});
