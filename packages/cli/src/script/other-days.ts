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

const datesIn = (extras: Extra[]): Extra[] => extras.filter(({ kind }) => kind === "date");

/** Describes each date that was written, and shows another day than its block, or the file, had for that instant. */
export function describeOtherDays(source: Source, before: Extra[], after: Extra[]): string[] {
  const olds = datesIn(before);
  const [written, rest] = [new Set(datesIn(after)), new Set(olds)];
  takePairs(written, rest, ({ offset, text }) => `${offset} ${text}`);
  if (!written.size) return [];
  const byOffset = new Map(olds.map((old) => [old.offset, old]));
  const byInstant = groupBy(
    new Map(olds.map((old) => [old.text, old])).values(),
    (old) => old.instant,
  );
  // A document that was printed and read again counts other offsets, and has these dates unchanged too.
  const isMoved = (date: Extra): boolean => !byOffset.has(date.offset);
  const unplaced = new Set([...written].filter(isMoved));
  for (const [date] of takePairs(unplaced, rest, ({ text }) => text)) written.delete(date);

  return [...written].flatMap(({ text, instant, offset, path, isSpelt }) => {
    const replaced = offset === undefined ? undefined : byOffset.get(offset);
    const dayBy = (model: Extra): string | undefined => dayAtOffsetOf(model.text, instant!);
    const model = [replaced ?? [], byInstant.get(instant) ?? []]
      .flat()
      .find((old) => (dayBy(old) ?? dayIn(text)) !== dayIn(text));
    if (!model || isSpelt) return [];
    const description = `${describePath(path)} is written as ${text}, but at the offset of ${model.text} that is on ${dayBy(model)}`;
    return replaced
      ? describeAt(source, replaced, description)
      : structuredClone(withPlace(description, { file: source.file }));
  });
}

export function warnOfOtherDays(descriptions: string[]): void {
  if (!descriptions.length) return;
  const total = `In all, ${count(descriptions.length, "date")} may show the wrong day.`;
  report("warning", printable(`${nameFirst(descriptions)}. ${total} ${ADVICE}`));
}
