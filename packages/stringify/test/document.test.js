import { extract } from "@stache-backwards/core";
import { block, parseDocument, stringify } from "@stache-backwards/stringify";
import { describe, expect, test } from "vitest";
import { slowTest, tag, thrownBy } from "../../../test-fixtures/helpers.js";
import { invalid, valid } from "../../../test-fixtures/index.js";

const file = (...parts) => `${parts.join("\n\n")}\n`;
const noted = (comment, attributes, body) => `{{! ${comment} }}\n${tag(attributes, body)}`;

function edited(source, edit, options) {
  const document = parseDocument(source, options);
  edit(document);
  return document.toString();
}

test.for(valid)("$name", ({ bytes, source, data }) => {
  const document = parseDocument(bytes);
  expect(document.toJS()).toEqual(data);
  if (source !== undefined) expect(document.toString()).toBe(source);
});

test.for(invalid)("$name", ({ bytes, error, line }) => {
  expect(thrownBy(() => parseDocument(bytes))).toMatchObject({ code: error, line });
});

describe("set", () => {
  test("keeps the tag, the indent and the line ends", () => {
    const source = (body) =>
      `\ufeff  {{{{ content  lang='x' key = 'a' }}}} \r\n${body}\r\n  {{{{/content}}}} \r\n`;
    expect(edited(source("old"), (document) => document.set("a", "new\nlines\n"))).toBe(
      source("new\r\nlines"),
    );
  });

  test("changes only the attributes that the value needs", () => {
    const source = tag("key='a'  lang='x' type='number'", "\n  1\n");
    expect(edited(source, (document) => document.set("a", true))).toBe(
      tag("key='a'  lang='x' type='boolean'", "\n  true\n"),
    );
    expect(edited(source, (document) => document.set("a", "{"))).toBe(
      tag("key='a'  lang='x' encoding=\"backslash\"", "\\u007b"),
    );
  });

  test("puts new blocks beside their siblings", () => {
    const lines = (...blocks) => `${blocks.join("\r\n")}\r\n`;
    const [x, y, b] = [tag('path="a.x"', 1), tag('path="a.y[0]"', 2), tag('key="b"', 3)];
    expect(edited(lines(x, b), (document) => document.set("a.y[0]", "2"))).toBe(lines(x, y, b));
  });

  test("fills an empty container with blocks, under its comment", () => {
    expect(
      edited(file(noted("c", 'key="l" type="json"', "[]")), (document) =>
        document.set("l[0]", "x"),
      ),
    ).toBe(file(noted("c", 'path="l[0]"', "x")));
  });

  test("stores the unescaped text, or refuses", () => {
    const source = tag('key="a" escape="html"', "x") + tag('key="u" escape="url"', "x");
    const document = parseDocument(source);
    for (const [path, value] of [
      ["a", "<b>"],
      ["a", 1],
      ["a", {}],
      ["u", "%"],
      ["u", "a b"],
    ]) {
      expect(thrownBy(() => document.set(path, value)).reason).toContain("block(text");
    }
    expect(thrownBy(() => document.update({ u: "y", a: "&" })).path).toEqual(["a"]);
    expect(document.toString()).toBe(source);
    document.update({ a: "Q&amp;A", u: "a%20b" });
    expect(document.toString()).toBe(
      tag('key="a" escape="html"', "Q&A") + tag('key="u" escape="url"', "a b"),
    );
    document.set("a", block("<b>", { lang: "html" }));
    expect(document.toString()).toContain(tag('key="a" lang="html"', "<b>"));
  });

  test.for([
    ["CONFLICT", (document) => document.set("a.b", "")],
    ["CONFLICT", (document) => document.set("l.b", "")],
    ["CONFLICT", (document) => document.insert("a", 0, "")],
    ["GAP", (document) => document.set("l[2]", "")],
    ["GAP", (document) => document.set("new.404", "")],
    ["GAP", (document) => document.insert("l", 2, "")],
    ["BAD_PATH", (document) => document.set(["l", -1], "")],
    ["BAD_PATH", (document) => document.rename("none", "b")],
    ["DUPLICATE", (document) => document.rename("a", "l")],
    ["UNSUPPORTED_VALUE", (document) => document.set("a", undefined)],
    ["UNSUPPORTED_VALUE", (document) => document.update({ a: "y", z: new Map() })],
    ["BAD_ATTRIBUTE", (document) => document.update({ a: "y", z: block("", { escape: "none" }) })],
    ["LIMIT", (document) => document.rename("l", Array(256).fill("b"))],
  ])("%s: %s changes nothing", ([code, edit]) => {
    const source = stringify({ a: "x", l: ["x"] });
    expect(
      edited(source, (document) => expect(thrownBy(() => edit(document)).code).toBe(code)),
    ).toBe(source);
  });

  test("shares nothing with its caller", () => {
    const document = parseDocument(tag('key="j" type="json"', '{"a":[1]}'));
    const list = [2];
    document.set("j.b", list);
    list.push(3);
    document.get("j.a").push(4);
    expect(document.get("j")).toEqual({ a: [1], b: [2] });
  });
});

