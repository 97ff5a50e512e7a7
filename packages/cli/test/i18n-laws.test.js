import { extract } from "@stache-backwards/core";
import { merge } from "@stache-backwards/merge";
import { stringify } from "@stache-backwards/stringify";
import { expect, test } from "vitest";
import { writeFiles } from "../../../test-fixtures/helpers.js";
import { translated } from "./translating.js";

const saying = (status, message) => ({ status, stderr: expect.stringContaining(message) });
const texts = (count, word) =>
  Object.fromEntries(Array.from({ length: count }, (_, key) => [`k${key}`, `${word} ${key}`]));

async function accepted(locales) {
  const site = translated(locales);
  await site.i18n("accept");
  return site;
}

test("all commands see that a file's only key is its locale", async () => {
  const site = await accepted({
    en: { en: { a: "Save", b: "Open" } },
    de: { de: { a: "Speichern" } },
  });
  expect(await site.i18n("sync")).toMatchObject(saying(0, "Changed 0"));
  expect(await site.findings()).toEqual(["MISSING_KEY de.b"]);
  for (const [locale, expected] of Object.entries({
    de: { a: "Speichern", b: "B" },
    fr: { b: "B" },
  })) {
    await site.i18n("export", "--locale", locale, "--out", `${locale}.xlsx`);
    await site.fill(`${locale}.xlsx`, { [`${locale}.b`]: "B" });
    await site.i18n("import", `${locale}.xlsx`);
    expect(site.data(locale)).toEqual({ [locale]: expected });
  }
});

test.for([
  [2, 0, 1],
  [2, 1, 0],
  [15, 5, 0],
  [21, 10, 1],
  [22, 11, 0],
])("with %d texts of which %d are left, sync exits with %d", async ([total, left, status]) => {
  const site = await accepted({ en: texts(total, "Text"), de: texts(total, "Wort") });
  site.write({ en: texts(left, "Text") });
  expect(await site.i18n("sync")).toMatchObject(saying(status, status ? "--force" : "removed"));
  expect(site.data("de")).toEqual(texts(status ? total : left, "Wort"));
  await site.i18n("sync", "--force");
  expect(site.data("de")).toEqual(texts(left, "Wort"));
});

test("sync names a moved item or object once, with its whole key", async () => {
  const key = "k".repeat(90);
  const [p, q, x, y] = ["P", "Q", "X", "Y"].map((name) => ({ q: name, a: `${name}!` }));
  const site = await accepted({
    en: { l: [p, q], [`${key}1`]: { ...p, z: "Z" } },
    de: { l: [x, y], [`${key}1`]: { ...x, z: "z" } },
  });
  site.write({ en: { l: [q, p], [`${key}2`]: { ...p, z: "Z" } } });
  expect((await site.i18n("sync")).stderr.split("\n").sort()).toEqual([
    "",
    "Changed 1 of 1 file.",
    `de.stache: moved ${key}1 to ${key}2`,
    "de.stache: moved l[0] to l[1]",
    "de.stache: moved l[1] to l[0]",
  ]);
});

test("before sync, the other commands leave swapped items alone", async () => {
  const site = await accepted({ en: { l: ["A", "B"], t: "T" }, de: { l: ["a", "b"], t: "t" } });
  site.write({ en: { l: ["B", "A"], t: "T" } });
  await site.i18n("sync");
  await site.i18n("export", "--locale", "de", "--out", "early.xlsx", "--all");
  await site.fill("early.xlsx", { "l[0]": "new" });
  site.write({ en: { l: ["A", "B"], t: "T" } });
  await site.i18n("sync");
  site.write({ en: { l: ["B", "A"], t: "T" } });

  const before = site.read("de.stache");
  expect((await site.i18n("status", "--locale", "de")).stdout).toMatch(
    /l\[0\] .*Run stache i18n sync/,
  );
  expect(await site.i18n("accept")).toMatchObject(saying(0, "Did not accept 2 texts"));
  expect(await site.i18n("export", "--locale", "de", "--out", "de.xlf")).toMatchObject(
    saying(0, "Did not export 2 texts"),
  );
  expect(site.read("de.xlf")).not.toContain("l[0]");
  expect(await site.i18n("import", "early.xlsx")).toMatchObject(saying(1, "has not followed yet"));
  expect(site.read("de.stache")).toBe(before);
});

