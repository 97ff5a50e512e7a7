// The text of a document, as a linked list, so that an edit costs the same in any size of file.
import { countLineBreaks, NONE, type Remark } from "@stache-backwards/core/internal";
import type { BlockText } from "./block-text.js";
import {
  indentOf,
  isIgnoreRemark,
  keepBeside,
  remarkAbove,
  startsItsLine,
  withIndent,
} from "./comments.js";
import { LeftBehind } from "./left-behind.js";
import {
  type BlockEntry,
  type Entry,
  type Heading,
  newEntry,
  type Placement,
  type TreeNode,
  walkToBlock,
} from "./model.js";
import { headingsAbove } from "./tree.js";

/** How far apart the `order` numbers of appended entries are, so that others fit between them. */
const ORDER_STEP = 1 << 20;

export class EntryList {
  first?: Entry;
  last?: Entry;
  /** The whitespace after the last entry. */
  tail = "";
  hadBlocks = false;
  /** Whether it has ever had a heading, or a comment that is set apart. If not, there is nothing to settle. */
  hadApart = false;
  /** The entries that got another entry above them, or another heading, since the last edit ended. */
  readonly touched = new Set<Entry>();
  readonly leftBehind = new LeftBehind();
  /** The blocks that a new value has left without `escape`, each with the block that stood at its address. */
  readonly unescaped = new Map<BlockEntry, Pick<BlockEntry, "block" | "origin">>();
  /** The values that took the place of an escaped text, each with that text's block. */
  readonly escapedPlaces = new WeakMap<TreeNode, BlockText>();
  /** The blocks of the file that had a `type`, and have got another value. */
  readonly retyped = new WeakSet<Entry>();
  /** The blocks that need no warning if they are raw: a script has named their `escape`, or only swapped them. */
  readonly meantRaw = new WeakSet<Entry>();
  /** If the file had no `escape`, no text can lack one, and edits need not note any of this. */
  readonly mayHaveEscapes: boolean;

  /** `source` is the text that the entries were read from. */
  constructor(
    readonly source: string,
    readonly lineEnd: string,
  ) {
    this.mayHaveEscapes = source.includes("escape");
  }

  /** Adds an entry as a text has it. That is no edit. */
  append(entry: Entry): void {
    this.#connect(this.last, entry, undefined);
  }

  insert(entry: Entry, placement: Placement): void {
    this.#makeRoom(placement);
    this.#put(entry, placement);
    if (placement.anchor?.block) return;
    // A file without blocks may have a `prettier-ignore`, which now guards this one.
    entry.isIgnored ||= walkToBlock(entry, "previous").passed.some(({ above }) =>
      above.some(isIgnoreRemark),
    );
  }

  /** Takes out a block with its remarks, and the `prettier-ignore` that guards it. */
  remove(entry: Entry): void {
    this.gatherIgnores(entry);
    this.releaseIgnores(entry);
    this.takeOut(entry);
  }

  /**
   * A `prettier-ignore` can be set apart, or stand beside the block before. This brings it right above
   * the block that it guards, before an edit would part the two.
   */
  gatherIgnores(entry: Entry): void {
    if (!entry.isIgnored) return;
    const { passed, found } = walkToBlock(entry, "previous");
    const apart = passed.filter(({ above }) => above.some(isIgnoreRemark)).reverse();
    const ignores = [...(found ? takeIgnores(found) : []), ...apart.flatMap(({ above }) => above)];
    for (const other of apart) this.takeOut(other);
    for (const { text } of ignores)
      entry.above = [...entry.above, remarkAbove(entry, text, this.lineEnd)];
  }

  /** Hands a `prettier-ignore` beside a block to the next one. If there is none, it only moves if `mustLeave`. */
  releaseIgnores(entry: Entry, mustLeave = false): void {
    if (!entry.beside.some(isIgnoreRemark)) return;
    const { found } = walkToBlock(entry, "next");
    if (found) this.gatherIgnores(found);
    else if (mustLeave)
      for (const { text } of takeIgnores(entry)) this.insertDetached({ text, space: "" }, {});
  }

