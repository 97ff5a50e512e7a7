// One sheet, in which every cell is text.
import type { Blob } from "node:buffer";
import type { Stream } from "node:stream";
import { printable, quote, toLineFeeds } from "@stache-backwards/core/internal";
import { unzipSync, zipSync } from "fflate";
import readWorkbook from "read-excel-file/node";
import writeWorkbook, { type Feature } from "write-excel-file/node";
import { hashOfText } from "../stamps.js";
import {
  type ExchangeFormat,
  type Job,
  keyHashOf,
  NOT_IN_XML,
  readTicket,
  type ReturnedFile,
  type ReturnedRow,
  UnreadableFile,
} from "./rows.js";

const WIDTHS = { file: 22, path: 28, note: 28, source: 60, previous: 40, translation: 60, id: 10 };
const COLUMNS = Object.keys(WIDTHS) as Column[];
type Column = keyof typeof WIDTHS;

/** Programs cut a cell there without a word. */
const LONGEST_CELL = 32_767;
const MOST_UNPACKED = 200e6;
const MOST_CELLS = 20e6;
/** The writer drops these too. */
const DISCOURAGED = /[\x7f-\x84\x86-\x9f\ufffd\p{Noncharacter_Code_Point}]/u;

export const workbook: ExchangeFormat = { refuses, write, read };

function refuses(text: string): string | undefined {
  const character = (NOT_IN_XML.exec(text) ?? DISCOURAGED.exec(text) ?? /\r/.exec(text))?.[0];
  if (character) return `holds the character ${printable(character)}`;
  const escape = /_x[\da-f]{4}_/i.exec(text)?.[0];
  if (escape) return `holds ${escape}, which spreadsheets take for a character`;
  return text.length >= LONGEST_CELL ? `has ${LONGEST_CELL} characters or more` : undefined;
}

const hideIds: Feature<Stream | Buffer | Blob> = {
  files: {
    transform: {
      "xl/worksheets/sheet{id}.xml": {
        transform: (xml) => xml.replace(`<col min="${COLUMNS.indexOf("id") + 1}"`, '$& hidden="1"'),
      },
    },
  },
};

function write({ locale, rows }: Job): Promise<Buffer> {
  const cell = { type: String, format: "@", wrap: true, alignVertical: "top" } as const;
  const header = COLUMNS.map((value) => ({ ...cell, value, fontWeight: "bold" as const }));
  const body = rows.map(({ text, state, ...row }) => {
    const values = {
      ...row,
      previous: state === "done" ? "" : text,
      translation: state === "done" ? text : "",
    };
    return COLUMNS.map((column) => ({ ...cell, value: values[column] }));
  });
  const columns = Object.values(WIDTHS).map((width) => ({ width }));
  const options = { sheet: locale.slice(0, 31), columns, stickyRowsCount: 1 };
  return writeWorkbook([header, ...body], options, {
    features: [hideIds],
  }).toBuffer();
}

async function read({ bytes, name }: ReturnedFile): Promise<ReturnedRow[]> {
  let sheets;
  try {
    sheets = await readWorkbook(repack(bytes, name), { trim: false });
  } catch (error) {
    if (error instanceof UnreadableFile) throw error;
    throw new UnreadableFile(
      `${name}: This is not a workbook that can be read (${(error as Error).message}). Save it as .xlsx, without a password.`,
    );
  }
  const tables = sheets.flatMap(({ sheet, data }) => {
    const headerAt = data.findIndex((row) =>
      ["path", "translation"].every((column) => row.map(titleOf).includes(column)),
    );
    return headerAt < 0 ? [] : { sheet, data, headerAt };
  });
  if (!tables.length)
    throw new UnreadableFile(
      `${name}: No sheet has a row with the headings path and translation. Put back the headings: ${COLUMNS.join(", ")}.`,
    );
  return tables.flatMap(({ sheet, data, headerAt }) =>
    readRows(data, headerAt, name, tables.length > 1 ? `sheet ${quote(sheet)}, ` : ""),
  );
}

const titleOf = (cell: unknown): string =>
  typeof cell === "string" ? cell.trim().toLowerCase() : "";

