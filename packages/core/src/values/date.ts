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

export function isMidnightInUtc(date: Date): boolean {
  return date.getTime() % 86_400_000 === 0;
}

/**
 * A date with the offset and in the style of `model`, which is the text of another. Midnight in UTC
 * is how a `Date` holds a bare day, so it is written as one, unless the model is at that time too.
 */
export function writeDateLike(value: Date, model: string): string {
  const old = readDate(model);
  if (old.getTime() === value.getTime()) return model;
  if (isMidnightInUtc(value) && !isMidnightInUtc(old)) return writeDate(value);
  const [, day = "", time, hours = "+00", minutes = "00"] = ISO_DATE.exec(model)!;
  const offset = Date.parse(`1970-01-01T00:00${hours}:${minutes}`);
  const onTheClock = new Date(value.getTime() - offset);
  if (!time || Number.isNaN(onTheClock.getTime())) return writeDate(value);

  const [newDay, fullTime] = onTheClock.toISOString().slice(0, -"Z".length).split("T");
  const neededLength = fullTime!.replace(/(?::00)?\.000$/, "").length;
  const [separator, zone] = [model[day.length]!, model.slice(day.length + 1 + time.length)];
  return newDay + separator + fullTime!.slice(0, Math.max(neededLength, time.length)) + zone;
}

/** The day that a date's text shows. */
export const dayIn = (text: string): string => ISO_DATE.exec(text)![1]!;

/** The day that it is at an instant, at the offset of a time's text. A bare day has no offset. */
export function dayAtOffsetOf(text: string, instant: number): string | undefined {
  const [, , time, hours = "+00", minutes = "00"] = ISO_DATE.exec(text)!;
  const onTheClock = new Date(instant - Date.parse(`1970-01-01T00:00${hours}:${minutes}`));
  return time && (onTheClock.toJSON() as string | null)?.split("T")[0];
}

/** The instant that a text names, if a block of `type="date"` could hold it. */
export function instantOf(text: string): number | undefined {
  const parts = ISO_DATE.exec(text);
  if (!parts) return undefined;
  const [, day, time = "00:00", hours = "+00", minutes = "00"] = parts;
  const instant = Date.parse(`${day}T${time}${hours}:${minutes}`);
  return Number.isNaN(instant) || !isRealDay(day!) ? undefined : instant;
}

export function readDate(text: string): Date {
  if (USUAL_DATE.test(text)) {
    const date = new Date(text);
    if (date.getUTCDate() === Number(text.slice(8, 10))) return date;
  }
  const instant = instantOf(text);
  if (instant !== undefined) return new Date(instant);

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
