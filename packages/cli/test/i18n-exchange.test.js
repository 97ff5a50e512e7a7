import { readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { block, parseDocument, stringify } from "@stache-backwards/stringify";
import fc from "fast-check";
import { unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { text } from "../../../test-fixtures/arbitraries.js";
import { holds, inRepo, writeFiles } from "../../../test-fixtures/helpers.js";
import { translated } from "./translating.js";

const failure = (message) => ({ status: 1, stderr: expect.stringContaining(message) });
const withoutStamps = (source) => source.replace(/ data-translated-from="\w+"/g, "");

async function exported(locales, out = "de.xlsx") {
  const site = translated(locales);
  expect(await site.i18n("export", "--locale", out.split(".")[0], "--out", out)).toMatchObject({
    status: 0,
  });
  return site;
}

test("an e-mail lives through a change to its English", async () => {
  const [en, de] = ["en", "de"].map((locale) =>
    readFileSync(inRepo(`test-fixtures/emails/${locale}.stache`), "utf8"),
  );
  const site = translated({ en, de });
  const change = (source, edit) => {
    const doc = parseDocument(source);
    doc.rename("welcome.html", "welcome.body");
    doc.delete("welcome.text");
    edit(doc);
    doc.move("welcome.preview", { after: "subject" });
    return String(doc);
  };
  const set = (subject, preview) => (doc) => {
    doc.set("welcome.subject", subject);
    doc.set("welcome.preview", block(preview, { lang: "handlebars" }));
  };
  site.write({ en: change(en, set("Hello, {{name}}!", "One more step")) });
  expect(await site.i18n("status", "--strict")).toMatchObject({ status: 1 });
  await site.i18n("sync");
  await site.i18n("export", "--locale", "de", "--out", "de.xlsx");
  await site.fill("de.xlsx", {
    "welcome.subject": "Hallo, {{name}}!",
    "welcome.preview": "Noch ein Schritt",
  });
  expect(await site.i18n("import", "de.xlsx")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("Imported 2"),
  });
  expect(await site.i18n("status", "--strict")).toMatchObject({ status: 0 });
  expect(withoutStamps(site.read("de.stache"))).toBe(
    withoutStamps(change(de, set("Hallo, {{name}}!", "Noch ein Schritt"))),
  );
  for (const shown of ['{{! We say "du"', "Bestätige"])
    expect(site.read("de.stache")).toContain(shown);
});

test.for(["xlsx", "xlf"])(
  "any text goes out and back unchanged as .%s, or is refused at export",
  (extension) => {
    const traps = fc.constantFrom(
      "=1+1",
      "007",
      "1/2",
      "_x0041_",
      "_x005f_",
      "\x01",
      "\x85",
      "\x7f",
      "&amp;",
      "]]>",
      "\uffff",
      " a ",
      "a\n",
      "x".repeat(32_767),
    );
    const out = `de.${extension}`;
    return holds(
      fc.asyncProperty(
        fc.array(fc.oneof(text, traps), { minLength: 1, maxLength: 2 }),
        async (parts) => {
          const value = parts.join("");
          fc.pre(value.trim() !== "");
          const site = translated({ en: { a: value }, de: { a: value } });
          const { status, stderr } = await site.i18n(
            "export",
            "--locale",
            "de",
            "--out",
            out,
            "--all",
          );
          if (status) return void expect(stderr).toContain("de.stache: a: Its source");
          // So that the file has to supply the text, it is made to say that there was none.
          const id = /de\.\w+\.\w+\.\w+/;
          const open = await exported({ en: { a: value } }, out);
          if (extension === "xlf")
            writeFiles(open.cwd, { [out]: site.read(out).replace(id, id.exec(open.read(out))[0]) });
          else
            await open.fill(out, {}, ([header, row]) => [
              header,
              row.with(header.indexOf("translation"), row[header.indexOf("source")]),
            ]);
          expect(await open.i18n("import", out)).toMatchObject({ status: 0 });
          expect(open.data("de")).toEqual({ a: value });
        },
      ),
      80,
    );
  },
);

test("new blocks take their places, with the source's attributes, and holes are filled", async () => {
  const en = {
    a: "A",
    b: block("B&", { escape: "html", lang: "html", comment: "Note" }),
    n_one: "1",
    n_other: "{{count}}",
    l: [{ q: "P", on: true }, { q: "Q" }],
    z: "Z",
  };
  const site = await exported({ en, pl: { z: "z", a: "a" } }, "pl.xlsx");
  await site.fill("pl.xlsx", { b: "b&", n_many: "{{count}} m", n_one: "o", "l[1].q": "q" });
  await site.i18n("import", "pl.xlsx");
  const filler = { q: block("P", { "data-translated-from": "" }), on: true };
  const once = site.read("pl.stache");
  expect(withoutStamps(once)).toBe(
    stringify({
      z: "z",
      a: "a",
      b: block("b&", { escape: "html", lang: "html" }),
      n_one: "o",
      n_many: "{{count}} m",
      l: [filler, { q: "q" }],
    }),
  );
  expect(await site.findings()).toEqual(
    ["n_few", "n_other", "l.0.q"].map((path) => `MISSING_KEY ${path}`),
  );
  expect((await site.i18n("import", "pl.xlsx")).stderr).toContain(
    "0 translations into pl, 4 there already",
  );
  await site.i18n("accept");
  expect(await site.findings()).toContain("MISSING_KEY l.0.q");
});

test("a bare text becomes the form other, when a second form comes", async () => {
  const site = await exported({ en: { n: { one: "1", other: "N" } }, de: { n: "viele" } });
  await site.fill("de.xlsx", { "n.one": "eins" });
  await site.i18n("import", "de.xlsx");
  expect(withoutStamps(site.read("de.stache"))).toBe(
    stringify({ n: { one: "eins", other: "viele" } }),
  );
});

test("a text whose source changed after the export is outdated at once", async () => {
  const site = await exported({ en: { a: "A {{x}}" } });
  site.write({ en: { a: "New" } });
  await site.fill("de.xlsx", { a: "a {{x}}" });
  expect(await site.i18n("import", "de.xlsx")).toMatchObject({ status: 0 });
  expect(await site.findings()).toContain("OUTDATED a");
});

const EN = { a: "A {{x}}", b: "B", l: ["P", "Q"] };
const setCell =
  (title, value) =>
  ([header, row, ...rest]) => [header, row.with(header.indexOf(title), value), ...rest];

test.for([
  ["lacks {{x}}", { a: "a" }],
  ["no longer has this key", { a: "a {{x}}" }, { en: { b: "B", l: EN.l } }],
  ["has changed the translation", { a: "a {{x}}" }, { de: { a: "mine {{x}}" } }],
  ["has moved", { "l[0]": "p" }, { en: { ...EN, l: ["Q", "P"] } }],
  ["another kind of value", { a: "a {{x}}" }, { de: { a: { deep: "kept" } } }],
  ["another kind of value", { "l[0]": "p" }, { de: { l: "kept" } }],
  ["as a number", { a: 7 }],
  ["as a number", { a: new Date(0) }],
  ["as a number", { a: { type: "Formula", value: "1+1" } }],
  ["No such text", { a: "a {{x}}" }, {}, setCell("file", "en.stache")],
  ["No such text", { a: "a {{x}}" }, {}, setCell("path", "new")],
])("a row is refused: %s, %j", async ([cause, translations, meanwhile = {}, rearrange]) => {
  const site = await exported({ en: EN, de: {} });
  site.write(meanwhile);
  await site.fill("de.xlsx", { ...translations, b: "b" }, rearrange);
  const before = [site.read("en.stache"), site.data("de")];
  const result = await site.i18n("import", "de.xlsx");
  expect(result).toMatchObject(failure(cause));
  expect(result.stderr).toMatch(/de.xlsx, row [24] /);
  expect([site.read("en.stache"), site.data("de")]).toEqual(before);
  expect(await site.i18n("import", "de.xlsx", "--partial")).toMatchObject({ status: 0 });
  expect([site.read("en.stache"), site.data("de")]).toEqual([before[0], { ...before[1], b: "b" }]);
});

test.for([
  ["sorted", ([header, ...rows]) => [header, ...rows.reverse()]],
  [
    "sorted without its hidden column",
    ([header, ...rows]) => [
      header,
      ...rows.toReversed().map((row, at) => row.with(-1, rows[at].at(-1))),
    ],
  ],
  [
    "with a title, and other columns",
    (rows) => [["German"], [], ...rows.map((row) => ["mine", ...row.reverse()])],
  ],
])("a workbook is read when %s", async ([, rearrange]) => {
  const site = await exported({ en: EN });
  await site.fill("de.xlsx", { a: "a {{x}}", b: " 007\r\n" }, rearrange);
  await site.i18n("import", "de.xlsx");
  expect(site.data("de")).toEqual({ a: "a {{x}}", b: " 007\n" });
});

test("XLIFF takes what was translated or confirmed, and not what came back untouched", async () => {
  const site = translated({ en: { a: "A", b: "B", c: "C" }, de: { a: "a", b: "b", c: "c" } });
  await site.i18n("accept");
  site.write({ en: { a: "A2", b: "B2", c: block("C2", { comment: "Short" }) } });
  await site.i18n("export", "--locale", "de", "--out", "de.xlf");
  const out = site.read("de.xlf");
  expect(out).toMatch(
    /resname="c" xml:space="preserve">\s*<source>C2<[^]*<note from="developer">Short</,
  );
  const back = out
    .replace(/needs[\w-]+">a</, 'final">a<')
    .replace(">b<", '><mrk mtype="seg"><![CDATA[<b>]]></mrk>&#13;<');
  writeFiles(site.cwd, {
    "de.xlf": Buffer.from(`\ufeff${back.replaceAll("\n", "\r\n")}`, "utf16le"),
  });
  await site.i18n("import", "de.xlf");
  expect([site.data("de"), await site.findings()]).toEqual([
    { a: "a", b: "<b>\r", c: "c" },
    ["OUTDATED c"],
  ]);
});

test.for([
  ["entities", (xml) => xml.replace("<xliff", '<!DOCTYPE x [<!ENTITY a "b">]><xliff')],
  ["not XLIFF 1.2", (xml) => xml.replace('version="1.2"', 'version="2.0"')],
  ["not sound XML", (xml) => xml.slice(0, -30)],
  ["<x> element", (xml) => xml.replace(">t<", '>t<x id="1"/><')],
  ["not as it was exported", (xml) => xml.replace(">A\n<", ">A<")],
  ["now says fr", (xml) => xml.replace('target-language="de"', 'target-language="fr"')],
  ["source locale", (xml) => xml.replace('id="de.', 'id="en.').replace('target-language="de"', "")],
])("XLIFF is refused: %s", async ([cause, change]) => {
  const site = await exported({ en: { a: "A\n" }, de: {} }, "de.xlf");
  writeFiles(site.cwd, {
    "de.xlf": change(site.read("de.xlf").replace('"></target>', '">t</target>')),
  });
  expect((await site.i18n("import", "de.xlf")).stderr).toContain(cause);
  expect([site.data("en"), site.data("de")]).toEqual([{ a: "A\n" }, {}]);
});

test("archives with entities, or too large, or of another kind are refused", async () => {
  const site = await exported({ en: EN });
  const files = unzipSync(site.bytes("de.xlsx"));
  const boasting = Buffer.from(zipSync(files, { level: 0 }));
  boasting.writeUInt32LE(1e9, boasting.indexOf("PK\x01\x02", 0, "latin1") + 24);
  for (const [cause, bytes] of [
    [
      "entities",
      zipSync({ ...files, "xl/sharedStrings.xml": Buffer.from('<!DOCTYPE x [<!ENTITY a "b">]>') }),
    ],
    ["unpacks to over", boasting],
    ["Save it as .xlsx", "path,translation"],
  ]) {
    writeFiles(site.cwd, { "back.xlsx": bytes });
    expect(await site.i18n("import", "back.xlsx")).toMatchObject(failure(cause));
  }
});

test("a character that a program spells as a number stays whole", async () => {
  const site = await exported({ en: { a: "A" } });
  await site.fill("de.xlsx", { a: "SMILE" });
  const files = unzipSync(site.bytes("de.xlsx"));
  const strings = "xl/sharedStrings.xml";
  files[strings] = Buffer.from(
    String(Buffer.from(files[strings])).replace("SMILE", "&#128512;&#x1F600;&#233;"),
  );
  writeFiles(site.cwd, { "de.xlsx": zipSync(files) });
  await site.i18n("import", "de.xlsx");
  expect(site.data("de")).toEqual({ a: "😀😀é" });
});

test("export keeps a translator's work, and no link leads an import to the source", async () => {
  const site = await exported({ en: EN, de: {} });
  const again = ["export", "--locale", "de", "--out", "de.xlsx"];
  expect(await site.i18n(...again)).toMatchObject({ status: 0 });
  await site.fill("de.xlsx", { b: "b" });
  expect(await site.i18n(...again)).toMatchObject(failure("not imported"));
  rmSync(join(site.cwd, "de.stache"));
  symlinkSync("en.stache", join(site.cwd, "de.stache"));
  expect(await site.i18n("import", "de.xlsx")).toMatchObject(failure("through a link"));
  expect(site.data("en")).toEqual(EN);
});
