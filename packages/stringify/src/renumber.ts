// Mends the numbers of lists after a hand edit or a merge. It changes only addresses.
import type { Path, Segment, SourceOptions } from "@stache-backwards/core";
import {
  addressAttributeOf,
  type Block,
  checkBlockName,
  describePath,
  type OutlineNode,
  outlineOf,
  parseFile,
  segmentEnds,
  type Source,
  type Span,
  type Splice,
  withinStringLimit,
} from "@stache-backwards/core/internal";
import { startsWith } from "./data/plain.js";
import { checkListStyle, type ListOptions, respellLists } from "./lists.js";
import { setAddress } from "./print/tag.js";

export interface Renumbering {
  /** The tags that change, in the order of the file. */
  splices: Splice[];
  /** The first tag of each list that cannot take the style that was asked for. */
  left: Span[];
  /** What it did that the author may not have meant: each list that it reordered, and each item that it split. */
  guesses: Guess[];
}

interface Guess {
  reason: string;
  tag: Span;
}

/** A value of the mended data. */
interface Slot {
  /** Its key, or its new index. */
  key: Segment;
  first: Block;
  isSet: boolean;
  /** By the key or the index that blocks give. An index leads to the latest item that had it. */
  children: Map<string, Slot>;
  /** Of a numbered list: how many items it has. */
  count?: number;
  latest?: Slot;
  /** Of a numbered list: the highest number that its items had, until one was out of order. */
  highest?: number;
  isReordered?: boolean;
}

/** `within` limits it to the lists at and under one path. */
export function renumber(
  source: Source,
  options: SourceOptions & ListOptions,
  within: Path = [],
): Renumbering {
  const blockName = checkBlockName(options.blockName);
  const style = checkListStyle(options);
  const entries = parseFile(source, { blockName }, "syntax").entries.filter(
    ({ block }) => block?.name === blockName && startsWith(block.path!, within),
  );
  const blocks = entries.map(({ block }) => block!);
  refuseLikelyKeys(source, outlineOf(blocks), 1);

  const original = blocks.map(({ written }) => written!);
  const root = newSlot("", blocks[0]!);
  const guesses: Guess[] = [];
  for (const block of blocks) {
    const path = place(root, block, (reason) => guesses.push({ reason, tag: block.tag }));
    block.written = block.written!.map((segment, depth) =>
      typeof segment === "number" ? path[depth]! : segment,
    );
    block.path = path;
  }

  const respelling = style && respellLists(entries, style);
  const splices = blocks.flatMap((block, index) => {
    const address = respelling?.addresses.get(block) ?? block.written!;
    if (address.every((segment, depth) => segment === original[index]![depth])) return [];
    const { start, tagEnd: end } = block;
    return { start, end, text: setAddress(source.text.slice(start, end), address) };
  });
  return { splices, left: respelling?.left.map(({ first }) => first.tag) ?? [], guesses };
}

function newSlot(key: Segment, first: Block): Slot {
  return { key, first, isSet: false, children: new Map() };
}

/** Adds a block, and returns its new path. */
function place(root: Slot, block: Block, onGuess: (reason: string) => void): Path {
  const path = block.path!;
  const restartDepth = findRestart(root, path);
  let parent = root;
  const placed = path.map((key, depth) => {
    if (!parent.children.size && typeof block.written![depth] === "number") parent.count = 0;
    let slot = depth === restartDepth ? undefined : parent.children.get(String(key));
    if (!slot) {
      const isItem = parent.count !== undefined && typeof key === "number";
      slot = newSlot(isItem ? parent.count!++ : key, block);
      parent.children.set(String(key), slot);
      const list = path.slice(0, depth);
      if (depth === restartDepth) onGuess(describeSplit(path, depth, slot.key));
      else if (isItem && isFirstOutOfOrder(parent, key))
        onGuess(
          `${describePath(list)} is reordered: its items now follow the order of the file, not their old numbers.`,
        );
    }
    parent.latest = slot;
    parent = slot;
    return typeof slot.key === typeof key ? slot.key : key;
  });
  parent.isSet = true;
  return placed;
}

function describeSplit(path: Path, depth: number, index: Segment): string {
  const item = describePath(path.slice(0, depth + 1));
  return `${item} is split: ${describePath(path)} comes twice, so a new item, number ${index}, starts here. Check that each has the right blocks.`;
}

function isFirstOutOfOrder(list: Slot, number: number): boolean {
  if (list.isReordered) return false;
  list.isReordered = number < (list.highest ?? 0);
  list.highest = number;
  return list.isReordered;
}

/** If the path is taken, the depth of the index that has to start a new item. */
function findRestart(root: Slot, path: Path): number | undefined {
  const slots = [root];
  for (const key of path) {
    const slot = slots.at(-1)!.children.get(String(key));
    if (!slot) break;
    slots.push(slot);
  }
  const isTaken = slots.length > path.length || slots.at(-1)!.isSet;
  if (!isTaken) return undefined;

  const listDepths = [...slots.keys()].filter(
    (depth) => depth < slots.length - 1 && slots[depth]!.count !== undefined,
  );
  const innermost = listDepths.at(-1);
  // In `a[0].b[0]`, `a[0].c`, `a[0].b[0]`, the last block starts a copy of all of `a[0]`, and not a second item of `b`.
  const startsOver = (depth: number): boolean => {
    const item = slots[depth + 1]!;
    const hasMovedOn = slots.some(
      (slot, at) => at > depth && at < innermost! && slot.latest !== slots[at + 1],
    );
    return hasMovedOn && item.first === slots.at(-1)!.first;
  };
  return listDepths.find(startsOver) ?? innermost;
}

/** Counting `icon.16` and `icon.32` from 0 would lose what they mean. */
function refuseLikelyKeys(source: Source, siblings: Map<string, OutlineNode>, depth: number): void {
  for (const { style, children } of siblings.values()) {
    const dotted =
      style === "numbered" && !children.has("0")
        ? [...children.values()].find(({ first }) => isDottedNumber(first, depth))
        : undefined;
    if (dotted) {
      const { key, first } = dotted;
      const parent = first.path!.slice(0, depth);
      const [asKey, asItem] = [String(key), key].map((segment) =>
        describePath([...parent, segment]),
      );
      throw source.error(
        "GAP",
        `${key} looks more like a key than the number of an item. Write ${asKey} for a key, or ${asItem} to have it renumbered.`,
        first.tag,
      );
    }
    refuseLikelyKeys(source, children, depth + 1);
  }
}

function isDottedNumber({ tag, path }: Block, depth: number): boolean {
  const address = String(addressAttributeOf(tag)!.value);
  return typeof path![depth] === "number" && address[segmentEnds(address)[depth - 1]!] === ".";
}

export function applySplices(text: string, splices: Splice[]): string {
  const pieces = splices.map(
    (splice, index) => text.slice(splices[index - 1]?.end ?? 0, splice.start) + splice.text,
  );
  return withinStringLimit(() => pieces.join("") + text.slice(splices.at(-1)?.end ?? 0));
}
