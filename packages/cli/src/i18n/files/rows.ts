// What goes to a translator and comes back, in any format.
import { stampOf, type State } from "../catalog.js";
import { LOCALE } from "../locales.js";

export interface Job {
  sourceLocale: string;
  locale: string;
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
}

export interface ExchangeFormat {
  /** Why it cannot carry a text, if it cannot. */
  refuses(text: string): string | undefined;
  write(job: Job): Promise<Buffer> | Buffer;
  read(bytes: Buffer, name: string): Promise<ReturnedRow[]>;
}

/** What a row remembers of its export. All but the locale are stamps. */
export interface Ticket {
  locale: string;
  key: string;
  source: string;
  translation: string;
}

const TICKET = new RegExp(`^(${LOCALE})\\.(\\w+)\\.(\\w+)\\.(\\w+)$`);

export const keyStampOf = (file: string, path: string): string =>
  stampOf(JSON.stringify([file, path]));

export const printTicket = ({ locale, key, source, translation }: Ticket): string =>
  [locale, key, source, translation].join(".");

export function readTicket(id: string | undefined): Ticket | undefined {
  const [, locale, key, source, translation] = TICKET.exec(id?.trim() ?? "") ?? [];
  return locale ? { locale, key: key!, source: source!, translation: translation! } : undefined;
}

/** What XML cannot hold, however it is spelt. */
export const NOT_IN_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
