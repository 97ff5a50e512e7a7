import { format, parseDocument, stringify } from "@stache-backwards/stringify";
import { expect, test } from "vitest";
import { tag, thrownBy } from "../../../test-fixtures/helpers.js";
import { a, at, b, c, edited, file, noted } from "./editing.js";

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

test("a new block gets the commonest line end", () => {
  const source = `${a}\n${b}\r\n${c}\r\n`;
  expect(edited(source, (doc) => doc.set("d", "x"))).toBe(`${source}${tag('key="d"', "x")}\r\n`);
});

test.for([
  [
    ["l", 1],
    ["l", "1"],
  ],
  [
    ["l", 1],
    ["l", "1", "x"],
  ],
  [
    ["m", 0, "x"],
    ["m", "0"],
  ],
])("rename(%j, %j) is refused, as a list takes no key", ([from, to]) => {
  const source = stringify({ l: ["a", "b"], m: [{ x: "c" }] });
  const doc = parseDocument(source);
  expect([thrownBy(() => doc.rename(from, to)).code, String(doc)]).toEqual(["CONFLICT", source]);
});

test("a value that is moved beside itself stays where it is", () => {
  const source = file(at("o.x"), a, at("o.y"));
  expect(edited(source, (doc) => doc.move("o", { before: "o" }))).toBe(source);
});

test("locate is right after a block has gone", () => {
  const doc = parseDocument(file(a, b, at("o.x"), at("o.y")));
  doc.delete("a");
  expect(doc.locate("o.y")).toMatchObject({ line: 5, column: 1 });
});

test("an unwrap looks at each level between the two paths", () => {
  const doc = parseDocument(file(at("a.b.c"), at("a.b.d")));
  expect(thrownBy(() => doc.rename("a.b.c", "a")).code).toBe("DUPLICATE");
  expect(edited(file(at("a.b.c"), b), (other) => other.rename("a.b.c", "a"))).toBe(
    file(tag('key="a"', "x"), b),
  );
});

test("a value that joins an object outside any list stays where it is", () => {
  expect(edited(file(a, b, at("o.x")), (doc) => doc.rename("a", "o.a"))).toBe(
    file(at("o.a"), b, at("o.x")),
  );
});
