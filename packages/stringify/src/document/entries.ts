// The text of a document, as a linked list, so that an edit costs the same in any size of file.
import { countLineBreaks } from "../groups.js";
import { indentOf, startsItsLine, withIndent } from "./comments.js";
import { type Entry, newEntry, type Placement, type RemarkText, walkToBlock } from "./model.js";

/** The room between the orders of entries at the ends of the list. */
const ORDER_STEP = 1 << 20;

export class EntryList {
  first?: Entry;
  last?: Entry;
  /** The whitespace after the last entry. */
  tail = "";
  hadBlocks = false;

  /** `source` is the text that the entries were read from. */
  constructor(
    readonly source: string,
    readonly lineEnd: string,
  ) {}

  append(entry: Entry): void {
    this.link(this.last, entry, undefined);
  }

  insert(entry: Entry, { anchor = this.last, before }: Placement): void {
    if (!anchor) {
      entry.gap = "";
      this.tail = this.lineEnd;
      this.append(entry);
    } else if (before) {
      entry.gap = anchor.gap;
      anchor.gap = this.separatorAt(anchor);
      this.link(anchor.previous, entry, anchor);
    } else {
      entry.gap = this.separatorAt(anchor);
      this.link(anchor, entry, anchor.next);
    }
  }

  /** Adds a comment with a blank line on each side. */
  insertDetached(comment: RemarkText, placement: Placement): void {
    const entry = newEntry(undefined, "", [comment]);
    this.insert(entry, placement);
    for (const apart of [entry, entry.next]) {
      if (apart?.previous && countLineBreaks(apart.gap) < 2)
        apart.gap = this.lineEnd.repeat(2) + (startsItsLine(apart) ? indentOf(apart.gap) : "");
    }
  }

  remove(entry: Entry): void {
    const { previous, next, gap } = entry;
    if (next) {
      const closed = previous ? this.closeUp(previous, gap, next) : gap;
      next.gap = startsItsLine(next) ? withIndent(closed, indentOf(next.gap)) : closed;
    } else if (!previous) {
      this.tail = "";
    }
    this.unlink(entry);
  }

  /** Puts groups of entries in this order, in the places that they had between them. The whitespace between those places stays. */
  arrange(groups: Entry[][]): void {
    const runs = groups.flatMap(runsOf);
    const places = runs
      .toSorted((a, b) => a[0]!.order - b[0]!.order)
      .map(([first]) => {
        const marker = newEntry(undefined, first!.gap);
        this.link(first!.previous, marker, first);
        return marker;
      });
    for (const entry of runs.flat()) this.unlink(entry);
    runs.forEach((run, index) => {
      const marker = places[index]!;
      run[0]!.gap = marker.gap;
      for (const entry of run) this.link(marker.previous, entry, marker);
      this.unlink(marker);
    });
  }

  private unlink({ previous, next }: Entry): void {
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.last = previous;
  }

  /** Gathers entries at one place, in their order. Neighbours keep what stands between them. */
  move(entries: Entry[], placement: Placement): void {
    const run = runsOf(entries).flat();
    const gaps = run.map(({ previous, gap }, index) =>
      index && previous === run[index - 1] ? gap : undefined,
    );
    // If the anchor is one of them, the others gather around it.
    const pivot = placement.anchor ? run.indexOf(placement.anchor) : -1;
    for (const entry of run) if (entry !== placement.anchor) this.remove(entry);
    run.forEach((entry, index) => {
      if (index < pivot) this.insert(entry, { anchor: placement.anchor, before: true });
      else if (index > pivot) this.insert(entry, index ? { anchor: run[index - 1] } : placement);
    });
    run.forEach((entry, index) => (entry.gap = gaps[index] ?? entry.gap));
  }

  private link(previous: Entry | undefined, entry: Entry, next: Entry | undefined): void {
    this.hadBlocks ||= entry.block !== undefined;
    entry.previous = previous;
    entry.next = next;
    if (previous) previous.next = entry;
    else this.first = entry;
    if (next) next.previous = entry;
    else this.last = entry;
    giveOrder(entry);
  }

  /** The wider of the gaps around a removed entry, so that a detached comment stays detached. */
  private closeUp(previous: Entry, gap: string, next: Entry): string {
    const wider = countLineBreaks(gap) > countLineBreaks(next.gap) ? gap : next.gap;
    const joinsBlocks = previous.block && next.block && !next.above.length;
    return joinsBlocks || countLineBreaks(wider) ? wider : this.lineEnd;
  }

  /** A blank line, or a single line break where the blocks around `anchor` are that close. */
  private separatorAt(anchor: Entry): string {
    const neighbour = anchor.previous?.block ? anchor : anchor.next;
    const isCompact = anchor.block && neighbour?.block && countLineBreaks(neighbour.gap) === 1;
    return (
      this.lineEnd.repeat(isCompact ? 1 : 2) + (startsItsLine(anchor) ? indentOf(anchor.gap) : "")
    );
  }
}

/** Blocks that follow each other in the text, with the detached comments between them. */
function runsOf(entries: Entry[]): Entry[][] {
  const runs: Entry[][] = [];
  for (const entry of entries) {
    const { passed, found } = walkToBlock(runs.at(-1)?.at(-1), "next");
    if (found !== entry) runs.push([entry]);
    else for (const member of [...passed, entry]) runs.at(-1)!.push(member);
  }
  return runs;
}

/** Where there is no room, it spreads out as few entries as it takes to make plenty (Dietz and Sleator's way). */
function giveOrder(entry: Entry): void {
  const { previous, next } = entry;
  if (!previous) {
    entry.order = (next?.order ?? 0) - ORDER_STEP;
    return;
  }
  let count = 2;
  let end = next;
  for (; end && end.order - previous.order < count * count; end = end.next) count++;
  const step = end ? Math.floor((end.order - previous.order) / count) : ORDER_STEP;
  for (let moved: Entry | undefined = entry; moved && moved !== end; moved = moved.next) {
    moved.order = moved.previous!.order + step;
  }
}
