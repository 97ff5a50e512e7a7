import { findFaults } from "@stache-backwards/core";
import { parseDocument, stringify } from "@stache-backwards/stringify";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { holds, tag } from "../../../test-fixtures/helpers.js";
import { a, at, b, edited, file, IGNORE, json } from "./editing.js";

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
    [`${b}one${a}p\n\nq`, (doc) => doc.sort(), `${a}${b}one {{!}}\np\n\nq`],
    [`${b}${a}u\nv{{! c }}`, (doc) => doc.sort(), `${a}u\nv{{! c }}\n\n${b}`],
  ])("%j keeps them apart", ([source, edit, expected]) => {
    expect(edited(source, edit)).toBe(expected);
  });
});

test("a prettier-ignore goes with the block that it guards, through any edits", () => {
  const paths = ["a", "o.x", "l[0]", "o.y", "l[1]", "l[2]", "b"];
  const leads = [
    "\n\n",
    "\n",
    `\n\n${IGNORE}\n`,
    ` ${IGNORE}\n`,
    `\n\n${IGNORE}\n\n`,
    `\n${IGNORE}\n\nWhy\n`,
  ];
  const blocksOf = (doc) => doc.paths().map((path) => doc.getBlock(path));
  const ignoredIn = (doc) =>
    blocksOf(doc)
      .filter((value) => stringify({ value }).includes(IGNORE))
      .map(({ text }) => text)
      .sort();
  const edits = [
    (doc, path) => doc.delete(path),
    (doc, path) => doc.delete(path.slice(0, 1)),
    (doc, path) => doc.insert("l", doc.has("l[0]") ? path.length - 1 : 0, "new"),
    (doc, path, name) => doc.set([name], "new"),
    (doc, path, name) => doc.set(["o", name], "new"),
    (doc, path, name) => doc.rename(path, ["o", name]),
    (doc, path) => doc.has("l") && path[0] !== "l" && doc.rename(path, "l[+]"),
    (doc, path) => doc.move(path.slice(0, 1), { before: doc.paths()[0].slice(0, 1) }),
    (doc, path) => doc.move(path.slice(0, 1), { after: doc.paths().at(-1).slice(0, 1) }),
    (doc) => doc.sort(),
    (doc) => doc.has("l[1]") && doc.set("l", doc.get("l").reverse()),
  ];
  const layouts = fc.array(fc.constantFrom(...leads), { minLength: 7, maxLength: 7 });
  const steps = fc.array(fc.tuple(fc.constantFrom(...edits), fc.nat()), { maxLength: 5 });
  return holds(
    fc.property(layouts, fc.boolean(), steps, (before, isUnnumbered, calls) => {
      const spelt = (path) => (isUnnumbered ? path.replace(/\d/, "+") : path);
      const doc = parseDocument(
        paths.map((path, at) => before[at] + tag(`path="${spelt(path)}"`, `v${at}`)).join(""),
      );
      const guarded = ignoredIn(doc);
      calls.forEach(([edit, pick], index) => {
        if (doc.paths().length) edit(doc, doc.paths()[pick % doc.paths().length], `k${index}`);
        const left = guarded.filter((text) => String(doc).includes(text));
        expect([ignoredIn(doc), ignoredIn(parseDocument(String(doc)))]).toEqual([left, left]);
        expect(String(doc).split(IGNORE)).toHaveLength(left.length + 1);
      });
    }),
    500,
  );
});

test("a comment between two blocks that move together goes with them", () => {
  const [x, y] = [at("o.x"), at("o.y")];
  expect(edited(file(x, "{{! between }}", y, a), (doc) => doc.move("o", { after: "a" }))).toBe(
    file(a, x, "{{! between }}", y),
  );
});

test("a note that starts on a closing tag's line is that block's to its end", () => {
  const source = `${a} {!-- one\ntwo --}\nloose\n${b}\n`;
  const doc = parseDocument(source);
  expect([doc.getBlock("a").comment, doc.getBlock("b").comment]).toEqual(["one\ntwo", "loose"]);
  const short = parseDocument(`${a} {!-- one --} more  \nloose\n${b}\n`);
  expect(edited(String(short), (other) => other.delete("b"))).toBe(`${a} {!-- one --} more\n`);
  expect(short.getBlock("b").comment).toBe("loose");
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

test.each(["\\", "{"])(
  "loose text that ends in %s is kept off the next tag, which it would change",
  (end) => {
    const source = `${a} text${end} ${b}${at("c")}`;
    expect(edited(source, (doc) => doc.delete("b"))).toBe(`${a} text${end}\n${at("c")}`);
  },
);
