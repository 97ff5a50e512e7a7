// Tells of the dates that a run has turned into text, as a copy made through JSON does.
import { describePath, printable, type Source } from "@stache-backwards/core/internal";
import type { Extra } from "@stache-backwards/stringify/internal";
import { count, report } from "../io/terminal.js";
import { describeAt } from "./extras.js";
import { stockOf } from "./stock.js";

const ADVICE =
  "To copy data, use structuredClone(), since JSON has no dates. If text is meant, call setAttributes(path, { type: undefined }) first.";

export interface DateBalance {
  /** The dates that one file no longer has. */
  gone: { instant: number; description: string }[];
  /** The instants that its new texts name. */
  texts: number[];
}

/** The extras of one kind, less one for each of `others` that has the same instant. */
function without(kind: Extra["kind"], extras: Extra[], others: Extra[]): Extra[] {
  const isOfKind = (extra: Extra): boolean => extra.kind === kind;
  const take = stockOf(others.filter(isOfKind).map(({ instant }) => instant));
  return extras.filter((extra) => isOfKind(extra) && !take(extra.instant));
}

export function compareDates(
  source: Source,
  before: Extra[],
  after: Extra[],
  removed: Extra[],
): DateBalance {
  return {
    gone: without("date", before, [...after, ...removed]).map((extra) => ({
      instant: extra.instant!,
      description: describeAt(source, extra, describePath(extra.path)),
    })),
    texts: without("dateText", after, before).map(({ instant }) => instant!),
  };
}

export function warnOfDatesAsText(balances: DateBalance[]): void {
  const takeText = stockOf(balances.flatMap(({ texts }) => texts));
  const turned = balances.flatMap(({ gone }) => gone).filter(({ instant }) => takeText(instant));
  if (!turned.length) return;
  const total = `In all, ${count(turned.length, "date")} became text.`;
  const first = `${turned[0]!.description} was a date, and is now text.`;
  report("warning", printable(`${first} ${total} ${ADVICE}`));
}
