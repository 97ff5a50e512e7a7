import { StacheError } from "./error.js";
import { quote } from "./printable.js";

const ISO_DATE =
  /^((?:\d{4}|[+-]\d{6})-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?:(:\d\d)(?:[.,](\d+))?)?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;

export function readDate(text: string): Date {
  const fail = (mend: string): StacheError =>
    new StacheError("BAD_VALUE", `${quote(text)} is not a date. ${mend}`);
  const [, day, time, seconds = ":00", fraction = "", zone] = ISO_DATE.exec(text) ?? [];
  if (!day)
    throw fail(`Write ${guessDays(text).join(" or ") || "2024-03-04 or 2024-03-04T10:30:00Z"}.`);
  if (!isDay(day)) {
    const last = [31, 30, 29, 28].map((date) => day.slice(0, -2) + date).find(isDay);
    throw fail(
      last ? `That month runs from the 1st to ${last}.` : "Write year-month-day, as in 2024-12-31.",
    );
  }
  if (time && !zone)
    throw fail(
      `A time needs its offset. Write ${day}T${time}${seconds}Z for UTC, or end it like +01:00.`,
    );

  const offset =
    !zone || zone.length === 1
      ? "Z"
      : `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : "00"}`;
  const date = new Date(
    `${day}T${time ?? "00:00"}${seconds}.${fraction.padEnd(3, "0").slice(0, 3)}${offset}`,
  );
  if (Number.isNaN(date.getTime()))
    throw fail("Its time or offset is out of range. Write it like 23:59:59+01:00.");
  return date;
}

// Date itself rolls 30 February over into March.
function isDay(day: string): boolean {
  return new Date(`${day}T00:00Z`).getUTCDate() === Number(day.slice(-2));
}

function guessDays(text: string): string[] {
  const parts = /^(\d{1,4})[/.-](\d\d?)[/.-](\d{1,4})$/.exec(text)?.slice(1) ?? [];
  const [a = "", b, c] = parts.map((part) => part.padStart(2, "0"));
  const days = a.length === 4 ? [`${a}-${b}-${c}`] : [`${c}-${a}-${b}`, `${c}-${b}-${a}`];
  return [...new Set(days)].filter((day) => ISO_DATE.test(day) && isDay(day));
}
