import { diff } from "@stache-backwards/merge";
import { block, format, parseDocument, stringify } from "@stache-backwards/stringify";
import fc from "fast-check";
import { expect, test } from "vitest";
import { savedLayout } from "../../../test-fixtures/arbitraries.js";
import { holds } from "../../../test-fixtures/helpers.js";

const before = stringify({
  title: "Hi",
  nav: Object.fromEntries(Array.from({ length: 70 }, (_, index) => [`k${index}`, `Text ${index}`])),
  faq: ["a", "b", "c"].map((q) => ({ q, n: 1 })),
  json: block('{"a": 1, "b": 2}', { type: "json" }),
});

test.for([
  [(doc) => doc.set("x.y", "new"), ["added", ["x"]]],
  [(doc) => doc.insert("faq", 0, { q: "z" }), ["added", ["faq", 0]]],
  [(doc) => doc.delete("faq[0]"), ["removed", ["faq", 0]]],
  [(doc) => doc.delete("nav"), ["removed", ["nav"]]],
  [(doc) => doc.set("faq[1].n", 2), ["changed", ["faq", 1, "n"]]],
  [(doc) => doc.set("json.b", "2"), ["changed", ["json", "b"]]],
  [(doc) => doc.set("title", { en: "Other" }), ["changed", ["title"]]],
  [(doc) => doc.set("nav", 1), ["changed", ["nav"]]],
  [(doc) => doc.rename("nav", "menu"), ["renamed", ["menu"], ["nav"]]],
  [(doc) => doc.rename("title", "meta.title"), ["renamed", ["meta", "title"], ["title"]]],
  [(doc) => doc.rename("title", "title.en"), ["renamed", ["title", "en"], ["title"]]],
  [(doc) => doc.move("faq[0]", { after: 2 }), ["moved", ["faq", 2], ["faq", 0]]],
  [(doc) => doc.setComment("title", "Why"), ["annotated", ["title"]]],
  [(doc) => doc.setAttributes("title", { escape: "html" }), ["annotated", ["title"]]],
])("%s", ([edit, [kind, path, from]]) => {
  const doc = parseDocument(before);
  edit(doc);
  expect(diff(before, String(doc))).toEqual([{ kind, path, from }]);
});

test.for([
  [[], (text) => `{{! Licence }}\n\n${text}`],
  [["faq"], (text) => text.replace('{{{{content path="faq', "{{! Licence }}\n\n$&")],
  [["nav", "k1"], (text) => text.replace('{{{{content path="nav.k1"', "{{! Licence }}\n\n$&")],
])(
  "a comment that is set apart counts for its owner, or else the block below: %j",
  ([path, add]) => {
    const after = add(before);
    for (const pair of [
      [before, after],
      [after, before],
      [after, after.replace("Licence", "MIT")],
    ])
      expect(diff(...pair)).toEqual([{ kind: "annotated", path }]);
  },
);

test("a heading that stays above its list is no change", () => {
  const doc = parseDocument(before);
  doc.setHeading("faq", "Newest first");
  const old = String(doc);
  doc.insert("faq", 0, { q: "z" });
  doc.delete("title");
  doc.move("faq", { before: "nav" });
  expect(diff(old, String(doc)).map(({ kind }) => kind)).toEqual(["removed", "added"]);
});

test("of equal items, the one between other neighbours is the one that went", () => {
  const [old, now] = [[..."xabx"], [..."abx"]].map((list) => stringify({ list }));
  expect(diff(old, now)).toEqual([{ kind: "removed", path: ["list", 0] }]);
});

test("formatting is no change", () =>
  holds(
    fc.property(savedLayout, (source) => {
      expect(diff(source, format(source, { lists: "unnumbered" }))).toEqual([]);
    }),
    200,
  ));

test("formatting a heading of two comments is no change", () => {
  const source = `${stringify({ a: "x" })}\n{{! one }}\n{{! two }}\n\n${stringify({ b: { c: [1] } })}`;
  expect(diff(source, format(source))).toEqual([]);
});
