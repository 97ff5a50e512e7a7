// A document is two views of one file: its text as a list of entries, and its data as a tree over them.
import type { Segment } from "@stache-backwards/core";
import {
  countLineBreaks,
  type Entry as FileEntry,
  NONE,
  type Remark,
} from "@stache-backwards/core/internal";
import type { BlockText } from "./block-text.js";
import type { Items, Keys } from "./children.js";

/** A file's entry, with its links. */
export interface Entry extends FileEntry<BlockText> {
  /** Grows along the file, to tell which of two entries comes first. */
  order: number;
  /** The value that the block holds, as long as it is in the document. */
  leaf: LeafNode | undefined;
  previous: Entry | undefined;
  next: Entry | undefined;
  /** Where the block, or the remark that is set apart, stood when the file was read. */
  origin: number | undefined;
  /** Whether a script has chosen how its value is written, as with `block("2026-05-21", { type: "date" })`. */
  isSpelt?: boolean;
}

export type BlockEntry = Entry & { block: BlockText };

/** A heading's comments, each with the whitespace after it, up to the start of the next line that has text. */
export interface Heading {
  indent: string;
  remarks: readonly Remark[];
  /** Where it stood when the file was read. */
  origin?: number;
}

/** A node knows its parent and not its path, so renumbering costs nothing. */
interface BaseNode {
  parent: Branch | undefined;
  /** Its key in its parent. An item's index is only brought up to date for printing. */
  key: Segment;
  /** Not among the entries: it is printed above whichever of the node's blocks comes first. */
  heading: Heading | undefined;
}

/** The value of one block. It is a container if the block holds JSON. */
export interface LeafNode extends BaseNode {
  entry: BlockEntry;
  value: unknown;
}

/** A container whose values have blocks of their own. Only the root can be empty. */
export interface Branch extends BaseNode {
  children: Keys<TreeNode> | Items<TreeNode>;
  isUnnumbered: boolean;
  /** The first and the last of its blocks in the file. */
  first: BlockEntry | undefined;
  last: BlockEntry | undefined;
}

export type TreeNode = LeafNode | Branch;

/** Where an entry is to go. Without an anchor, at the end. */
export interface Placement {
  anchor?: Entry;
  before?: boolean;
}

export function newEntry<Block extends BlockText | undefined>(
  block: Block,
  gap = "",
  above: Entry["above"] = NONE,
  beside: Entry["beside"] = NONE,
): Entry & { block: Block } {
  return {
    order: 0,
    gap,
    above,
    block,
    beside,
    isIgnored: false,
    leaf: undefined,
    previous: undefined,
    next: undefined,
    origin: undefined,
  };
}

/**
 * The next block in one direction, and the detached entries on the way to it, nearest first.
 * If there are more than `mostParagraphs` of those, it stops at the first entry of the next.
 */
export function walkToBlock(
  from: Pick<Entry, "previous" | "next"> | undefined,
  direction: "previous" | "next",
  mostParagraphs = Infinity,
): { passed: Entry[]; found: Entry | undefined } {
  const passed: Entry[] = [];
  let found = from?.[direction];
  for (let paragraphs = 1; found && !found.block; found = found[direction]) {
    const lower = direction === "next" ? found : found.next!;
    const isParted = passed.length > 0 && countLineBreaks(lower.gap) === 2;
    if (isParted && ++paragraphs > mostParagraphs) break;
    passed.push(found);
  }
  return { passed, found };
}
