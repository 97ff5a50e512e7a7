import { extract, findFaults } from "@stache-backwards/core";
import { expect, test } from "vitest";
import { tag } from "../../../test-fixtures/helpers.js";
import { items } from "./faulty.js";

/** The first fault, and the text after its fix. */
function mend(source) {
  const [{ code, path, fix }] = findFaults(source);
  const mended =
    fix && source.slice(0, fix.range.start.offset) + fix.text + source.slice(fix.range.end.offset);
  return { code, path, mended };
}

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
