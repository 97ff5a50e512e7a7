import { block, parseDocument, stringify } from "@stache-backwards/stringify";
import { expect, test } from "vitest";
import { tag, thrownBy } from "../../../test-fixtures/helpers.js";
import { at, edited, file, LONG, noted } from "./editing.js";

test("update takes everything along when the data goes under a key, and back", () => {
  const blocks = (address) => [
    "{{! licence }}",
    noted("short", `${address("title")} escape="html"`, "Q&A"),
    "{{! loose }}",
    tag(`${address("body")} lang="markdown"`, "Hi"),
  ];
  const source = file(...blocks((key) => `key="${key}"`));
  const wrapped = edited(source, (doc) => doc.update({ tabs: doc.toJS() }));
  expect(wrapped).toBe(file(...blocks((key) => `path="tabs.${key}"`)));
  expect(edited(wrapped, (doc) => doc.update(doc.toJS().tabs))).toBe(source);
});

test.for([
  ["a long text, under another key", { a: LONG }, { b: LONG }, "b"],
  ["a short one, under its own key", { a: "yes" }, { o: { a: "yes" } }, "o.a"],
  ["a short one, into a list of its name", { a: "yes" }, { a: ["no", "yes"] }, "a[1]"],
  ["a list, under another key", { a: ["x", "y"] }, { b: ["x", "y"] }, "b[0]"],
  ["an item, to another list", { a: [LONG, "x"], b: ["y"] }, { a: ["x"], b: ["y", LONG] }, "b[1]"],
  ["a long text, whose key gets another", { a: LONG }, { a: "new", b: LONG }, "b"],
  ["not a short one under another key", { a: "yes" }, { b: "yes" }],
  ["not a text that turns up twice", { a: LONG }, { b: LONG, c: LONG }],
  ["not one of two equal texts", { a: LONG, b: LONG }, { c: LONG }],
  ["not a text that is copied", { a: LONG }, { a: LONG, b: LONG }, "a"],
  [
    "not a flag",
    { a: { on: true }, b: { on: false } },
    { a: { on: false }, b: { on: true } },
    "a.on",
  ],
])("update takes along %s", ([, before, after, owner]) => {
  edited("", (doc) => {
    doc.update(before);
    doc.setComment("a", "mine");
    doc.update(after);
    expect(doc.toJS()).toEqual(after);
    const owners = doc.paths().filter((path) => doc.getComment(path));
    expect(owners.length).toBe(owner ? 1 : 0);
    if (owner) expect(doc.getComment(owner)).toBe("mine");
  });
});

test("set takes blocks along within its subtree, and a block() can change them", () => {
  const source = file(noted("c", 'path="o.a" escape="html"', "Q&A"));
  expect(edited(source, (doc) => doc.set("o", { en: doc.get("o") }))).toBe(
    source.replace("o.a", "o.en.a"),
  );
  const a = block("Q&A", { escape: "html", lang: "text" });
  expect(edited(source, (doc) => doc.set("o", { en: { a } }))).toBe(
    file(noted("c", 'path="o.en.a" escape="html" lang="text"', "Q&A")),
  );
});

test("an update that throws has moved nothing", () => {
  const source = file(noted("c", 'key="a"', LONG), tag('key="e" escape="html"', "x"));
  const fail = (doc) => expect(() => doc.update({ b: LONG, e: "<" })).toThrow("escape");
  expect(edited(source, fail)).toBe(source);
});

test.for([
  [noted("c", 'path="author[0]"', "Ann"), "author[0]", noted("c", 'key="author"', "Ann")],
  [tag('path="author.a[+].n"', "Ann"), "author.a[0]", tag('path="author.n"', "Ann")],
  [tag('key="author" type="json"', "[1.0]"), "author[0]", tag('key="author" type="json"', "1.0")],
])("rename unwraps %s", ([source, from, expected]) => {
  expect(edited(source, (doc) => doc.rename(from, "author"))).toBe(expected);
});

test.for([
  file(tag('path="o.a"', "1"), tag('path="o.b"', "2")),
  tag('key="o" type="json"', '{"a": "a note", "a": 1}'),
])("rename does not unwrap where something would be lost, case %#", (source) => {
  edited(source, (doc) => {
    expect(thrownBy(() => doc.rename("o.a", "o")).reason).toContain("the rest would be lost");
  });
});

test("an item moves to another key after earlier edits have shifted its list", () => {
  const source = file(at("l[0]"), noted("c", 'path="l[1]"', LONG), at("l[2]", "y"));
  const moved = edited(source, (doc) => {
    doc.delete("l[0]");
    doc.update({ first: LONG, l: ["y"] });
  });
  expect(moved).toBe(file(noted("c", 'key="first"', LONG), at("l[0]", "y")));
});

test("a value that an object brings along is not taken from elsewhere too", () => {
  const source = file(
    noted("inner", 'path="o.t"', LONG),
    at("o.x"),
    noted("outer", 'key="t"', LONG),
  );
  expect(edited(source, (doc) => doc.update({ p: { t: LONG, x: "x" } }))).toBe(
    file(noted("inner", 'path="p.t"', LONG), at("p.x")),
  );
});

test("items are told by their fields, whatever the order of those", () => {
  const doc = parseDocument(
    stringify({
      l: [
        { a: "One", b: "Two" },
        { a: "Six", b: "Ten" },
      ],
    }),
  );
  doc.setComment("l[0].a", "first");
  doc.update({
    l: [
      { b: "ten", a: "six" },
      { b: "two", a: "one" },
    ],
  });
  expect(doc.getComment("l[1].a")).toBe("first");
});

function commentsAfter(data, update) {
  const doc = parseDocument(stringify(data));
  doc.update(update);
  return doc.paths().flatMap((path) => (doc.getComment(path) ? path.join(".") : []));
}

test("a text that turns up twice has not moved, but of two that become one, the namesake has", () => {
  const t = block(LONG, { comment: "c" });
  expect(commentsAfter({ o: { t, x: 1 } }, { p: { t: LONG }, q: { u: LONG } })).toEqual([]);
  expect(commentsAfter({ o: { t, u: LONG } }, { p: { t: LONG } })).toEqual(["p.t"]);
});

test("a typed value is short however it is spelt, and is not the text that spells it", () => {
  const n = block("1234567890123", { type: "number", comment: "c" });
  expect(commentsAfter({ n }, { m: 1234567890123 })).toEqual([]);
  expect(commentsAfter({ n }, { o: { n: 1234567890123 } })).toEqual(["o.n"]);
  expect(commentsAfter({ n }, { o: { n: "1234567890123" } })).toEqual([]);
});

const TAGS = block('["a","b"]', { type: "json" });

test.for([
  [(doc) => doc.set("tags", TAGS), 'key="tags"', "x"],
  [(doc) => doc.update({ tags: TAGS, n: "y" }), 'key="tags"', "y"],
  [(doc) => doc.update({ labels: TAGS, n: "y" }), 'key="labels"', "y"],
  [(doc) => doc.update({ o: { tags: TAGS }, n: "y" }), 'path="o.tags"', "y"],
])("blocks become one JSON block of the same value, case %#", ([edit, address, text]) => {
  const source = file(
    noted("c", 'path="tags[0]"', "a"),
    tag('path="tags[1]"', "b"),
    tag('key="n"', "x"),
  );
  expect(edited(source, edit)).toBe(
    file(noted("c", `${address} type="json"`, TAGS.text), tag('key="n"', text)),
  );
});
