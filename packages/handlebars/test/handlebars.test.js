import { extract } from "@stache-backwards/core";
import { handlebars } from "@stache-backwards/handlebars";
import fc from "fast-check";
import Handlebars from "handlebars";
import { expect, test } from "vitest";
import { data, layout, lists, text } from "../../../test-fixtures/arbitraries.js";
import { holds, tag, thrownBy } from "../../../test-fixtures/helpers.js";
import { invalid, valid } from "../../../test-fixtures/index.js";
import { block, format, stringify } from "../../stringify/src/index.ts";

const run = (template) => handlebars.extract({ template });

// Where version 1 differs from the original: what it reads, and what it refuses.
const READS = ["url-escape", "types", "backslash-encoding"];
const REFUSES = {
  "no-key-or-path": "BAD_TAG",
  "unquoted-key": "BAD_TAG",
  "curly-quotes": "BAD_TAG",
  "unclosed-bracket-in-a-path": "BAD_PATH",
  "decimal-comma": "BAD_VALUE",
  "ambiguous-date": "BAD_VALUE",
};

test.for([...valid, ...invalid].filter(({ original }) => original))(
  "$name",
  ({ name, source, data, original, line }) => {
    const shortName = name.split("/")[1];
    if (READS.includes(shortName)) expect(run(source)).toEqual(data);
    else if (REFUSES[shortName])
      expect(thrownBy(() => run(source))).toMatchObject({ code: REFUSES[shortName], line });
    else if (original === "throws") expect(() => run(source)).toThrow();
    else expect(JSON.parse(JSON.stringify(run(source)))).toEqual(original);
  },
);

test.for(valid)("$name, formatted", ({ bytes, data }) => {
  expect(run(format(bytes))).toEqual(data);
});

test("law 4: Handlebars reads what we write", () =>
  holds(
    fc.property(data, text, lists, (object, comment, lists) => {
      expect(run(stringify({ ...object, noted: block("x", { comment }) }, { lists }))).toEqual({
        ...object,
        noted: "x",
      });
    }),
  ));

test("the scanner agrees with Handlebars on any layout", () =>
  holds(
    fc.property(layout, (source) => {
      expect(extract(source)).toEqual(run(source));
      expect(run(format(source))).toEqual(run(source));
    }),
  ));

test("runs logic, with the caller's instance, and leaves no helper on it", () => {
  const instance = Handlebars.create();
  instance.registerHelper("names", () => ["a", "b"]);
  const source = "{{#each (names)}}{{#text key=this}}{{@index}}{{/text}}{{/each}}";
  for (const template of [source, instance.compile(source)]) {
    const target = { kept: 1 };
    expect(handlebars.extract({ template, handlebars: instance, target, blockName: "text" })).toBe(
      target,
    );
    expect(target).toEqual({ kept: 1, a: "0", b: "1" });
  }
  expect(instance.helpers.text).toBeUndefined();
  run(tag('key="a"', ""));
  expect(Handlebars.helpers.content).toBeUndefined();
});

test("the helper can be registered by hand, and used again", () => {
  const instance = Handlebars.create();
  const target = {};
  instance.registerHelper("content", handlebars.helper({ target }));
  const template = instance.compile('{{#content path="a.b"}}{{name}}{{/content}}');
  expect(template({ name: "x" })).toBe("");
  delete target.a;
  template({ name: "y" });
  expect(target).toEqual({ a: { b: "y" } });
});

test("an unknown type or encoding stays text", () => {
  expect(run(tag('key="a" type="page" encoding="utf8"', " \\1 "))).toEqual({ a: " \\1 " });
});

test("cannot pollute a prototype, or leave holes without end", () => {
  expect(
    Object.keys(run(tag('path="__proto__.x"', 1) + tag('path="constructor.prototype.x"', 1))),
  ).toEqual(["__proto__", "constructor"]);
  expect({}.x).toBeUndefined();
  expect(thrownBy(() => run(tag('path="a[60000]"', "") + tag('path="b[40001]"', ""))).code).toBe(
    "LIMIT",
  );
});

test("the helper fills whatever its options' target is at the time", () => {
  const [instance, options] = [Handlebars.create(), {}];
  instance.registerHelper("content", handlebars.helper(options));
  const targets = ["a", "b"].map((key) => {
    options.target = {};
    instance.compile(tag(`path="${key}.x"`, key))({});
    return options.target;
  });
  expect(targets).toEqual([{ a: { x: "a" } }, { b: { x: "b" } }]);
});

test.for([{ blockName: null }, { blockName: "" }, { target: null }, { handlebars: null }])(
  "%j means the default",
  (options) => {
    expect(handlebars.extract({ template: tag('key="a"', "x"), ...options })).toEqual({ a: "x" });
  },
);

test.for([
  ["a[b]", { a: { b: "x" } }],
  ["a[-1]", { a: { "-1": "x" } }],
  ["a.[0]", { a: ["x"] }],
  ["a[b c][0]d", { a: { "b c": [{ d: "x" }] } }],
  ["[a].['b.[c]']", { a: { "b.[c]": "x" } }],
])("the original's path %s", ([path, expected]) => {
  expect(run(tag(`path="${path}"`, "x"))).toEqual(expected);
  expect(thrownBy(() => extract(tag(`path="${path}"`, "x"))).code).toBe("BAD_PATH");
});

test("a path of null leaves the address to the key, and one that starts with a dot is refused", () => {
  expect(run('{{#content path=null key="a"}}x{{/content}}')).toEqual({ a: "x" });
  expect(thrownBy(() => run(tag('path=".a"', "x"))).code).toBe("BAD_PATH");
});

test("the helper refuses to add an item to what is no list", () => {
  const instance = Handlebars.create();
  instance.registerHelper("content", handlebars.helper({ target: { a: "text" } }));
  expect(thrownBy(() => instance.compile(tag('path="a[+]"', "x"))({})).code).toBe("CONFLICT");
});
