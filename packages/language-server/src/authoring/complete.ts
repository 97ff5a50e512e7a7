// What an editor can offer at a place in a file.
import type { ReadOptions, Segment } from "@stache-backwards/core";
import {
  ATTRIBUTE_NAMES,
  type Block,
  checkBlockName,
  choicesFor,
  describePath,
  type ParsedFile,
  isAddress,
  isMark,
  listMark,
  type Node,
  type OutlineNode,
  outlineOf,
  type Source,
  type Span,
  spellPath,
  type WrittenPath,
} from "@stache-backwards/core/internal";
import {
  addressOf,
  escapeQuotes,
  printAttribute,
  printBlock,
} from "@stache-backwards/stringify/internal";
import { contextAt, type CursorContext } from "./cursor-context.js";

export interface Completion extends Span {
  kind: "item" | "block" | "attribute" | "value" | "path";
  label: string;
  /** The text to put in. Between each two pieces is a place for the author to type. */
  pieces: string[];
}

type Offer = Omit<Completion, keyof Span>;

const LANGUAGES = ["html", "markdown", "css", "js", "json", "handlebars"];
/** Stands for the author's text while a block is printed. */
const BLANK = "\ue000";

export function completeAt(
  parsed: ParsedFile,
  offset: number,
  { blockName, escapers }: ReadOptions,
): Completion[] {
  const context = contextAt(parsed.source, parsed.nodes, offset);
  if (!context) return [];
  const offers = offersFor(context, parsed, checkBlockName(blockName), Object.keys(escapers ?? {}));
  return offers.map((offer) => ({ ...offer, start: context.start, end: context.end }));
}

function offersFor(
  context: CursorContext,
  { source, nodes }: ParsedFile,
  blockName: string,
  escapers: string[],
): Offer[] {
  switch (context.kind) {
    case "closingTag":
      return [{ kind: "block", label: context.text, pieces: [context.text] }];
    case "attributeName": {
      const hasAddress = context.present.some((name) => isAddress({ name }));
      const names = ATTRIBUTE_NAMES.filter(
        (name) => !context.present.includes(name) && !(hasAddress && isAddress({ name })),
      );
      const own: Offer = { kind: "attribute", label: "data-", pieces: ["data-", '="', '"'] };
      return [
        ...names.map((name): Offer => ({
          kind: "attribute",
          label: name,
          pieces: [`${name}="`, '"'],
        })),
        own,
      ];
    }
    case "attributeValue": {
      const { name, mark } = context;
      const others = nodes.filter((node) => node.end <= context.start || node.start >= context.end);
      const values =
        name === "path"
          ? pathsIn(outlineOf(others), [], context.start)
          : [
              ...choicesFor(name),
              ...(name === "escape" ? escapers : []),
              ...(name === "lang" ? LANGUAGES : []),
            ];
      return [...new Set(values)].map((value) => ({
        kind: name === "path" ? "path" : "value",
        label: value,
        pieces: [escapeQuotes(value, mark)],
      }));
    }
    case "betweenBlocks": {
      const { previous, start } = context;
      const isOnTagLine = previous && !/[\n\r]/.test(source.text.slice(previous.end, start));
      const blocks = (["key", "path"] as const).map((address): Offer => ({
        kind: "block",
        label: `${blockName} ${address}`,
        pieces: printBlock(
          blockName,
          `{{{{${blockName}${printAttribute(address, BLANK)}`,
          BLANK,
        ).split(BLANK),
      }));
      const offers = [...(previous?.path ? nextItems(source, nodes, previous) : []), ...blocks];
      return offers.map(({ pieces: [first, ...rest], ...offer }) => ({
        ...offer,
        pieces: [(isOnTagLine ? "\n\n" : "") + first, ...rest],
      }));
    }
  }
}

function nextIndexOf(list: OutlineNode): number {
  return [...list.children.keys()].reduce((next, key) => Math.max(next, Number(key) + 1 || 0), 0);
}

