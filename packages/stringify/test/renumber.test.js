import { openSource } from "@stache-backwards/core/internal";
import { applySplices, renumber } from "@stache-backwards/stringify/internal";
import { expect, test } from "vitest";
import { thrownBy } from "../../../test-fixtures/helpers.js";
import { at, file } from "./editing.js";

const write = (paths) =>
  paths
    .split(" ")
    .map((path) => `{{{{text path="${path}"}}}}x{{{{/text}}}}\n`)
    .join("");

test.for([
  ["l[0].a l[0].b l[2].a o.b o.a", "l[0].a l[0].b l[1].a o.b o.a", []],
  ["l[2] l[1] l[0]", "l[0] l[1] l[2]", ["l is reordered"]],
  ["l[0].q l[0].a l[0].q l[0].a", "l[0].q l[0].a l[1].q l[1].a", ["l[0] is split"]],
  ["o.l[0].m.k o.l[0].m.k", "o.l[0].m.k o.l[1].m.k", ["o.l[0] is split"]],
  ["l[0].m[0] l[0].m[0]", "l[0].m[0] l[0].m[1]", ["l[0].m[0] is split"]],
  ["l[0].m[0] l[0].k l[0].m[0]", "l[0].m[0] l[0].k l[1].m[0]", ["l[0] is split"]],
  ["l[0].m[0] l[0].m", "l[0].m[0] l[1].m", ["l[0] is split"]],
])("%s is renumbered as %s, with the guesses %j", ([given, expected, causes]) => {
  const source = openSource(write(given));
  const { splices, guesses } = renumber(source, { blockName: "text" });
  expect(applySplices(source.text, splices)).toBe(write(expected));
  expect(guesses.map(({ reason }) => reason.split(":")[0])).toEqual(causes);
});

test("renumber gives a new key to the item that it is in, and refuses numbers that look like keys", () => {
  expect(renumber(openSource(file(at("l[0].q"), at("l[0].a"))), {}).splices).toEqual([]);
  expect(thrownBy(() => renumber(openSource(file(at("icon.16"), at("icon.32"))), {})).code).toBe(
    "GAP",
  );
});
