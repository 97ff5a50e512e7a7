import { extract } from "@stache-backwards/core";
import { parseDocument, stringify } from "@stache-backwards/stringify";
import fc from "fast-check";
import { parse as parseToml } from "smol-toml";
import { expect, test } from "vitest";
import { holds, tag } from "../../../test-fixtures/helpers.js";

const TOKYO = "2026-05-20T00:30:00+09:00";
const LIMA = "2026-01-02T22:00-05";

const fileOf = (dates) =>
  Object.entries(dates)
    .map(([path, text]) => tag(`path="${path}" type="date"`, text))
    .join("\n");
const later = (date, milliseconds) => new Date(date.getTime() + milliseconds);
const nextDay = (date) => later(date, 86_400_000);

function textsAfter(dates, change) {
  const doc = parseDocument(fileOf(dates));
  const data = change(doc.toJS());
  doc.update(data);
  expect(doc.toJS()).toEqual(data);
  return Object.fromEntries(doc.paths().map((path) => [path.join("."), doc.getBlock(path).text]));
}

test.for([
  [TOKYO, 86_400_000, "2026-05-21T00:30:00+09:00"],
  [LIMA, 86_400_000, "2026-01-03T22:00-05"],
  [LIMA, 1000, "2026-01-02T22:00:01-05"],
  [LIMA, 20, "2026-01-02T22:00:00.020-05"],
  ["2026-05-20 23:00:00-0330", 3_600_000, "2026-05-21 00:00:00-0330"],
  ["2026-05-20T23:00:00Z", 3_600_000, "2026-05-21T00:00:00Z"],
  ["2026-05-20", 86_400_000, "2026-05-21"],
  ["2026-05-20", 60_000, "2026-05-20T00:01:00.000Z"],
])("%s, %i ms later, is %s", ([text, milliseconds, expected]) => {
  const doc = parseDocument(fileOf({ a: text }));
  doc.set("a", later(doc.get("a"), milliseconds));
  expect(doc.toString()).toBe(fileOf({ a: expected }));
});

test("any date reads back from a block with any offset", () =>
  holds(
    fc.property(
      fc.date({ noInvalidDate: true }),
      fc.constantFrom(TOKYO, LIMA, "2026-05-20t00:30:00.5z", "+012026-05-20 00:30:00.123456-2359"),
      (date, text) => {
        const doc = parseDocument(fileOf({ a: text }));
        doc.set("a", date);
        expect(doc.toJS()).toEqual({ a: date });
      },
    ),
  ));

test.for([
  ["moves", { a: TOKYO }, ({ a }) => ({ b: { c: a } }), { "b.c": TOKYO }],
  ["is copied", { a: TOKYO }, ({ a }) => ({ a, b: a }), { a: TOKYO, b: TOKYO }],
  ["moves onto another", { a: TOKYO, b: LIMA }, ({ a }) => ({ b: a }), { b: TOKYO }],
  ["swaps", { a: TOKYO, b: LIMA }, ({ a, b }) => ({ a: b, b: a }), { a: LIMA, b: TOKYO }],
  [
    "is copied onto another",
    { a: TOKYO, b: LIMA },
    ({ a }) => ({ a, b: a }),
    { a: TOKYO, b: "2026-05-19T10:30-05" },
  ],
  [
    "had two spellings",
    { a: TOKYO, b: "2026-05-19T10:30-05" },
    ({ a }) => ({ c: a }),
    { c: "2026-05-19T15:30:00.000Z" },
  ],
  [
    "takes the place of the next in a list",
    { "l[0]": TOKYO, "l[1]": "2026-05-21T00:30:00+09:00" },
    ({ l }) => ({ l: l.map(nextDay) }),
    { "l.0": "2026-05-21T00:30:00+09:00", "l.1": "2026-05-22T00:30:00+09:00" },
  ],
])("the spelling of a date that %s", ([, dates, change, expected]) => {
  expect(textsAfter(dates, change)).toEqual(expected);
});

test("a time without a zone is written as text, and is given none", () => {
  const data = parseToml(`t = 08:30:00\nl = 2026-05-20T08:30:00\nd = 2026-05-20\no = ${TOKYO}`);
  const expected = {
    t: "08:30:00.000",
    l: "2026-05-20T08:30:00.000",
    d: new Date("2026-05-20"),
    o: new Date(TOKYO),
  };
  const doc = parseDocument("");
  doc.update(data);
  expect([extract(stringify(data)), doc.toJS()]).toEqual([expected, expected]);
});
