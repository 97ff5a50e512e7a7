// A comment without an owner stays where it is. If the block under it goes, it seems to be about the next one.
import type { Entry } from "./model.js";

/** Finds the comments that had no owner when the file was read, and have since lost the block under them. */
export class LeftBehind {
  /** Each with the block that it has lost. */
  readonly comments = new Map<Entry, Entry>();
  readonly #above = new Map<Entry, Entry[]>();
  /** The blocks that the present edit has removed or moved. */
  readonly #leaving = new Set<Entry>();

  watch(block: Entry, comments: Entry[]): void {
    this.#above.set(block, comments);
  }

  noteLeaving(block: Entry): void {
    if (this.#above.has(block)) this.#leaving.add(block);
  }

  /** The block of a new value takes over. If it stands where the old one stood, the comments have lost nothing. */
  handOver(from: Entry, to: Entry): void {
    const comments = this.#above.get(from);
    if (!comments || this.#above.has(to)) return;
    this.#above.delete(from);
    this.#above.set(to, comments);
    this.#leaving.add(to);
  }

  /** Ends an edit. A comment that is no longer among the entries has become a heading, or has gone. */
  settle(isAmongEntries: (entry: Entry) => boolean): void {
    for (const block of this.#leaving) {
      const comments = this.#above.get(block)?.filter(isAmongEntries) ?? [];
      const isUnderThem = isAmongEntries(block) && block.previous === comments.at(-1);
      for (const comment of comments) {
        if (isUnderThem) this.comments.delete(comment);
        else this.comments.set(comment, block);
      }
    }
    this.#leaving.clear();
  }
}
