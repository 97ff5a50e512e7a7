import { extract } from "@stache-backwards/core";
import { openSource, withPlace } from "@stache-backwards/core/internal";
import { format } from "@stache-backwards/stringify";
import fc from "fast-check";
import { expect, test } from "vitest";
import { data, text } from "../../../test-fixtures/arbitraries.js";
import { holds, tag, thrownBy } from "../../../test-fixtures/helpers.js";
import { valid } from "../../../test-fixtures/index.js";
import { reportChanges } from "../src/compare.ts";
import { FORMATS } from "../src/formats.ts";
import { Warnings } from "../src/shared/warnings.ts";

function withWarnings(work, source = openSource("")) {
  const warnings = new Warnings(source);
  const result = work({
    blockName: "content",
    bodyKey: "body",
    frontMatter: "yaml",
    spellOption: String,
    warnings,
  });
  return {
    result,
    warnings: warnings.all().map(({ reason, ...place }) => withPlace(reason, place)),
  };
}
const read = (name, text, source = openSource(text)) =>
  withWarnings((context) => FORMATS[name].read(source, context), source);
const write = (name, dataset) => withWarnings((context) => FORMATS[name].write(dataset, context));
const convert = (from, to, source) => write(to, read(from, source).result).result;

function fitsToml(value) {
  if (typeof value === "string") return !/\p{Cs}/u.test(value);
  if (typeof value === "bigint") return BigInt.asIntN(64, value) === value;
  if (value instanceof Date) return /^\d{4}-/.test(value.toISOString());
  return (
    value !== null && (typeof value !== "object" || Object.entries(value).flat().every(fitsToml))
  );
}

function expectKeptOrReported(dataset) {
  for (const name of ["stache", "json", "jsonc", "yaml", "toml"]) {
    if (name === "toml" && !fitsToml(dataset.data)) {
      expect(() => write(name, dataset)).toThrow("TOML");
      continue;
    }
    const back = read(name, Buffer.from(write(name, dataset).result).toString()).result.data;
    const { warnings } = withWarnings((context) =>
      reportChanges(dataset.data, back, name, context.warnings),
    );
    for (const warning of warnings) expect(warning).toMatch(/(?:bigint|date|NaN|Infinity) becomes/);
    if (name === "stache") expect(back).toEqual(dataset.data);
  }
}

test.for(valid)("$name", ({ data }) => expectKeptOrReported({ data, comments: [] }));

test("any data, under any comment, is kept or reported", () =>
  holds(
    fc.property(data, text, (object, comment) => {
      const note = comment.replace(/[\r\0]/g, "");
      expectKeptOrReported({
        data: object,
        comments: [
          ...Object.keys(object).flatMap((key) =>
            ["apart", "above", "line", "under"].map((place) => ({
              path: [key],
              text: note,
              place,
            })),
          ),
          { text: note, place: "top" },
          { text: note, place: "apart" },
        ],
      });
    }),
    500,
  ));

test("changed text is an error", () => {
  expect(() => reportChanges({ a: ["x "] }, { a: ["x"] }, "yaml", {})).toThrow("a[0] would change");
});

