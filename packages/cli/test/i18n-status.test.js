import { block, stringify } from "@stache-backwards/stringify";
import { expect, test } from "vitest";
import { translated } from "./translating.js";

const COUNTED = { n_one: "One file", n_other: "{{count}} files" };
const FORMS = { n: { one: "One", other: "%{count}" } };

test.for([
  [COUNTED, "de", { n_one: "x" }, ["MISSING_KEY n_other"], ["MISSING_KEY n_other"]],
  [COUNTED, "de", { n_one: "{{count}}", n: "{{count}}" }, [], []],
  [COUNTED, "pl", { n_one: "x", n_other: "x" }, ["MISSING_KEY n_few", "MISSING_KEY n_many"], []],
  [COUNTED, "fr", { n_zero: "x", n_one: "x", n_other: "{{count}}" }, [], []],
  [
    { step_one: "a", step_two: "b" },
    "de",
    { step_one: "x" },
    ["MISSING_KEY step_two"],
    ["MISSING_KEY step_two"],
  ],
  [FORMS, "pl", { n: { one: "x", few: "%{count}", many: "%{count}", other: "x" } }, [], []],
  [FORMS, "zh", { n: { other: "%{count}" } }, [], []],
  [FORMS, "zh_CN", { n: "%{count}" }, [], []],
  [
    { g: { male: "m", other: "o" }, kind_other: "Other" },
    "pl",
    { g: { male: "x", other: "x", few: "x" }, kind_other: "x" },
    ["EXTRA_KEY g.few"],
    ["EXTRA_KEY g.few"],
  ],
  [{ n: "Files" }, "de", { n_one: "x", n_other: "x" }, [], []],
  [
    { a: "x", n: 1, e: "" },
    "de",
    { a: " " },
    ["MISSING_KEY a"],
    ["MISSING_KEY n", "MISSING_KEY e"],
  ],
])("%j in %s as %j", async ([en, locale, data, ofStatus, ofCheck]) => {
  const { findings, run } = translated({ en, [locale]: data });
  expect(await findings()).toEqual(ofStatus);
  const { stdout } = await run("check", `${locale}.stache`, "--same-keys", "en.stache", "--json");
  expect(JSON.parse(stdout).map(({ code, path }) => `${code} ${path.join(".")}`)).toEqual(ofCheck);
});

test("status counts by locale, and fails on placeholders, or with --strict on anything", async () => {
  const site = translated({
    en: { a: "A", b: "B {{x}}", c: "C", d: "D" },
    de: { a: "a", b: "b {{x}}", c: "c", z: "z" },
  });
  await site.i18n("accept");
  site.write({ en: { a: "New", b: "B {{x}}", c: "C", d: "D" } });
  const table =
    "locale  done  missing  outdated  broken  extra\nde       50%        1         1       0      1\n";
  expect(await site.i18n("status")).toMatchObject({ status: 0, stdout: table });
  expect(await site.i18n("status", "--strict", "--locale", "de")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /^de.stache:1: OUTDATED: a .*\nde.stache:5: MISSING_KEY: d .*\nde.stache:7: EXTRA_KEY: z /,
    ),
  });
  await site.i18n("accept", "--path", "a");
  site.write({ de: site.read("de.stache").replace("{{x}}", "") });
  expect(await site.findings()).toEqual(["PLACEHOLDER b", "MISSING_KEY d", "EXTRA_KEY z"]);
  expect(await site.i18n("status")).toMatchObject({ status: 1 });
  expect(await site.i18n("accept", "--path", "nowhere")).toMatchObject({ status: 1 });
});

test.for([
  ["l/{locale}/*.stache", (locale, name) => `l/${locale}/${name}`],
  ["mail/*.{locale}.stache", (locale, name) => `mail/${name}.en.${locale}`],
  [
    "[x]/**/{locale}/{a,b}-{locale}.stache",
    (locale, name) => `[x]/deep/${locale}/${name}-${locale}`,
  ],
])("the pattern %s", async ([pattern, nameOf]) => {
  const files = [
    ["en", "a"],
    ["en", "b"],
    ["pt_BR", "a"],
  ].map((place) => [nameOf(...place), { t: "x" }]);
  const { i18n } = translated(Object.fromEntries(files), pattern);
  expect(JSON.parse((await i18n("status", "--json", "--locale", "pt-br")).stdout)).toEqual([
    {
      locale: "pt_BR",
      file: `${nameOf("pt_BR", "b")}.stache`,
      line: 1,
      path: ["t"],
      code: "MISSING_KEY",
      reason: "t is missing.",
    },
  ]);
  expect(await i18n("status", "--source", "fr")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("en, pt_BR"),
  });
});

test("a stamp is of the stored text, and accept changes nothing else", async () => {
  const de = `{{! Why }}\r\n${stringify({ a: block("F&A", { escape: "html" }) })}`;
  const site = translated({ en: { a: block("Q&A", { escape: "html" }) }, de });
  await site.i18n("accept");
  expect(site.read("de.stache").replace(/ data-translated-from="\w+"/, "")).toBe(de);
  site.write({ en: { a: "Q&A" } });
  expect(await site.findings()).toEqual([]);
});
