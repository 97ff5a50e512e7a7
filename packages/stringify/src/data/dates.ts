// A `Date` is only an instant. A TOML reader gives a subclass, whose own `toISOString` also knows how it was written.
import { instantOf } from "@stache-backwards/core/internal";

const OFFSET = /T.*[+-](?!00:?00$|00$)\d\d(?::?\d\d)?$/;

/** The texts of plain dates: of copies of such a date, and of those that `convert` has read. */
const spellings = new WeakMap<Date, string>();

function ownTextOf(date: Date): string | undefined {
  return date.toISOString === Date.prototype.toISOString ? undefined : date.toISOString();
}

/** The text of a time without a zone, such as `08:30:00`, which names no instant. */
export function localTimeOf(date: Date): string | undefined {
  const text = ownTextOf(date);
  return text !== undefined && instantOf(text) === undefined ? text : undefined;
}

/** The text that a date brings with it, to keep its offset from UTC. */
export function spellingOf(date: Date): string | undefined {
  const text = ownTextOf(date);
  if (text === undefined) return spellings.get(date);
  const hasOffset = OFFSET.test(text) && instantOf(text) === date.getTime();
  return hasOffset ? text.replace(/\.000(?=[+-])/, "") : undefined;
}

export function withSpelling(date: Date, text: string | undefined): Date {
  if (text !== undefined) spellings.set(date, text);
  return date;
}

/** A plain `Date` with the same spelling. */
export const copyDate = (date: Date): Date => withSpelling(new Date(date), spellingOf(date));
