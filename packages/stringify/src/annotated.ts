// Data with its comments, as converters take it from a file and give it back.
import type { Content, Path, ReadOptions } from "@stache-backwards/core";
import {
  type Block,
  type Container,
  countLineBreaks,
  findHeadings,
  parseFile,
  type Source,
  storedText,
  withinStringLimit,
} from "@stache-backwards/core/internal";
import type { BlockValue } from "./block.js";
import { keysOf, orderKeys, withKeyOrder } from "./data/key-order.js";
import { entriesOf, getInside, hasChildren, isNested } from "./data/plain.js";
import { describeHiddenMembers, unpackJson } from "./document/json/json.js";
import { type Above, printAbove } from "./print/apart.js";
import { printComment, remarkTexts } from "./print/comment.js";
import { printLeaf } from "./print/leaf.js";
import { printAlone, printLeaves, type StringifyOptions } from "./stringify.js";

export interface Annotation {
  /** Absent for a comment that stands apart. */
  block?: Block;
  /** The comments above the block, on the line of its closing tag, and under that. */
  above: string[];
  onLine: string[];
  under: string[];
  /** Whether no blank line parts it from the comment or block before it. */
  touchesAbove: boolean;
  /** The object or list whose heading this comment is. For the file's comment, it is empty. */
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
  const headings = new Map(
    findHeadings(entries, data).flatMap(({ path, entries }) =>
      entries.map((entry) => [entry, path] as const),
    ),
  );
  const annotations = entries.map((entry) => {
    const { above, block, beside } = entry;
    const firstUnder = beside.findIndex(({ space }) => countLineBreaks(space) > 0);
    const onLine = firstUnder < 0 ? beside : beside.slice(0, firstUnder);
    return {
      block,
      above: remarkTexts(above).concat(hiddenMembers.get(block) ?? []),
      onLine: remarkTexts(onLine),
      under: remarkTexts(beside.slice(onLine.length)),
      touchesAbove: countLineBreaks(entry.gap) < 2,
      headingOf: headings.get(entry),
    };
  });
  return { data, annotations };
}

function orderLike(value: unknown, model: unknown): void {
  if (!isNested(value)) return;
  if (!Array.isArray(value)) withKeyOrder(value, keysOf(model as Container));
  for (const [key, child] of entriesOf(value)) orderLike(child, (model as Container)[key]);
}

/** What to write around one leaf. */
export interface Decoration {
  apart?: Above;
  /** Its own comments. */
  above: string[];
  onLine?: string;
  under: string[];
  /** What to write in its place. */
  value?: BlockValue;
}

/** `footers` is asked last, for the comments at the end of the file. */
export function stringifyAnnotated(
  data: object,
  options: StringifyOptions,
  decorate: (value: unknown, path: Path, startsFile: boolean) => Decoration,
  footers: () => string[],
): string {
  const blocks = printLeaves(data, options, (name, opening, leaf, path, firstNew, startsFile) => {
    const { apart, above, onLine, under, value = leaf } = decorate(leaf, path, startsFile);
    const printed = printLeaf(name, opening, value) + (onLine ? ` ${printComment(onLine)}` : "");
    const block = [...above.map(printComment), printed, ...under.map(printComment)].join("\n");
    return apart ? printAbove(leaf, path, firstNew, apart) + block : block;
  });
  return withinStringLimit(() => [blocks, printAlone(footers())].filter(Boolean).join("\n"));
}
