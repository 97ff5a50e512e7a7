// Other programs play the translator. It needs Debian's libreoffice-calc-nogui, python3-openpyxl and translate-toolkit.
import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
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

async function exported(out, en = EN) {
  const site = translated({ en });
  await site.i18n("export", "--locale", "de", "--out", out);
  const run = (...words) =>
    execFileSync(words[0], words.slice(1), { cwd: site.cwd, stdio: "pipe" });
  const saveInLibreOffice = (file, format) => {
    const profile = `-env:UserInstallation=file://${site.cwd}/profile`;
    run("soffice", profile, "--headless", "--convert-to", format, "--outdir", "saved", file);
    return `saved/de.${format}`;
  };
  return { ...site, saveInLibreOffice, python: (code) => run(PYTHON, "-c", code) };
}

test("openpyxl fills a workbook, and LibreOffice saves it again", async () => {
  for (const route of [[], ["xlsx"], ["ods", "xlsx"]]) {
    const site = await exported("de.xlsx");
    site.python(COPY_SOURCES);
    const file = route.reduce(site.saveInLibreOffice, "de.xlsx");
    expect(await site.i18n("import", file)).toMatchObject({ status: 0 });
    expect(site.data("de")).toEqual(EN);
  }
});

describe("a text that looks like a character's code", () => {
  const en = { logo: "logo_x2_dark" };

  test("is read by LibreOffice as it was written", async () => {
    const site = await exported("de.xlsx", en);
    expect(site.read(site.saveInLibreOffice("de.xlsx", "csv"))).toContain(en.logo);
  });

  // openpyxl drops the escape that keeps LibreOffice from taking `_x2_` for a code.
  test("comes back from openpyxl, and is refused once LibreOffice has damaged that file", async () => {
    const site = await exported("de.xlsx", en);
    site.python(`${OPEN_SHEET}rows[0][5].value = rows[0][3].value\nbook.save("de.xlsx")`);
    expect(await site.i18n("import", site.saveInLibreOffice("de.xlsx", "xlsx"))).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/holds the character \\u0002[^]*Nothing was written/),
    });
    expect(await site.i18n("import", "de.xlsx")).toMatchObject({ status: 0 });
    expect(site.data("de")).toEqual(en);
  });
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
