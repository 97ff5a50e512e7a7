import { block } from "@stache-backwards/stringify";
import { unzipSync, zipSync } from "fflate";
import { readSheet } from "read-excel-file/node";
import { expect, test } from "vitest";
import { writeFiles } from "../../../test-fixtures/helpers.js";
import { translated } from "./translating.js";

const saying = (status, message) => ({ status, stderr: expect.stringContaining(message) });

async function exportedPaths(site, locale, ...flags) {
  await site.i18n("export", "--locale", locale, "--out", "out.xlsx", "--force", ...flags);
  return (await readSheet(site.bytes("out.xlsx"))).slice(1).map((row) => row[1]);
}

test("MARKUP fails only --strict, and accept --force lets a finding pass until a text changes", async () => {
  const en = { a: "<b>A</b>", b: "B {{x}}" };
  const site = translated({ en, de: { a: "<b>a", b: "b" } });
  expect(await site.i18n("accept", "--force")).toMatchObject(saying(2, "--path"));
  await site.i18n("accept", "--path", "b");
  expect(await site.findings()).toEqual(["MARKUP a", "PLACEHOLDER b"]);
  await site.i18n("accept", "--path", "b", "--force");
  expect([
    (await site.i18n("status")).status,
    (await site.i18n("status", "--strict")).status,
  ]).toEqual([0, 1]);
  const waived = site.read("de.stache");
  site.write({ de: waived.replace("}b{", "}c{") });
  expect(await site.findings()).toContain("PLACEHOLDER b");
  site.write({ de: waived, en: { ...en, b: "C {{x}}" } });
  expect(await site.findings()).toContain("PLACEHOLDER b");
});

test("import refuses wrong tags, and takes them with --force", async () => {
  const site = translated({ en: { a: "<b>A</b>" } });
  await exportedPaths(site, "de");
  await site.fill("out.xlsx", { a: "<b>a" });
  expect(await site.i18n("import", "out.xlsx")).toMatchObject(saying(1, "does not close <b>"));
  await site.i18n("import", "out.xlsx", "--force");
  expect([site.data("de"), await site.findings()]).toEqual([{ a: "<b>a" }, []]);
});

test("a block that is not translated is never exported or missing, and goes along with its item", async () => {
  const own = (text) => block(text, { "data-translate": "no" });
  const item = (id, q) => ({ id: own(id), q, link: { href: own(`/${id}`) } });
  const site = translated({ en: { l: [item("p", "P"), item("q", "Q"), item("r", "R")] }, de: {} });
  expect(await exportedPaths(site, "de", "--all")).toEqual(["l[0].q", "l[1].q", "l[2].q"]);
  await site.fill("out.xlsx", { "l[1].q": "de" });
  await site.i18n("import", "out.xlsx");
  const [p, q] = [
    ["p", "P"],
    ["q", "de"],
  ].map(([id, text]) => ({ id, q: text, link: { href: `/${id}` } }));
  expect(JSON.stringify(site.data("de"))).toBe(JSON.stringify({ l: [p, q] }));
  expect(await site.findings()).toEqual(["MISSING_KEY l.0.q", "MISSING_KEY l.2.q"]);
  site.write({ en: { l: [item("q", "Reworded"), item("p", "P")] } });
  await site.i18n("sync");
  expect(site.data("de")).toEqual({ l: [q, p] });
});

test("with --fallback, a region lacks only what its language lacks too", async () => {
  const site = translated({
    en: { a: "A", b: "B", c: "C" },
    de: { a: "a" },
    de_AT: { b: "b" },
    "en-GB": {},
  });
  expect(await site.findings("--locale", "de-AT")).toEqual(["MISSING_KEY a", "MISSING_KEY c"]);
  expect(await site.findings("--locale", "de-AT", "--fallback")).toEqual(["MISSING_KEY c"]);
  expect(await site.findings("--locale", "en-GB", "--fallback")).toEqual([]);
  expect(await exportedPaths(site, "de-AT", "--fallback")).toEqual(["c"]);
});

