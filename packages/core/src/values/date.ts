import { badValue } from "./value-error.js";

const ISO_DATE =
  /^((?:\d{4}|[+-]\d{6})-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(?:Z|([+-]\d\d)(?::?(\d\d))?))?$/i;

/** What we write, and what `Date` reads as it stands. */
const USUAL_DATE = /^\d{4}-(?:0[1-9]|1[0-2])-\d\d(?:T\d\d:\d\d:\d\d(?:\.\d{3})?Z)?$/;

const MIDNIGHT = "T00:00:00.000Z";

/** Also true of a date from another realm, such as Jest's. */
export function isDate(value: unknown): value is Date {
  return typeof value === "object" && Object.prototype.toString.call(value) === "[object Date]";
}

export function writeDate(value: Date): string {
  // Not its own method: a subclass, such as a TOML reader's, may leave the time zone out.
  const text = new Date(value).toISOString();
  return text.endsWith(MIDNIGHT) ? text.slice(0, -MIDNIGHT.length) : text;
}

export function readDate(text: string): Date {
  if (USUAL_DATE.test(text)) {
    const date = new Date(text);
    if (date.getUTCDate() === Number(text.slice(8, 10))) return date;
  }
  const [, day = "", time = "00:00", hours = "+00", minutes = "00"] = ISO_DATE.exec(text) ?? [];
  const date = new Date(`${day}T${time}${hours}:${minutes}`);
  if (day && !Number.isNaN(date.getTime()) && isRealDay(day)) return date;

  const guesses = text.replace(/^(\d\d)\W(\d\d)\W(\d{4})$/, "$3-$1-$2 or $3-$2-$1");
  const advice =
    guesses === text
      ? "Write a real day, and any time with its offset: 2024-02-29 or 2024-02-29T10:30Z."
      : `Write the year first: ${guesses}.`;
  throw badValue(text, "a date", advice);
}

// Date itself rolls 30 February over into March.
function isRealDay(day: string): boolean {
  return new Date(`${day}T00:00Z`).getUTCDate() === Number(day.slice(-2));
}
