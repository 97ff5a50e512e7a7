// What every format is read into, and written from.
import type { Escapers, Path } from "@stache-backwards/core";
import { type Container, isContainer, quote, readValue } from "@stache-backwards/core/internal";
import { type ListOptions, printDate } from "@stache-backwards/stringify/internal";

export interface Comment {
  /** The value that it stands above. */
  path: Path;
  text: string;
}

export interface Dataset {
  data: unknown;
  comments: Comment[];
  /** Comments that stand apart, before and after all the data. */
  header?: string;
  footer?: string;
}

export interface Warner {
  warn(reason: string, offset?: number): void;
}

export interface Context extends Warner, ListOptions {
  blockName: string;
  escapers?: Escapers;
  bodyKey: string;
}

export function isMapping(value: unknown): value is Container {
  return isContainer(value) && !Array.isArray(value);
}

/** A day, or a time with its offset, in the spelling that ISO 8601, YAML and TOML share. */
export const PORTABLE_DATE =
  /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d))?$/;

// A Date forgets its offset, which a post's author chose.
const spellings = new WeakMap<Date, string>();

export function readDate(text: string): Date {
  return readValue(text, { type: "date" }) as Date;
}

export function rememberSpelling(date: Date, text: string): Date {
  if (PORTABLE_DATE.test(text)) spellings.set(date, text);
  return date;
}

export function spellDate(date: Date): string {
  return spellings.get(date) ?? printDate(date);
}

/** An integer as a number, or as a bigint where a number could not keep it. */
export function toInteger(value: bigint): number | bigint {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

export function warnIfRounded(text: string, offset: number, warner: Warner): void {
  const value = Number(text);
  const digitsOf = (decimal: string): string | undefined =>
    /[1-9](?:\d*[1-9])?/.exec(decimal.split(/e/i)[0]!.replace(".", ""))?.[0];
  if (Number.isNaN(value) || digitsOf(text) === digitsOf(String(value))) return;
  warner.warn(`${quote(text)} is rounded to ${value}. Quote it to keep every digit.`, offset);
}
