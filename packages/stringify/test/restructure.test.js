import { extract, findFaults } from "@stache-backwards/core";
import { block, format, parseDocument, stringify } from "@stache-backwards/stringify";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { data, savedLayout } from "../../../test-fixtures/arbitraries.js";
import { holds, tag, thrownBy } from "../../../test-fixtures/helpers.js";

const IGNORE = "{{! prettier-ignore }}";
const file = (...parts) => `${parts.join("\n\n")}\n`;
const noted = (comment, attributes, body) => `{{! ${comment} }}\n${tag(attributes, body)}`;
const [a, b, c] = ["a", "b", "c"].map((key) => tag(`key="${key}"`, "x"));

function edited(source, edit) {
  const doc = parseDocument(source);
  edit(doc);
  expect(doc.get([])).toEqual(extract(doc.toString()));
  return doc.toString();
}

describe("blocks as values", () => {
  test("getBlock gives what block() makes", () => {
    const options = {
      escape: "html",
      lang: "html",
      comment: "Why",
      "data-id": 7,
      "data-by": 'a"b',
    };
    const doc = parseDocument(
      stringify({ o: { a: block("Q&A\r", options) }, j: block('["a"]', { type: "json" }) }),
    );
    expect(doc.getBlock("o.a")).toEqual(block("Q&A\r", options));
    expect([doc.get("j"), doc.getBlock("j").type]).toEqual([["a"], "json"]);
    expect(["o", "j[0]", "none"].map((path) => doc.getBlock(path))).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });

  test.for([
    ["BAD_VALUE", "[1,", { type: "json" }],
    ["BAD_ATTRIBUTE", "1", { type: "integer" }],
    ["BAD_ATTRIBUTE", "1", { type: "number", escape: "html" }],
    ["UNSUPPORTED_VALUE", "", { "data-a b": "x" }],
    ["UNSUPPORTED_VALUE", "", { "data-a": {} }],
    ["UNSUPPORTED_VALUE", "", { "data-a": "x\\" }],
  ])("%s: block(%j, %j)", ([code, text, options]) => {
    expect(thrownBy(() => block(text, options)).code).toBe(code);
    expect(thrownBy(() => stringify({ a: { ...block(""), ...options, text } })).code).toBe(code);
  });

  test("a block stays under prettier-ignore, and a file keeps its pragma", () => {
    const ignored = `{{! Why }}\n{{! prettier-ignore }}\n${tag('key="a" lang="css"', "a{b:c}")}`;
    const source = file("{{! @noformat }}", ignored, b);
    const doc = parseDocument(source);
    expect(stringify(doc.toBlocks())).toBe(source);
    expect(edited("", (other) => other.update(doc.toBlocks()))).toBe(source);
    expect(edited(file(a), (other) => other.set("a", doc.toBlocks("a")))).toBe(file(ignored));
    expect(edited(source, (same) => same.update(doc.toBlocks()))).toBe(source);
  });

  test.each([
    ["on the previous closing line", `${a} ${IGNORE}\n${b}\n${c}\n`, `${IGNORE}\n${b}`],
    ["set apart", file(a, IGNORE, b, c), `${IGNORE}\n${b}`],
    ["above loose text", `${a}\n\n${IGNORE}\n\nWhy\n${b}\n${c}\n`, `{{! Why }}\n${IGNORE}\n${b}`],
  ])("a prettier-ignore %s travels with the block after it", (_, source, ignored) => {
    const doc = parseDocument(source);
    expect(stringify(doc.toBlocks())).toBe(file(a, ignored, c));
    expect(edited("", (other) => other.set("b", doc.toBlocks("b")))).toBe(file(ignored));
    expect(edited(file(b), (other) => other.set("b", doc.getBlock("b")))).toBe(file(ignored));
    expect(edited(source, (same) => same.update(doc.toBlocks()))).toBe(source);
  });

  test("a prettier-ignore after the last block stays there", () => {
    for (const source of [`${a} ${IGNORE}\n`, file(a, IGNORE)])
      expect(stringify(parseDocument(source).toBlocks())).toBe(file(a, IGNORE));
  });

  test("toBlocks loses neither comments that stand apart, nor spellings, nor the order of keys", () => {
    const blocks = (prefix) =>
      file(
        "{{! Licence }}",
        noted("New", `path="${prefix}y['2024']" type="number" data-id="007"`, "1.10"),
        "{{! Heading }}",
        tag(`path="${prefix}y['2023']"`, "x"),
        "{{! End }}",
      );
    const doc = parseDocument(blocks("en.").replace('"007"', "007"));
    expect(stringify(doc.toBlocks("en"))).toBe(blocks(""));
    expect(edited("", (other) => other.set("de", doc.toBlocks("en")))).toBe(blocks("de."));
  });

  test("any file's blocks give its data again, and setting them changes nothing", () =>
    holds(
      fc.property(savedLayout, (source) => {
        const doc = parseDocument(source);
        expect(extract(stringify(doc.toBlocks()))).toEqual(extract(source));
        doc.update(doc.toBlocks());
        expect(doc.toString()).toBe(source);
      }),
      300,
    ));

  test("a canonical file comes back byte for byte", () =>
    holds(
      fc.property(data, (object) => {
        expect(stringify(parseDocument(stringify(object)).toBlocks())).toBe(stringify(object));
      }),
      300,
    ));

  test("setAttributes changes only those named, and checks the new value", () => {
    const source = tag("key='a'  data-id='1' data-by='me'", "1.50");
    expect(
      edited(source, (doc) =>
        doc.setAttributes("a", { lang: "html", "data-id": undefined, "data-n": 2 }),
      ),
    ).toBe(tag("key='a' lang=\"html\" data-by='me' data-n=2", "1.50"));
    const doc = parseDocument(source);
    for (const attributes of [{ type: "date" }, { key: "b" }, { escape: "none" }])
      expect(() => doc.setAttributes("a", attributes)).toThrow();
    expect(doc.toString()).toBe(source);
    doc.setAttributes("a", { type: "number" });
    expect(doc.get("a")).toBe(1.5);
  });
});

