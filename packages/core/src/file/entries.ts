// Which comments belong to a block. For those that are set apart, see `headings.ts`.
import type { Block, Node } from "../syntax/nodes.js";
import type { Span } from "../text/source.js";
import { countLineBreaks } from "../text/whitespace.js";
import { isComment, isIgnoreComment, isPragma, isProse } from "./remarks.js";

/** A comment or loose text as it is written, and the whitespace between it and what lies towards its block. */
export interface Remark {
  text: string;
  space: string;
}

/** A block with the remarks that it owns, or one remark that is set apart. A file's entries, and its tail, are all its text. */
export interface Entry<Content = Block> {
  /** The whitespace before it. */
  gap: string;
  above: readonly Remark[];
  block: Content | undefined;
  /** On the line of the closing tag, and under it. */
  beside: readonly Remark[];
  /** Whether a `prettier-ignore` stands anywhere between the block and the one before it. */
  isIgnored: boolean;
}

export type PlacedEntry = Entry & Span;

/** Most blocks have no remarks, and share this list. */
export const NONE: readonly never[] = [];

export function toEntries(text: string, nodes: readonly Node[]): PlacedEntry[] {
  const entries: PlacedEntry[] = [];
  const slice = ({ start, end }: Span): string => text.slice(start, end);

  function add(above: readonly Span[], block: Block | undefined, isIgnored: boolean): void {
    const { start } = (above[0] ?? block)!;
    const toRemark = (remark: Span, index: number): Remark => ({
      text: slice(remark),
      space: text.slice(remark.end, (above[index + 1] ?? block)?.start ?? remark.end),
    });
    entries.push({
      start,
      end: (block ?? above[0])!.end,
      gap: text.slice(entries.at(-1)?.end ?? 0, start),
      above: above.length ? above.map(toRemark) : NONE,
      block,
      beside: NONE,
      isIgnored,
    });
  }

  /** Gives each remark between two blocks to the block above, to the block below, or to neither. */
  function share(remarks: Span[], next: Block | undefined): void {
    const previous = entries.at(-1);
    const isIgnored = remarks.some((remark) => isIgnoreComment(slice(remark)));
    const touching = firstTouching(text, remarks, next);
    const taken = previous ? takeTrailing(text, previous, remarks, touching) : 0;
    // Loose text of several paragraphs is about more than the block below it, and a pragma is about the file.
    const lastUnowned = remarks.findLastIndex(
      (remark) => isProse(slice(remark)) || (!previous && isPragma(slice(remark))),
    );
    const firstAbove = Math.max(taken, touching, lastUnowned + 1);
    for (const remark of remarks.slice(taken, firstAbove)) add([remark], undefined, false);
    if (next) add(remarks.slice(firstAbove), next, isIgnored);
  }

  let remarks: Span[] = [];
  for (const node of nodes) {
    if (node.kind !== "block") remarks.push(node);
    else if (!remarks.length) add(NONE, node, false);
    else {
      share(remarks, node);
      remarks = [];
    }
  }
  share(remarks, undefined);
  return entries;
}

/** The index of the first remark that no blank line parts from the block below. */
function firstTouching(text: string, remarks: Span[], block: Block | undefined): number {
  if (!block) return remarks.length;
  const isPartedBelow = ({ end }: Span, index: number): boolean =>
    countLineBreaks(text.slice(end, (remarks[index + 1] ?? block).start)) === 2;
  return remarks.findLastIndex(isPartedBelow) + 1;
}

/**
 * Gives `owner` what stands on the line of its closing tag, and what stands right under it and
 * touches no block below. Returns how many remarks it took whole.
 */
function takeTrailing(text: string, owner: PlacedEntry, remarks: Span[], touching: number): number {
  const beside: Remark[] = [];
  let taken = 0;
  for (let remark = remarks[0]; remark; remark = remarks[taken]) {
    const written = text.slice(remark.start, remark.end);
    const space = text.slice(owner.end, remark.start);
    const lineBreaks = countLineBreaks(space);
    const touchesNext = taken >= touching;
    if (isProse(written) || lineBreaks === 2) break;
    if (lineBreaks === 1 && (touchesNext || isIgnoreComment(written))) break;

    const length = touchesNext && !isComment(written) ? firstLineLength(written) : written.length;
    beside.push({ text: written.slice(0, length), space });
    owner.end = remark.start + length;
    if (length === written.length) taken++;
    else
      remarks[taken] = { ...remark, start: remark.end - written.slice(length).trimStart().length };
  }
  if (beside.length) owner.beside = beside;
  return taken;
}

/** A `{!-- note --}` that starts on the line counts whole. */
function firstLineLength(loose: string): number {
  const lineBreak = /[\n\r]|$/g;
  let end = lineBreak.exec(loose)!.index;
  const noteStart = loose.lastIndexOf("{!--", end);
  const noteEnd = noteStart < 0 ? -1 : loose.indexOf("--}", noteStart);
  if (noteEnd > end) {
    lineBreak.lastIndex = noteEnd;
    end = lineBreak.exec(loose)!.index;
  }
  return loose.slice(0, end).trimEnd().length;
}

/** The fewest line breaks between two entries that leave each of their remarks with its owner. */
export function lineBreaksNeeded(
  previous: Entry<unknown>,
  { above, block }: Entry<unknown>,
): number {
  if (!previous.block) return 0;
  const reachesUnder = ({ text, space }: Remark): boolean =>
    countLineBreaks(space) > 0 || (!isComment(text) && firstLineLength(text) < text.length);
  if (block && previous.beside.some(reachesUnder)) return 2;
  return above[0] && (block || isComment(above[0].text)) ? 1 : 0;
}

/** Whether a blank line between two entries would join their loose texts into one of several paragraphs, which belongs to no block. */
export function wouldJoinAsProse(previous: Entry<unknown>, { above }: Entry<unknown>): boolean {
  const last = previous.beside.at(-1) ?? (previous.block ? undefined : previous.above.at(-1));
  return (
    last !== undefined &&
    above[0] !== undefined &&
    !isComment(last.text) &&
    !isComment(above[0].text)
  );
}
