// XLIFF 1.2.
import { detectEncoding, printable, quote } from "@stache-backwards/core/internal";
import { SaxesParser } from "saxes";
import { Failure } from "../../failure.js";
import { loadCodePage, toTextFile } from "../../io/text-file.js";
import { stampOf, type State } from "../catalog.js";
import { foldLocale } from "../locales.js";
import {
  type ExchangeFormat,
  type Job,
  NOT_IN_XML,
  readTicket,
  type ReturnedRow,
  type Row,
} from "./rows.js";

const STATES: Record<State, string> = {
  missing: "needs-translation",
  outdated: "needs-review-translation",
  broken: "needs-review-translation",
  done: "translated",
};
/** Elements in a text that only mark a part of it. Any other stands for text that is not there. */
const TRANSPARENT = ["mrk", "ph", "bpt", "ept", "it", "sub"];
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export const xliff: ExchangeFormat = { refuses, write, read };

function refuses(text: string): string | undefined {
  const character = NOT_IN_XML.exec(text)?.[0];
  return character && `holds the character ${printable(character)}`;
}

const spell = (character: string): string => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;
// A reader would turn these line ends into others.
const asText = (text: string): string => text.replace(/[&<>\r\x85\u2028]/g, spell);
const asAttribute = (text: string): string => `"${asText(text).replace(/["\t\n]/g, spell)}"`;

function write({ sourceLocale, locale, rows }: Job): Buffer {
  const [from, to] = [sourceLocale, locale].map((name) => asAttribute(name.replaceAll("_", "-")));
  const printUnit = ({ id, path, note, source, text, state }: Row): string[] => [
    `      <trans-unit id=${asAttribute(id)} resname=${asAttribute(path)} xml:space="preserve">`,
    `        <source>${asText(source)}</source>`,
    `        <target state="${STATES[state]}">${asText(text)}</target>`,
    ...(note ? [`        <note from="developer">${asText(note)}</note>`] : []),
    "      </trans-unit>",
  ];
  const lines = rows.flatMap((row, at) => [
    ...(row.file === rows[at - 1]?.file
      ? []
      : [
          `  <file original=${asAttribute(row.file)} source-language=${from} target-language=${to} datatype="plaintext">`,
          "    <body>",
        ]),
    ...printUnit(row),
    ...(row.file === rows[at + 1]?.file ? [] : ["    </body>", "  </file>"]),
  ]);
  const opening =
    '<?xml version="1.0" encoding="UTF-8"?>\n<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">';
  return Buffer.from(`${[opening, ...lines, "</xliff>"].join("\n")}\n`);
}

async function decode(bytes: Buffer, name: string): Promise<string> {
  const declared = /^<\?xml[^>]*encoding=["']([\w.-]+)/.exec(
    bytes.subarray(0, 200).toString("latin1"),
  )?.[1];
  const codePage =
    declared && !detectEncoding(bytes)?.startsWith("utf-16")
      ? await loadCodePage(declared)
      : undefined;
  return toTextFile(name, bytes, codePage).source.text;
}

interface OpenUnit extends ReturnedRow {
  state: string;
  language: string | undefined;
}

async function read(bytes: Buffer, name: string): Promise<ReturnedRow[]> {
  const parser = new SaxesParser();
  const units: OpenUnit[] = [];
  const open: string[] = [];
  let file: Record<string, string> = {};
  /** The text that is being read. Suggestions in `alt-trans` have the same elements, one level down. */
  const field = (): string | undefined =>
    open.includes("trans-unit") ? open[open.indexOf("trans-unit") + 1] : undefined;

  parser.on("error", ({ message }) => {
    throw new Failure(
      `${name}:${message.replace(/\.?$/, ".")} This is not sound XML. Save it again from the translation tool.`,
    );
  });
  parser.on("doctype", (doctype) => {
    if (doctype.includes("["))
      throw new Failure(
        `${name}: It declares XML entities, which are not read. Remove its DOCTYPE.`,
      );
  });
  parser.on("opentag", ({ name: qualified, attributes }) => {
    const element = qualified.replace(/^.*:/, "");
    if (!open.length && (element !== "xliff" || !/^1\b/.test(attributes.version ?? "1")))
      throw new Failure(
        `${name}: This is not XLIFF 1.2. Save it in that version, as it was exported.`,
      );
    const unit = units.at(-1)!;
    if (field() === "target" && !TRANSPARENT.includes(element))
      unit.fault = `The translation holds a <${element}> element, which stands for text that is not there. Save it with plain text.`;
    open.push(element);
    if (element === "file") file = attributes;
    if (element === "target" && open.at(-2) === "trans-unit") unit.state = attributes.state ?? "";
    if (element !== "trans-unit") return;
    const { id, resname: path = "" } = attributes;
    const place = `unit ${quote(id ?? "")} on line ${parser.line}`;
    units.push({
      place,
      id,
      file: file.original ?? "",
      path,
      source: "",
      text: "",
      state: "",
      language: file["target-language"],
    });
  });
  parser.on("closetag", () => open.pop());
  const addText = (text: string): void => {
    if (field() === "source") units.at(-1)!.source += text;
    if (field() === "target") units.at(-1)!.text += text;
  };
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.write(await decode(bytes, name)).close();
  return units.map(toRow);
}

function toRow({ state, language, ...row }: OpenUnit): ReturnedRow {
  const ticket = readTicket(row.id);
  if (!ticket || !row.text) return row;
  // Some tools fill an open target with its source.
  const isUntouched =
    stampOf(row.text) === ticket.translation ||
    (row.text === row.source && /^(?:needs-translation|new)$/.test(state));
  if (isUntouched && /^(?:needs-|new$)/.test(state)) return { ...row, text: "" };
  const languageOf = (locale: string): string => foldLocale(locale).split("-")[0]!;
  if (language && languageOf(language) !== languageOf(ticket.locale))
    return {
      ...row,
      fault: `It was exported for ${ticket.locale}, but the file now says ${language}. Export again for that locale.`,
    };
  if (stampOf(row.source!) !== ticket.source)
    return {
      ...row,
      fault:
        "Its source is not as it was exported, so a tool may have changed the spaces and line breaks of the translation too. Save it without reformatting.",
    };
  return row;
}
