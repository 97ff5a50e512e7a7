// Small rules of documents that no fixture or property would miss if they were taken out.
import { openSource } from "@stache-backwards/core/internal";
import { block, format, parseDocument, stringify } from "@stache-backwards/stringify";
import { renumber } from "@stache-backwards/stringify/internal";
import { expect, test } from "vitest";
import { tag, thrownBy } from "../../../test-fixtures/helpers.js";
import { a, b, edited, file, IGNORE, noted } from "./editing.js";

const at = (path, text = "x") => tag(`path="${path}"`, text);
const LONG = "A sentence that is no chance";

test("blocks that are interleaved gather when they become an item", () => {
  const source = file(at("l[+].o.a"), at("l[=].p"), at("l[=].o.b"), b);
  expect(edited(source, (doc) => doc.rename("l[0].o", "l[+]"))).toBe(
    file(at("l[+].p"), at("l[+].a"), at("l[=].b"), b),
  );
});

test("a comment between two blocks that move together goes with them", () => {
  const [x, y] = [at("o.x"), at("o.y")];
  expect(edited(file(x, "{{! between }}", y, a), (doc) => doc.move("o", { after: "a" }))).toBe(
    file(a, x, "{{! between }}", y),
  );
});

test("toBlocks keeps the order of comments that are set apart, and the type of a member of JSON", () => {
  const source = file(a, "{{! one }}", "{{! two }}", b);
  expect(stringify(parseDocument(source).toBlocks())).toBe(source);
  const doc = parseDocument(tag('key="j" type="json"', '{"n": 1.0}'));
  expect(doc.toBlocks("j.n")).toEqual(block("1.0", { type: "json" }));
});

test("a value that is moved beside itself stays where it is", () => {
  const source = file(at("o.x"), a, at("o.y"));
  expect(edited(source, (doc) => doc.move("o", { before: "o" }))).toBe(source);
});

test("a path that continues no item has no block", () => {
  expect(parseDocument(a).getBlock("l[=]")).toBeUndefined();
});

test("a gap is refused with the spelling for a key", () => {
  expect(() => parseDocument("").set("codes[404].text", "x")).toThrow("write codes['404'].");
});

test("a note that starts on a closing tag's line is that block's to its end", () => {
  const source = `${a} {!-- one\ntwo --}\nloose\n${b}\n`;
  const doc = parseDocument(source);
  expect([doc.getBlock("a").comment, doc.getBlock("b").comment]).toEqual(["one\ntwo", "loose"]);
  const short = parseDocument(`${a} {!-- one --} more  \nloose\n${b}\n`);
  expect(edited(String(short), (other) => other.delete("b"))).toBe(`${a} {!-- one --} more\n`);
  expect(short.getBlock("b").comment).toBe("loose");
});

test("a typed value keeps the whitespace around it", () => {
  const source = tag('key="n" type="number"', " 1 ");
  expect(edited(source, (doc) => doc.set("n", 2))).toBe(source.replace("1", "2"));
});

test("JSON spells what a block cannot hold with its own escapes", () => {
  const set = (doc) => doc.set("j[0]", "\ufffd");
  expect(edited(tag('key="j" type="json"', '["x"]'), set)).toBe(
    tag('key="j" type="json"', '["\\ufffd"]'),
  );
  const json = (text) => tag('key="j" type="json"', text);
  const source = json('["{{{{a}}}}", "{{{{/a}}}}", 1]');
  expect(edited(source, (doc) => doc.delete("j[2]"))).toBe(source.replace(", 1", ""));
  expect(edited(source, (doc) => doc.delete("j[1]"))).toBe(json('["{{{\\u007ba}}}}", 1]'));
});

test("locate is right after a block has gone", () => {
  const doc = parseDocument(file(a, b, at("o.x"), at("o.y")));
  doc.delete("a");
  expect(doc.locate("o.y")).toMatchObject({ line: 5, column: 1 });
});

