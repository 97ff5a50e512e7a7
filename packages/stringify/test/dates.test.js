import { extract } from "@stache-backwards/core";
import { block, parseDocument, stringify } from "@stache-backwards/stringify";
import fc from "fast-check";
import { parse as parseToml } from "smol-toml";
import { expect, test } from "vitest";
import { holds, tag } from "../../../test-fixtures/helpers.js";

const TOKYO = "2026-05-20T00:30:00+09:00";
const LIMA = "2026-01-02T22:00-05";
/** This is midnight in UTC. */
const NEW_YORK = "2026-05-12T20:00-04:00";
const WEEK = 7 * 86_400_000;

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
  ["2026-05-20T23:00:00Z", 3_600_000, "2026-05-21"],
  ["2026-05-20T00:00:00Z", 86_400_000, "2026-05-21T00:00:00Z"],
  ["2026-05-20T09:00+09:00", 86_400_000, "2026-05-21T09:00+09:00"],
  ["2026-05-20T10:00:00-07:00", 7 * 3_600_000, "2026-05-21"],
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
  ["moves, at midnight in UTC", { a: NEW_YORK }, ({ a }) => ({ b: a }), { b: NEW_YORK }],
  ["moves onto a bare day", { a: TOKYO, b: "2026-01-01" }, ({ a }) => ({ b: a }), { b: TOKYO }],
  [
    "gets the instant that another had",
    { tokyo: "2026-05-20T09:00+09:00", ny: NEW_YORK },
    ({ tokyo, ny }) => ({ tokyo: later(tokyo, WEEK), ny: later(ny, WEEK) }),
    { tokyo: "2026-05-27T09:00+09:00", ny: "2026-05-19T20:00-04:00" },
  ],
  [
    "is in a new first item",
    { "r[0].date": TOKYO },
    ({ r }) => ({ r: [{ date: new Date("2026-07-01") }, ...r] }),
    { "r.0.date": "2026-07-01", "r.1.date": TOKYO },
  ],
  [
    "is in a new first item, as the last goes",
    { "l[0]": TOKYO, "l[1]": LIMA },
    ({ l }) => ({ l: [new Date("2026-07-01T12:00Z"), l[0]] }),
    { "l.0": "2026-07-01T12:00:00.000Z", "l.1": TOKYO },
  ],
  [
    "is a new day, and by chance the instant of another",
    { a: NEW_YORK },
    ({ a }) => ({ a, b: new Date("2026-05-13") }),
    { a: NEW_YORK, b: "2026-05-13" },
  ],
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
  [
    "is a new day, and by chance the instant of one that is cleared",
    { a: NEW_YORK },
    () => ({ a: "", b: new Date("2026-05-13") }),
    { a: "", b: "2026-05-13" },
  ],
  [
    "is wrapped, behind another key",
    { d: NEW_YORK },
    ({ d }) => ({ d: { t: "x", start: d } }),
    { "d.t": "x", "d.start": NEW_YORK },
  ],
  [
    "is unwrapped into the block of another",
    { "d.a": TOKYO, "d.start": LIMA },
    ({ d }) => ({ d: d.start }),
    { d: LIMA },
  ],
  [
    "takes the place of the next, while the first stays",
    { "l[0]": LIMA, "l[1]": TOKYO, "l[2]": "2026-05-21T00:30:00+09:00" },
    ({ l }) => ({ l: l.map((date, index) => (index ? nextDay(date) : date)) }),
    { "l.0": LIMA, "l.1": "2026-05-21T00:30:00+09:00", "l.2": "2026-05-22T00:30:00+09:00" },
  ],
  [
    "stays, while the one before it goes and another comes a week after it",
    { "l[0]": "2026-05-20T00:30+09:00", "l[1]": "2026-05-26T10:30-05:00" },
    ({ l }) => ({ l: [l[1], later(l[1], WEEK)] }),
    { "l.0": "2026-05-26T10:30-05:00", "l.1": "2026-06-02T10:30-05:00" },
  ],
])("the spelling of a date that %s", ([, dates, change, expected]) => {
  expect(textsAfter(dates, change)).toEqual(expected);
});

test.for([
  ["one zone", "2026-05-27T00:30:00+09:00", (date) => date],
  ["summer time", "2026-05-27T01:30:00+10:00", (date) => date],
  ["an item in UTC", "2026-05-26T15:30:00Z", (date) => date],
  ["two zones and names", "2026-05-26T10:30-05:00", (date, name) => ({ name, date })],
])("in a weekly list with %s that rolls on, comments stay with their dates", ([, second, item]) => {
  const dated = (text) => block(text, { type: "date" });
  const doc = parseDocument(stringify({ l: [item(dated(TOKYO), "A"), item(dated(second), "B")] }));
  doc.setComment("l[1]", "Guest");
  doc.set("l", [doc.get("l[1]"), item(later(new Date(second), WEEK), "C")]);
  expect([doc.getComment("l[0]"), doc.getComment("l[1]")]).toEqual(["Guest", undefined]);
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

test("a date stays with the item that the plan pairs it with", () => {
  const row = (name, text) => ({ name, date: block(text, { type: "date" }) });
  const doc = parseDocument(stringify({ r: [row("Tokyo", TOKYO), row("Lima", LIMA)] }));
  doc.set(
    "r",
    doc
      .get("r")
      .reverse()
      .map(({ name, date }) => ({ name, date: nextDay(date) })),
  );
  expect([0, 1].map((index) => doc.getBlock(["r", index, "date"]).text)).toEqual([
    "2026-01-03T22:00-05",
    "2026-05-21T00:30:00+09:00",
  ]);
});

test.for([
  [(date) => date, TOKYO],
  [nextDay, "2026-05-21T00:30:00+09:00"],
  [() => new Date("2026-07-01"), "2026-07-01"],
  [() => parseToml("a = 2026-01-02T22:00:00-05:00").a, "2026-01-02T22:00:00-05:00"],
])("a Date in block() is written as it would be without: %#", ([change, text]) => {
  const doc = parseDocument(fileOf({ a: TOKYO }));
  doc.set("a", block(change(doc.get("a")), { comment: "Launch" }));
  expect(doc.getBlock("a")).toMatchObject({ text, type: "date", comment: "Launch" });
});

test("a copy of block(date) with another text is written with that text", () => {
  const doc = parseDocument(fileOf({ a: TOKYO }));
  doc.set("a", { ...block(doc.get("a")), text: LIMA });
  expect(doc.getBlock("a").text).toBe(LIMA);
});

test("a date that knows its offset is written with it", () => {
  const data = parseToml(`a = ${TOKYO}\nz = 2026-05-20T00:00:00+00:00`);
  const text = `${tag('key="a" type="date"', TOKYO)}\n\n${tag('key="z" type="date"', "2026-05-20")}\n`;
  expect([stringify(data), stringify({ ...data, a: block(data.a) })]).toEqual([text, text]);
  for (const source of ["", text.replace(TOKYO, LIMA), text]) {
    const doc = parseDocument(source);
    doc.update(data);
    expect(String(doc)).toBe(text);
  }
});
