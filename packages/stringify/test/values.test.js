import { expect, test } from "vitest";
import { tag } from "../../../test-fixtures/helpers.js";
import { at, edited, json } from "./editing.js";

test("a typed value keeps the whitespace around it", () => {
  const source = tag('key="n" type="number"', " 1 ");
  expect(edited(source, (doc) => doc.set("n", 2))).toBe(source.replace("1", "2"));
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

test("an object in the place of null gets ordinary blocks", () => {
  expect(edited(json("null"), (doc) => doc.set("j", { k: "x" }))).toBe(at("j.k"));
});
