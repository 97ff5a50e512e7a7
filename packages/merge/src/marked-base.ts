// Git also calls a driver with conflict markers in the base: when `git rerere` replays a resolution,
// and after merges back and forth, when the two common ancestors conflict with each other.
import { StacheError } from "@stache-backwards/core";
import { findConflicts } from "@stache-backwards/core/internal";
import { startsWith } from "@stache-backwards/stringify/internal";
import { diff } from "./diff.js";
import { contrastLines, hasConflict, linesOf, mergeLines, printStretches } from "./lines.js";
import { keepSide, type Markers } from "./markers.js";
import { type DetailedOptions, type DetailedResult, holdSameData, mergeInDetail } from "./merge.js";
import { type Side, SIDES } from "./outcome.js";
import { readVersion } from "./tree.js";

type Texts = Record<Side | "base", string>;

/** `undefined` if this is an ordinary merge. */
export function mergeOnMarkedBase(
  texts: Texts,
  markers: Markers,
  blockName: string,
): DetailedResult | undefined {
  const least = Math.min(markers.size, 7);
  const count = (text: string): number => findConflicts(text, least).length;
  if (!count(texts.base) || count(texts.theirs)) return undefined;
  const options = { blockName, markers };
  const keep = (text: string, side?: Side): string => keepSide(text, side, least);
  const mergeKeeping = (side?: Side): DetailedResult | undefined =>
    ifItReads(() =>
      mergeInDetail(keep(texts.base, side), keep(texts.ours, side), texts.theirs, options),
    );

  if (count(texts.ours)) {
    // Rerere takes the labels off its markers. With labels, they are text that the file holds.
    const isReplay = /^\ufeff?<+\r?$/m.test(texts.ours);
    return isReplay ? (mergeKeeping("ours") ?? replayByLines(texts, markers, options)) : undefined;
  }

  // Either ancestor may be the true base, so the result must not depend on which.
  const [first, second] = SIDES.map(mergeKeeping);
  if (first && second) {
    const areClean = !first.conflicts.length && !second.conflicts.length;
    if (first.text === second.text || (areClean && holdSameData(first.text, second.text, options)))
      return first;
    // Without what the ancestors disagree on, each side has added its own, which is a conflict.
    const third = mergeKeeping();
    const open = ifItReads(() =>
      diff(keep(first.text, "ours"), keep(second.text, "ours"), options),
    );
    const showsAll = [...(open ?? []), ...first.conflicts, ...second.conflicts].every(({ path }) =>
      third?.conflicts.some((conflict) => startsWith(path, conflict.path)),
    );
    if (third?.conflicts.length && open && showsAll) return third;
  }
  if (holdSameData(texts.ours, texts.theirs, options))
    return mergeInDetail(texts.ours, texts.ours, texts.ours, options);
  return markDifferences(texts, markers);
}

/** For a conflict whose sides do not read by themselves, as when a list's numbers have a gap. */
function replayByLines(texts: Texts, markers: Markers, options: DetailedOptions): DetailedResult {
  const stretches = mergeLines(linesOf(texts.base), linesOf(texts.ours), linesOf(texts.theirs));
  const text = printStretches(stretches, markers);
  const isSound = !hasConflict(stretches) && ifItReads(() => readVersion(text, options));
  const reason = "The recorded resolution does not fit this conflict.";
  return { text, conflicts: isSound ? [] : [{ path: [], reason }], renames: [] };
}

function markDifferences({ base, ours, theirs }: Texts, markers: Markers): DetailedResult {
  const baseLines = markers.showsBase ? linesOf(base) : undefined;
  const reason =
    "The common ancestors conflict with each other, so every difference between the sides is marked.";
  return {
    text: printStretches(contrastLines(linesOf(ours), linesOf(theirs), baseLines), markers),
    conflicts: [{ path: [], reason }],
    renames: [],
  };
}

function ifItReads<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof StacheError) return undefined;
    throw error;
  }
}
