// From the pieces to the text, with the whitespace between them and git's markers around the conflicts.
import {
  countLineBreaks,
  type Entry,
  lineBreaksNeeded,
  toLineFeeds,
  wouldJoinAsProse,
} from "@stache-backwards/core/internal";
import {
  asComment,
  type BlockText,
  GUARD,
  printEntries,
  withLineEnds,
} from "@stache-backwards/stringify/internal";
import { contrastLines, linesOf, printStretches } from "../lines.js";
import { mark, type Markers } from "../markers.js";
import { type Content, pick, type Side, SIDES } from "../outcome.js";
import type { Node, Part } from "../tree.js";
import type { Piece } from "./pieces.js";

type Printable = Entry<BlockText>;

const isShared = ({ ours, theirs }: Piece): boolean => ours === theirs;

export function printPieces(pieces: Piece[], tail: string, markers: Markers): string {
  const { lineEnd } = markers;
  const ours = toEntries(pieces, "ours", lineEnd);
  if (pieces.every(isShared))
    return printEntries([...ours.values()], pieces.length ? tail : "", lineEnd, true);

  const entries = { ours, theirs: toEntries(pieces, "theirs", lineEnd) };
  const runs = toRuns(pieces);
  const mayLoseAllBlocks = !runs.some((run) =>
    SIDES.every((side) => run.some((piece) => piece[side]?.block)),
  );
  return runs
    .map((run, index) => {
      const [our, their] = SIDES.map((side) => {
        const found = run.flatMap((piece) => entries[side].get(piece) ?? []);
        // Each run has whole lines, so the line break before it ends the run before.
        const gap = found[0] && (index ? gapOfRun(run, entries) : found[0].gap);
        const ending = index === runs.length - 1 && isShared(run[0]!) ? tail : lineEnd;
        return found[0]
          ? printEntries(
              found.with(0, { ...found[0], gap: gap! }),
              ending,
              lineEnd,
              mayLoseAllBlocks,
            )
          : "";
      }) as [string, string];
      if (isShared(run[0]!)) return our;
      const base = markers.showsBase ? baseOf(run, lineEnd) : "";
      return run.length === 2 && run[0]!.differsInLines
        ? markLines(our, their, base, markers)
        : markBlocks(our, their, base, markers);
    })
    .join("");

  /** What is left of the wider side's gap after its first line break. */
  function gapOfRun(run: Piece[], all: Record<Side, Map<Piece, Printable>>): string {
    const gaps = SIDES.flatMap((side) => {
      const first = run.find((piece) => all[side].has(piece));
      return first ? all[side].get(first)!.gap : [];
    });
    const isCompact = gaps.every((gap) => countLineBreaks(gap) === 1);
    const wide = gaps.find((gap) => countLineBreaks(gap) === 2) ?? lineEnd.repeat(2);
    return (isCompact ? gaps[0]! : wide).replace(/^[^\n\r]*(?:\r\n?|\n)/, "");
  }
}

/** Neighbours that are all shared, or all in conflict. A text with conflicting lines is a run of its own. */
function toRuns(pieces: Piece[]): Piece[][] {
  const runs: Piece[][] = [];
  const kindOf = (piece: Piece): unknown =>
    isShared(piece) || (piece.differsInLines ? piece.parts : false);
  pieces.forEach((piece, index) => {
    if (index && kindOf(piece) === kindOf(pieces[index - 1]!)) runs.at(-1)!.push(piece);
    else runs.push([piece]);
  });
  return runs;
}

/** What the base had in place of a run that is in conflict. */
function baseOf(run: Piece[], lineEnd: string): string {
  const partsUnder = (node: Node): Part[] => [
    ...(node.heading ? [node.heading] : []),
    ...(node.kind === "value" ? [node.part!] : node.list.flatMap(partsUnder)),
  ];
  const parts = run.flatMap(({ base, parts }) => base?.flatMap(partsUnder) ?? parts.base ?? []);
  const texts = [...new Set(parts)]
    .sort((a, b) => a.index - b.index)
    .map(({ source, entry }) => `${toLineFeeds(source.slice(entry.start, entry.end))}\n`);
  return withLineEnds(texts.join("\n"), lineEnd);
}

function markBlocks(ours: string, theirs: string, base: string, markers: Markers): string {
  const blankLines = /^\s*[\n\r]/.exec(ours)?.[0] ?? "";
  const shared = theirs.startsWith(blankLines) ? blankLines : "";
  return shared + mark(ours.slice(shared.length), theirs.slice(shared.length), base, markers);
}

function markLines(ours: string, theirs: string, base: string, markers: Markers): string {
  const tagsOf = (text: string): string | undefined => /^[^]*?\}\}\}\}/.exec(text)?.[0];
  if (tagsOf(ours) !== tagsOf(theirs)) return markBlocks(ours, theirs, base, markers);
  const baseLines = markers.showsBase ? linesOf(base) : undefined;
  return printStretches(contrastLines(linesOf(ours), linesOf(theirs), baseLines), markers);
}

function toEntries(pieces: Piece[], side: Side, lineEnd: string): Map<Piece, Printable> {
  const entries = new Map<Piece, Printable>();
  let previous: Piece | undefined;
  for (const piece of pieces) {
    const content = piece[side];
    if (!content) continue;
    const { above, block, beside } = content;
    const entry = {
      gap: gapBetween(previous, piece, side, lineEnd),
      above,
      block,
      beside,
      isIgnored: false,
    };
    if (previous && above.length + entries.get(previous)!.beside.length > 0)
      keepApart(entries.get(previous)!, entry, lineEnd);
    entries.set(piece, entry);
    previous = piece;
  }
  return entries;
}

/** The gap that a side has between these two, or else a blank line, or a line break where blocks are that close. */
function gapBetween(
  previous: Piece | undefined,
  piece: Piece,
  side: Side,
  lineEnd: string,
): string {
  const gapIn = (version: Side | "base"): string | undefined => {
    const part = piece.parts[version];
    const follows = part && part.index - 1 === (previous ? previous.parts[version]?.index : -1);
    return follows ? part.entry.gap : undefined;
  };
  const [base, ours, theirs] = [gapIn("base"), gapIn("ours"), gapIn("theirs")];
  if (ours !== undefined && (theirs === undefined || theirs === base)) return ours;
  if (theirs !== undefined) {
    const gap = pick(base && toLineFeeds(base), toLineFeeds(ours ?? theirs), toLineFeeds(theirs));
    return ours !== undefined && gap === toLineFeeds(ours) ? ours : withLineEnds(gap, lineEnd);
  }
  if (!previous) return "";
  const own =
    [piece, previous].map(({ parts }) => parts.ours ?? parts.theirs).find((part) => part?.index)
      ?.entry.gap ?? "";
  const areBlocks = [previous, piece].every((other) => (other[side] as Content).block);
  return areBlocks && countLineBreaks(own)
    ? withLineEnds(toLineFeeds(own), lineEnd)
    : lineEnd.repeat(2);
}

/** New neighbours must not take each other's remarks. */
function keepApart(previous: Printable, entry: Printable, lineEnd: string): void {
  if (lineBreaksNeeded(previous, entry) > countLineBreaks(entry.gap)) entry.gap = lineEnd.repeat(2);
  if (countLineBreaks(entry.gap) < 2 || !wouldJoinAsProse(previous, entry)) return;
  if (previous.block) previous.beside = [...previous.beside, { text: GUARD, space: " " }];
  else entry.above = entry.above.with(0, asComment(entry.above[0]!, lineEnd));
}