describe("delete, insert and rename", () => {
  const list = file(
    "{{! apart }}",
    noted("A", 'path="l[0]"', "a"),
    `${tag("path='l[1]' lang='x'", "b")} {{! B }}`,
  );

  test("comments go with their block, and arrays renumber", () => {
    expect(edited(list, (document) => document.delete("l[0]"))).toBe(
      file("{{! apart }}", `${tag("path='l[0]' lang='x'", "b")} {{! B }}`),
    );
    expect(edited(list, (document) => document.insert("l", 0, "z"))).toBe(
      file(
        "{{! apart }}",
        tag('path="l[0]"', "z"),
        noted("A", 'path="l[1]"', "a"),
        `${tag("path='l[2]' lang='x'", "b")} {{! B }}`,
      ),
    );
  });

  test("the last child leaves an empty container", () => {
    const source = edited(list, (document) =>
      ["l[1]", "l[0]"].forEach((path) => document.delete(path)),
    );
    expect(source).toBe(file("{{! apart }}", tag('key="l" type="json"', "[]")));
  });

  test("rename changes only addresses", () => {
    expect(edited(list, (document) => document.rename("l", "m.n"))).toBe(
      list.replaceAll("l[", "m.n["),
    );
    expect(edited(list, (document) => document.rename("l", "l.en"))).toBe(
      list.replaceAll("l[", "l.en["),
    );
  });

  test("rename into an empty container keeps both comments", () => {
    const source = file(noted("O", 'key="o" type="json"', "{}"), noted("A", 'key="a"', "x"));
    expect(edited(source, (document) => document.rename("a", "o.a"))).toBe(
      file(`{{! O }}\n${noted("A", 'path="o.a"', "x")}`),
    );
  });

  test("a neighbour's text outlives the standalone rule", () => {
    const source = tag('key="a"', "") + tag('key="b"', "\nx\n  ") + tag('key="c"', "");
    expect(edited(source, (document) => document.update({ b: "\nx\n  " }))).toBe(
      `{{!}}${tag('key="b"', "\nx\n  ")}{{!}}`,
    );
  });

  test("loose text outlives the last block", () => {
    expect(edited(file("Notes", tag('key="a"', "")), (document) => document.delete("a"))).toBe(
      file("{{! Notes }}"),
    );
  });

  test("with strict: false, other blocks and attributes stay, and a duplicate is still refused", () => {
    const source = (text) => file("{{{{raw}}}}x{{{{/raw}}}}", tag('key="a" odd="1"', text));
    expect(edited(source("x"), (document) => document.set("a", "y"), { strict: false })).toBe(
      source("y"),
    );
    expect(thrownBy(() => parseDocument(source("x") + source("y"), { strict: false })).code).toBe(
      "DUPLICATE",
    );
  });
});

