import { extract } from "@stache-backwards/core";
import { block, format, parseDocument, stringify } from "@stache-backwards/stringify";
import { expect, test } from "vitest";

const data = { seo: { a: "1", b: "2" }, list: ["x"] };

test.for([
  [() => stringify(data, (key, value) => value), "no replacer"],
  [() => stringify(data, ["seo"]), "no replacer"],
  [() => stringify(data, { header: 1 }), "is a string"],
  [() => stringify(Promise.resolve(data)), "Await it"],
  [() => stringify(new (class Page {})()), "instance of Page. Make it a plain object"],
  [
    () => stringify({ a: Object.freeze({ ...block("1", { type: "number" }), text: "abc" }) }),
    "number",
  ],
  [() => block("<", { escaped: "html" }), 'Did you mean "escape"?'],
  [() => block("<", { Comment: "x" }), 'Did you mean "comment"?'],
  [() => block("<", "html"), "as an object"],
  [(doc) => doc.delete("seo", "a"), "takes one path"],
  [(doc) => doc.delete("list", 0), "takes one path"],
  [(doc) => doc.set("seo", "a", "3"), "one value"],
  [(doc) => doc.insert("list", 0, "y", "z"), "call it for each"],
  [(doc) => doc.has("seo", "c"), "would be ignored"],
])("an argument that would do harm is refused, case %#", ([call, message]) => {
  const doc = parseDocument(stringify(data));
  expect(() => call(doc)).toThrow(message);
  expect(doc.toJS()).toEqual(data);
});

test("harmless arguments pass", () => {
  const text = stringify(data);
  expect([...[data].map(stringify), stringify(data, null, 2)]).toEqual([text, text]);
  expect(block("x", { id: 7, content: "y", lang: "css" })).toEqual(block("x", { lang: "css" }));
  const doc = parseDocument(text);
  expect(["seo"].map(doc.get, doc)).toEqual([data.seo]);
  ["seo", "list"].forEach(doc.delete, doc);
  expect(doc.toJS()).toEqual({});
});

test("a header stands apart at the top, once, and stays text", () => {
  const header = "Generated. }} Do not\nedit. --}}";
  const text = stringify(data, { header });
  expect([extract(text), format(text)]).toEqual([data, text]);
  expect(stringify(parseDocument(text).toBlocks(), { header })).toBe(text);
  expect(stringify({}, { header: "Hi" })).toBe("{{! Hi }}\n");
  expect(stringify(data, { header: "Hi" })).toBe(`{{! Hi }}\n\n${stringify(data)}`);
});