test("locate finds a character of a text, through line ends and escapes", () => {
  const doc = parseDocument(
    `\ufeff\r\n${tag('key="a" encoding="backslash"', "\r\n\\\\\\u0041\r\n😀x")}`,
  );
  doc.rename("a", "longer");
  const places = [0, 1, 2, 5, 6, 7].map((offset) => doc.locate("longer", offset));
  expect(places.map((place) => place && `${place.line}:${place.column}`)).toEqual([
    "3:1",
    "3:3",
    "3:9",
    "4:3",
    "4:4",
    undefined,
  ]);
});

test.for([
  [file(a, b, c), (doc) => doc.move("c", { before: "a" }), file(c, a, b)],
  [file(a, b, c), (doc) => doc.move("a", { after: ["b"] }), file(b, a, c)],
  [
    file("{{! Top }}", `{{! C }}\n${c}`, `${a} {{! A }}`),
    (doc) => doc.sort(),
    file("{{! Top }}", `${a} {{! A }}`, `{{! C }}\n${c}`),
  ],
  [file(a, b), (doc) => doc.sort([], (x, y) => y.localeCompare(x)), file(b, a)],
  [
    stringify({ l: [1, 2, 3] }),
    (doc) => doc.move("l[0]", { after: 1 }),
    stringify({ l: [2, 1, 3] }),
  ],
  [
    stringify({ o: { x: 1, y: 2 } }),
    (doc) => doc.move("o.y", { before: "x" }),
    stringify({ o: { y: 2, x: 1 } }),
  ],
  [
    file(noted("T", 'path="t.en" lang="html" data-id="1"', "y"), tag('path="t.de"', "z")),
    (doc) => doc.set("t", "x"),
    file(noted("T", 'key="t" lang="html" data-id="1"', "x")),
  ],
  [
    file(tag('key="o" type="json" data-owner="me"', "{}"), a),
    (doc) => doc.rename("a", "o.a"),
    file(tag('path="o.a" data-owner="me"', "x")),
  ],
  [
    file(tag('key="j" type="json" lang="json"', '{"a":"x","n":1.10}')),
    (doc) => doc.set("j.b", 1n),
    file(
      tag('path="j.a"', "x"),
      tag('path="j.n" type="number"', "1.10"),
      tag('path="j.b" type="bigint"', "1"),
    ),
  ],
  [`${a}\n  ${b}\n`, (doc) => doc.delete("a"), `  ${b}\n`],
  [`  ${a}\n`, (doc) => doc.setComment("a", "A"), `  {{! A }}\n  ${a}\n`],
  [`{{! A }}\n  ${a}\n`, (doc) => doc.setComment("a", undefined), `  ${a}\n`],
  [`${a} {!-- A --}\n{!-- B --}\n${b}\n`, (doc) => doc.delete("b"), `${a} {!-- A --}\n`],
  [`${a} {!-- A --}\n`, (doc) => doc.set("b", "x"), file(`${a} {!-- A --}`, b)],
  [`${a}\n{{! A }}\n`, (doc) => doc.set("b", "x"), file(`${a}\n{{! A }}`, b)],
  [
    `{{! @noformat }}\n{{! A }}\n${a}\n${b}\n`,
    (doc) => doc.delete("a"),
    `{{! @noformat }}\n${b}\n`,
  ],
  [
    `{{! @format }}\n${file(a, b)}`,
    (doc) => doc.move("b", { before: "a" }),
    `{{! @format }}\n${file(b, a)}`,
  ],
])("what stands around a value, case %#", ([source, edit, expected]) => {
  expect(edited(source, edit)).toBe(expected);
});

