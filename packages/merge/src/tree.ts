// One version of a file, as a tree of its values over its entries.
import type { Path, Segment, SourceOptions } from "@stache-backwards/core";
import {
  type Block,
  checkBlockName,
  type Container,
  findAttribute,
  findHeadings,
  type Heading,
  isContainer,
  isEscaped,
  isMark,
  KEEP_STORED_TEXT,
  openSource,
  type ParsedFile,
  parseFile,
  type PlacedEntry,
  type Source,
} from "@stache-backwards/core/internal";
import { commonestLineEnd, entriesOf } from "@stache-backwards/stringify/internal";

export interface Version {
  source: Source;
  /** Its blocks, and the remarks that have no owner. */
  parts: Part[];
  headings: Heading<PlacedEntry>[];
  tail: string;
  lineEnd: string;
  root: Node;
}

/** An entry, with its place in its file. A heading is one entry, however many remarks it has. */
export interface Part {
  entry: PlacedEntry;
  index: number;
  source: Source;
  /** Whether a remark that is set apart stands above it. */
  isBelowApart: boolean;
}

export type Kind = "value" | "object" | "list";

const NO_CHILDREN = new Map<string, Node>();

export class Node {
  parent: Node | undefined = undefined;
  key: Segment = "";
  /** Keys in the order of the file, and items in that of their list. */
  children: Map<string, Node>;
  /** Its place among its siblings. A node that a rename brought from another parent has none. */
  position: number | undefined = undefined;
  isUnnumbered = false;
  /** The entry of a value that has a block, or else that of the first block under it. */
  part: Part | undefined = undefined;
  /** Its heading or placeholder. That of the root is the file's comment. */
  heading: Part | undefined = undefined;
  /** Of a value: its stored text, or what its type reads that as. JSON makes it a container. */
  value: unknown = undefined;
  escape = "";
  /** If the sides disagree on which key this is, the node of the base that the conflict is about. */
  disputedAs: Node | undefined = undefined;
  /** Kept for `Signatures`. */
  dataId: number | undefined = undefined;
  fullId: number | undefined = undefined;
  #members: Node | undefined = undefined;

  constructor(readonly kind: Kind) {
    this.children = kind === "value" ? NO_CHILDREN : new Map<string, Node>();
  }

  get path(): Path {
    return this.parent ? [...this.parent.path, this.key] : [];
  }

  /** The node itself, or for a JSON block, a tree of its members. */
  get opened(): Node {
    if (!isContainer(this.value)) return this;
    return (this.#members ??= fromJson(this.value));
  }

  /** Its children, in order. */
  get list(): Node[] {
    return [...this.children.values()];
  }

  add(key: Segment, child: Node, position?: number): Node {
    child.parent = this;
    child.key = key;
    child.position = position;
    this.children.set(String(key), child);
    return child;
  }
}

function kindOf(value: unknown): Kind {
  return !isContainer(value) ? "value" : Array.isArray(value) ? "list" : "object";
}

function fromJson(value: unknown): Node {
  const node = new Node(kindOf(value));
  if (!isContainer(value)) node.value = value;
  else entriesOf(value).forEach(([key, child], index) => node.add(key, fromJson(child), index));
  return node;
}

export function toData(node: Node): unknown {
  if (node.kind === "value") return node.value;
  return node.kind === "list"
    ? node.list.map(toData)
    : Object.fromEntries(node.list.map((child) => [child.key, toData(child)]));
}

/** A file, and who owns the comments that are set apart in it. */
export interface Reading {
  file: ParsedFile;
  headings: Heading<PlacedEntry>[];
}

/** Throws as `extract` would. */
export function read(input: string | Uint8Array, options: SourceOptions): Reading {
  const source = openSource(input, options.file);
  const blockName = checkBlockName(options.blockName);
  const file = parseFile(source, { blockName, escapers: KEEP_STORED_TEXT }, "data");
  return { file, headings: findHeadings(file.entries, file.data!) };
}

export function readVersion(input: string | Uint8Array, options: SourceOptions): Version {
  return toVersion(read(input, options));
}

export function toVersion({ file, headings }: Reading): Version {
  const { source } = file;
  const { parts, ofHeading } = toParts(file.entries, headings, source);
  const root = new Node("object");
  const unordered = new Set<Node>();
  for (const part of parts) {
    const { block } = part.entry;
    if (!block) continue;
    let parent = root;
    let held: unknown = file.data;
    block.path!.forEach((segment, depth, path) => {
      held = (held as Container)[segment];
      const key = parent.kind === "list" ? segment : String(segment);
      let node = parent.children.get(String(key));
      if (!node) {
        if (parent.kind === "list" && key !== parent.children.size) unordered.add(parent);
        node = new Node(depth === path.length - 1 ? "value" : kindOf(held));
        node.part = part;
        node.isUnnumbered = isMark(block.written![depth + 1]);
        parent.add(key, node, typeof key === "number" ? key : parent.children.size);
      }
      parent = node;
    });
    fill(parent, held, block);
  }
  for (const list of unordered)
    list.children = new Map([...list.children].sort(([a], [b]) => Number(a) - Number(b)));
  for (const [{ path }, part] of ofHeading)
    path.reduce((node: Node, key) => node.children.get(String(key))!, root).heading = part;
  return { source, parts, headings, tail: file.tail, lineEnd: commonestLineEnd(source.text), root };
}

function toParts(
  entries: PlacedEntry[],
  headings: Heading<PlacedEntry>[],
  source: Source,
): { parts: Part[]; ofHeading: Map<Heading<PlacedEntry>, Part> } {
  const startingAt = new Map(headings.map((heading) => [heading.entries[0], heading]));
  const parts: Part[] = [];
  const ofHeading = new Map<Heading<PlacedEntry>, Part>();
  for (let at = 0, index = 0; at < entries.length; index++) {
    const heading = startingAt.get(entries[at]);
    const entry = heading
      ? { ...entries[at]!, above: heading.remarks, end: heading.entries.at(-1)!.end }
      : entries[at]!;
    const part = { entry, index, source, isBelowApart: at > 0 && !entries[at - 1]!.block };
    if (heading) ofHeading.set(heading, part);
    else parts.push(part);
    at += heading?.entries.length ?? 1;
  }
  return { parts, ofHeading };
}

function fill(node: Node, value: unknown, block: Block): void {
  const escape = block.isBare ? undefined : findAttribute(block.tag.attributes, "escape")?.value;
  node.escape = isEscaped(escape) ? String(escape) : "";
  node.value = value;
}
