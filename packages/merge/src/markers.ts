// Writing git's conflict markers, and reading a text that has them.
import { findConflicts } from "@stache-backwards/core/internal";
import type { Side } from "./outcome.js";

export interface Markers {
  size: number;
  lineEnd: string;
  /** As under git's conflict styles `diff3` and `zdiff3`. */
  showsBase?: boolean;
}

export function mark(ours: string, theirs: string, base: string, markers: Markers): string {
  const { size, lineEnd, showsBase } = markers;
  const section = (sign: string, label: string, lines: string): string =>
    sign.repeat(size) + label + lineEnd + lines + (/[^\n\r]/.test(lines.slice(-1)) ? lineEnd : "");
  return (
    section("<", " ours", ours) +
    (showsBase ? section("|", " base", base) : "") +
    section("=", "", theirs) +
    section(">", " theirs", "")
  );
}

/** The text with one side of each conflict, or with neither. `least` is the length of the shortest markers. */
export function keepSide(text: string, side: Side | undefined, least?: number): string {
  let kept = "";
  let at = 0;
  for (const conflict of findConflicts(text, least)) {
    kept += text.slice(at, conflict.start);
    if (side) kept += text.slice(conflict[side].start, conflict[side].end);
    at = conflict.end;
  }
  return kept + text.slice(at);
}
