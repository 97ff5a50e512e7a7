import { pathToFileURL } from "node:url";
import { block, stringify } from "@stache-backwards/stringify";
import { expect, test } from "vitest";
import { inRepo } from "../../../test-fixtures/helpers.js";
import { toTextFile } from "../src/io/text-file.ts";
import { OpenFile } from "../src/script/open-file.ts";
import { project } from "./stache.js";

const date = (text) => block(text, { type: "date" });
const page = stringify({
  title: "2020-01-01",
  on: date("2026-05-20T00:30:00+09:00"),
  log: { day: date("2026-02-02") },
});

function migrate(body) {
  const script = `const copy = (data) => JSON.parse(JSON.stringify(data));
    export default (doc, context) => { ${body} };`;
  return project({ "m.mjs": script, "a.stache": page }).run("migrate", "m.mjs", "a.stache");
}

test.for([
  "doc.update(copy(doc.toJS()))",
  "doc.update({ all: copy(doc.toJS()) })",
  'context.create("b.stache", copy(doc.toJS())); doc.update({})',
])("migrate counts the dates that become text: %s", async (body) => {
  const { stderr, status } = await migrate(body);
  expect(status).toBe(0);
  expect(stderr).toContain("a.stache:3:1: on was a date, and is now text. In all, 2 dates");
});

test.for([
  "doc.update({ all: structuredClone(doc.toJS()) })",
  'doc.set("on", new Date(0))',
  'doc.set("text", doc.get("on").toISOString())',
  'doc.setAttributes("on", { type: undefined })',
])("migrate has no warning for %s", async (body) => {
  expect((await migrate(body)).stderr).not.toContain("warning");
});

test.for([
  ["date", "2026-02-02T10:00+01:00"],
  ["bigint", "12"],
  ["number", "1.50"],
])("set --type %s stores %s as it is given", async ([type, text]) => {
  const { run, read } = project({ "a.stache": stringify({ a: date("2020-01-01") }) });
  const { stderr, status } = await run("set", "a.stache", "a", `${text}\n`, "--type", type);
  expect([status, stderr, read("a.stache")]).toEqual([
    0,
    "",
    stringify({ a: block(text, { type }) }),
  ]);
});

test.for([
  [["2026-02-30", "--type", "date"], "is not a date"],
  [["1", "--type", "day"], "number, bigint"],
  [["1", "--type", "number", "--json"], "cannot be used with"],
])("set refuses %j", async ([rest, message]) => {
  const { run, read } = project({ "a.stache": page });
  const { stderr, status } = await run("set", "a.stache", "on", ...rest);
  expect([status, stderr, read("a.stache")]).toEqual([2, expect.stringContaining(message), page]);
});

test.for([
  ["on", "2026-02-02"],
  ["on", '"2026-02-02"', "--json"],
  ["log", '{ "day": "2026-02-02" }', "--json"],
])("set %s %s warns that a date becomes text", async (rest) => {
  const { stderr } = await project({ "a.stache": page }).run("set", "a.stache", ...rest);
  expect(stderr).toMatch(/^[^\n]*had a date, which is now text. Set it with --type date.\n$/);
});

const HOUR = "new Date(doc.get(path).getTime() + 3_600_000)";
const events = stringify({
  talk: date("2026-05-20T19:00-04:00"),
  tokyo: date("2026-05-20T00:30+09:00"),
  utc: date("2026-01-01T10:00Z"),
  day: date("2026-02-02"),
  l: [date("2026-03-01T22:00-05:00")],
});

async function dayWarningsOf(body) {
  const script = `import { block } from "${pathToFileURL(inRepo("dist/index.js"))}";
    export default (doc) => { const later = (path) => ${HOUR}; ${body} };`;
  const { run, read } = project({ "m.mjs": script, "a.stache": events });
  const { stderr } = await run("migrate", "m.mjs", "a.stache");
  return { warnings: stderr.match(/^warning: .*/gm) ?? [], text: read("a.stache") };
}

test.for([
  ['doc.set("talk", later("talk"))', "1:1: talk is written as 2026-05-21,", "2026-05-20"],
  ['doc.set("utc", doc.get("tokyo"))', "5:1: utc is written as 2026-05-19T15:30Z,", "2026-05-20"],
  [
    'doc.set("copy", doc.get("tokyo"))',
    "copy is written as 2026-05-19T15:30:00.000Z,",
    "2026-05-20",
  ],
  [
    'doc.set("talk", block(later("talk"), { comment: "c" }))',
    "talk is written as 2026-05-21,",
    "2026-05-20",
  ],
  [
    'doc.set("talk", later("talk")); doc.rename("talk", "b")',
    "b is written as 2026-05-21,",
    "2026-05-20",
  ],
])("migrate warns once of a date that shows another day: %s", async ([body, written, day]) => {
  const { warnings, text } = await dayWarningsOf(body);
  expect(warnings).toEqual([expect.stringMatching(`${written}.* that is on ${day}\\. .*block\\(`)]);
  expect(text).toContain(/as (\S+),/.exec(written)[1]);
});

test.for([
  'doc.set("tokyo", later("tokyo"))',
  'doc.set("day", later("day"))',
  'doc.set("tokyo", new Date("2026-07-01"))',
  'doc.set("talk", block("2026-05-21", { type: "date" }))',
  "doc.update({ all: doc.toJS() })",
  'doc.rename("tokyo", "b")',
  'doc.insert("l", 0, new Date("2026-04-01"))',
])("no date shows another day after %s", async (body) => {
  expect((await dayWarningsOf(body)).warnings).toEqual([]);
});

test.for([
  [
    "an edit above it",
    (doc) => doc.set("title", "A longer title"),
    (doc) => doc.set("talk", new Date("2026-05-21")),
    1,
  ],
  [
    "the same edit",
    (doc) => doc.set("talk", new Date("2026-05-21")),
    (doc) => doc.set("title", "x"),
    1,
  ],
  [
    "a mend",
    (doc) => doc.set("talk", new Date("2026-05-21")),
    (doc) => doc.set("talk", date("2026-05-20")),
    0,
  ],
  ["a delete", (doc) => doc.delete("talk"), (doc) => doc.set("z", "x"), 0],
  ["a chosen text", (doc) => doc.set("talk", date("2026-05-21")), (doc) => doc.set("z", "x"), 0],
])("the warning is right for a document that has rested after %s", ([, first, second, count]) => {
  const text = stringify({
    title: "T",
    talk: date("2026-05-20T19:00-04:00"),
    tokyo: date("2026-06-20T00:30+09:00"),
  });
  const file = toTextFile(
    "a.stache",
    Buffer.from(text.replace("T19", "\\u005419").replace('"date"', '$& encoding="backslash"')),
  );
  const opened = new OpenFile({ path: file.name, file, settings: {} });
  for (const edit of [first, second]) {
    edit(opened.document);
    opened.toEdit();
  }
  expect(opened.balance.otherDays).toHaveLength(count);
});
