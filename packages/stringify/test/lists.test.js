import { extract, findFaults, readBlocks } from "@stache-backwards/core";
import { handlebars } from "@stache-backwards/handlebars";
import { format, parseDocument, stringify } from "@stache-backwards/stringify";
import fc from "fast-check";
import Handlebars from "handlebars";
import { describe, expect, test } from "vitest";
import { data, savedLayout } from "../../../test-fixtures/arbitraries.js";
import { holds, tag, thrownBy } from "../../../test-fixtures/helpers.js";
import { a, at, b, edited, file } from "./editing.js";

const UNNUMBERED = { lists: "unnumbered" };
const NUMBERED = { lists: "numbered" };
/** "l[+].a=x" is a block with that path and text. */
const fileOf = (...blocks) =>
  `${blocks
    .map((block) => {
      const [, path, text = ""] = /^(.*?)(?:=(\w*))?$/.exec(block);
      return tag(`${/[.[]/.test(path) ? "path" : "key"}="${path}"`, text);
    })
    .join("\n\n")}\n`;

async function streamed(source) {
  const blocks = [];
  for await (const block of readBlocks([source])) blocks.push(block);
  return blocks;
}

test("a file means what its numbered twin means, and each becomes the other", () =>
  holds(
    fc.asyncProperty(data, async (object) => {
      const [numbered, unnumbered] = [stringify(object), stringify(object, UNNUMBERED)];
      expect(extract(unnumbered)).toEqual(object);
      expect(await streamed(unnumbered)).toEqual(await streamed(numbered));
      expect(format(unnumbered)).toBe(unnumbered);
      expect(format(numbered, UNNUMBERED)).toBe(unnumbered);
      expect(format(unnumbered, NUMBERED)).toBe(numbered);
    }),
  ));

test("respelling any layout changes no value, and once is enough", () =>
  holds(
    fc.property(savedLayout, fc.constantFrom(NUMBERED, UNNUMBERED), (source, options) => {
      const respelt = format(source, options);
      expect(extract(respelt)).toEqual(extract(source));
      expect(format(respelt, options)).toBe(respelt);
    }),
    300,
  ));

test.for([
  ["out of order", fileOf("l[1]", "l[0]")],
  ["interleaved", fileOf("l[0].a", "l[1].a", "l[0].b")],
  ["repeated", fileOf("l[0].a", "l[0].a")],
  ["with a hole", fileOf("l[0]", "l[2]")],
  ["with a key", fileOf("l[0]", "l.a")],
  ["that is an object", fileOf("l.a", "l[0]")],
  ["of two styles", fileOf("l[0]", "l[+]")],
  ["with an ignored block", `${fileOf("l[0]")}\n{{! prettier-ignore }}\n${fileOf("l[1]")}`],
])("format leaves a list %s", ([, source]) => {
  expect(format(source + "\n" + fileOf("m[0]"), UNNUMBERED)).toBe(source + "\n" + fileOf("m[+]"));
});

test("a wrong style is an error", () => {
  for (const work of [
    stringify.bind(null, {}),
    format.bind(null, ""),
    parseDocument.bind(null, ""),
  ])
    expect(() => work({ lists: "plus" })).toThrow('"numbered" or "unnumbered"');
});

test("a target counts from 0, except for a helper that is registered by hand", () => {
  const source = fileOf("l[+].a=x", "l[=].b=y");
  const target = () => ({ l: [{ a: "old" }, "kept"] });
  const expected = { l: [{ a: "x", b: "y" }, "kept"] };
  expect(extract(source, { target: target() })).toEqual(expected);
  expect(handlebars.extract({ template: source, target: target() })).toEqual(expected);

  const [instance, filled] = [Handlebars.create(), target()];
  instance.registerHelper("content", handlebars.helper({ target: filled }));
  instance.compile(source)({});
  expect(filled.l).toEqual([...target().l, { a: "x", b: "y" }]);
  expect(thrownBy(() => instance.compile(fileOf("m[=]"))({})).code).toBe("BAD_PATH");
});

test.for([fileOf("l[0]", "l[+]"), fileOf("l[+].a", "l[0].b")])(
  "one list has one style: %j",
  (source) => {
    expect(thrownBy(() => extract(source, { strict: false })).code).toBe("CONFLICT");
    expect(thrownBy(() => handlebars.extract({ template: source })).code).toBe("CONFLICT");
  },
);

test("errors give the numbers", () => {
  expect(thrownBy(() => extract(fileOf("l[+].a", "l[+].a", "l[=].a"))).path).toEqual(["l", 1, "a"]);
});

describe("edits", () => {
  const list = ["l[+].q=a", "l[=].a=b", "t=c", "l[+].q=d"];
  test.for([
    [(doc) => doc.insert("l", 0, { q: "n" }), ["l[+].q=n", ...list]],
    [(doc) => doc.set("l[+].q", "n"), [...list, "l[+].q=n"]],
    [(doc) => doc.set("l[=].a", "n"), [...list, "l[=].a=n"]],
    [(doc) => doc.delete("l[0]"), list.slice(2)],
    [(doc) => doc.delete("l[0].q"), ["l[+].a=b", ...list.slice(2)]],
    [(doc) => doc.rename("t", "l[1].t"), ["l[+].q=a", "l[=].a=b", "l[+].q=d", "l[=].t=c"]],
    [(doc) => doc.rename("l[0]", "l[+]"), [...list.slice(2), ...list.slice(0, 2)]],
    [(doc) => doc.rename("l[0].q", "q"), ["q=a", "l[+].a=b", ...list.slice(2)]],
    [(doc) => doc.set("m", ["x"]), [...list, "m[+]=x"]],
  ])("%s", ([edit, expected]) => {
    const doc = parseDocument(fileOf(...list));
    edit(doc);
    expect(doc.toString()).toBe(fileOf(...expected));
  });

  test("a list keeps its style, and a new one takes the option", () => {
    const doc = parseDocument(fileOf("n[0]=a"), UNNUMBERED);
    doc.set("n[+]", "b");
    doc.set("u[+]", "c");
    expect(doc.toString()).toBe(fileOf("n[0]=a", "n[1]=b", "u[+]=c"));
    expect([doc.get("n[=]"), doc.has("n[+]"), doc.get("none[=]")]).toEqual(["b", false, undefined]);
  });

  test("a mark needs a list, and [=] an item", () => {
    const doc = parseDocument(fileOf("o.a=x", "o.0=y"));
    expect(doc.get("o[+]")).toBeUndefined();
    expect(thrownBy(() => doc.set("o[+]", "")).code).toBe("CONFLICT");
    expect(thrownBy(() => doc.set("none[=]", "")).code).toBe("BAD_PATH");
  });
});

test.for([
  [fileOf("l[0]", "l[2]", "l[1]"), ["5 OUT_OF_ORDER"]],
  [fileOf("l[0].a", "l[1].a", "l[0].b"), []],
  [fileOf("o.a", "o.2", "o.1"), []],
  [fileOf("l[+].q", "l[=].a", "l[+].q", "l[+].a"), ["7 SPLIT_ITEM"]],
  [fileOf("p[+].l[+].q", "p[=].l[=].a", "p[+].l[+].q", "p[=].l[+].a"), ["7 SPLIT_ITEM"]],
  [fileOf("l[+].q", "l[=].a", "other[+].q", "other[+].a"), []],
  [fileOf("l[+].image", "l[+].text"), []],
  [fileOf("l[+].q", "l[=].a", "l[+].q", "l[+].q"), []],
  [
    tag('key="a"', "\r\nx\r\n<<<<<<< HEAD\r\na\r\n=======\r\nb\r\n>>>>>>> other\r\n"),
    ["3 MERGE_CONFLICT"],
  ],
  [tag('key="a"', "\nTitle\n=======\n>>>>>>> quoted\n<<<<<<< x\n"), []],
])("warnings of %j", ([source, expected]) => {
  expect(findFaults(source).map(({ line, code }) => `${line} ${code}`)).toEqual(expected);
});

test("blocks that are interleaved gather when they become an item", () => {
  const source = file(at("l[+].o.a"), at("l[=].p"), at("l[=].o.b"), b);
  expect(edited(source, (doc) => doc.rename("l[0].o", "l[+]"))).toBe(
    file(at("l[+].p"), at("l[+].a"), at("l[=].b"), b),
  );
});

test("a long list still knows where it starts after its first item has gone", () => {
  const list = Array.from({ length: 40 }, (_, index) => `v${index}`);
  const moved = edited(stringify({ list, z: "x" }), (doc) => {
    doc.delete("list[0]");
    doc.move("z", { before: "list" });
  });
  expect(moved).toBe(stringify({ z: "x", list: list.slice(1) }));
});

test("a value that joins an object inside an unnumbered item moves into that item", () => {
  const source = file(at("l[+].o.x"), at("l[+].o.x"), a);
  expect(edited(source, (doc) => doc.rename("a", "l[0].o.a"))).toBe(
    file(at("l[+].o.x"), at("l[=].o.a"), at("l[+].o.x")),
  );
});

test("what lies past the end of a list is no list", () => {
  expect(edited(at("l[0]"), (doc) => doc.set("l[1][+]", "x"))).toContain('path="l[1][0]"');
});