test("move and sort refuse what has no meaning", () => {
  const doc = parseDocument(stringify({ a: "x", l: [1], o: { b: 1 } }));
  const edits = [
    () => doc.move("a", { before: "o.b" }),
    () => doc.move("a", {}),
    () => doc.sort("none"),
    () => doc.sort("l"),
    () => doc.sort("a"),
  ];
  expect(edits.map((edit) => thrownBy(edit).code)).toEqual([
    "BAD_PATH",
    "BAD_PATH",
    "BAD_PATH",
    "CONFLICT",
    "CONFLICT",
  ]);
});

test.for([
  ["a value that JSON cannot hold", (doc) => doc.set("j.n", 1n), "o.a"],
  ["an update with one", (doc) => doc.update({ j: { ...doc.get("j"), n: 1n } }), "o.a"],
  ["a block renamed into it", (doc) => doc.rename("b", "j.b"), "o.a"],
  ["a rename out of it", (doc) => doc.rename("j.o", "o"), "a"],
])("a repeated JSON member becomes a comment, after %s", ([, edit, next]) => {
  const json = noted("Own", 'key="j" type="json"', '{"o": {"//": "one", "a": 1, "//": "two"}}');
  const text = edited(file(json, b), edit);
  expect(text).toContain(`{{! Before ${next}, the JSON had "//": "one" }}\n\n`);
  expect(parseDocument(text).getComment("j")).toBe("Own");
});

describe("comments and loose text that touch", () => {
  const standalone = tag('key="a"', "\nx\n  ");
  const parts = [standalone, b, "{{! c }}", "{{!}}", "{{! @format }}", "{", "u\nv", "p\n\nq"];

  test("every three of them print back as they were", () => {
    const followers = parts.flatMap((part) => ["", " ", "\n", "\n\n"].map((gap) => gap + part));
    const sources = [standalone, a]
      .flatMap((first) => followers.map((second) => first + second))
      .flatMap((two) => followers.map((third) => two + third))
      .filter((source) => findFaults(source).every(({ severity }) => severity !== "error"));
    expect(sources.length).toBeGreaterThan(1000);
    expect(sources.filter((source) => String(parseDocument(source)) !== source)).toEqual([]);
  });

  test.for([
    [`${a}{ {{! c }}{`, (doc) => doc.setComment("a", undefined), `${a}{ {`],
    [`${tag('key="a"', "old")}one{{!}}two`, (doc) => doc.set("a", "x"), `${a}one two`],
    [`${b}one${a}p\n\nq`, (doc) => doc.sort(), `${a}${b}one\np\n\nq`],
    [`${b}${a}u\nv{{! c }}`, (doc) => doc.sort(), `${a}u\nv{{! c }}\n\n${b}`],
  ])("%j keeps them apart", ([source, edit, expected]) => {
    expect(edited(source, edit)).toBe(expected);
  });
});

test("a value's first block is the first in the file", () => {
  const doc = parseDocument([tag('path="a.x"', ""), b, tag('path="a.y"', "")].join("\n"));
  doc.rename("a.x", "a.z");
  expect(doc.locate("a").line).toBe(1);
});

