// Git's conflict markers. They have seven characters, unless the attribute `conflict-marker-size` says otherwise.
import type { Span } from "../text/source.js";

/** From the start of the first marker's line to the end of the last one's. */
export interface MarkedConflict extends Span {
  size: number;
  ours: Span;
  theirs: Span;
}

const MARKER_LINE = /(?<=^\ufeff?)(?:(<+|>+|\|+)(?: [^\n\r]*)?|(=+)[ \t]*)(?:\r\n?|\n|$)/gm;

/** The conflicts whose markers come in order, and have one length of at least `least`. */
export function findConflicts(text: string, least = 7): MarkedConflict[] {
  const conflicts: MarkedConflict[] = [];
  /** By their length: a Markdown heading inside a conflict can be underlined with `=` too. */
  const open = new Map<number, { opening: Span; base?: Span; middle?: Span }>();
  for (const match of text.matchAll(MARKER_LINE)) {
    const marker = match[1] ?? match[2]!;
    if (marker.length < least) continue;
    const line = { start: match.index, end: match.index + match[0].length };
    const found = open.get(marker.length);
    if (marker[0] === "<") open.set(marker.length, { opening: line });
    else if (found && marker[0] === "=") found.middle ??= line;
    else if (found && marker[0] === "|" && !found.middle) found.base ??= line;
    else if (found?.middle && marker[0] === ">") {
      const { opening, base, middle } = found;
      // Those that stand inside this one are part of its sides.
      while (conflicts.length && conflicts.at(-1)!.start > opening.start) conflicts.pop();
      conflicts.push({
        start: opening.start,
        end: line.end,
        size: marker.length,
        ours: { start: opening.end, end: (base ?? middle).start },
        theirs: { start: middle.end, end: line.start },
      });
      for (const [size, other] of open) if (other.opening.start >= opening.start) open.delete(size);
    }
  }
  return conflicts;
}
