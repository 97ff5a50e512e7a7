import { readValue, writeDate } from "@stache-backwards/core/internal";
import { spellingOf, withSpelling } from "@stache-backwards/stringify/internal";

/** A day, or a time with its offset, in the spelling that ISO 8601, YAML and TOML share. */
export const PORTABLE_DATE =
  /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d))?$/;

/** A time as a .stache file may spell it: also without seconds, with `+09` or `+0900`, or in small letters. */
const ANY_TIME = /^(.+?)([T ])(\d\d)(:\d\d)(:[\d.]+)?(?:Z|([+-]\d\d):?(\d\d)?)$/;

/** Throws `BAD_VALUE` if there is no such day. */
export function readDate(text: string): Date {
  return rememberSpelling(readValue(text, { type: "date" }) as Date, text);
}

/** A `Date` forgets its offset, which a post's author chose. */
export function rememberSpelling(date: Date, text: string): Date {
  const portable = toPortable(text);
  return PORTABLE_DATE.test(portable) ? withSpelling(date, portable) : date;
}

/** The same time with the same offset. */
function toPortable(text: string): string {
  const [, day, separator, hour, minute, second = ":00", offsetHour, offsetMinute = "00"] =
    ANY_TIME.exec(text.toUpperCase()) ?? [];
  if (!day) return text;
  // Only ISO 8601 has 24:00, for the midnight that ends a day.
  const start =
    hour === "24"
      ? `${writeDate(new Date(`${day}T24:00Z`))}${separator}00`
      : `${day}${separator}${hour}`;
  return `${start}${minute}${second}${offsetHour ? `${offsetHour}:${offsetMinute}` : "Z"}`;
}

export function spellDate(date: Date): string {
  return spellingOf(date) ?? writeDate(date);
}
