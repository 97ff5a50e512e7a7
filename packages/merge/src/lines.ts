// Merging by lines, for a text inside a block and for a file that does not read.
import { diff3Merge } from "node-diff3";
import type { Side } from "./outcome.js";

/** Lines that the sides agree on, or those of each side. */
export type Stretch = { shared: string[] } | Record<Side, string[]>;

export const linesOf = (text: string): string[] =>
  text.match(/[^\n\r]*(?:\r\n?|\n)|[^\n\r]+/g) ?? [];

export function mergeLines(base: string[], ours: string[], theirs: string[]): Stretch[] {
  // The library takes quadratic time on lines that repeat, so it gets only the part that differs.
  const most = Math.min(base.length, ours.length, theirs.length);
  const isShared = (at: number): boolean =>
    ours.at(at) === base.at(at) && theirs.at(at) === base.at(at);
  let [head, tail] = [0, 0];
  while (head < most && isShared(head)) head++;
  while (head + tail < most && isShared(-tail - 1)) tail++;
  const middle = (lines: string[]): string[] => lines.slice(head, lines.length - tail);
  const regions = diff3Merge(middle(ours), middle(base), middle(theirs));
  return [
    { shared: base.slice(0, head) },
    ...regions.map(({ ok, conflict }) =>
      conflict ? { ours: conflict.a, theirs: conflict.b } : { shared: ok! },
    ),
    { shared: base.slice(base.length - tail) },
  ];
}

export function sideOf(stretches: Stretch[], side: Side): string[] {
  return stretches.flatMap((stretch) => ("shared" in stretch ? stretch.shared : stretch[side]));
}

export const hasConflict = (stretches: Stretch[]): boolean =>
  stretches.some((stretch) => "ours" in stretch);

export interface Markers {
  size: number;
  lineEnd: string;
}

/** Git's markers around two runs of lines. */
export function mark(ours: string, theirs: string, { size, lineEnd }: Markers): string {
  const ended = (lines: string): string =>
    /[^\n\r]$/.test(lines.slice(-1)) ? lines + lineEnd : lines;
  const [opening, middle, closing] = ["<", "=", ">"].map((sign) => sign.repeat(size));
  return `${opening} ours${lineEnd}${ended(ours)}${middle}${lineEnd}${ended(theirs)}${closing} theirs${lineEnd}`;
}

export function printStretches(stretches: Stretch[], markers: Markers): string {
  const print = (stretch: Stretch): string =>
    "shared" in stretch
      ? stretch.shared.join("")
      : mark(stretch.ours.join(""), stretch.theirs.join(""), markers);
  return stretches.map(print).join("");
}

/** As git would merge three files. */
export function mergeByLines(base: string, ours: string, theirs: string, markers: Markers): string {
  return printStretches(mergeLines(linesOf(base), linesOf(ours), linesOf(theirs)), markers);
}