test("YAML comments come along, there and back", () => {
  const yaml =
    "# header\n\n# above\n# it\nnav:\n  home: Home # beside\n  list:\n    # item\n    - a\n# footer\n";
  const stache = convert("yaml", "stache", yaml);
  expect(stache).toBe(
    `{{! header }}\n\n{{!--\nabove\nit\n--}}\n\n${tag('path="nav.home"', "Home")} {{! beside }}\n\n{{! item }}\n${tag('path="nav.list[0]"', "a")}\n\n{{! footer }}\n`,
  );
  expect(format(stache)).toBe(stache);
  expect(convert("stache", "yaml", stache).match(/(?<=# ).*/g)).toEqual(yaml.match(/(?<=# ).*/g));
});

test("a post comes back with its dates, offsets and quotes", () => {
  const post =
    '---\nday: 2024-03-04\ntime: 2024-03-04T08:00:00+06:00\nquoted: "2024-03-04"\nlabel: "On"\n---\n\nText  \n';
  const stache = convert("markdown", "stache", post);
  expect(extract(stache)).toEqual({
    day: new Date("2024-03-04"),
    time: new Date("2024-03-04T02:00Z"),
    quoted: "2024-03-04",
    label: "On",
    body: "\nText  \n",
  });
  expect(convert("stache", "markdown", stache)).toBe(post);
});

test.for([
  ["markdown", "Text", { body: "Text" }],
  ["markdown", "---\n---\nText", { body: "Text" }],
  ["markdown", "\n--- \na: 1\n... ", { a: 1, body: "" }],
  ["markdown", "+++\na = 2024-03-04\n+++\nText", { a: new Date("2024-03-04"), body: "Text" }],
  ["markdown", "----\na: 1\n----\n", { body: "----\na: 1\n----\n" }, "looks like front matter"],
  [
    "json",
    '{"__proto__": 12345678901234567890, "z": -0}',
    Object.fromEntries([
      ["__proto__", 12345678901234567890n],
      ["z", -0],
    ]),
  ],
  ["json", '{"a": 0.12345678901234567890}', { a: 0.12345678901234568 }, "is rounded"],
  ["yaml", "", {}],
  [
    "yaml",
    "1.10: On\nbig: 12345678901234567890",
    { "1.10": "On", big: 12345678901234567890n },
    "becomes text",
  ],
  ["yaml", "a: &a {x: 1, y: 1}\nb: {y: 2, <<: *a}", { a: { x: 1, y: 1 }, b: { x: 1, y: 2 } }],
  ["yaml", "zip: 01238", { zip: 1238 }, "written as 1238"],
  ["yaml", "version: 3.10", { version: 3.1 }, "written as 3.1"],
  ["yaml", "a: 2024-02-30", { a: "2024-02-30" }, "no real date"],
  ["yaml", "a: !custom x", { a: "x" }, "!custom"],
  ["toml", 'a = \'#\' # note\nb = """#""""', { a: "#", b: '#"' }],
  ["toml", "a = 2024-03-04T08:00:00", { a: "2024-03-04T08:00:00" }, "becomes text"],
  [
    "toml",
    "a = 2024-03-04T08:00:00.000001Z",
    { a: new Date("2024-03-04T08:00Z") },
    "cut to milliseconds",
  ],
  ["stache", tag('key="a" lang="html"', "x"), { a: "x" }, "lang is left out"],
])("reads %s: %j", ([name, source, expected, warning]) => {
  const { result, warnings } = read(name, source);
  expect(result.data).toEqual(expected);
  expect(warnings).toEqual(warning ? [expect.stringContaining(warning)] : []);
});

const laughs = Array.from(
  { length: 30 },
  (_, level) => `l${level}: &l${level} [${level ? `*l${level - 1}, *l${level - 1}` : "x"}]`,
);
test.for([
  ["markdown", "---\na: 1\n\nText", "UNCLOSED", 1],
  ["markdown", "---\nbody: 1\n---\n", "DUPLICATE", 1],
  ["markdown", "---\na: 1\n b: 2\n---\n", "BAD_VALUE", 2],
  ["markdown", "---\nText\n---\n", "BAD_VALUE", 1],
  ["json", "", "BAD_VALUE", 1],
  ["json", '{"a": 1,\n"a": 2}', "DUPLICATE", 2],
  ["json", "[".repeat(1e5), "LIMIT", 1],
  ["yaml", "a: 1\na: 2", "DUPLICATE", 2],
  ["yaml", "a: 1\n---\nb: 2", "BAD_VALUE", 2],
  ["yaml", "a: &a [*a]", "BAD_VALUE", 1],
  ["yaml", "a: {{name}}", "BAD_VALUE", 1],
  ["yaml", laughs.join("\n"), "LIMIT", 19],
  ["yaml", "[".repeat(1e4) + "]".repeat(1e4), "LIMIT", 1],
  ["toml", "\na = 2024-02-30", "BAD_VALUE", 2],
  ["toml", `a = ${"[".repeat(1e5)}`, "LIMIT", 1],
])("refuses %s, case %#", ([name, source, code, line]) => {
  expect(thrownBy(() => read(name, source))).toMatchObject({ code, line });
});

test.for([
  ["json", "", "is empty"],
  ["json", "```json\n{}\n```", "Markdown fence"],
  ["json", '{"a": NaN}', "Write null"],
  ["json", '{"a": “x”}', "curly quotes"],
  ["toml", 'a =\u00a0"x"', "no-break space"],
  ["yaml", "a: 1\nb:\u00a02\nc: 3", "no-break space"],
  ["yaml", "a: [\n\t1,\n\t2\n]", "with a tab"],
  ["yaml", "a: [1,\n\n\t2]", "with a tab"],
  ["yaml", "a:\u00a01", "no-break space"],
  ["yaml", "a:\n\u00a0\u00a0b: 1", "no-break space"],
])("names the cause in %s: %j", ([name, source, cause]) => {
  expect(thrownBy(() => read(name, source)).reason).toContain(cause);
});

test("a year that TOML cannot hold is refused by its key", () => {
  expect(() =>
    write("toml", { data: { a: { when: new Date("+012024-01-01") } }, comments: [] }),
  ).toThrow("a.when has a year");
});
