// Writes the workbook: a sheet of texts in which every cell is text, and a sheet that tells what to do.
import { zipSync } from "fflate";
import { isRightToLeft } from "../../locales.js";
import { asAttribute, asText, type Job, type Row } from "../rows.js";

/** In characters. */
const WIDTHS = { file: 18, path: 26, note: 26, source: 55, previous: 36, translation: 55, id: 10 };
export type Column = keyof typeof WIDTHS;
export const COLUMNS = Object.keys(WIDTHS) as Column[];

/** In points. No program takes a higher row. */
const HEIGHT = { line: 15, padding: 4, most: 409 };
const PROMPT =
  "Type the translation here. Keep {placeholders}, %s and <tags> as they are. Leave the other columns alone.";
const INSTRUCTIONS = [
  "How to translate this workbook",
  "Fill in the yellow column, translation, on the first sheet. An empty cell changes nothing.",
  "The column source has the text, note has hints, and previous has an earlier translation, if there is one. If that still fits, copy it.",
  "Keep placeholders such as {{name}}, {name} and %s, and tags such as <b>, as they are. You may change their order.",
  "Leave the other columns and the headings alone, and keep the hidden column. Sort only whole rows.",
  "Save the file as .xlsx, and send it back.",
];

const OFFICE = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${OFFICE}/spreadsheetml/2006/main"`;
const STYLES = ["plain", "heading", "input", "plainRtl", "inputRtl"] as const;
type Style = (typeof STYLES)[number];
type Cell = [text: string, style: Style];

export function write({ sourceLocale, locale, rows }: Job): Buffer {
  const strings = new Map<string, number>();
  const [isSourceRtl, isRtl] = [sourceLocale, locale].map(isRightToLeft);
  const styles: Partial<Record<Column, Style>> = {
    source: isSourceRtl ? "plainRtl" : "plain",
    previous: isRtl ? "plainRtl" : "plain",
    translation: isRtl ? "inputRtl" : "input",
  };
  const toCells = ({ text, state, ...row }: Row): Cell[] => {
    const values = {
      ...row,
      previous: state === "done" ? "" : text,
      translation: state === "done" ? text : "",
    };
    return COLUMNS.map((column) => [values[column], styles[column] ?? "plain"]);
  };
  const table = [COLUMNS.map((column): Cell => [column, "heading"]), ...rows.map(toCells)];
  const input = letterOf(COLUMNS.indexOf("translation"));
  const sheets = [
    '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>' +
      printTable(table, Object.values(WIDTHS), strings, COLUMNS.indexOf("id")) +
      `<dataValidations count="1"><dataValidation allowBlank="1" showInputMessage="1" prompt=${asAttribute(PROMPT)} sqref="${input}1:${input}${table.length}"/></dataValidations>`,
    printTable(
      INSTRUCTIONS.map((line, at) => [[line, at ? "plain" : "heading"]]),
      [90],
      strings,
    ),
  ];
  return pack([locale.slice(0, 31), "Instructions"], sheets, [...strings.keys()]);
}

const letterOf = (column: number): string => String.fromCharCode(65 + column);

function printTable(
  table: Cell[][],
  widths: number[],
  strings: Map<string, number>,
  hidden?: number,
): string {
  const columns = widths.map(
    (width, at) =>
      `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"${at === hidden ? ' hidden="1"' : ""}/>`,
  );
  const rows = table.map((cells, index) => {
    const lines = Math.max(
      ...cells.map(([text], at) => (at === hidden ? 1 : countLines(text, widths[at]!))),
    );
    const printed = cells.map(([text, style], at) => {
      const start = `<c r="${letterOf(at)}${index + 1}" s="${STYLES.indexOf(style) + 1}"`;
      if (text && !strings.has(text)) strings.set(text, strings.size);
      return text ? `${start} t="s"><v>${strings.get(text)}</v></c>` : `${start}/>`;
    });
    const height = Math.min(HEIGHT.most, lines * HEIGHT.line + HEIGHT.padding);
    return `<row r="${index + 1}" ht="${height}" customHeight="1">${printed.join("")}</row>`;
  });
  return `<cols>${columns.join("")}</cols><sheetData>${rows.join("")}</sheetData>`;
}

