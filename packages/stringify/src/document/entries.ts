// The text of a document, as a linked list, so that an edit costs the same in any size of file.
import type { Path } from "@stache-backwards/core";
import { countLineBreaks } from "../groups.js";
import type { LeafNode } from "./tree.js";

/** A comment or loose text, and the whitespace between it and what lies towards its block. */
export interface Note {
  text: string;
  space: string;
}

/** A block as written. Its body is `lead + text + trail`. */
export interface BlockText {
  name: string;
  tag: string;
  /** What a standalone opening tag drops. */
  lead: string;
  text: string;
  /** What a standalone closing tag drops. */
  trail: string;
  /** The path that `tag` spells. */
  path: Path;
}

/** A block with its comments, or one detached comment or text. */
export interface Entry {
  /** The whitespace before it. */
  gap: string;
  above: Note[];
  block?: BlockText;
  beside: Note[];
  /** The value that the block holds, as long as it is in the document. */
  leaf?: LeafNode;
  previous?: Entry;
  next?: Entry;
}

/** Where an entry is to go. Without an anchor, at the end. */
export interface Spot {
  anchor?: Entry;
  before?: boolean;
}

export class EntryList {
  first?: Entry;
  last?: Entry;
  /** The whitespace after the last entry. */
  tail = "";
  hadBlocks = false;

  constructor(readonly lineEnd: string) {}

  append(entry: Entry): void {
    this.link(this.last, entry, undefined);
  }

  insert(entry: Entry, { anchor = this.last, before }: Spot): void {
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

  private link(previous: Entry | undefined, entry: Entry, next: Entry | undefined): void {
    this.hadBlocks ||= entry.block !== undefined;
    entry.previous = previous;
    entry.next = next;
    if (previous) previous.next = entry;
    else this.first = entry;
    if (next) next.previous = entry;
    else this.last = entry;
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

export function firstLineEnd(text: string): string | undefined {
  return /\r\n?|\n/.exec(text)?.[0];
}
