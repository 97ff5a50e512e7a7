import { extract } from "@stache-backwards/core";
import { format } from "@stache-backwards/stringify";
import fc from "fast-check";
import { expect, test } from "vitest";
import { savedLayout } from "../../../test-fixtures/arbitraries.js";
import { holds, tag, thrownBy } from "../../../test-fixtures/helpers.js";
import { invalid, valid } from "../../../test-fixtures/index.js";
import { remarksOf } from "../../../tools/remarks.ts";

function expectLaws(source) {
  const formatted = format(source);
  expect(extract(formatted)).toEqual(extract(source));
  expect(remarksOf(formatted)).toEqual(remarksOf(source));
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

test("laws 2 and 3: no value changes, no comment goes, and once is enough", () =>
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
