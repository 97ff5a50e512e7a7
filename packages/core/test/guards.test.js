// Small rules that no fixture or property would miss if they were taken out.
import { extract, findFaults, readBlocks } from "@stache-backwards/core";
import { findOddItems, inspect, printable, replaceEach } from "@stache-backwards/core/internal";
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

test("a badly misspelt opening tag is not told to get a closing tag of that spelling", () => {
  const [fault] = findFaults('{{{{ctent key="a"}}}}x{{{{/content}}}}');
  expect(fault.code).toBe("UNCLOSED");
  expect(fault.message).toContain('Name both tags "content"');
  expect(fault.fix).toBeUndefined();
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

const codesOf = (source) => findFaults(source).map(({ code }) => code);

test.for([
  ["bigint", "0x10"],
  ["bigint", "12px"],
  ["bigint", ""],
  ["date", "x2024-01-02"],
])("a %s that is written %j is refused", ([type, text]) => {
  expect(codesOf(tag(`key="a" type="${type}"`, text))).toEqual(["BAD_VALUE"]);
});

test("a large integer reads if it is exact, though JavaScript prints it otherwise", () => {
  expect(extract(tag('key="a" type="number"', "1152921504606846976"))).toEqual({ a: 2 ** 60 });
});

test.for(["a]b", "a['\\u12']"])("the path %s is malformed", (path) => {
  expect(codesOf(items(path))).toEqual(["BAD_PATH"]);
});

test("the key __proto__ can be given a new value, like any other", () => {
  const data = extract(tag('key="__proto__"', "x"));
  expect(Object.getOwnPropertyDescriptor(data, "__proto__")).toMatchObject({ writable: true });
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

test("the option blockName is advised only where no block has our name", () => {
  const other = '{{{{text key="a"}}}}x{{{{/text}}}}\n';
  expect(() => extract(other)).toThrow("blockName");
  for (const source of [other + items("b"), items("b") + other])
    expect(thrownBy(() => extract(source)).message).not.toContain("blockName");
});

test("a tag with another name is offered no fix", () => {
  expect(findFaults("{{{{count key=}}}}").map(({ fix }) => fix)).toEqual([undefined]);
  expect(findFaults("{{{{ }}}}").map(({ fix }) => fix)).toEqual([undefined]);
});

test.for([
  ['{{{{content key="a"}}}}x{{{{/content}}}}}', "x"],
  ['{{{{content key="a"}}}}x{{{{{/content}}}}}', "x"],
  ['{{{{content key="a"}}}}x\ny', "x\ny"],
  ['{{{{content key="a"}}}}\rx', "x\n"],
])("the fix for %j keeps the text %j", ([source, text]) => {
  const [{ fix }] = findFaults(source);
  const { start, end } = fix.range;
  const mended = source.slice(0, start.offset) + fix.text + source.slice(end.offset);
  expect(extract(mended)).toEqual({ a: text });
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

test("a stream drops a byte-order mark that comes in pieces, and counts columns without it", async () => {
  const chunks = Array.from(new TextEncoder().encode("\ufeff{{x}}"), (byte) => Uint8Array.of(byte));
  await expect(readBlocks(["", "\ufeff", "{{x}}"]).next()).rejects.toMatchObject({ column: 1 });
  await expect(readBlocks(chunks).next()).rejects.toMatchObject({ column: 1 });
});

test("a stream tells UTF-16 from a stray NUL, however it is cut", async () => {
  await expect(readBlocks([..."{\0{\0{\0{\0"]).next()).rejects.toThrow("UTF-16");
});

test("a replacement in a very long text is that of a short one", () => {
  const text = "ab\r\n".repeat(300_000);
  expect(replaceEach(text, /\r\n/g, () => "\n") === "ab\n".repeat(300_000)).toBe(true);
});

test("a message keeps a joiner that is part of a word, and spells out any other", () => {
  expect([printable("می\u200cشود"), printable("a\u200cb")]).toEqual(["می\u200cشود", "a\\u200cb"]);
});
