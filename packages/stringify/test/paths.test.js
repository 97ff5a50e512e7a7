import { parseDocument } from "@stache-backwards/stringify";
import { expect, test } from "vitest";
import { a, at, edited, file } from "./editing.js";

test("a path that continues no item has no block", () => {
  expect(parseDocument(a).getBlock("l[=]")).toBeUndefined();
});

test("a gap is refused with the spelling for a key", () => {
  expect(() => parseDocument("").set("codes[404].text", "x")).toThrow("write codes['404'].");
});

test("an edit leaves the other spellings of a path as they are written", () => {
  const source = file(at("o.a"), at("o['b']"), at("o.404"));
  expect(edited(source, (doc) => doc.set("o.a", "y"))).toBe(source.replace("x", "y"));
});
