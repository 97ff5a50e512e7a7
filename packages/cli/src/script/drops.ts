// Tells of the comments and attributes that a run has lost, by comparing its files before and after.
import type { Path } from "@stache-backwards/core";
import {
  describePath,
  firstLineOf,
  groupBy,
  printable,
  quote,
  shorten,
  type Source,
  spellPath,
  takePairs,
} from "@stache-backwards/core/internal";
import type { BlockValue } from "@stache-backwards/stringify";
import { type Extra, isEscape, type PlacedRawText } from "@stache-backwards/stringify/internal";
import { hashOf } from "../io/disk.js";
import { count, report } from "../io/terminal.js";
import { compareDates, type DateBalance } from "./dates-as-text.js";
import { describeRawText, findUnescaped, RAW_ADVICE } from "./escapes.js";
import { describeAt, linesOf, nameFirst } from "./extras.js";
import { describeLeftBehind, warnOfLeftBehind } from "./left-behind.js";
import { type OtherDay, warnOfOtherDays } from "./other-days.js";
import { stockOf } from "./stock.js";

const ADVICE =
  "To keep them, move values with rename(), or set blocks from getBlock() or toBlocks(). If they are meant to go, remove them first with delete(), setComment(), setHeading() or setAttributes().";

/** Something that one file has lost. Another file of the run may have gained it. */
interface Loss {
  kind: Extra["kind"];
  /** A hash of each of its parts that is gone. */
  marks: string[];
  description: string;
  /** Whether it is a heading that went with a key or a file which the script deleted by name. */
  isExpected: boolean;
  /** If it is an escape whose text is now raw: the path that it had. */
  rawPath?: Path;
}

export interface Balance {
  losses: Loss[];
  /** A hash of each part that is new. */
  gains: string[];
  dates?: DateBalance;
  /** A description of each comment that has lost the block under it. */
  leftBehind?: string[];
  /** A description of each date that may show the wrong day. */
  otherDays?: string[];
  /** A description of each text that lacks the `escape` of the one that it replaces, or of those beside it. */
  rawTexts?: string[];
}

const NO_CHANGE: Balance = { losses: [], gains: [] };

/** An attribute, or one line of a comment. */
interface Part {
  extra: Extra;
  what: string;
}

export interface Comparison {
  source: Source;
  before: Extra[];
  after: Extra[];
  /** What the script has removed by name. */
  removed: Extra[];
  /** The headings that went with the keys that the script deleted. */
  deletedHeadings: Extra[];
  leftBehind: Extra[];
  /** The escapes that a new value has taken away. */
  unescaped: Extra[];
  rawTexts: PlacedRawText[];
  otherDays: OtherDay[];
  blockAt: (path: Path) => BlockValue | undefined;
}

const withoutDates = (extras: Extra[]): Extra[] =>
  extras.filter(({ instant }) => instant === undefined);

function partsOf(extras: Extra[]): Part[] {
  return withoutDates(extras).flatMap((extra) => {
    if (extra.kind === "attribute") return { extra, what: `attribute ${extra.text}` };
    return linesOf(extra).map((what) => ({ extra, what }));
  });
}

/** On its own block, an attribute that has another value was changed, and not lost. */
function nameOf({ extra, what }: Part): string {
  return extra.kind === "attribute" ? what.slice(0, what.indexOf("=")) : what;
}

export function compareExtras(comparison: Comparison): Balance {
  const { source, before, after, removed, leftBehind } = comparison;
  const balance = changesNoPart(comparison) ? NO_CHANGE : compareParts(comparison);
  const named = new Set(balance.losses.map(({ rawPath }) => rawPath && spellPath(rawPath)));
  const unnamed = comparison.rawTexts.filter(({ path }) => !named.has(spellPath(path)));
  return {
    ...balance,
    rawTexts: unnamed.map((text) => describeRawText(source.file, text)),
    dates: compareDates(source, before, after, removed),
    otherDays: comparison.otherDays.map(({ description }) => description),
    leftBehind: describeLeftBehind(source, before, after, leftBehind),
  };
}

/** Most edits leave each comment and attribute with its text, and in its order. That is quick to see. */
function changesNoPart({ before, after, removed, unescaped }: Comparison): boolean {
  const [olds, news] = [withoutDates(before), withoutDates(after)];
  const isSame = (a: Extra, b: Extra): boolean =>
    a.kind === b.kind && a.text === b.text && a.blockText === b.blockText;
  return (
    unescaped.length + withoutDates(removed).length === 0 &&
    olds.length === news.length &&
    olds.every((old, at) => isSame(old, news[at]!))
  );
}

