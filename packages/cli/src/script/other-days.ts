// A `Date` is only an instant, so an edit has to guess how to write it. This tells where that shows another day:
// an hour after 2026-05-20T19:00-04:00 is midnight in UTC, which is written as the day 2026-05-21.
import {
  dayAtOffsetOf,
  dayIn,
  describePath,
  groupBy,
  printable,
  type Source,
  takePairs,
  withPlace,
} from "@stache-backwards/core/internal";
import type { Extra } from "@stache-backwards/stringify/internal";
import { count, report } from "../io/terminal.js";
import { describeAt, nameFirst } from "./extras.js";

const ADVICE =
  'To choose the day and the offset, set the text yourself: block("2026-05-20T20:00-04:00", { type: "date" }).';

export interface OtherDay {
  /** The date as it is written. */
  text: string;
  description: string;
}

/**
 * The dates that edits have written, and that show another day than their instant has in the time zone of
 * the block that they replace, or of an old date with that instant. `before` are those that `source` has.
 */
export function findOtherDays(source: Source, before: Extra[], after: Extra[]): OtherDay[] {
  const written = new Set(after.filter(({ kind, isSpelt }) => kind === "date" && !isSpelt));
  takePairs(written, new Set(before), ({ offset, text }) => `${offset} ${text}`);
  if (!written.size) return [];
  const olds = before.filter(({ kind }) => kind === "date");
  const byPosition = new Map(olds.map((old) => [old.offset, old]));
  const spellings = new Map(olds.map((old) => [old.text, old]));
  const byInstant = groupBy(spellings.values(), ({ instant }) => instant);

  return [...written].flatMap(({ text, instant, offset: position, path }) => {
    const replaced = byPosition.get(position);
    // A date that has moved to a new block with its text shows the day that it always did.
    if (!replaced && spellings.has(text)) return [];
    const dayBy = (model: Extra): string | undefined => dayAtOffsetOf(model.text, instant!);
    const model = [replaced ?? [], byInstant.get(instant) ?? []]
      .flat()
      .find((old) => (dayBy(old) ?? dayIn(text)) !== dayIn(text));
    if (!model) return [];
    const what = `${describePath(path)} is written as ${text}, but at the offset of ${model.text} that is on ${dayBy(model)}`;
    const description = replaced
      ? describeAt(source, replaced, what)
      : withPlace(what, { file: source.file });
    return structuredClone({ text, description });
  });
}

export function warnOfOtherDays(descriptions: string[]): void {
  if (!descriptions.length) return;
  const total = `In all, ${count(descriptions.length, "date")} may show the wrong day.`;
  report("warning", printable(`${nameFirst(descriptions)}. ${total} ${ADVICE}`));
}