  /** Sees that no `prettier-ignore` would guard a block that is put there. */
  #makeRoom({ anchor, before }: Placement): void {
    if (anchor && before) this.gatherIgnores(anchor);
    else if (anchor) this.releaseIgnores(anchor, true);
  }

  /** Groups these blocks into runs of neighbours, and puts each `prettier-ignore` with its own block, so that a run can move. */
  #loosen(blocks: Entry[]): Entry[][] {
    const runs = runsOf(blocks);
    for (const run of runs) {
      this.gatherIgnores(run[0]!);
      this.releaseIgnores(run.at(-1)!, true);
    }
    return runs;
  }

  #put(entry: Entry, { anchor = this.last, before }: Placement): void {
    if (!anchor) {
      entry.gap = "";
      this.tail = this.lineEnd;
      this.#link(undefined, entry, undefined);
    } else if (before) {
      entry.gap = anchor.gap;
      anchor.gap = this.#separatorAt(anchor);
      this.#link(anchor.previous, entry, anchor);
    } else {
      entry.gap = this.#separatorAt(anchor);
      this.#link(anchor, entry, anchor.next);
    }
  }

  /** Adds a comment with a blank line on each side. */
  insertDetached(comment: Remark, placement: Placement): void {
    const entry = newEntry(undefined, "", [comment]);
    this.#put(entry, placement);
    this.setApart(entry);
    if (entry.next) this.setApart(entry.next);
  }

  /** Adds a comment to the paragraph of another. */
  insertUnder(other: Entry, comment: Remark): void {
    this.#link(other, newEntry(undefined, this.lineEnd, [comment]), other.next);
  }

  has(entry: Entry): boolean {
    return (entry.previous ? entry.previous.next : this.first) === entry;
  }

  /** The headings above a block, outermost first. */
  headingsAbove(entry: Entry | undefined): readonly Heading[] {
    return entry && this.hadApart ? headingsAbove(entry) : NONE;
  }

  /** Sees that a blank line parts an entry from the one before it. */
  setApart(entry: Entry): void {
    if (entry.previous && countLineBreaks(entry.gap) < 2)
      entry.gap = this.lineEnd.repeat(2) + (startsItsLine(entry) ? indentOf(entry.gap) : "");
  }

  takeOut(entry: Entry): void {
    const { previous, next, gap } = entry;
    if (next) {
      const closed = previous ? this.#closeUp(previous, gap, next) : gap;
      next.gap = startsItsLine(next) ? withIndent(closed, indentOf(next.gap)) : closed;
    } else if (!previous) {
      this.tail = "";
    }
    this.unlink(entry);
  }

  /** Puts groups of entries in this order, in the places that they had between them. The whitespace between those places stays. */
  arrange(groups: Entry[][]): void {
    const runs = groups.flatMap((blocks) => this.#loosen(blocks));
    const places = runs
      .toSorted((a, b) => a[0]!.order - b[0]!.order)
      .map(([first]) => {
        const marker = newEntry(undefined, first!.gap);
        this.#link(first!.previous, marker, first);
        return marker;
      });
    for (const entry of runs.flat()) this.unlink(entry);
    runs.forEach((run, index) => {
      const marker = places[index]!;
      run[0]!.gap = marker.gap;
      for (const entry of run) this.#link(marker.previous, entry, marker);
      this.unlink(marker);
    });
  }

  unlink(entry: Entry): void {
    const { previous, next } = entry;
    if (this.hadApart) {
      this.touched.delete(entry);
      this.leftBehind.noteLeaving(entry);
      this.#touchBelow(entry);
    }
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.last = previous;
  }

  /** Gathers entries at one place, in their order. Neighbours keep what stands between them. */
  move(entries: Entry[], placement: Placement): void {
    this.#makeRoom(placement);
    const run = this.#loosen(entries).flat();
    const gaps = run.map(({ previous, gap }, index) =>
      index && previous === run[index - 1] ? gap : undefined,
    );
    // If the anchor is one of them, the others gather around it.
    const pivot = placement.anchor ? run.indexOf(placement.anchor) : -1;
    for (const entry of run) if (entry !== placement.anchor) this.takeOut(entry);
    run.forEach((entry, index) => {
      if (index < pivot) this.#put(entry, { anchor: placement.anchor, before: true });
      else if (index > pivot) this.#put(entry, index ? { anchor: run[index - 1] } : placement);
    });
    run.forEach((entry, index) => (entry.gap = gaps[index] ?? entry.gap));
  }

  #link(previous: Entry | undefined, entry: Entry, next: Entry | undefined): void {
    this.#connect(previous, entry, next);
    if (!this.hadApart) return;
    this.touched.add(entry);
    this.#touchBelow(entry);
  }

  /** Comments that follow a block, with or without this one, read as before. To look through them each time would be quadratic. */
  #touchBelow({ previous, block, next }: Entry): void {
    if (next && (next.block || !block || !previous?.block)) this.touched.add(next);
  }

  #connect(previous: Entry | undefined, entry: Entry, next: Entry | undefined): void {
    if (entry.block) this.hadBlocks = true;
    else this.hadApart ||= entry.above.length > 0;
    entry.previous = previous;
    entry.next = next;
    if (previous) previous.next = entry;
    else this.first = entry;
    if (next) next.previous = entry;
    else this.last = entry;
    giveOrder(entry);
  }

  /** The wider of the gaps around a removed entry, so that a detached comment stays detached. */
  #closeUp(previous: Entry, gap: string, next: Entry): string {
    const wider = countLineBreaks(gap) > countLineBreaks(next.gap) ? gap : next.gap;
    const joinsBlocks = previous.block && next.block && !next.above.length;
    return joinsBlocks || countLineBreaks(wider) ? wider : this.lineEnd;
  }

  /** A blank line, or a single line break where the blocks around `anchor` are that close. */
  #separatorAt(anchor: Entry): string {
    const neighbour =
      anchor.previous?.block && !this.headingsAbove(anchor).length ? anchor : anchor.next;
    const isCompact = anchor.block && neighbour?.block && countLineBreaks(neighbour.gap) === 1;
    return (
      this.lineEnd.repeat(isCompact ? 1 : 2) + (startsItsLine(anchor) ? indentOf(anchor.gap) : "")
    );
  }
}

function takeIgnores(entry: Entry): Remark[] {
  const ignores = entry.beside.filter(isIgnoreRemark);
  if (ignores.length) entry.beside = keepBeside(entry, (remark) => !isIgnoreRemark(remark));
  return ignores;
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

/** Gives an entry an `order` between its neighbours'. If none is free, it renumbers a few that follow (Dietz and Sleator's method). */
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