test.for([
  [
    '{"//": "one", "a": 1, "//": "two", "b": 2}',
    (doc) => doc.set("j.b", 3),
    '{"//": "one", "a": 1, "//": "two", "b": 3}',
  ],
  [
    '{"//": "one", "a": 1, "//": "two"}',
    (doc) => doc.update({ j: { "//": "two", a: 2 } }),
    '{"//": "one", "a": 2, "//": "two"}',
  ],
  [
    '{"a": [1.10,  0.12345678901234567890], "o": {"x": 1}}',
    (doc) => doc.rename("j.a", "j.o.a"),
    '{"o": {"x": 1, "a": [1.10,  0.12345678901234567890]}}',
  ],
  ['{"a": 1.10}', (doc) => doc.rename("j.a", "j.a.en"), '{"a": {"en": 1.10}}'],
  [
    '{\n "a": 1,\n "b": 2,\n\n "c": 3,\n "d": 4\n}',
    (doc) => doc.delete("j.a"),
    '{\n "b": 2,\n\n "c": 3,\n "d": 4\n}',
  ],
  ['{\n "a": 1,\n\n "b": 2,\n "c": 3\n}', (doc) => doc.delete("j.b"), '{\n "a": 1,\n\n "c": 3\n}'],
  ['{"a": "\\n", "b": 1}', (doc) => doc.set("j.b", "{{{{"), '{"a": "\\n", "b": "{{{\\u007b"}'],
  ['\n{"a": 1}', (doc) => doc.set("j.a", 2), '\n{"a": 2}'],
  ['\r\n{\n"a": 1,\r\n"b": 1}', (doc) => doc.set("j.a", 2), '\r\n{\n"a": 2,\r\n"b": 1}'],
  ["[1.0, 1, 1.00]", (doc) => doc.delete("j[0]"), "[1, 1.00]"],
  ["[1.0, 2,  3]", (doc) => doc.move("j[0]", { after: "j[2]" }), "[2, 3,  1.0]"],
  ['{"b": 1.0, "10": 1, "9": 2}', (doc) => doc.sort("j"), '{"10": 1, "9": 2, "b": 1.0}'],
])("a splice of the JSON %j", ([before, edit, after]) => {
  const json = (text) => tag('key="j" type="json"', text);
  expect(edited(json(before), edit)).toBe(json(after));
});

const grid = (...sizes) =>
  sizes.reduce(
    (rows, size, field) =>
      rows.flatMap((row) =>
        Array.from({ length: size }, (_, value) => ({ ...row, [`f${field}`]: `v${value}` })),
      ),
    [{}],
  );
const from = (start, rows) => rows.slice(start).map((_, index) => index + start);

test.for([
  [
    ["red car", "red bike", "blue car", "blue bike"],
    ["red bike!", "blue car!", "blue bike!"],
    [1, 2, 3],
  ],
  [
    ["red car", "red bike", "blue car", "blue bike"],
    ["new red bike", "new blue car", "new blue bike"],
    [1, 2, 3],
  ],
  [
    grid(3, 3),
    grid(3, 3)
      .slice(1)
      .map((row) => ({ ...row, stock: 0 })),
    from(1, grid(3, 3)),
  ],
  [
    grid(9, 9, 9).map((row) => ({ ...row, price: 1 })),
    grid(9, 9, 9)
      .slice(1)
      .map((row) => ({ ...row, price: 2 })),
    from(1, grid(9, 9, 9)),
  ],
  [
    ["Made in Italy", "Free returns"],
    ["Italienische Ware", "Rückgabe in 30 Tagen", "Neu"],
    [0, 1, undefined],
  ],
  [
    [
      [true, true],
      [true, false],
      [false, true],
    ].map(([a, b]) => ({ a, b })),
    [
      [true, false],
      [false, true],
    ].map(([a, b]) => ({ a, b, n: 0 })),
    [1, 2],
  ],
  [
    ["Home", "Pricing", "Blog"],
    ["Blog", "Plans", "Home"],
    [2, 1, 0],
  ],
  [["利用規約に同意します"], ["お知らせ", "利用規約に同意しました"], [undefined, 0]],
  [["ยอมรับข้อกำหนด"], ["ข่าวสาร", "ยอมรับข้อกำหนดแล้ว"], [undefined, 0]],
  [
    ["First", "Second"],
    [{ en: "Zero" }, { en: "First" }, { en: "Second" }],
    [undefined, 0, 1],
  ],
  [
    [
      { kind: "faq", q: "Why" },
      { kind: "faq", q: "How" },
    ],
    [
      { kind: "faq", q: "How" },
      { kind: "faq", q: "When" },
    ],
    [1, undefined],
  ],
])("update keeps each comment with its item, case %#", ([before, after, sources]) => {
  const doc = parseDocument(stringify({ l: before }));
  before.forEach((_, index) => doc.setComment(["l", index], `c${index}`));
  doc.update({ l: after });
  expect(doc.toJS()).toEqual({ l: after });
  expect(after.map((_, index) => doc.getComment(["l", index]))).toEqual(
    sources.map((source) => (source === undefined ? source : `c${source}`)),
  );
});

test("a long list stays right through many edits at both ends and in the middle", () => {
  const list = Array.from({ length: 3000 }, (_, index) => `v${index}`);
  const doc = parseDocument(stringify({ l: list }, { lists: "unnumbered" }));
  for (let step = 0; step < 2500; step++) {
    doc.rename("l[0]", "l[+]");
    list.push(list.shift());
    doc.insert("l", 1500, `n${step}`);
    list.splice(1500, 0, `n${step}`);
  }
  expect(doc.toString()).toBe(format(stringify({ l: list }), { lists: "unnumbered" }));
});
