// The text of a document, as a linked list, so that an edit costs the same in any size of file.
import { countLineBreaks } from "../groups.js";
import type { Entry, Placement } from "./model.js";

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

  remove({ previous, next, gap }: Entry): void {
    if (next && !previous) next.gap = gap;
    else if (next && previous) next.gap = this.closeUp(previous, gap, next);
    else if (!previous) this.tail = "";
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.last = previous;
  }

  /** Gathers entries at one place, in their order. Neighbours keep what stands between them. */
  move(entries: Entry[], placement: Placement): void {
    const run = entries.flatMap((entry, index) => withDetachedAfter(entry, entries[index + 1]));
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
    const indent = anchor.gap.slice(
      Math.max(anchor.gap.lastIndexOf("\n"), anchor.gap.lastIndexOf("\r")) + 1,
    );
    const startsLine = !anchor.previous || countLineBreaks(anchor.gap);
    return this.lineEnd.repeat(isCompact ? 1 : 2) + (startsLine ? indent : "");
  }
}

/** The entry, and the detached comments after it if only they part it from `next`. */
function withDetachedAfter(entry: Entry, next: Entry | undefined): Entry[] {
  const run = [entry];
  if (!next) return run;
  let other = entry.next!;
  for (; !other.block; other = other.next!) run.push(other);
  return other === next ? run : [entry];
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