test("export --all offers the source's zero, and the forms for fractions", async () => {
  const site = translated({ en: { n_zero: "None", n_one: "One", n_other: "{{count}}" } });
  expect(await exportedPaths(site, "cs")).toEqual(["n_one", "n_few", "n_other"]);
  expect(await exportedPaths(site, "cs", "--all")).toEqual([
    "n_zero",
    "n_one",
    "n_few",
    "n_many",
    "n_other",
  ]);
});

test("XLIFF names HTML, has a file even without units, and is read through deep groups", async () => {
  const site = translated({ en: { a: block("A", { lang: "html" }), b: "1 < 2" } });
  await site.i18n("export", "--locale", "de", "--out", "de.xlf");
  const out = site.read("de.xlf");
  expect(out.match(/resname="\w" datatype="html"/g)).toEqual(['resname="a" datatype="html"']);
  const nested = out
    .replace("<body>", `<body>${"<group>".repeat(1e5)}`)
    .replace("</body>", `${"</group>".repeat(1e5)}</body>`);
  writeFiles(site.cwd, { "de.xlf": nested.replaceAll('"></target', '">t</target') });
  expect(await site.i18n("import", "de.xlf")).toMatchObject(saying(0, "Imported 2"));
  await site.i18n("export", "--locale", "de", "--out", "de.xlf");
  expect(site.read("de.xlf")).toMatch(
    /<file original="de.stache" .*>\s*<body>\s*<\/body>\s*<\/file>/,
  );
});

const SHEET = "xl/worksheets/sheet1.xml";
const inSheet = (pattern, text) => ({ [SHEET]: (xml) => xml.replace(pattern, text) });
const emptyRows = (count) => '<row s="1" customFormat="1"><c s="1"/></row>'.repeat(count);

test.for([
  ["cells without addresses", inSheet(/ r="\w+"/g, ""), "Imported 1"],
  ["CDATA", inSheet("<t>t</t>", "<t><![CDATA[t]]></t>"), "Imported 1"],
  [
    "runs and a pronunciation",
    inSheet("<t>t</t>", "<r><t>_x0074_</t></r><rPh><t>x</t></rPh>"),
    "Imported 1",
  ],
  [
    "a far cell",
    inSheet("</sheetData>", '<row r="1048576"><c r="S1048576"><v>1</v></c></row>$&'),
    "Imported 1",
  ],
  ["empty rows at the end", inSheet("</sheetData>", `${emptyRows(300_000)}$&`), "Imported 1"],
  [
    "a chart sheet",
    {
      "xl/workbook.xml": (xml) =>
        xml.replace("<sheets>", '$&<sheet name="C" sheetId="9" r:id="c"/>'),
      "xl/_rels/workbook.xml.rels": (xml) =>
        xml.replace(
          "<Relationship ",
          '$&Id="c" Type="a/chartsheet" Target="chartsheets/sheet1.xml"/>$&',
        ),
    },
    "Imported 1",
  ],
  ["too many rows", inSheet("<sheetData>", `$&${emptyRows(200_000)}`), "over 200,000 rows"],
  ["deep XML", inSheet("<sheetData>", `$&${"<g>".repeat(1e5)}`), "nested over 64"],
  ["a control character", inSheet("<t>t</t>", "<t>logo_x0002_dark</t>"), "holds the character"],
])("a workbook with %s", async ([, changes, message]) => {
  const site = translated({ en: { a: "logo_x2_dark" }, de: {} });
  await exportedPaths(site, "de");
  const files = unzipSync(site.bytes("out.xlsx"));
  const change = (all) => {
    for (const [name, edit] of Object.entries(all))
      files[name] = Buffer.from(edit(String(Buffer.from(files[name]))));
  };
  change(inSheet(/(<c r="F2" s="\d+")\/>/, '$1 t="inlineStr"><is><t>t</t></is></c>'));
  change(changes);
  writeFiles(site.cwd, { "out.xlsx": zipSync(files, { level: 0 }) });
  expect((await site.i18n("import", "out.xlsx")).stderr).toContain(message);
  expect(site.data("de")).toEqual(message === "Imported 1" ? { a: "t" } : {});
});
