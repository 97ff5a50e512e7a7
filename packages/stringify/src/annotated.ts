// Data with its comments, as converters take it from a file and give it back.
import type { Content, Path, ReadOptions } from "@stache-backwards/core";
import {
  type Block,
  type Container,
  type Entry,
  headingsAmong,
  parseFile,
  type Source,
  storedText,
  withinStringLimit,
} from "@stache-backwards/core/internal";
import type { BlockValue } from "./block.js";
import { keysOf, orderKeys, withKeyOrder } from "./data/key-order.js";
import { entriesOf, getInside, hasChildren, isNested } from "./data/plain.js";
import { describeHiddenMembers, unpackJson } from "./document/json/json.js";
import { printComment, remarkTexts } from "./print/comment.js";
import { printLeaf } from "./print/leaf.js";
import { printLeaves, type StringifyOptions } from "./stringify.js";

export interface Annotation {
  /** Absent for a comment that stands apart. */
  block?: Block;
  comments: string[];
  /** The object or list whose heading this comment is. */
  headingOf?: Path;
}

/** The data's objects carry the order that their keys have in the file. */
export function readAnnotated(
  source: Source,
  options: ReadOptions,
): { data: Content; annotations: Annotation[] } {
  const file = parseFile(source, options, "data");
  const { blocks, entries } = file;
  const data = file.data!;
  orderKeys(
    data,
    blocks.map(({ path }) => path!),
  );
  const hiddenMembers = new Map<Block | undefined, string[]>();
  for (const block of blocks) {
    const value = getInside(data, block.path!);
    if (!hasChildren(value)) continue;
    const json = storedText(source, block).trim();
    orderLike(value, unpackJson(json));
    hiddenMembers.set(block, describeHiddenMembers(json));
  }
  const headings = findHeadings(entries, data);
  const annotations = entries.map((entry) => {
    const { above, block, beside } = entry;
    const comments = remarkTexts([...above, ...beside]).concat(hiddenMembers.get(block) ?? []);
    return { block, comments, headingOf: headings.get(entry) };
  });
  return { data, annotations };
}

/** The objects and lists with a key that start with the block at `path`, outermost first. `isNew` tells that no block before is in one. */
export function keysStartingAt(data: unknown, path: Path, isNew: (key: Path) => boolean): Path[] {
  return path
    .map((_, depth) => path.slice(0, depth + 1))
    .filter(
      (key) => typeof key.at(-1) === "string" && isNested(getInside(data, key)) && isNew(key),
    );
}

function findHeadings(entries: Entry[], data: Content): Map<Entry, Path> {
  const headings = new Map<Entry, Path>();
  if (entries.every(({ block }) => block)) return headings;
  const started = new Set<unknown>();
  let firstApart = 0;
  entries.forEach((entry, index) => {
    if (!entry.block) return;
    const keys = keysStartingAt(
      data,
      entry.block.path!,
      (key) => !started.has(getInside(data, key)),
    );
    for (const key of keys) started.add(getInside(data, key));
    const apart = entries.slice(firstApart, index);
    headingsAmong(apart, entry, keys.length, firstApart === 0).forEach((paragraph, depth) => {
      for (const remark of paragraph) headings.set(remark, keys[depth]!);
    });
    firstApart = index + 1;
  });
  return headings;
}

function orderLike(value: unknown, model: unknown): void {
  if (!isNested(value)) return;
  if (!Array.isArray(value)) withKeyOrder(value, keysOf(model as Container));
  for (const [key, child] of entriesOf(value)) orderLike(child, (model as Container)[key]);
}

/** What to write around one leaf. */
export interface Decoration {
  /** Paragraphs of comments above it, each set apart by blank lines. */
  apart: string[][];
  /** Comments directly above it. */
  above: string[];
  /** What to write in its place. */
  value?: BlockValue;
}

/** `footers` is asked last, for the comments at the end of the file. */
export function stringifyAnnotated(
  data: object,
  options: StringifyOptions,
  decorate: (value: unknown, path: Path) => Decoration,
  footers: () => string[],
): string {
  const blocks = printLeaves(data, options, (name, opening, leaf, path) => {
    const { apart, above, value = leaf } = decorate(leaf, path);
    const block = [...above.map(printComment), printLeaf(name, opening, value)].join("\n");
    return [...apart.map((texts) => texts.map(printComment).join("\n")), block].join("\n\n");
  });
  return withinStringLimit(() =>
    [blocks, ...footers().map((footer) => `${printComment(footer)}\n`)].filter(Boolean).join("\n"),
  );
}
