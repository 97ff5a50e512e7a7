// XLIFF 1.2.
import { groupBy, printable, quote } from "@stache-backwards/core/internal";
import { SaxesParser } from "saxes";
import { mayMean } from "../locales.js";
import { hashOfText, isBlank } from "../stamps.js";
import type { State } from "../translation.js";
import {
  asAttribute,
  asText,
  type ExchangeFormat,
  type Job,
  NOT_IN_XML,
  readTicket,
  type ReturnedFile,
  type ReturnedRow,
  type Row,
  UnreadableFile,
} from "./rows.js";

const STATES: Record<State, string> = {
  missing: "needs-translation",
  outdated: "needs-review-translation",
  broken: "needs-review-translation",
  done: "translated",
};
/** Elements in a text that only mark a part of it. Any other stands for text that is not there. */
const TRANSPARENT = ["mrk", "ph", "bpt", "ept", "it", "sub"];
/** The states that no export has, so a translator chose them. Poedit's "Needs work" is `needs-l10n`. */
const UNFINISHED = /^needs-(?:review-)?(?:l10n|adaptation)$/;
const SUGGESTIONS = ["mt-suggestion", "leveraged-mt", "tm-suggestion", "fuzzy-match"];

export const xliff: ExchangeFormat = { refuses, write, read };

function refuses(text: string): string | undefined {
  const character = NOT_IN_XML.exec(text)?.[0];
  return character && `holds the character ${printable(character)}`;
}

function write({ sourceLocale, locale, files, rows }: Job): Buffer {
  const [from, to] = [sourceLocale, locale].map((name) => asAttribute(name.replaceAll("_", "-")));
  const printUnit = ({ id, path, note, source, text, state, isHtml }: Row): string[] => [
    `      <trans-unit id=${asAttribute(id)} resname=${asAttribute(path)}${isHtml ? ' datatype="html"' : ""} xml:space="preserve">`,
    `        <source>${asText(source)}</source>`,
    `        <target state="${STATES[state]}">${asText(text)}</target>`,
    ...(note ? [`        <note from="developer">${asText(note)}</note>`] : []),
    "      </trans-unit>",
  ];
  // XLIFF must have a file, even if that has no units.
  const groups = rows.length ? groupBy(rows, ({ file }) => file) : new Map([[files[0]!, []]]);
  const lines = [...groups].flatMap(([file, own]) => [
    `  <file original=${asAttribute(file)} source-language=${from} target-language=${to} datatype="plaintext">`,
    "    <body>",
    ...own.flatMap(printUnit),
    "    </body>",
    "  </file>",
  ]);
  const opening =
    '<?xml version="1.0" encoding="UTF-8"?>\n<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">';
  return Buffer.from(`${[opening, ...lines, "</xliff>"].join("\n")}\n`);
}

interface OpenUnit extends ReturnedRow {
  state: string;
  qualifier: string;
  isApproved: boolean;
  language: string | undefined;
}

async function read(returned: ReturnedFile): Promise<ReturnedRow[]> {
  const { name } = returned;
  const parser = new SaxesParser();
  const units: OpenUnit[] = [];
  const open: string[] = [];
  /** For each open element that must hold text: how much of the target came before it. */
  const textStarts: (number | undefined)[] = [];
  let unitDepth: number | undefined;
  let file: Record<string, string> = {};
  /** The text that is being read. Suggestions in `alt-trans` have the same elements, one level down. */
  const field = (): string | undefined =>
    unitDepth === undefined ? undefined : open[unitDepth + 1];

  parser.on("error", ({ message }) => {
    throw new UnreadableFile(
      `${name}:${message.replace(/\.?$/, ".")} This is not sound XML. Save it again from the translation tool.`,
    );
  });
  parser.on("doctype", (doctype) => {
    if (doctype.includes("["))
      throw new UnreadableFile(
        `${name}: It declares XML entities, which are not read. Remove its DOCTYPE.`,
      );
  });
  parser.on("opentag", ({ name: qualified, attributes }) => {
    const element = qualified.replace(/^.*:/, "");
    if (!open.length && (element !== "xliff" || !/^1\b/.test(attributes.version ?? "1")))
      throw new UnreadableFile(
        `${name}: This is not XLIFF 1.2. Save it in that version, as it was exported.`,
      );
    const unit = units.at(-1)!;
    if (field() === "target" && !TRANSPARENT.includes(element))
      unit.fault = `The translation holds a <${element}> element, which stands for text that is not there. Save it with plain text.`;
    // An empty `mrk` of another kind is a tool's bookmark.
    const needsText = field() === "target" && (element !== "mrk" || attributes.mtype === "seg");
    textStarts.push(needsText ? unit.text.length : undefined);
    if (element === "trans-unit") unitDepth = open.length;
    open.push(element);
    if (element === "file") file = attributes;
    if (element === "target" && open.at(-2) === "trans-unit")
      Object.assign(unit, {
        state: attributes.state ?? "",
        qualifier: attributes["state-qualifier"] ?? "",
      });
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
      qualifier: "",
      isApproved: attributes.approved === "yes",
      language: file["target-language"],
    });
  });
  parser.on("closetag", () => {
    const [element, start, unit] = [open.pop(), textStarts.pop(), units.at(-1)!];
    if (start !== undefined && start === unit.text.length)
      unit.fault ??= `The translation holds an empty <${element}> element, so a part of it is not there. Finish it, and save it with plain text.`;
    if (open.length === unitDepth) unitDepth = undefined;
  });
  const addText = (text: string): void => {
    if (field() === "source") units.at(-1)!.source += text;
    if (field() === "target") units.at(-1)!.text += text;
  };
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.write(await returned.text()).close();
  return units.map(toRow);
}

function toRow({ state, qualifier, isApproved, language, ...row }: OpenUnit): ReturnedRow {
  const ticket = readTicket(row.id);
  if (!ticket || row.fault || isBlank(row.text)) return row;
  const isOpen = /^(?:needs-|new$)/.test(state);
  const isSignedOff = !isOpen && (isApproved || state === "final" || state === "signed-off");
  const isDraft =
    UNFINISHED.test(state) ||
    qualifier.startsWith("rejected-") ||
    (SUGGESTIONS.includes(qualifier) && !isSignedOff);
  // Some tools never change the state, so only a changed text or a closed state shows that work was done.
  const isClosed = !isDraft && (isSignedOff || state === "translated");
  if (hashOfText(row.text) === ticket.translation) {
    if (!isClosed && !isDraft) return { ...row, skip: "untouched" };
  } else if (squeeze(row.text) === squeeze(row.source!) && !isClosed) {
    // Some tools fill an open target with its source. With no state at all, "OK" can be its own translation.
    const wasEmpty = ticket.translation === hashOfText("");
    if (isOpen || isDraft || !wasEmpty) return { ...row, skip: "still in the source's words" };
  }
  if (language && !mayMean(language, ticket.locale))
    return {
      ...row,
      fault: `It was exported for ${ticket.locale}, but the file now says ${language}. Export again for that locale.`,
    };
  if (hashOfText(row.source!) !== ticket.source)
    return {
      ...row,
      fault:
        "Its source is not as it was exported, so a tool may have changed the spaces and line breaks of the translation too. Save it without reformatting.",
    };
  return { ...row, isDraft };
}

const squeeze = (text: string): string => text.trim().replace(/\s+/g, " ");