function compareParts(comparison: Comparison): Balance {
  const { source, before, after, removed, deletedHeadings, blockAt } = comparison;
  const kept = partsOf(after);
  const unescaped = new Set(findUnescaped(before, comparison.unescaped));
  const olds = new Set(partsOf(before).filter(({ extra }) => !unescaped.has(extra)));
  const news = new Set([...kept, ...partsOf(removed)]);
  const valueOf = ({ extra }: Part): string => `${extra.blockText ?? extra.path.at(-1)}`;
  const placeOf = ({ extra }: Part): string => JSON.stringify(extra.path);
  // Comments and values repeat. So that the right one is named, those that have changed least go first.
  takePairs(olds, news, (part) => `${nameOf(part)} ${placeOf(part)} ${valueOf(part)}`);
  takePairs(olds, news, (part) => `${nameOf(part)} ${valueOf(part)}`);
  takePairs(olds, news, (part) => `${nameOf(part)} ${placeOf(part)}`);
  for (const part of olds) {
    const block = isEscape(part.extra) ? blockAt(part.extra.path) : undefined;
    if (!block || block.escape) continue;
    unescaped.add(part.extra);
    olds.delete(part);
  }
  takePairs(olds, news, ({ what }) => what);

  const deleted = new Set(deletedHeadings.map(({ text }) => text));
  const toLoss = (extra: Extra, marks: string[], effect = ""): Loss => ({
    kind: extra.kind,
    marks,
    description: describeAt(source, extra, describeLoss(extra) + effect),
    isExpected: extra.blockText === undefined && deleted.has(extra.text),
  });
  return {
    losses: [
      ...Array.from(unescaped, (extra) => ({
        ...toLoss(extra, [""], ", so its text is now read as it is"),
        rawPath: extra.path,
      })),
      ...Array.from(
        groupBy(olds, ({ extra }) => extra),
        ([extra, parts]) =>
          toLoss(
            extra,
            parts.map(({ what }) => hashOf(what)),
          ),
      ),
    ],
    gains: kept.filter((part) => news.has(part)).map(({ what }) => hashOf(what)),
  };
}

function describeLoss({ kind, text, path }: Extra): string {
  const owner = kind === "apart" ? "the file" : describePath(path);
  const noun = kind === "heading" ? "heading" : "comment";
  const start = firstLineOf(text);
  const what = kind === "attribute" ? shorten(start) : `the ${noun} ${quote(start)}`;
  return `${owner} loses ${what}`;
}

export function warnOfDrops(balances: Balance[]): void {
  warnOfLosses(balances);
  warnOfLeftBehind(balances.flatMap(({ leftBehind }) => leftBehind ?? []));
  warnOfOtherDays(balances.flatMap(({ otherDays }) => otherDays ?? []));
}

function warnOfLosses(balances: Balance[]): void {
  const takeGain = stockOf(balances.flatMap(({ gains }) => gains));
  const isLost = ({ marks }: Loss): boolean => marks.filter((mark) => !takeGain(mark)).length > 0;
  const lost = balances.flatMap(({ losses }) => losses).filter(isLost);

  // A heading may have been about a whole section, so each has a warning of its own.
  const isNamedAlone = ({ kind, isExpected }: Loss): boolean => kind === "heading" || isExpected;
  for (const { description } of lost.filter(isNamedAlone)) {
    const advice = "If it was also about content that stays, put it back.";
    report("warning", printable(`${description}. ${advice}`));
  }
  const dropped = lost.filter((loss) => !isNamedAlone(loss));
  const rawTexts = balances.flatMap(({ rawTexts }) => rawTexts ?? []);
  if (!dropped.length && !rawTexts.length) return;
  // Readers get these texts unescaped, so each is named.
  const descriptionsOf = (isRaw: boolean): string[] =>
    dropped.filter(({ rawPath }) => isRaw === !!rawPath).map(({ description }) => description);
  const places = [...descriptionsOf(true), ...rawTexts, nameFirst(descriptionsOf(false))];
  const sentences = [
    `${places.filter(Boolean).join("; ")}.`,
    dropped.length && `In all, ${countByKind(dropped)} went with replaced values. ${ADVICE}`,
    rawTexts.length && `Readers get ${count(rawTexts.length, "new text")} unescaped. ${RAW_ADVICE}`,
  ];
  report("warning", printable(sentences.filter(Boolean).join(" ")));
}

function countByKind(losses: Loss[]): string {
  const attributes = losses.filter(({ kind }) => kind === "attribute").length;
  return Object.entries({ comment: losses.length - attributes, attribute: attributes })
    .filter(([, number]) => number)
    .map(([noun, number]) => count(number, noun))
    .join(" and ");
}
