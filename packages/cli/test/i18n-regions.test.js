import { expect, test } from "vitest";
import { translated } from "./translating.js";

const OLD = "The paragraph that was there";

/** The English has got a new first item, and `sync` has run. */
async function withHole(more = {}) {
  const site = translated({
    en: { l: [OLD] },
    de: { l: ["Alt"] },
    "de-AT": { l: ["Oid"] },
    ...more,
  });
  await site.i18n("accept");
  site.write({ en: { l: ["New", OLD] } });
  await site.i18n("sync");
  const translate = async (locale, text) => {
    await site.run("set", `${locale}.stache`, "l[0]", text);
    await site.i18n("accept", "--locale", locale, "--path", "l[0]");
  };
  return { ...site, translate, check: async () => (await site.i18n("sync", "--check")).status };
}

test("sync gives a region's filler the words of its parent, each time that they change", async () => {
  const site = await withHole();
  expect([site.data("de-AT").l, await site.check()]).toEqual([["New", "Oid"], 0]);
  for (const text of ["Neu", "Ganz neu"]) {
    await site.translate("de", text);
    expect(await site.check()).toBe(1);
    expect(await site.findings("--fallback")).toEqual(["MISSING_KEY l.0"]);
    const { stderr } = await site.i18n("sync");
    expect(stderr).toContain("de-AT.stache: replaced the filler l[0] with the translation from de");
    expect(stderr).not.toContain("warning");
    expect([site.data("de-AT").l, await site.check()]).toEqual([[text, "Oid"], 0]);
    expect(await site.findings("--fallback")).toEqual([]);
    expect(await site.findings()).toEqual(["MISSING_KEY l.0"]);
  }
  await site.i18n("accept");
  expect(await site.findings()).toEqual(["MISSING_KEY l.0"]);
});

test("so it does for a filler without data-copy, and for one whose source was reworded", async () => {
  for (const isMarked of [true, false]) {
    const site = await withHole();
    if (isMarked) site.write({ en: { l: ["Newer", OLD] } });
    else site.write({ "de-AT": site.read("de-AT.stache").replace(/ data-copy="\w+"/, "") });
    await site.translate("de", "Neu");
    await site.i18n("sync");
    expect(site.data("de-AT").l).toEqual(["Neu", "Oid"]);
  }
});

test("a filler that someone has edited stays", async () => {
  const site = await withHole();
  await site.run("set", "de-AT.stache", "l[0]", "Neich");
  await site.translate("de", "Neu");
  expect(await site.check()).toBe(0);
  await site.i18n("sync");
  expect(site.data("de-AT").l).toEqual(["Neich", "Oid"]);
  await site.i18n("accept");
  expect(site.read("de-AT.stache")).not.toContain("data-copy");
});

test("the nearest parent that has a translation wins, in any spelling", async () => {
  const site = await withHole({ de_AT_wien: { l: ["Oida"] } });
  await site.translate("de", "Neu");
  await site.i18n("sync");
  expect(site.data("de_AT_wien").l[0]).toBe("Neu");
  await site.translate("de-AT", "Neich");
  await site.i18n("sync");
  expect(site.data("de_AT_wien").l[0]).toBe("Neich");
});

test("a new hole is filled from the parent as the same run leaves it, numbers too", async () => {
  const items = (...rows) => ({ l: rows.map(([t, price]) => ({ t, price })) });
  const site = translated({
    en: items([OLD, 1], ["Another long paragraph", 2]),
    de: items(["Alt", 10], ["Anders", 20]),
    "de-AT": items(["Oid", 11]),
  });
  await site.i18n("accept");
  site.write({ en: items(["Another long paragraph", 2], [OLD, 1]) });
  const before = site.read("de-AT.stache");
  // Alone, it cannot trust a parent that has not followed.
  await site.i18n("sync", "--locale", "de-AT");
  expect(site.data("de-AT")).toEqual(items(["Another long paragraph", 2], ["Oid", 11]));
  site.write({ "de-AT": before });
  await site.i18n("sync");
  expect(site.data("de-AT")).toEqual(items(["Anders", 20], ["Oid", 11]));
  expect((await site.i18n("sync", "--check")).status).toBe(0);
});

test("import fills a hole from the parent, and later takes a translation for it", async () => {
  const site = translated({ en: { l: ["A", "B"] }, de: { l: ["a", "b"] } });
  await site.i18n("export", "--locale", "de-AT", "--out", "at.xlsx");
  await site.fill("at.xlsx", { "l[1]": "bb" });
  await site.i18n("import", "at.xlsx");
  expect(site.data("de-AT").l).toEqual(["a", "bb"]);
  await site.fill("at.xlsx", { "l[0]": "aa" });
  expect((await site.i18n("import", "at.xlsx")).stderr).not.toContain("warning");
  expect(site.data("de-AT").l).toEqual(["aa", "bb"]);
  expect(site.read("de-AT.stache")).not.toContain("data-copy");
});

test.for([
  [
    [OLD, "New"],
    ["Oid", "Neich"],
  ],
  [
    ["First", "New", OLD],
    ["First", "Neich", "Oid"],
  ],
])("an edited filler moves with its text: %j", async ([l, expected]) => {
  const site = await withHole();
  await site.run("set", "de-AT.stache", "l[0]", "Neich");
  site.write({ en: { l } });
  await site.i18n("sync");
  expect(site.data("de-AT").l).toEqual(expected);
});

test("a filler is checked like a translation once its words are not the source's", async () => {
  const site = translated({ en: { l: [OLD] }, de: { l: ["Alt"] } });
  await site.i18n("accept");
  site.write({ en: { l: ["Hi {{user}}", OLD] } });
  await site.i18n("sync");
  expect(await site.findings()).toEqual(["MISSING_KEY l.0"]);
  site.write({ en: { l: ["Hi {{name}}", OLD] } });
  expect(await site.findings()).toEqual(["MISSING_KEY l.0", "PLACEHOLDER l.0"]);
  await site.run("set", "de.stache", "l[0]", "Hallo {{name}}");
  expect((await site.i18n("status", "--locale", "de")).stdout).toMatch(/If it is, accept it.\n\n/);
});