test("a value that moves into a JSON block leaves that block JSON", () => {
  const source = file(noted("c", 'key="a"', LONG), tag('key="j" type="json"', '{"x": 1}'));
  expect(edited(source, (doc) => doc.update({ j: { x: 1, a: LONG } }))).toBe(
    file(tag('key="j" type="json"', `{"x": 1, "a": "${LONG}"}`)),
  );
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

test("renumber gives a new key to the item that it is in, and refuses numbers that look like keys", () => {
  expect(renumber(openSource(file(at("l[0].q"), at("l[0].a"))), {}).splices).toEqual([]);
  expect(thrownBy(() => renumber(openSource(file(at("icon.16"), at("icon.32"))), {})).code).toBe(
    "GAP",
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

test("a pragma counts on any line of the first comment, and is no heading further down", () => {
  expect(parseDocument(`{{!--\nAbout\n@format\n--}}\n${a}`).getComment("a")).toBeUndefined();
  const source = file(a, "{{! @format }}", at("l[0]"), b);
  expect(edited(source, (doc) => doc.move("l", { after: "b" }))).toBe(
    file(a, "{{! @format }}", b, at("l[0]")),
  );
});

test("a comment that only mentions prettier-ignore is its block's, and guards nothing", () => {
  const source = `{{! No prettier-ignore here }}\n{{{{content  key='a'}}}}x{{{{/content}}}}\n`;
  expect(format(source)).toBe(`{{! No prettier-ignore here }}\n${a}\n`);
});

test("a heading stays its key's when another comment comes to stand above it", () => {
  const source = file(a, "{{! Loose }}", b, "{{! About o }}", at("o.l[0]"));
  expect(edited(source, (doc) => doc.delete("b"))).toBe(
    file(a, "{{! Loose }}", "{{! About o }}", "{{!}}", at("o.l[0]")),
  );
});

test("format reports the first of two bad addresses, and a bad encoding", () => {
  expect(thrownBy(() => format(file(at("a..b"), at("c..d")))).line).toBe(1);
  expect(thrownBy(() => format(tag('key="a" encoding="backslash"', "\\u12"))).code).toBe(
    "BAD_VALUE",
  );
});

const json = (text, more = "") => tag(`key="j" type="json"${more}`, text);

test("an unwrap looks at each level between the two paths", () => {
  const doc = parseDocument(file(at("a.b.c"), at("a.b.d")));
  expect(thrownBy(() => doc.rename("a.b.c", "a")).code).toBe("DUPLICATE");
  expect(edited(file(at("a.b.c"), b), (other) => other.rename("a.b.c", "a"))).toBe(
    file(tag('key="a"', "x"), b),
  );
});

test("a member that goes from one JSON block to another keeps its spelling, and both stay JSON", () => {
  const other = (text) => tag('key="k" type="json"', text);
  const source = file(json('{"a": 1.50, "b": 2}'), other('{"c": 3}'));
  expect(edited(source, (doc) => doc.rename("j.a", "k.a"))).toBe(
    file(json('{"b": 2}'), other('{"c": 3, "a": 1.50}')),
  );
});

test("a member of JSON that update gives another key keeps its place and its spelling", () => {
  const source = json('{"a": 1.50, "b": 2, "c": 3}');
  expect(edited(source, (doc) => doc.set("j", { b: 2, z: 1.5 }))).toBe(json('{"z": 1.50, "b": 2}'));
});

test("an empty list in JSON that is laid out in lines gets its first item on a line", () => {
  const source = json('\n{\n  "l": []\n}\n');
  expect(edited(source, (doc) => doc.set("j.l[0]", 1))).toBe(
    json('\n{\n  "l": [\n    1\n  ]\n}\n'),
  );
});

test("a block with an encoding keeps it, and a backslash in its new text stays one", () => {
  const encoded = ' encoding="backslash"';
  expect(edited(tag(`key="a"${encoded}`, "x"), (doc) => doc.set("a", "C:\\new"))).toBe(
    tag(`key="a"${encoded}`, "C:\\\\new"),
  );
  expect(edited(json('{"a": 1.50}', encoded), (doc) => doc.set("j.b", "\n"))).toBe(
    json('{"a": 1.50, "b": "\\\\n"}', encoded),
  );
});

test("a new value with the old text changes the block's type", () => {
  expect(edited(tag('key="a"', "1"), (doc) => doc.set("a", 1))).toBe(
    tag('key="a" type="number"', "1"),
  );
});

test("a block that fills an empty object is guarded by prettier-ignore if either was", () => {
  const [empty, loose] = [json("{}"), "{{{{content  key='a'}}}}x{{{{/content}}}}"];
  const guards = (source) => {
    const doc = parseDocument(source);
    doc.rename("a", "j.a");
    return stringify(doc.toBlocks()).includes(IGNORE);
  };
  expect(guards(file(empty, loose))).toBe(false);
  expect(guards(file(`${IGNORE}\n${empty}`, loose))).toBe(true);
  expect(guards(file(empty, `${IGNORE}\n${loose}`))).toBe(true);
});

test("a value that joins an object inside an unnumbered item moves into that item", () => {
  const source = file(at("l[+].o.x"), at("l[+].o.x"), a);
  expect(edited(source, (doc) => doc.rename("a", "l[0].o.a"))).toBe(
    file(at("l[+].o.x"), at("l[=].o.a"), at("l[+].o.x")),
  );
});

test("the comment that holds a heading's place goes with its key", () => {
  const source = file(a, "{{!}}", "{{! About l }}", at("o.l[0]"), b);
  expect(edited(source, (doc) => doc.delete("o"))).toBe(file(a, b));
});

test("what lies past the end of a list is no list", () => {
  expect(edited(at("l[0]"), (doc) => doc.set("l[1][+]", "x"))).toContain('path="l[1][0]"');
});

test("an edit leaves the other spellings of a path as they are written", () => {
  const source = file(at("o.a"), at("o['b']"), at("o.404"));
  expect(edited(source, (doc) => doc.set("o.a", "y"))).toBe(source.replace("x", "y"));
});

test("your own attributes stand after encoding, and lang before it", () => {
  expect(stringify({ a: block("\r", { lang: "text", "data-x": "1" }) })).toContain(
    'key="a" lang="text" encoding="backslash" data-x="1"',
  );
});

test("comments stay on the line of a closing tag, or under it", () => {
  const source = `${a} {{! 1 }}\n{{! 2 }} {{! 3 }}\n\n${b} {{! 4 }}\n`;
  expect(format(source)).toBe(source);
});

test("an object without a class is refused with a message, and not a crash", () => {
  const odd = Object.create(Object.create(Object.create(null)));
  expect(thrownBy(() => stringify({ odd })).message).toContain("instance of a class");
});

test("a value that joins an object outside any list stays where it is", () => {
  expect(edited(file(a, b, at("o.x")), (doc) => doc.rename("a", "o.a"))).toBe(
    file(at("o.a"), b, at("o.x")),
  );
});

test("an object in the place of null gets ordinary blocks", () => {
  expect(edited(json("null"), (doc) => doc.set("j", { k: "x" }))).toBe(at("j.k"));
});

test.each(["\\", "{"])(
  "loose text that ends in %s is kept off the next tag, which it would change",
  (end) => {
    const source = `${a} text${end} ${b}${at("c")}`;
    expect(edited(source, (doc) => doc.delete("b"))).toBe(`${a} text${end}\n${at("c")}`);
  },
);
