// Merging by lines, for a text inside a block and for a file that does not read.
import { mark, type Markers } from "./markers.js";
import { type Side, SIDES } from "./outcome.js";
import { align } from "./sequences.js";

/** Lines that the sides agree on, or those of each version. */
export type Stretch = { shared: string[] } | Record<Side | "base", string[]>;

/** Where a side has put other lines in place of those of the base from `start` up to `end`. */
interface Hunk {
  side: Side;
  start: number;
  end: number;
  /** How many lines it adds, less those that it removes. */
  growth: number;
}

export const linesOf = (text: string): string[] =>
  text.match(/[^\n\r]*(?:\r\n?|\n)|[^\n\r]+/g) ?? [];

const areSame = (a: string[], b: string[]): boolean =>
  a.length === b.length && a.every((line, at) => line === b[at]);

/** As in git, changes that touch each other are a conflict. */
export function mergeLines(base: string[], ours: string[], theirs: string[]): Stretch[] {
  return splitAtChanges(base, ours, theirs).map((stretch) => {
    if ("shared" in stretch) return stretch;
    if (areSame(stretch.ours, stretch.base)) return { shared: stretch.theirs };
    const isOurs = areSame(stretch.theirs, stretch.base) || areSame(stretch.theirs, stretch.ours);
    return isOurs ? { shared: stretch.ours } : stretch;
  });
}

/** Every place where the sides differ, as a conflict. */
export function contrastLines(ours: string[], theirs: string[], base = ours): Stretch[] {
  return splitAtChanges(base, ours, theirs).map((stretch) =>
    "ours" in stretch && areSame(stretch.ours, stretch.theirs) ? { shared: stretch.ours } : stretch,
  );
}

/** Takes turns between lines that no side changed and lines that one or both did. */
function splitAtChanges(base: string[], ours: string[], theirs: string[]): Stretch[] {
  const hunks = [...hunksOf(base, ours, "ours"), ...hunksOf(base, theirs, "theirs")];
  hunks.sort((a, b) => a.start - b.start);
  const stretches: Stretch[] = [];
  const shift = { ours: 0, theirs: 0 };
  let end = 0;
  for (let next = 0; next < hunks.length;) {
    const { start } = hunks[next]!;
    stretches.push({ shared: base.slice(end, start) });
    const before = { ...shift };
    for (end = start; next < hunks.length && hunks[next]!.start <= end; next++) {
      const hunk = hunks[next]!;
      end = Math.max(end, hunk.end);
      shift[hunk.side] += hunk.growth;
    }
    const [our, their] = SIDES.map((side) =>
      (side === "ours" ? ours : theirs).slice(start + before[side], end + shift[side]),
    );
    stretches.push({ base: base.slice(start, end), ours: our!, theirs: their! });
  }
  return [...stretches, { shared: base.slice(end) }];
}

function hunksOf(base: string[], lines: string[], side: Side): Hunk[] {
  const hunks: Hunk[] = [];
  let [start, from] = [0, 0];
  for (const [end, to] of [...align(base, lines), [base.length, lines.length] as const]) {
    const [removed, added] = [end - start, to - from];
    if (removed || added) {
      let [up, down] = [0, 0];
      if (!added) [up, down] = slack(base, start, end);
      if (!removed) [up, down] = slack(lines, from, to);
      hunks.push({
        side,
        start: Math.max(0, start - up),
        end: Math.min(base.length, end + down),
        growth: added - removed,
      });
    }
    [start, from] = [end + 1, to + 1];
  }
  return hunks;
}

/**
 * How far up and down some added or removed lines could stand just as well. If one of three equal
 * lines is removed, it may be any of them, so the change covers all three. A blank line beside a
 * paragraph leaves no such doubt.
 */
function slack(lines: string[], start: number, end: number): [up: number, down: number] {
  let [up, down] = [0, 0];
  while (up < start && lines[start - up - 1] === lines[end - up - 1]) up++;
  while (end + down < lines.length && lines[start + down] === lines[end + down]) down++;
  const passed = [...lines.slice(start - up, start), ...lines.slice(end, end + down)];
  return passed.some((line) => line.trim()) ? [up, down] : [0, 0];
}

export function sideOf(stretches: Stretch[], side: Side): string[] {
  return stretches.flatMap((stretch) => ("shared" in stretch ? stretch.shared : stretch[side]));
}

export const hasConflict = (stretches: Stretch[]): boolean =>
  stretches.some((stretch) => "ours" in stretch);

export function printStretches(stretches: Stretch[], markers: Markers): string {
  const print = (stretch: Stretch): string =>
    "shared" in stretch
      ? stretch.shared.join("")
      : mark(stretch.ours.join(""), stretch.theirs.join(""), stretch.base.join(""), markers);
  return stretches.map(print).join("");
}

/** As git would merge three files. */
export function mergeByLines(base: string, ours: string, theirs: string, markers: Markers): string {
  return printStretches(mergeLines(linesOf(base), linesOf(ours), linesOf(theirs)), markers);
}
