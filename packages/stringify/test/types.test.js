// The table of types in core is all that a type needs.
import { extract } from "@stache-backwards/core";
import { parseDocument } from "@stache-backwards/stringify";
import { expect, onTestFinished, test } from "vitest";
import { tag } from "../../../test-fixtures/helpers.js";
import { TYPES } from "../../core/src/values/types.ts";

test("a block of a new type reads, and keeps its type as long as that holds its value", () => {
  TYPES.colour = { read: String, holds: (value) => /^#[\da-f]{3}$/.test(value), write: String };
  onTestFinished(() => delete TYPES.colour);
  const doc = parseDocument(tag('key="a" type="colour"', "#fff"));
  doc.set("a", "#000");
  expect(String(doc)).toBe(tag('key="a" type="colour"', "#000"));
  expect(extract(String(doc))).toEqual({ a: "#000" });
  doc.set("a", "black");
  expect(String(doc)).toBe(tag('key="a"', "black"));
});
