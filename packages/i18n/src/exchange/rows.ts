// What goes to a translator and comes back, in any format.
import { spellPath } from "@stache-backwards/core/internal";
import { LOCALE } from "../locales.js";
import { hashOfText } from "../stamps.js";
import type { State, Translation, Unit } from "../translation.js";

export interface Job {
  sourceLocale: string;
  locale: string;
  /** The locale's files, whether or not they have rows. */
  files: string[];
  rows: Row[];
}

export interface Row {
  /** See `Ticket`. */
  id: string;
  file: string;
  path: string;
  note: string;
  source: string;
  /** The translation that is there now, or "". */
  text: string;
  state: State;
  isHtml: boolean;
}

export interface ReturnedRow {
  /** As a message names it, such as "row 7". */
  place: string;
  id: string | undefined;
  file: string;
  path: string;
  source: string | undefined;
  /** "" to leave the text alone. */
  text: string;
  /** Why it cannot be taken, where the format shows that. */
  fault?: string;
  /** Why it is no translation, though it has a text. It goes on from a count, as in "3 untouched". */
  skip?: string;
  /** Whether its tool has marked it as unfinished. */
  isDraft?: boolean;
}

export interface ReturnedFile {
  name: string;
  bytes: Buffer;
  /** The bytes, decoded as XML says. */
  text(): Promise<string>;
}

/** Its message names the file, the cause and the way out. */
export class UnreadableFile extends Error {}

export interface ExchangeFormat {
  /** Why it cannot carry a text, if it cannot. */
  refuses(text: string): string | undefined;
  write(job: Job): Buffer;
  read(file: ReturnedFile): Promise<ReturnedRow[]> | ReturnedRow[];
}

/** What a row remembers of its export. All but the locale are hashes. */
export interface Ticket {
  locale: string;
  key: string;
  source: string;
  translation: string;
}

const TICKET = new RegExp(`^(${LOCALE})\\.(\\w+)\\.(\\w+)\\.(\\w+)$`);

export const keyHashOf = (file: string, path: string): string =>
  hashOfText(JSON.stringify([file, path]));

export const printTicket = ({ locale, key, source, translation }: Ticket): string =>
  [locale, key, source, translation].join(".");

export function readTicket(id: string | undefined): Ticket | undefined {
  const [, locale, key, source, translation] = TICKET.exec(id?.trim() ?? "") ?? [];
  return locale ? { locale, key: key!, source: source!, translation: translation! } : undefined;
}

/** By the `key` of a ticket. A path can start with the translation's locale, or with the source's. */
export function unitsByKey(
  translations: Translation[],
): Map<string, { translation: Translation; unit: Unit }> {
  const units = new Map<string, { translation: Translation; unit: Unit }>();
  for (const translation of translations) {
    const { name, root, source } = translation;
    const sourceRoot = source?.texts.root ?? [];
    // The export may come from a system that spells an é in a file's name in the other way.
    const names = new Set([name, name.normalize("NFC"), name.normalize("NFD")]);
    for (const start of sourceRoot.length ? [sourceRoot, root] : [root])
      for (const unit of translation.units)
        for (const file of names)
          units.set(keyHashOf(file, spellPath([...start, ...unit.path])), { translation, unit });
  }
  return units;
}

/** What XML cannot hold, however it is spelt. */
export const NOT_IN_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const spell = (character: string): string => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;
// A reader would turn these line ends into others.
export const asText = (text: string): string => text.replace(/[&<>\r\x85\u2028]/g, spell);
export const asAttribute = (text: string): string => `"${asText(text).replace(/["\t\n]/g, spell)}"`;