/** An estimate, with room for a translation that is somewhat longer. East Asian characters are twice as wide. */
function countLines(text: string, width: number): number {
  const lengthOf = (line: string): number =>
    line.length + (line.match(/[\u2e80-\ud7ff]/g)?.length ?? 0);
  return text
    .split("\n")
    .reduce((sum, line) => sum + Math.max(1, Math.ceil((1.1 * lengthOf(line)) / width)), 0);
}

function printStyles(): string {
  const formats = STYLES.map((style) => {
    const direction = style.endsWith("Rtl") ? ' horizontal="right" readingOrder="2"' : "";
    // Number format 49 is text.
    return `<xf numFmtId="49" fontId="${Number(style === "heading")}" fillId="${style.startsWith("input") ? 2 : 0}" borderId="1" xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"><alignment vertical="top" wrapText="1"${direction}/></xf>`;
  });
  const font = '<sz val="11"/><name val="Calibri"/>';
  const edges = ["left", "right", "top", "bottom"].map(
    (side) => `<${side} style="thin"><color rgb="FFD0D0D0"/></${side}>`,
  );
  const none = '<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>';
  return (
    `<styleSheet ${MAIN}><fonts count="2"><font>${font}</font><font><b/>${font}</font></fonts>` +
    '<fills count="3"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill><fill><patternFill patternType="solid"><fgColor rgb="FFFFF9DB"/></patternFill></fill></fills>' +
    `<borders count="2"><border/><border>${edges.join("")}</border></borders><cellStyleXfs count="1">${none}</cellStyleXfs>` +
    `<cellXfs count="${formats.length + 1}">${none}${formats.join("")}</cellXfs>` +
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
  );
}

function pack(names: string[], sheets: string[], strings: string[]): Buffer {
  // LibreOffice takes even `_x2_` for the code of a character, unless its first `_` is spelt as one.
  const items = strings.map(
    (text) =>
      `<si><t xml:space="preserve">${asText(text.replace(/_(?=x[\da-f]{1,4}_)/gi, "_x005F_"))}</t></si>`,
  );
  const parts = [
    ...sheets.map((xml, at) => ({
      kind: "worksheet",
      path: `worksheets/sheet${at + 1}.xml`,
      xml: `<worksheet ${MAIN}>${xml}</worksheet>`,
    })),
    { kind: "styles", path: "styles.xml", xml: printStyles() },
    {
      kind: "sharedStrings",
      path: "sharedStrings.xml",
      xml: `<sst ${MAIN}>${items.join("")}</sst>`,
    },
  ];
  const relations = (targets: { kind: string; path: string }[]): string =>
    `<Relationships xmlns="${OFFICE}/package/2006/relationships">${targets
      .map(
        ({ kind, path }, at) =>
          `<Relationship Id="rId${at + 1}" Type="${OFFICE}/officeDocument/2006/relationships/${kind}" Target="${path}"/>`,
      )
      .join("")}</Relationships>`;
  const types = [{ kind: "sheet.main", path: "workbook.xml" }, ...parts].map(
    ({ kind, path }) =>
      `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml"/>`,
  );
  const tabs = names.map(
    (name, at) => `<sheet name=${asAttribute(name)} sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  const files = {
    "[Content_Types].xml": `<Types xmlns="${OFFICE}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${types.join("")}</Types>`,
    "_rels/.rels": relations([{ kind: "officeDocument", path: "xl/workbook.xml" }]),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${OFFICE}/officeDocument/2006/relationships"><bookViews><workbookView/></bookViews><sheets>${tabs.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relations(parts),
    ...Object.fromEntries(parts.map(({ path, xml }) => [`xl/${path}`, xml])),
  };
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
  const entries = Object.entries(files).map(
    ([path, xml]) => [path, Buffer.from(declaration + xml)] as const,
  );
  return Buffer.from(zipSync(Object.fromEntries(entries)));
}
