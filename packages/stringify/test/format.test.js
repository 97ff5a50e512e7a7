import { extract } from "@stache-backwards/core";
import { format, parseDocument } from "@stache-backwards/stringify";
import { withPragma } from "@stache-backwards/stringify/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { savedLayout } from "../../../test-fixtures/arbitraries.js";
import { holds, tag, thrownBy } from "../../../test-fixtures/helpers.js";
import { invalid, valid } from "../../../test-fixtures/index.js";
import { ownersOf } from "../../../tools/remarks.ts";
import { a, at, b, file } from "./editing.js";

function expectLaws(source) {
  const formatted = format(source);
  expect(extract(formatted)).toEqual(extract(source));
  expect(ownersOf(formatted)).toEqual(ownersOf(source));
  expect(format(formatted)).toBe(formatted);
}

test.for(valid)("$name", ({ bytes, canonical }) => {
  expectLaws(bytes);
  if (canonical !== undefined) expect(format(bytes)).toBe(canonical);
});

test.for(
  invalid.filter(({ error }) => /UNCLOSED|TEMPLATE_SYNTAX|NO_BLOCKS|ENCODING|BAD_PATH/.test(error)),
)("$name is refused", ({ bytes, error, line }) => {
  expect(thrownBy(() => format(bytes))).toMatchObject({ code: error, line });
});

test.for(invalid.filter(({ error }) => /DUPLICATE|CONFLICT|GAP/.test(error)))(
  "$name formats, and keeps its fault",
  ({ bytes, error }) => {
    expect(thrownBy(() => extract(format(bytes))).code).toBe(error);
  },
);

test("laws 2, 3 and 6: no value changes, no comment goes or changes its owner, and once is enough", () =>
  holds(fc.property(savedLayout, expectLaws)));

test("keeps other names, unknown attributes and typed text", () => {
  const source = `{{{{raw}}}}x{{{{/raw}}}}\n\n${tag('key="a" path="b" type="json" odd="1" odd="2"', "[ 1.0 ]")}\n`;
  expect(format(source)).toBe(source);
});

test("encodes only what needs it", () => {
  expect(format(tag('encoding="backslash" key="a"', "\\u0041\\\\"))).toBe(
    `${tag('key="a"', "A\\")}\n`,
  );
  expect(format(tag('data-x="1" key="a"', "{"))).toBe(
    `${tag('key="a" encoding="backslash" data-x="1"', "\\u007b")}\n`,
  );
});

test.for([
  [`${a}{!-- about a --}\n${b}`, `${a} {!-- about a --}\n\n${b}\n`],
  [`${a}\n  {{! under a }}\n\n\n${b}`, `${a}\n{{! under a }}\n\n${b}\n`],
  [`${a} {!-- a --}\n {!-- b --}\n${b}`, `${a} {!-- a --}\n{!-- b --}\n${b}\n`],
  [`${a} one{{!}}\n\ntwo\n${b}`, `${a} one {{!}}\n\ntwo\n${b}\n`],
  [`{{! @format }} ${a}\n\np\n\nq ${b}`, `{{! @format }}\n${a}\n\np\n\nq\n${b}\n`],
])("a remark stays with its block in %j", ([source, canonical]) => {
  expect(format(source)).toBe(canonical);
  expectLaws(source);
});

test("law 6 holds for every three remarks between two blocks", () => {
  const gaps = [" ", "\n", "\n\n"];
  const remarks = ["{{! c }}", "{{!}}", "{{! prettier-ignore }}", "{!-- n --}", "u\nv"];
  const extend = (sources, parts) =>
    sources.flatMap((source) => gaps.flatMap((gap) => parts.map((part) => source + gap + part)));
  const sources = [remarks, remarks, remarks, [b]].reduce(extend, [a]);
  const owners = (source) => JSON.stringify(ownersOf(source));
  expect(sources.filter((source) => owners(format(source)) !== owners(source))).toEqual([]);
});

test("a comment that only mentions prettier-ignore is its block's, and guards nothing", () => {
  const source = `{{! No prettier-ignore here }}\n{{{{content  key='a'}}}}x{{{{/content}}}}\n`;
  expect(format(source)).toBe(`{{! No prettier-ignore here }}\n${a}\n`);
});

test("format reports the first of two bad addresses, and a bad encoding", () => {
  expect(thrownBy(() => format(file(at("a..b"), at("c..d")))).line).toBe(1);
  expect(thrownBy(() => format(tag('key="a" encoding="backslash"', "\\u12"))).code).toBe(
    "BAD_VALUE",
  );
});

test("comments stay on the line of a closing tag, or under it", () => {
  const source = `${a} {{! 1 }}\n{{! 2 }} {{! 3 }}\n\n${b} {{! 4 }}\n`;
  expect(format(source)).toBe(source);
});

const [ONE, TWO, PRAGMA] = ["{{! One }}", "{{! Two }}", "{{! @format }}"];

test("comments that are set apart and touch stay together", () => {
  expect(format(`${ONE} ${TWO}\n\n\n${ONE}\n  ${TWO}\n\n${at("o.x")}`)).toBe(
    file(`${ONE}\n${TWO}`, `${ONE}\n${TWO}`, at("o.x")),
  );
});

test.for([
  [file(ONE, TWO, at("o.p.x")), file(`${PRAGMA}\n${ONE}`, TWO, at("o.p.x"))],
  [`\n\n${file("{{!}}", TWO, at("o.p.x"))}`, file(PRAGMA, TWO, at("o.p.x"))],
  [file(`${ONE}\n${a}`), file(PRAGMA, `${ONE}\n${a}`)],
  ["", file(PRAGMA)],
])("a pragma joins the file's comment in %j", ([source, expected]) => {
  expect(format(withPragma(source, "@format"))).toBe(expected);
});

test("a pragma changes no owner, in any layout", () =>
  holds(
    fc.property(savedLayout, (source) => {
      const [before, after] = [source, format(withPragma(source, "@format"))].map((text) => {
        const doc = parseDocument(text);
        const keys = doc.paths().flatMap((path) => path.map((_, at) => path.slice(0, at + 1)));
        return [[], ...keys].map((path) => [doc.getHeading(path), doc.getBlock(path)?.comment]);
      });
      expect(after).toEqual(before);
    }),
  ));
