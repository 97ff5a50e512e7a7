import { extract } from "@stache-backwards/core";
import { parseDocument } from "@stache-backwards/stringify";
import { expect } from "vitest";
import { tag } from "../../../test-fixtures/helpers.js";

export const IGNORE = "{{! prettier-ignore }}";
export const file = (...parts) => `${parts.join("\n\n")}\n`;
export const noted = (comment, attributes, body) => `{{! ${comment} }}\n${tag(attributes, body)}`;
export const [a, b, c] = ["a", "b", "c"].map((key) => tag(`key="${key}"`, "x"));

export function edited(source, edit) {
  const doc = parseDocument(source);
  edit(doc);
  expect(doc.get([])).toEqual(extract(doc.toString()));
  return doc.toString();
}

export const at = (path, text = "x") => tag(`path="${path}"`, text);
export const LONG = "A sentence that is no chance";
export const json = (text, more = "") => tag(`key="j" type="json"${more}`, text);
