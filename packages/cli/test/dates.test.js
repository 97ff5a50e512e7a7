import { block, stringify } from "@stache-backwards/stringify";
import { expect, test } from "vitest";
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
