import { extract, findFaults } from "@stache-backwards/core";
import { expect, test } from "vitest";
import { tag, thrownBy } from "../../../test-fixtures/helpers.js";
import { invalid, valid } from "../../../test-fixtures/index.js";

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