function readRows(data: unknown[][], headerAt: number, name: string, sheet: string): ReturnedRow[] {
  const titles = data[headerAt]!.map(titleOf);
  for (const column of ["file", "path", "translation", "id"]) {
    const count = titles.filter((title) => title === column).length;
    if (count > 1)
      throw new UnreadableFile(
        `${name}: ${count} columns have the heading ${column}. Give the others another.`,
      );
    const hint = column === "id" ? " It is hidden, and says what was exported." : "";
    if (!count)
      throw new UnreadableFile(
        `${name}: The column ${column} is gone.${hint} Export again, and copy the translations into that workbook.`,
      );
  }
  const cellOf = (row: unknown[], column: Column): unknown => row[titles.indexOf(column)] ?? "";
  const textOf = (row: unknown[], column: Column): string => {
    const cell = cellOf(row, column);
    return typeof cell === "string"
      ? toLineFeeds(cell)
      : typeof cell === "number"
        ? String(cell)
        : "";
  };
  const rows = data.slice(headerAt + 1);
  // A sort can leave a hidden column behind.
  const ids = new Map(rows.map((row) => [readTicket(textOf(row, "id"))?.key, textOf(row, "id")]));
  return rows.map((row, index) => {
    const [file, path, text] = [
      textOf(row, "file").trim(),
      textOf(row, "path").trim(),
      textOf(row, "translation"),
    ];
    const key = keyHashOf(file, path);
    let fault: string | undefined;
    if (typeof cellOf(row, "translation") !== "string")
      fault =
        "The translation came back as a number, a date, a flag or a formula, and may not be what was typed. Format the cell as text, and type it again.";
    else if (text.length >= LONGEST_CELL)
      fault = `The translation fills its cell, and may be cut at ${LONGEST_CELL} characters. Use XLIFF for it.`;
    const id = readTicket(textOf(row, "id"))?.key === key ? textOf(row, "id") : ids.get(key);
    const ticket = readTicket(id);
    if (
      text.trim() &&
      ticket &&
      titles.includes("source") &&
      hashOfText(textOf(row, "source")) !== ticket.source
    )
      fault ??=
        "Its source is not the one that was exported for this path, so the translation may be in the wrong row too. If only some columns were sorted, undo that. If the source was edited, put it back.";
    return {
      place: `${sheet}row ${headerAt + index + 2}`,
      id,
      file,
      path,
      source: textOf(row, "source"),
      text,
      fault,
    };
  });
}

/** The archive with only its XML, once that is known to be of a sane size and without entities. */
function repack(bytes: Buffer, name: string): Buffer {
  let size = 0;
  const files = unzipSync(bytes, {
    filter({ name: inner, originalSize }) {
      size += originalSize;
      if (size > MOST_UNPACKED)
        throw new UnreadableFile(
          `${name}: It unpacks to over ${MOST_UNPACKED / 1e6} MB. Export fewer texts at once.`,
        );
      return /\.(?:xml|rels)$/i.test(inner);
    },
  });
  if (!("xl/workbook.xml" in files)) throw new Error("it is an archive of another kind");
  for (const [inner, content] of Object.entries(files)) {
    const xml = Buffer.from(content).toString();
    if (/<!(?:DOCTYPE|ENTITY)/i.test(xml))
      throw new UnreadableFile(
        `${name}: It declares XML entities, which no workbook needs. Save it again from a spreadsheet program.`,
      );
    const isSheet = inner.startsWith("xl/worksheets/");
    if (isSheet) checkExtent(xml, name);
    files[inner] = Buffer.from(spellOutWideCharacters(isSheet ? flagFormulas(xml) : xml));
  }
  return Buffer.from(zipSync(files, { level: 0 }));
}

/** openpyxl writes an emoji as `&#128512;`, of which the reader would keep only the last 16 bits. */
function spellOutWideCharacters(xml: string): string {
  return xml.replace(/&#(x[\da-f]+|\d+);/gi, (reference, digits: string) => {
    const code = Number(digits.replace(/^x/i, "0x"));
    return code > 0xffff ? String.fromCodePoint(code) : reference;
  });
}

/** The reader makes a whole table, so one far cell would fill the memory. */
function checkExtent(xml: string, name: string): void {
  let [columns, rows] = [0, 0];
  for (const [, letters, row] of xml.matchAll(
    /<(?:\w+:)?c\s[^<>]*?\br="([A-Z]+)(\d+)"[^<>]*(?<!\/)>/g,
  )) {
    columns = Math.max(
      columns,
      [...letters!].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    );
    rows = Math.max(rows, Number(row));
  }
  if (columns * rows > MOST_CELLS)
    throw new UnreadableFile(
      `${name}: A sheet reaches to row ${rows} and column ${columns}. Delete the far cells.`,
    );
}

/** The reader would give an error, or a formula without a result, as an empty cell. As a flag, it is refused. */
function flagFormulas(xml: string): string {
  if (!/<(?:\w+:)?f[\s/>]|\st="e"/.test(xml)) return xml;
  return xml.replace(
    /<((?:\w+:)?)c(\s[^<>]*)(?<!\/)>((?:[^<]|<(?!\/?(?:\w+:)?c[\s>]))*)<\/\1c>/g,
    (cell, prefix: string, attributes: string, inside: string) =>
      /\st="e"/.test(attributes) || /<(?:\w+:)?f[\s/>]/.test(inside)
        ? `<${prefix}c${attributes.replace(/\st="\w+"/, "")} t="b"><${prefix}v>1</${prefix}v></${prefix}c>`
        : cell,
  );
}