const MISSING = { de: {} };
const OUTDATED = { de: { a: "alt" }, isOutdated: true };
const DONE = { de: { a: "alt" } };

test.for([
  [MISSING, '<target state="needs-translation">neu', "neu", [], "Imported 1"],
  [MISSING, "<target>Source", "Source", [], "Imported 1"],
  [OUTDATED, '<target state="needs-review-translation">neu', "neu", [], "Imported 1"],
  [MISSING, '<target state="needs-l10n">neu', "neu", ["OUTDATED a"], "1 taken as a draft"],
  [OUTDATED, '<target state="needs-adaptation">neu', "neu", ["OUTDATED a"], "1 taken as a draft"],
  [
    MISSING,
    '<target state="translated" state-qualifier="mt-suggestion">neu',
    "neu",
    ["OUTDATED a"],
    "draft",
  ],
  [MISSING, '<target state="final" state-qualifier="mt-suggestion">neu', "neu", [], "Imported 1"],
  [MISSING, '<target state-qualifier="rejected-grammar">neu', "neu", ["OUTDATED a"], "draft"],
  [DONE, '<target state="needs-l10n">neu', "alt", [], "1 drafted over a finished"],
  [DONE, '<target state="needs-l10n">alt', "alt", ["OUTDATED a"], "draft"],
  [
    OUTDATED,
    '<target state="needs-l10n">Source',
    "alt",
    ["OUTDATED a"],
    "1 still in the source's words",
  ],
  [
    OUTDATED,
    '<target state="needs-review-translation">Source ',
    "alt",
    ["OUTDATED a"],
    "source's words",
  ],
  [OUTDATED, "<target>alt", "alt", ["OUTDATED a"], "1 untouched"],
  [OUTDATED, '<target state="translated">alt', "alt", [], "Imported 1"],
  [MISSING, '<target>neu <mrk mtype="seg" mid="2"/>', undefined, ["MISSING_KEY a"], "empty <mrk>"],
  [MISSING, '<target>neu <ph id="1"/>', undefined, ["MISSING_KEY a"], "empty <ph>"],
])("over %j, %s gives %s", async ([{ de, isOutdated }, target, text, findings, message]) => {
  const site = await accepted({ en: { a: isOutdated ? "Old" : "Source" }, de });
  site.write({ en: { a: "Source" } });
  await site.i18n("export", "--locale", "de", "--out", "de.xlf", "--all");
  writeFiles(site.cwd, { "de.xlf": site.read("de.xlf").replace(/<target [^<]*/, target) });
  expect((await site.i18n("import", "de.xlf")).stderr).toContain(message);
  expect([site.data("de").a, await site.findings()]).toEqual([text, findings]);
});

test("a draft gives way to the finished text from the same export", async () => {
  const site = translated({ en: { a: "A", b: "B" } });
  await site.i18n("export", "--locale", "de", "--out", "de.xlf");
  const out = site.read("de.xlf");
  for (const [state, second] of [
    ["needs-l10n", "draft"],
    ["final", "b"],
  ]) {
    const empty = /needs-translation">/;
    writeFiles(site.cwd, {
      "de.xlf": out.replace(empty, `${state}">a`).replace(empty, `${state}">${second}`),
    });
    await site.i18n("import", "de.xlf");
  }
  expect([site.data("de"), await site.findings()]).toEqual([{ a: "a", b: "b" }, []]);
});

