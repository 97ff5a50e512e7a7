import { readdirSync, readFileSync } from "node:fs";
import { merge } from "@stache-backwards/merge";
import { keepSide } from "@stache-backwards/merge/internal";
import { stringify } from "@stache-backwards/stringify";
import { expect, onTestFinished, test, vi } from "vitest";
import { inRepo } from "../../../test-fixtures/helpers.js";
import { checkMergeLaws } from "../../../tools/merging/check.ts";
import { mergeInDetail } from "../src/merge.ts";
import * as printing from "../src/print/text.ts";

test.for(readdirSync(inRepo("test-fixtures/merges")))("%s", (name) => {
  const [base, ours, theirs, expected] = ["base", "ours", "theirs", "expected"].map((version) =>
    readFileSync(inRepo(`test-fixtures/merges/${name}/${version}.stache`), "utf8"),
  );
  const { text, conflicts } = checkMergeLaws(base, ours, theirs);
  expect(text).toBe(expected);
  expect(conflicts.length > 0).toBe(expected.includes("<<<<<<<"));

  const withBase = mergeInDetail(base, ours, theirs, { markers: { size: 7, showsBase: true } });
  for (const side of ["ours", "theirs"])
    expect(keepSide(withBase.text, side)).toBe(keepSide(text, side));
});

test("a text that does not read back as the merged data is a conflict", () => {
  const spy = vi.spyOn(printing, "printPieces").mockReturnValue(stringify({ a: "wrong" }));
  onTestFinished(() => spy.mockRestore());
  const [base, ours, theirs] = [{ a: "1" }, { a: "2" }, { a: "1", b: "3" }].map((data) =>
    stringify(data),
  );
  const { text, conflicts } = merge(base, ours, theirs);
  expect(conflicts).toMatchObject([{ reason: expect.stringContaining("read back") }]);
  expect([keepSide(text, "ours"), keepSide(text, "theirs")]).toEqual([ours, theirs]);
});

test("a long text merges, and one that differs too much to search is a conflict", () => {
  const paragraphs = Array.from({ length: 5000 }, (_, index) => `Paragraph ${index}\n\n`);
  const write = (parts) => stringify({ body: parts.join("") });
  const edit = (parts, ...places) => places.reduce((all, at) => all.with(at, "New\n\n"), parts);
  const [base, theirs] = [write(paragraphs), write(edit(paragraphs, 2500))];
  expect(merge(base, write(edit(paragraphs, 1, -2)), theirs)).toEqual({
    text: write(edit(paragraphs, 1, 2500, -2)),
    conflicts: [],
  });
  const reversed = write(paragraphs.toReversed());
  const { text, conflicts } = merge(base, reversed, theirs);
  expect(conflicts).toHaveLength(1);
  expect([keepSide(text, "ours"), keepSide(text, "theirs")]).toEqual([reversed, theirs]);
});
