// A `Date` is only an instant. A TOML reader gives a subclass, whose own `toISOString` also knows how it was written.
import { instantOf } from "@stache-backwards/core/internal";

const OFFSET = /T.*[+-](?!00:?00$|00$)\d\d(?::?\d\d)?$/;

const offsetsOfCopies = new WeakMap<Date, string>();

function ownTextOf(date: Date): string | undefined {
  return date.toISOString === Date.prototype.toISOString ? undefined : date.toISOString();
}

/** The text of a time without a zone, such as `08:30:00`, which names no instant. */
export function localTimeOf(date: Date): string | undefined {
  const text = ownTextOf(date);
  return text !== undefined && instantOf(text) === undefined ? text : undefined;
}

/** The text of a date that brings an offset from UTC. */
export function textWithOffset(date: Date): string | undefined {
  const text = ownTextOf(date);
  if (text === undefined) return offsetsOfCopies.get(date);
  const hasOffset = OFFSET.test(text) && instantOf(text) === date.getTime();
  return hasOffset ? text.replace(/\.000(?=[+-])/, "") : undefined;
}

/** A plain `Date`, for which `textWithOffset` gives the same. */
export function copyDate(date: Date): Date {
  const [copy, text] = [new Date(date), textWithOffset(date)];
  if (text !== undefined) offsetsOfCopies.set(copy, text);
  return copy;
}