test.for([
  ["zh-CN", "zh-TW", 1],
  ["zh", "zh-Hant", 1],
  ["pt-BR", "pt-PT", 1],
  ["zh-CN", "zh-Hans", 0],
  ["no", "nb-NO", 0],
  ["de-AT", "de", 0],
])("XLIFF for %s that says %s exits with %d", async ([locale, said, status]) => {
  const site = translated({ en: { a: "A" } });
  await site.i18n("export", "--locale", locale, "--out", "t.xlf");
  const back = site
    .read("t.xlf")
    .replace(/(?<=target-language=")[^"]*/, said)
    .replace("></target", ">a</target");
  writeFiles(site.cwd, { "t.xlf": back });
  expect(await site.i18n("import", "t.xlf")).toMatchObject({ status });
});

test("a workbook with only some columns sorted is refused", async () => {
  const site = translated({ en: { a: "A", b: "B" } });
  await site.i18n("export", "--locale", "de", "--out", "de.xlsx");
  await site.fill("de.xlsx", { a: "a", b: "b" }, ([header, ...rows]) => [
    header,
    ...rows.map((row, at) =>
      row.map((cell, column) =>
        /source|translation/.test(header[column]) ? rows[1 - at][column] : cell,
      ),
    ),
  ]);
  expect(await site.i18n("import", "de.xlsx")).toMatchObject(saying(1, "only some columns"));
});

test("a filler is replaced by a translation, unless it has been translated meanwhile", async () => {
  const site = await accepted({ en: { l: ["Z"] }, de: { l: ["z"] } });
  site.write({ en: { l: ["A", "B", "Z"] } });
  await site.i18n("sync");
  await site.i18n("export", "--locale", "de", "--out", "de.xlsx");
  await site.fill("de.xlsx", { "l[0]": "a", "l[1]": "b" });
  site.write({ de: site.read("de.stache").replace("}A{", "}mine{") });
  expect(await site.i18n("import", "de.xlsx", "--partial")).toMatchObject(
    saying(0, "Someone has changed"),
  );
  expect(site.data("de")).toEqual({ l: ["mine", "b", "z"] });
});

test("export keeps an unimported translation that another key has too", async () => {
  const site = await accepted({ en: { a: "Save", b: "Save" }, de: { a: "Sichern" } });
  const again = () => site.i18n("export", "--locale", "de", "--out", "de.xlsx");
  await again();
  await site.fill("de.xlsx", { b: "Sichern" });
  expect(await again()).toMatchObject(saying(1, "not imported"));
  await site.i18n("import", "de.xlsx");
  expect(await again()).toMatchObject({ status: 0 });
});

test("accept --as-of takes only what was current in that commit", async () => {
  const en = { a: "A {{user}}", b: "B {{user}}", c: "C {{user}}" };
  const site = await accepted({ en, de: { a: "a {{user}}", b: "b {{user}}", c: "c {{user}}" } });
  site.write({ en: { ...en, b: "New {{user}}" } });
  site.shell(
    "git init -q; git add .; git -c user.name=t -c user.email=t@example.invalid commit -qm t",
  );
  site.shell(`sed -i 's/{{user}}/{{name}}/; s/key="c"/key="d"/' en.stache de.stache`);
  expect(await site.i18n("accept", "--as-of", "HEAD")).toMatchObject(
    saying(0, "Stamped 2 of 3 translations. Left 1"),
  );
  expect(await site.findings()).toEqual(["OUTDATED b"]);
  expect(await site.i18n("accept", "--as-of", "nowhere")).toMatchObject({ status: 2 });
});

test("two new stamps merge to one that counts as outdated", async () => {
  const version = async (first, last) => {
    const body = `${first}\n\nsame\n\n${last}\n`;
    return (await accepted({ en: { body: body.toUpperCase() }, de: { body } })).read("de.stache");
  };
  const { text, conflicts } = merge(
    await version("a", "z"),
    await version("b", "z"),
    await version("a", "y"),
  );
  expect([conflicts, extract(text)]).toEqual([[], { body: "b\n\nsame\n\ny\n" }]);
  const site = translated({ en: stringify({ body: "B\n\nSAME\n\nY\n" }), de: text });
  await site.i18n("sync");
  expect(await site.findings()).toEqual(["OUTDATED body"]);
});
