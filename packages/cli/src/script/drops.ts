// One warning for all the comments and attributes that a run drops with the values that it replaces.
import { describePath, printable, quote, shorten } from "@stache-backwards/core/internal";
import type { BlockValue } from "@stache-backwards/stringify";
import { type DocumentState, extrasOf } from "@stache-backwards/stringify/internal";
import { hashOf } from "../io/disk.js";
import { count, report } from "../io/terminal.js";

const MOST_NAMED = 3;
const ADVICE =
  "To keep them, move values with rename(), or set blocks from getBlock() or toBlocks(). If they are meant to go, remove them first with delete(), setComment() or setAttributes().";

export interface Dropped {
  kind: "comment" | "attribute";
  /** A hash of what was dropped. */
  mark: string;
  description: string;
}

export function findDropped(state: DocumentState, file: string): Dropped[] {
  return state.findDrops().map(({ kind, text, mark, path, position }) => {
    const place = position ? `${file}:${position.line}:${position.column}` : file;
    const what = kind === "comment" ? `the comment ${quote(text)}` : shorten(text);
    const effect = mark ? "" : ", so its text is now read as it is";
    const description = `${place}: ${describePath(path)} loses ${what}${effect}`;
    // A copy, because a piece of a file's text would keep all of that text in memory.
    return { kind, mark: hashOf(mark), description: structuredClone(description) };
  });
}

export class DropWarning {
  /** How often each comment or attribute was written with a new block. So often, it was moved, and not lost. */
  readonly #carried = new Map<string, number>();

  readonly onCarry = (value: BlockValue): void => {
    for (const mark of extrasOf(value).map((extra) => hashOf(extra.mark)))
      this.#carried.set(mark, (this.#carried.get(mark) ?? 0) + 1);
  };

  warn(dropped: Dropped[]): void {
    const lost = dropped.filter(({ mark }) => {
      const left = this.#carried.get(mark) ?? 0;
      if (left) this.#carried.set(mark, left - 1);
      return !left;
    });
    if (!lost.length) return;
    const places = lost.slice(0, MOST_NAMED).map(({ description }) => description);
    if (lost.length > MOST_NAMED) places.push("and more");
    const counts = ["comment", "attribute"].flatMap((kind) => {
      const { length } = lost.filter((drop) => drop.kind === kind);
      return length ? count(length, kind) : [];
    });
    const total = `In all, ${counts.join(" and ")} went with replaced values.`;
    report("warning", printable(`${places.join("; ")}. ${total} ${ADVICE}`));
  }
}
