// The workbook as a way to a translator and back.
import { printable, quote } from "@stache-backwards/core/internal";
import { hashOfText, isBlank } from "../../stamps.js";
import {
  type ExchangeFormat,
  keyHashOf,
  NOT_IN_XML,
  readTicket,
  type ReturnedFile,
  type ReturnedRow,
  UnreadableFile,
} from "../rows.js";
import { type Cell, readSheets } from "./read.js";
import { type Column, COLUMNS, write } from "./write.js";

/** Programs cut a cell there without a word. */
const LONGEST_CELL = 32_767;
/** Some programs drop these. */
const DISCOURAGED = /[\x7f-\x84\x86-\x9f\ufffd\p{Noncharacter_Code_Point}]/u;

type Line = [number: number, cells: Map<number, Cell>];

export const workbook: ExchangeFormat = { refuses, write, read };

function refuses(text: string): string | undefined {
  const character = (NOT_IN_XML.exec(text) ?? DISCOURAGED.exec(text) ?? /\r/.exec(text))?.[0];
  if (character) return `holds the character ${printable(character)}`;
  const escape = /_x[\da-f]{4}_/i.exec(text)?.[0];
  if (escape) return `holds ${escape}, which spreadsheets take for a character`;
  return text.length >= LONGEST_CELL ? `has ${LONGEST_CELL} characters or more` : undefined;
}

const titleOf = ({ text }: Cell): string => text.trim().toLowerCase();

function read({ bytes, name }: ReturnedFile): ReturnedRow[] {
  const tables = readSheets(bytes, name).flatMap(({ name: sheet, rows }) => {
    const lines = [...rows];
    const headerAt = lines.findIndex(([, cells]) =>
      ["path", "translation"].every((column) => [...cells.values()].map(titleOf).includes(column)),
    );
    return headerAt < 0 ? [] : { sheet, lines: lines.slice(headerAt) };
  });
  if (!tables.length)
    throw new UnreadableFile(
      `${name}: No sheet has a row with the headings path and translation. Put back the headings: ${COLUMNS.join(", ")}.`,
    );
  return tables.flatMap(({ sheet, lines }) =>
    readRows(lines, name, tables.length > 1 ? `sheet ${quote(sheet)}, ` : ""),
  );
}

/** The number of the column with each heading. */
function findColumns([, header]: Line, name: string): Map<string, number> {
  const titles = Array.from(header, ([number, cell]) => [titleOf(cell), number] as const);
  for (const column of ["file", "path", "translation", "id"]) {
    const count = titles.filter(([title]) => title === column).length;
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
  return new Map(titles.reverse());
}

function readRows([header, ...lines]: Line[], name: string, sheet: string): ReturnedRow[] {
  const columns = findColumns(header!, name);
  const cellOf = ([, cells]: Line, column: Column): Cell | undefined =>
    cells.get(columns.get(column)!);
  const textOf = (line: Line, column: Column): string => cellOf(line, column)?.text ?? "";
  // A sort can leave a hidden column behind.
  const ids = new Map(
    lines.map((line) => [readTicket(textOf(line, "id"))?.key, textOf(line, "id")]),
  );
  const filled = lines.filter((line) => cellOf(line, "path") ?? cellOf(line, "translation"));
  return filled.map((line) => {
    const [file, path] = [textOf(line, "file").trim(), textOf(line, "path").trim()];
    const key = keyHashOf(file, path);
    const id = readTicket(textOf(line, "id"))?.key === key ? textOf(line, "id") : ids.get(key);
    const source = columns.has("source") ? textOf(line, "source") : undefined;
    const fault = findFault(cellOf(line, "translation"), source, id);
    return {
      place: `${sheet}row ${line[0]}`,
      id,
      file,
      path,
      source,
      text: textOf(line, "translation"),
      fault,
    };
  });
}

function findFault(
  cell: Cell | undefined,
  source: string | undefined,
  id: string | undefined,
): string | undefined {
  if (cell && !cell.isText)
    return "The translation came back as a number, a date, a flag or a formula, and may not be what was typed. Format the cell as text, and type it again.";
  if (!cell || isBlank(cell.text)) return undefined;
  if (cell.text.length >= LONGEST_CELL)
    return `The translation fills its cell, and may be cut at ${LONGEST_CELL} characters. Use XLIFF for it.`;
  const control = NOT_IN_XML.exec(cell.text)?.[0];
  if (control)
    return `The translation holds the character ${printable(control)}, which a spreadsheet program may have made of a text such as _x2_. Type it again, or use XLIFF for it.`;
  const ticket = readTicket(id);
  if (ticket && source !== undefined && hashOfText(source) !== ticket.source)
    return "Its source is not the one that was exported for this path, so the translation may be in the wrong row too. If only some columns were sorted, undo that. If the source was edited, put it back.";
  return undefined;
}
