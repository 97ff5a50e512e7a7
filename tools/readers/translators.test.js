// Other programs play the translator. It needs Debian's libreoffice-calc-nogui, python3-openpyxl and translate-toolkit.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { translated } from "../../packages/cli/test/translating.js";
import { PYTHON } from "./python.js";

const TEXTS = [
  "=1+1",
  "007",
  "1/2",
  " two  spaces ",
  "line\n\nbreaks\n",
  "<b>&amp;</b> {{name}}",
  "日本語 😀 שלום",
  "'quoted'",
  "logo_x2_dark",
];
const EN = Object.fromEntries(TEXTS.map((text, index) => [`t${index}`, text]));

const OPEN_SHEET = `import openpyxl
book = openpyxl.load_workbook("de.xlsx")
sheet = book.active
rows = list(sheet.iter_rows(min_row=2))
`;
const COPY_SOURCES = `${OPEN_SHEET}
assert sheet.freeze_panes == "A2" and sheet.column_dimensions["G"].hidden
for row in rows:
    assert row[5].number_format == "@" and row[5].alignment.wrap_text
    row[5].value = row[3].value
    row[5].data_type = "s"
assert sheet.row_dimensions[6].height > 3 * sheet.row_dimensions[2].height
sheet.insert_rows(1)
sheet["A1"] = "German"
book.save("de.xlsx")`;

async function exported(out) {
  const site = translated({ en: EN });
  await site.i18n("export", "--locale", "de", "--out", out);
  const run = (...words) =>
    execFileSync(words[0], words.slice(1), { cwd: site.cwd, stdio: "pipe" });
  return { ...site, run, python: (code) => run(PYTHON, "-c", code) };
}

test("openpyxl fills a workbook, and LibreOffice saves it again", async () => {
  for (const route of [[], ["xlsx"], ["ods", "xlsx"]]) {
    const site = await exported("de.xlsx");
    site.python(COPY_SOURCES);
    let file = "de.xlsx";
    for (const format of route) {
      site.run(
        "soffice",
        `-env:UserInstallation=file://${site.cwd}/profile`,
        "--headless",
        "--convert-to",
        format,
        "--outdir",
        "saved",
        file,
      );
      file = `saved/de.${format}`;
    }
    expect(await site.i18n("import", file)).toMatchObject({ status: 0 });
    expect(site.data("de")).toEqual(EN);
  }
});

test("LibreOffice reads what looks like a character's code as it was written", async () => {
  const site = await exported("de.xlsx");
  site.run(
    "soffice",
    `-env:UserInstallation=file://${site.cwd}/profile`,
    "--headless",
    "--convert-to",
    "csv",
    "de.xlsx",
  );
  expect(site.read("de.csv")).toContain("logo_x2_dark");
});

test.for(['"=1+1"', "7", "__import__('datetime').date(2026, 1, 2)", '"#N/A"'])(
  "a cell that openpyxl sets to %s is refused",
  async (value) => {
    const site = await exported("de.xlsx");
    site.python(`${OPEN_SHEET}rows[0][5].value = ${value}\nbook.save("de.xlsx")`);
    expect(await site.i18n("import", "de.xlsx")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/row 2 .*as a number/),
    });
  },
);

test("translate-toolkit fills an XLIFF file", async () => {
  const site = await exported("de.xlf");
  site.python(`from translate.storage import xliff
store = xliff.xlifffile.parsefile("de.xlf")
for unit in store.units:
    unit.target = unit.source
    unit.marktranslated()
store.save()`);
  expect(await site.i18n("import", "de.xlf")).toMatchObject({ status: 0 });
  expect(site.data("de")).toEqual(EN);
});
