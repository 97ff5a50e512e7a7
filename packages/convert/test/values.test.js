// Values that other readers take differently.
import { convert } from "@stache-backwards/convert";
import { expect, test } from "vitest";
import { tag, thrownBy } from "../../../test-fixtures/helpers.js";

test.for([
  ["yaml", "a: 3.0\nb: -1.10\nc: -007\nd: +39023598745\ne: 25921e05\nf: 1.5", "1:4", 5],
  ["json", '{"a": 1, "b": 1.0, "c": 1E3}', "1:15", 2],
  ["toml", "a = 1_000\nb = 0xff\n'1.0' = 2", "1:5", 2],
  ["stache", tag('key="a" type="json"', "[1.10]") + tag('key="b" type="number"', "+1"), "1:37", 2],
])("a number whose spelling changes is one warning in %s", ([from, text, place, count]) => {
  const [line, column] = place.split(":").map(Number);
  const { warnings } = convert(text, { from, to: "json" });
  expect(warnings.filter(({ reason }) => reason.includes("of this kind"))).toMatchObject([
    { line, column, reason: expect.stringContaining(`${count} of this kind in this file`) },
  ]);
});

test("%YAML 1.1", () => {
  const source =
    "%YAML 1.1\n---\na: 2024-02-30\nb: 2001-12-14 21:59:43.10 -5\nc: !!omap\n  - x: no\n";
  const { text, warnings } = convert(source, { from: "yaml", to: "yaml" });
  expect(text).toBe('a: "2024-02-30"\nb: 2001-12-14T21:59:43.10-05:00\nc:\n  - x: false\n');
  expect(warnings.map(({ reason }) => reason).join()).toMatch(
    /The tag "!!omap" is left out[^]*no real date/,
  );
});

test("TOML refuses what it cannot hold", () => {
  expect(() => convert('{"a": {"b": null}}', { from: "json", to: "toml" })).toThrow("a.b is null");
});

test("a repeated member of a JSON block is carried as a comment", () => {
  const source = tag('key="j" type="json"', '{"//": "one", "a": 1, "//": "two"}');
  expect(convert(source, { from: "stache", to: "yaml" }).text).toBe(
    '# Before a, the JSON had "//": "one"\nj:\n  //: two\n  a: 1\n',
  );
});

test("a duplicate does not pass from one content file to another", () => {
  const source = tag('key="a"', "1") + tag('key="a"', "2");
  expect(() => convert(source, { from: "stache", to: "stache" })).toThrow(
    expect.objectContaining({ code: "DUPLICATE" }),
  );
});

const ANCHORS =
  "a: &a { k: 1, same: [1], x: 1 }\nb: &b { k: 2, same: [1] }\nc: &c { y: 1, same: [1] }\n";
const mergeOf = (lines) => convert(`${ANCHORS}m:\n${lines}`, { from: "yaml", to: "json" });

test("two << that give one key different values are an error, which shows the list", () => {
  expect(thrownBy(() => mergeOf("  <<: *a\n  <<: [*c, *b]\n"))).toMatchObject({
    code: "DUPLICATE",
    line: 6,
    reason: expect.stringMatching(/"k".*<<: \[\*c, \*b, \*a\]/),
  });
});

test.for([
  ["  <<: *a\n  <<: *c\n", { k: 1, same: [1], x: 1, y: 1 }],
  ["  <<: [*b, *a]\n", { k: 2, same: [1], x: 1 }],
  ["  <<: *a\n  <<: *b\n  k: 3\n", { k: 3, same: [1], x: 1 }],
])("merges on which readers agree are converted: %j", ([lines, expected]) => {
  expect(JSON.parse(mergeOf(lines).text).m).toEqual(expected);
});

test("a number that YAML 1.1 takes for octal has a warning of its own", () => {
  const { warnings } = convert("v: 1.0\nmode: 0555\nn: -010\nbond: 007", {
    from: "yaml",
    to: "json",
  });
  expect(warnings.map(({ reason }) => reason).sort()).toEqual([
    expect.stringMatching(/^"0555" is 555 here, but 365 to .* There are 2 of this kind/),
    expect.stringMatching(/^"1.0" is a number.* There are 2 of this kind/),
  ]);
});

test.for([
  ["2026-05-20T00:30+09:00", "2026-05-20T00:30:00+09:00"],
  ["2026-05-20T00:30:00+0900", "2026-05-20T00:30:00+09:00"],
  ["2026-05-20 00:30:00.5-09", "2026-05-20 00:30:00.5-09:00"],
  ["2026-05-20t00:30:00z", "2026-05-20T00:30:00Z"],
  ["2026-05-31T24:00:00Z", "2026-06-01T00:00:00Z"],
  ["2026-12-31T24:00+09", "2027-01-01T00:00:00+09:00"],
])("the date %s keeps its offset", ([written, expected]) => {
  const source = tag('key="d" type="date"', written);
  for (const to of ["yaml", "toml", "json"])
    expect(convert(source, { from: "stache", to }).text).toContain(expected);
});
