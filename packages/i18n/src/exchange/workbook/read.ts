// The cells of a workbook that hold anything. Empty rows and columns cost nothing, however far they reach.
import { posix } from "node:path";
import { toLineFeeds } from "@stache-backwards/core/internal";
import { unzipSync } from "fflate";
import { SaxesParser } from "saxes";
import { UnreadableFile } from "../rows.js";

export interface Cell {
  text: string;
  /** False for a number, a date, a flag, an error or a formula. */
  isText: boolean;
}

export interface Sheet {
  name: string;
  /** By the number of the row, and then by that of the column. */
  rows: Map<number, Map<number, Cell>>;
}

const MOST_UNPACKED = 200e6;
const MOST_ROWS = 200_000;
const MOST_DEPTH = 64;

type Attributes = Record<string, string | undefined>;

interface Visitor {
  open?(element: string, attributes: Attributes): void;
  /** `around` are the open elements, innermost last. */
  text?(text: string, around: string[]): void;
  close?(element: string): void;
}

/** A limit that the workbook passes. Its message goes on from the file's name. */
class Excess extends Error {}

export function readSheets(bytes: Buffer, name: string): Sheet[] {
  try {
    const read = unpack(bytes);
    const targets = new Map<string | undefined, { kind: string; path: string }>();
    walk(read("xl/_rels/workbook.xml.rels"), {
      open(element, { Id, Type = "", Target = "" }) {
        const path = posix.resolve("/xl", Target).slice(1);
        if (element === "Relationship") targets.set(Id, { kind: posix.basename(Type), path });
      },
    });
    const shared = [...targets.values()].find(({ kind }) => kind === "sharedStrings");
    const strings = shared ? readStrings(read(shared.path)) : [];
    const tabs = new Map<string, string>();
    walk(read("xl/workbook.xml"), {
      open(element, attributes) {
        const id = Object.keys(attributes).find((key) => key.endsWith(":id"));
        const target = element === "sheet" ? targets.get(attributes[id!]) : undefined;
        // A chart can be a sheet too.
        if (target?.kind === "worksheet") tabs.set(target.path, attributes.name ?? "");
      },
    });
    return Array.from(tabs, ([path, tab]) => ({ name: tab, rows: readRows(read(path), strings) }));
  } catch (error) {
    const { message } = error as Error;
    throw new UnreadableFile(
      error instanceof Excess
        ? `${name}: ${message}`
        : `${name}: This is not a workbook that can be read (${message}). Save it as .xlsx, without a password.`,
    );
  }
}

function unpack(bytes: Buffer): (path: string) => string {
  let size = 0;
  const files = unzipSync(bytes, {
    filter({ name, originalSize }) {
      size += originalSize;
      if (size > MOST_UNPACKED)
        throw new Excess(
          `It unpacks to over ${MOST_UNPACKED / 1e6} MB. Delete its empty rows, or export fewer texts at once.`,
        );
      return /\.(?:xml|rels)$/i.test(name);
    },
  });
  return (path) => {
    if (!Object.hasOwn(files, path)) throw new Error(`it has no ${path}`);
    return new TextDecoder("utf-8", { fatal: true }).decode(files[path]);
  };
}

/** Stops at `end`, if that is given, and then does not mind the elements that are still open. */
function walk(xml: string, visitor: Visitor, end?: number): void {
  const parser = new SaxesParser();
  const around: string[] = [];
  parser.on("doctype", () => {
    throw new Excess(
      "It declares XML entities, which no workbook needs. Save it again from a spreadsheet program.",
    );
  });
  parser.on("opentag", ({ name, attributes }) => {
    if (around.push(name.slice(name.indexOf(":") + 1)) > MOST_DEPTH)
      throw new Excess(
        `Its XML is nested over ${MOST_DEPTH} deep. Save it again from a spreadsheet program.`,
      );
    visitor.open?.(around.at(-1)!, attributes);
  });
  parser.on("closetag", () => {
    const element = around.pop()!;
    visitor.close?.(element);
  });
  for (const event of ["text", "cdata"] as const)
    parser.on(event, (text: string) => visitor.text?.(text, around));
  parser.write(xml.slice(0, end));
  if (end === undefined) parser.close();
}

/** `rPh` holds the pronunciation that Excel notes for Japanese. */
const isShown = (around: string[]): boolean => around.at(-1) === "t" && around.at(-2) !== "rPh";

/** A workbook spells a character that XML cannot hold as `_x000D_`. */
function decode(text: string): string {
  return toLineFeeds(
    text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) =>
      String.fromCharCode(parseInt(code, 16)),
    ),
  );
}

function readStrings(xml: string): string[] {
  const strings: string[] = [];
  walk(xml, {
    open: (element) => element === "si" && strings.push(""),
    text(text, around) {
      if (isShown(around)) strings[strings.length - 1] += text;
    },
  });
  return strings.map(decode);
}

function readRows(xml: string, strings: string[]): Sheet["rows"] {
  const rows: Sheet["rows"] = new Map();
  let [count, row, column] = [0, 0, 0];
  let cell = { type: "n", text: "", isFormula: false };
  const visitor: Visitor = {
    // A row or a cell without an address comes after the one before it.
    open(element, { r: address, t: type = "n" }) {
      if (element === "row") {
        [row, column] = [address ? Number(address) : row + 1, 0];
        if (++count > MOST_ROWS)
          throw new Excess(
            `A sheet has over ${MOST_ROWS.toLocaleString("en")} rows. Delete the empty ones, or export fewer texts at once.`,
          );
      } else if (element === "c") {
        column = address ? columnOf(address) : column + 1;
        cell = { type, text: "", isFormula: false };
      } else if (element === "f") cell.isFormula = true;
    },
    text(text, around) {
      if (around.at(-1) === "v" || isShown(around)) cell.text += text;
    },
    close(element) {
      if (element !== "c" || (!cell.text && !cell.isFormula)) return;
      const text = cell.type === "s" ? strings[Number(cell.text)] : decode(cell.text);
      if (text === undefined) throw new Error(`row ${row} points to a text that is not there`);
      const isText = !cell.isFormula && ["s", "str", "inlineStr"].includes(cell.type);
      rows.set(row, (rows.get(row) ?? new Map<number, Cell>()).set(column, { text, isText }));
    },
  };
  walk(xml, visitor, endOfValues(xml));
  return rows;
}

/** The end of the last cell with a value. Formatting whole columns can put a million empty rows after it. */
function endOfValues(xml: string): number | undefined {
  let last = 0;
  for (const { index } of xml.matchAll(/<(?:\w+:)?(?:v|is|f)[\s/>]/g)) last = index;
  const closing = /<\/(?:\w+:)?row\s*>/g;
  closing.lastIndex = last;
  return closing.test(xml) ? closing.lastIndex : undefined;
}

function columnOf(address: string): number {
  const letters = address.toUpperCase().replace(/[^A-Z]/g, "");
  return [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
}