describe("JSON blocks", () => {
  const json = '\n{\n\t"a" : [1.0,  2],\n\t"b": "\\u00e9"\n}\n';
  test.for([
    [(document) => document.set("j.a[1]", 3), json.replace("2]", "3]")],
    [(document) => document.insert("j.a", 0, "x"), json.replace("[", '["x",  ')],
    [(document) => document.delete("j.b"), '\n{\n\t"a" : [1.0,  2]\n}\n'],
    [(document) => document.rename("j.a", "j.z"), json.replace('"a"', '"z"')],
    [
      (document) => document.set("j.c.d", null),
      json.replace('e9"', 'e9",\n\t"c" : {\n\t\t"d": null\n\t}'),
    ],
  ])("%s keeps the rest of the JSON", ([edit, expected]) => {
    expect(edited(file(tag('key="j" type="json"', json)), edit)).toBe(
      file(tag('key="j" type="json"', expected)),
    );
  });

  test("become blocks for a value that JSON cannot hold", () => {
    expect(
      edited(file(tag('key="j" type="json"', '{"a":1}')), (document) => document.set("j.b", 2n)),
    ).toBe(stringify({ j: { a: 1, b: 2n } }));
  });
});

describe("update keeps each comment with its item", () => {
  const page = (name, order) => ({ order, name, shown: order > 1 });
  test.for([
    ["one added in front", ["a", "b"], ["x", "a", "b"], [undefined, "0", "1"]],
    [
      "one added in front, one edited",
      ["big red car", "b"],
      ["x", "big blue car", "b"],
      [undefined, "0", "1"],
    ],
    ["one added in front, one removed", ["a", "a", "b"], ["x", "a", "a"], [undefined, "0", "1"]],
    ["reordered", ["a", "b", "c"], ["c", "a", "b"], ["2", "0", "1"]],
    ["all translated", ["one", "two"], ["eins", "zwei"], ["0", "1"]],
    [
      "repeats edited in place",
      ["x", "o", "o", "i", "y"],
      ["X", "i", "o", "i", "Y"],
      ["0", "1", "2", "3", "4"],
    ],
    [
      "renumbered",
      [page("a", 1), page("b", 2)],
      [page("x", 1), page("a", 2), page("b", 3)],
      [undefined, "0", "1"],
    ],
    ["one added in front, all edited", ["aa", "bb"], ["x", "aa!", "bb!"], [undefined, "0", "1"]],
  ])("%s", ([, before, after, comments]) => {
    const document = parseDocument(stringify({ l: before }));
    before.forEach((_, index) => document.setComment(["l", index], String(index)));
    document.update({ l: after });
    const reread = parseDocument(document.toString());
    expect(reread.toJS()).toEqual({ l: after });
    expect(after.map((_, index) => reread.getComment(["l", index]))).toEqual(comments);
    expect(document.toString().replace(/\{\{!.*\n/g, "")).toBe(stringify({ l: after }));
  });
});

test("comments are read and set, and Prettier's are left alone", () => {
  const document = parseDocument(
    `{{! prettier-ignore }}\n{{!-- one --}}\n${tag('key="a"', "")} {{~! two ~}}`,
  );
  expect(document.getComment("a")).toBe("one\ntwo");
  document.setComment("a", "new");
  expect(document.toString()).toBe(`{{! prettier-ignore }}\n${noted("new", 'key="a"', "")}`);
  document.setComment("a", undefined);
  expect(document.getComment("a")).toBeUndefined();
});

test("locate follows edits", () => {
  const document = parseDocument(`\ufeff{{! c }}\r\n  ${tag('path="l[0]"', "")}`);
  expect([document.locate("l"), document.locate("none")]).toEqual([
    { line: 2, column: 3 },
    undefined,
  ]);
  document.insert("l", 0, "");
  expect(document.locate("l[1]")).toEqual({ line: 4, column: 3 });
});

slowTest("edits every block of 50,000", () => {
  const keys = Array.from({ length: 50_000 }, (_, index) => `k${index}`);
  const document = parseDocument(keys.map((key) => tag(`key="${key}"`, "x")).join(""));
  for (const key of keys) {
    document.set(key, key);
    document.rename(key, ["all", key]);
  }
  expect(extract(document.toString())).toEqual({
    all: Object.fromEntries(keys.map((key) => [key, key])),
  });
});
