import { extract } from "@stache-backwards/core";
import { block, stringify } from "@stache-backwards/stringify";
import { expect, test } from "vitest";
import { writeFiles } from "../../../test-fixtures/helpers.js";
import { project } from "./stache.js";

function locales(en, other, locale = "de") {
  const file = `${locale}.stache`;
  const site = project({ "en.stache": stringify(en), [file]: stringify(other) });
  const i18n = (command, ...flags) => site.run("i18n", command, "{locale}.stache", ...flags);
  const findings = async () =>
    JSON.parse((await i18n("status", "--json")).stdout).map(
      ({ code, path }) => `${code} ${[path].flat().join(".")}`,
    );
  return { ...site, i18n, findings, data: () => extract(site.read(file)) };
}

test.for([
  [{ timeline: { aria: "T" } }, { "timeline.aria": "Z" }, { timeline: { aria: "Z" } }],
  [{ "timeline.aria": "T" }, { timeline: { aria: "Z" } }, { "timeline.aria": "Z" }],
  [{ a: { "b.c": { d: "T" } } }, { "a.b": { "c.d": "Z" } }, { a: { "b.c": { d: "Z" } } }],
  [{ a: { n: "T" } }, { "a.n": "Z", "a.n_male": "M" }, { a: { n: "Z", n_male: "M" } }],
  [{ a: { n: "T" } }, { "a.n": { one: "E", other: "Z" } }, { a: { n: { one: "E", other: "Z" } } }],
  [{ "a.n": "T" }, { a: { n: { one: "E", other: "Z" } } }, { "a.n": { one: "E", other: "Z" } }],
  [{ faq: ["A", "B"] }, { "faq.1": "b", "faq.0": "a" }, { faq: ["a", "b"] }],
])("%j is translated by %j, which sync respells", async ([en, de, respelled]) => {
  const { i18n, findings, data } = locales(en, de);
  expect(await findings()).toEqual([]);
  expect(await i18n("accept")).toMatchObject({ status: 0 });
  expect(await i18n("sync")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("respelled"),
  });
  expect([data(), await findings()]).toEqual([respelled, []]);
});

test("two spellings are two keys if the source has both, and both stay if the translation does", async () => {
  const both = { a: { b: "One" }, "a.b": "Two" };
  expect(await locales(both, { "a.b": "Zwei" }).findings()).toEqual(["MISSING_KEY a.b"]);
  const { i18n, data } = locales({ a: { b: "One" } }, both);
  expect((await i18n("sync")).stderr).toContain("Delete one of the two");
  expect(data()).toEqual(both);
});

test("a setting that only one locale has is not extra, and stays in its place", async () => {
  const own = block("rtl", { "data-translate": "no" });
  const de = { dir: own, title_font: own, title: "T", gone: "x", menu: { side: own }, end: "E" };
  const { i18n, findings, read } = locales({ title: "Title", end: "End" }, de);
  expect(await findings()).toEqual(["EXTRA_KEY gone"]);
  await i18n("sync");
  expect(read("de.stache")).toBe(stringify({ ...de, gone: undefined }));
});

test.for([
  [{ list: ["First text", "New text", "Last text"], end: "End" }, 1],
  [{ list: ["First text", "Last text"] }, 1],
  [{ end: "Reworded", added: "New", list: ["First text", "Last text"] }, 0],
])("sync --check after the source became %j exits with %d", async ([en, status]) => {
  const site = locales(
    { list: ["First text", "Last text"], end: "End" },
    { list: ["Erster", "Letzter"], end: "Ende" },
  );
  await site.i18n("accept");
  const before = site.read("de.stache");
  writeFiles(site.cwd, { "en.stache": stringify(en) });
  expect(await site.i18n("sync", "--check")).toMatchObject({ status });
  expect(site.read("de.stache")).toBe(before);
});

const topics = { n_one: "One topic", n_other: "{{count}} topics" };
const many = Object.fromEntries(
  ["few", "many", "other"].map((form) => [`n_${form}`, "{{count}} тем"]),
);

test.for([
  ["ru", topics, { n_one: "1 тема", ...many }, ["PLACEHOLDER n_one"]],
  ["de", topics, { n_one: "Ein Thema", n_other: "Themen" }, ["PLACEHOLDER n_other"]],
  ["fr", topics, { n_one: "Un sujet", n_other: "{{count}} sujets" }, []],
  ["de", { n_one: "Topic", n_other: "Topics" }, { n_one: "Thema", n_other: "Themen" }, []],
  ["ru", { at: { other: "on {{ .Date }}" } }, { at: { other: "{{ .Date }}" } }, []],
  ["ru", { s_own: "A", s_other: "{{country}}" }, { s_own: "Б", s_other: "{{country}}" }, []],
  [
    "de",
    { n: { other: "{{ .Count }} days" } },
    { n: { other: "{{ .Count }} Tage" } },
    ["MISSING_KEY n.one"],
  ],
])("in %s, the plural %j as %j has the findings %j", async ([locale, en, other, expected]) => {
  expect(await locales(en, other, locale).findings()).toEqual(expected);
});

test("an export gives each plural form some numbers", async () => {
  const { i18n, read } = locales(topics, {}, "ru");
  await i18n("export", "--locale", "ru", "--out", "ru.xlf");
  expect(read("ru.xlf")).toContain("few: 2, 3, 4, 22");
});

test("forms under a dotted key are extra if the translation has that key as a text too", async () => {
  const { i18n, findings, data } = locales({ a: { n: "T" } }, { a: { n: "Z" }, "a.n": { x: "X" } });
  expect(await findings()).toEqual(["EXTRA_KEY a.n.x"]);
  expect([(await i18n("sync")).status, data()]).toEqual([0, { a: { n: "Z" } }]);
});

test.for([
  "",
  "{{! {{/if}}",
  "{{!-- }} {{/if}} --}}",
  "\\{{/if}}",
  '{{t "{{/if}} ("}}',
  "{{[{{/if}}]}}",
  "{{{{raw}}}}{{/if}}{{{{/raw}}}}",
])("check refuses a template that is nested too deep, with %j at each level", async (text) => {
  const nested = (depth) =>
    block(`{{#if a}}${text}`.repeat(depth) + "{{/if}}".repeat(depth), { lang: "handlebars" });
  const { run } = project({ "a.stache": stringify({ fine: nested(500), deep: nested(501) }) });
  const { stdout, stderr, status } = await run("check", "a.stache", "--strict");
  expect([status, (stdout + stderr).match(/nested more than 500 deep/g).length]).toEqual([1, 1]);
});
