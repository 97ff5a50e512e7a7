import { extract } from "@stache-backwards/core";
import { printable, replaceEach } from "@stache-backwards/core/internal";
import { expect, test } from "vitest";
import { tag, thrownBy } from "../../../test-fixtures/helpers.js";
import { items } from "./faulty.js";

test("the caret of an error stands under its place after wide characters too", () => {
  const [, line, caret] = thrownBy(() => extract(tag('key="日本" typo="x"', ""))).message.split(
    "\n",
  );
  expect(caret.indexOf("^")).toBe(line.indexOf("typo") + 2);
});

test("the option blockName is advised only where no block has our name", () => {
  const other = '{{{{text key="a"}}}}x{{{{/text}}}}\n';
  expect(() => extract(other)).toThrow("blockName");
  for (const source of [other + items("b"), items("b") + other])
    expect(thrownBy(() => extract(source)).message).not.toContain("blockName");
});

test("a replacement in a very long text is that of a short one", () => {
  const text = "ab\r\n".repeat(300_000);
  expect(replaceEach(text, /\r\n/g, () => "\n") === "ab\n".repeat(300_000)).toBe(true);
});

test("a message keeps a joiner that is part of a word, and spells out any other", () => {
  expect([printable("می\u200cشود"), printable("a\u200cb")]).toEqual(["می\u200cشود", "a\\u200cb"]);
});