/** The file's paths. A list gives those of its latest item before `offset` and of a new one, with the keys of all its items. */
function pathsIn(
  siblings: Map<string, OutlineNode>,
  parent: WrittenPath,
  offset: number,
): string[] {
  return [...siblings].flatMap(([key, node]) => pathsAt(node, [...parent, key], offset));
}

function pathsAt(node: OutlineNode, path: WrittenPath, offset: number): string[] {
  if (!node.style) return [spellPath(path), ...pathsIn(node.children, path, offset)];
  const items = [...node.children.values()];
  const fields = new Map(items.flatMap(({ style, children }) => (style ? [] : [...children])));
  const latest = items.findLast(({ first }) => first.start < offset);
  const isUnnumbered = node.style === "unnumbered";
  const next = [...path, isUnnumbered ? listMark(true) : nextIndexOf(node)];
  // In an item that is new, no list has a latest item yet.
  const paths = [spellPath(path), spellPath(next), ...pathsIn(fields, next, -1)];
  return latest
    ? [...paths, ...pathsIn(fields, [...path, isUnnumbered ? listMark(false) : latest.key], offset)]
    : paths;
}

/** For each list whose item ends with `previous`, a new item with the same keys and attributes. The outermost comes first. */
function nextItems(source: Source, nodes: Node[], previous: Block): Offer[] {
  const offers: Offer[] = [];
  let children = outlineOf(nodes);
  let list: OutlineNode | undefined;
  for (const [depth, key] of previous.path!.entries()) {
    const item = children.get(String(key))!;
    if (list?.style && item.last === previous) {
      const parent = previous
        .written!.slice(0, depth)
        .map((segment) => (isMark(segment) ? listMark(false) : segment));
      const blocks = blocksOfShape(item);
      const index = nextIndexOf(list);
      const printed = blocks.map((block, at) => {
        const itemSegment = list!.style === "unnumbered" ? listMark(at === 0) : index;
        const inside = block
          .written!.slice(depth + 1)
          .map((segment, inner) =>
            typeof segment === "number" ? renumbered(item, block, depth, inner) : segment,
          );
        return printLike(source, block, [...parent, itemSegment, ...inside]);
      });
      const label = `Next item of ${describePath(parent)}`;
      offers.push({
        kind: "item",
        label,
        pieces: [
          ...printed.map(([before], at) => (at ? `${printed[at - 1]![1]}\n\n` : "") + before),
          printed.at(-1)![1],
        ],
      });
    }
    list = item;
    children = item.children;
  }
  return offers;
}

/** The blocks of an item, with only the first item of each list inside it. */
function blocksOfShape(node: OutlineNode): Block[] {
  const children = [...node.children.values()];
  return children.length
    ? (node.style ? children.slice(0, 1) : children).flatMap(blocksOfShape)
    : [node.first];
}

/** An inner list starts again at 0. A number that is an object's key stays. */
function renumbered(item: OutlineNode, { path }: Block, itemDepth: number, inner: number): Segment {
  const keys = path!.slice(itemDepth + 1, itemDepth + 2 + inner);
  const parent = keys.slice(0, -1).reduce((node, key) => node.children.get(String(key))!, item);
  return parent.style ? 0 : String(keys.at(-1));
}

/** What stands before and after the text of a new block like this one. */
function printLike(source: Source, block: Block, address: WrittenPath): [string, string] {
  const kept = block.tag.attributes.filter(
    (attribute) => !isAddress(attribute) && attribute.name !== "encoding",
  );
  const opening = `{{{{${block.name}${printAttribute(...addressOf(address))}${kept.map(({ name, value }) => printAttribute(name, value)).join("")}`;
  const hasLines = source.slice(block.textStart, block.textEnd).includes("\n");
  const printed = printBlock(block.name, opening, hasLines ? `${BLANK}\n` : BLANK);
  const at = printed.lastIndexOf(BLANK);
  return [printed.slice(0, at), printed.slice(at + 1)];
}
