import { readValue, writeDate } from "@stache-backwards/core/internal";

/** A day, or a time with its offset, in the spelling that ISO 8601, YAML and TOML share. */
export const PORTABLE_DATE =
  /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d))?$/;

// A Date forgets its offset, which a post's author chose.
const spellings = new WeakMap<Date, string>();

/** Throws `BAD_VALUE` if there is no such day. */
export function readDate(text: string): Date {
  return rememberSpelling(readValue(text, { type: "date" }) as Date, text);
}

export function rememberSpelling(date: Date, text: string): Date {
  if (PORTABLE_DATE.test(text)) spellings.set(date, text);
  return date;
}

export function spellDate(date: Date): string {
  return spellings.get(date) ?? writeDate(date);
}
