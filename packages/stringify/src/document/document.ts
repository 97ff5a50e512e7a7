import {
  type Content,
  extract,
  type ListStyle,
  type Path,
  type Position,
  type ReadOptions,
  type Value,
} from "@stache-backwards/core";
import {
  checkBlockName,
  openSource,
  type Source,
  withinStringLimit,
} from "@stache-backwards/core/internal";
import { type BlockAttributes, type BlockValue, checkAttributeChanges } from "../block.js";
import { checkValueDepth, getInside, isNested, startsWith } from "../data/plain.js";
import { toPlain } from "../data/walk.js";
import { checkListStyle, type ListOptions } from "../lists.js";
import { type BlockText, hasEscape, jsonOf, storedOffset, textOf } from "./block-text.js";
import { readComment } from "./comments.js";
import { Editor } from "./editor.js";
import type { EntryList } from "./entries.js";
import { jsonSourceAt } from "./json.js";
import { load } from "./load.js";
import type { BlockEntry, Branch, Entry, LeafNode } from "./model.js";
import {
  checkIndexes,
  checkRoom,
  find,
  lengthAt,
  missing,
  type PathLike,
  reach,
  refuse,
  toLookup,
  toSiblingKey,
  toTarget,
  valueAt,
} from "./paths.js";
import { entriesUnder } from "./spans.js";
import { type Blocks, findCopies, jsonToBlock, toBlocks, toBlockValue } from "./to-blocks.js";
import { toText } from "./to-text.js";
import { blockPaths, firstEntry, isBranch, pathOf } from "./tree.js";

/** A content file to edit. What no edit touches prints back exactly, and an edit that throws changes nothing. */
export interface StacheDocument {
  /** A copy of the value, or `undefined`. */
  get(path: PathLike): Value | undefined;
  /** The same, as a type that you vouch for. */
  get<Type>(path: PathLike): Type | undefined;
  /** One block as `block()` would make it, or `undefined` if the path is not that of a block. */
  getBlock(path: PathLike): BlockValue | undefined;
  /** The data with each block in that form, for `stringify` or another document's `set`. */
  toBlocks(): Record<string, Blocks>;
  /**
   * The same for one value.
   * @throws {StacheError} If there is no such value.
   */
  toBlocks(path: PathLike): Blocks;
  /** Whether there is a value at the path. */
  has(path: PathLike): boolean;
  /** The path of each block, in the order of the file. */
  paths(): Path[];
  /**
   * Sets any value that `stringify` takes, and makes missing parents.
   * @throws {StacheError} If the path runs through another value, or would leave a gap in a list.
   * @example doc.set("tags[+]", "news");
   */
  set(path: PathLike, value: unknown): void;
  /** Removes a value with its comments, and tells whether there was one. */
  delete(path: PathLike): boolean;
  /**
   * Gives a value, and all under it, a new address. Its comments go along.
   * @throws {StacheError} If `from` does not exist, or `to` does.
   */
  rename(from: PathLike, to: PathLike): void;
  /**
   * Adds an item to a list, before the one at `index`. With index 0, it makes a missing list.
   * @throws {StacheError} If the value there is no list, or the index is past its end.
   */
  insert(arrayPath: PathLike, index: number, value: unknown): void;
  /**
   * Makes the document equal to `data`, with the least change.
   * @throws {StacheError} For a value that `stringify` would refuse.
   */
  update(data: object): void;
  /**
   * Changes the named attributes of one block. `undefined` removes one.
   * @throws {StacheError} If the path is not that of a block, or its text does not fit the new attributes.
   */
  setAttributes(path: PathLike, attributes: BlockAttributes): void;
  /**
   * Moves a key or an item beside a sibling, given as its path, or as its key or index alone.
   * @throws {StacheError} If either does not exist.
   * @example doc.move("faq[2]", { before: 0 });
   */
  move(path: PathLike, to: { before: PathLike | number } | { after: PathLike | number }): void;
  /**
   * Orders the keys of an object, by default the root's, and by default as `Array.sort` would.
   * @throws {StacheError} If the value there is no object.
   */
  sort(path?: PathLike, compare?: (a: string, b: string) => number): void;
  /** Where the value's first block stands in the current text, or with `offset`, that character of its block's text. */
  locate(path: PathLike, offset?: number): Position | undefined;
  /** The comments of the value's first block, joined by line breaks, or `undefined`. */
  getComment(path: PathLike): string | undefined;
  /**
   * Replaces the comments of the value's first block. `undefined` removes them.
   * @throws {StacheError} If there is no such value.
   */
  setComment(path: PathLike, comment: string | undefined): void;
  /** The data, as `extract` would give it. */
  toJS(): Content;
  /** The same, as a type that you vouch for. */
  toJS<Data extends object>(): Data;
  /** The text of the file, with its edits. */
  toString(): string;
}

export interface DocumentOptions extends ReadOptions, ListOptions {}

/**
 * Opens a content file for editing. What no edit touches prints back exactly.
 *
 * @throws {StacheError} At the first fault of the file, as `extract` does.
 * @example
 * const doc = parseDocument(readFileSync("about.stache"));
 * doc.rename("title", "meta.title");
 * writeFileSync("about.stache", doc.toString());
 */
export function parseDocument(
  source: string | Uint8Array,
  options: DocumentOptions = {},
): StacheDocument {
  return new Document(openSource(source, options.file), options);
}

/** The style that a new list gets in this document. */
export function newListStyleOf(document: StacheDocument): ListStyle {
  return (document as Document).newLists;
}

/** What the command hears of a script's calls. */
export interface Observer {
  /** Comes before each change, and can throw to prevent it. */
  onEdit(): void;
  /** A path, given as a string, that leads to no value. */
  onMiss(path: string): void;
  /** A block that is replaced by plain data which looks like a block. */
  onCopy: (path: Path) => void;
}

export function observe(document: StacheDocument, observer: Observer): void {
  (document as Document).observer = observer;
}

export interface LostEscape extends Position {
  path: Path;
  escape: string;
}

/** The blocks whose `escape` a new value has taken away, so that their text now reaches readers as it is. */
export function lostEscapesOf(document: StacheDocument): LostEscape[] {
  return (document as Document).findLostEscapes();
}

/** Reads the document, and checks each edit's arguments. The editor makes the changes. */
class Document implements StacheDocument {
  readonly #bom: string;
  readonly #entries: EntryList;
  readonly #root: Branch;
  readonly #editor: Editor;
  readonly #options: ReadOptions;
  readonly newLists: ListStyle;
  observer?: Observer;
  /** The printed text and its blocks' offsets, until the next edit. */
  #layout?: { source: Source; places: Map<Entry, { printed: BlockText; start: number }> };

  constructor(source: Source, options: DocumentOptions) {
    const { file, escapers, strict } = options;
    const blockName = checkBlockName(options.blockName);
    const { entries, root, hasUnnumberedList } = load(source, options);
    this.newLists = checkListStyle(options) ?? (hasUnnumberedList ? "unnumbered" : "numbered");
    this.#bom = source.bom;
    this.#entries = entries;
    this.#root = root;
    this.#editor = new Editor(entries, root, { blockName, escapers, newLists: this.newLists });
    this.#options = { file, blockName, escapers, strict };
  }

  get(given: PathLike): Value | undefined {
    const path = this.#toLookup(given);
    return path && (valueAt(this.#root, path) as Value | undefined);
  }

  has(given: PathLike): boolean {
    const path = this.#toLookup(given);
    return path !== undefined && find(this.#root, path) !== undefined;
  }

  set(given: PathLike, value: unknown): void {
    const path = this.#toPath(given);
    const plain = toPlain(value, path);
    if (!this.has(path)) checkRoom(this.#root, path);
    if (this.observer) findCopies(this.#root, path, plain, this.observer.onCopy);
    this.#edit().set(path, plain);
  }

  paths(): Path[] {
    return blockPaths(this.#root);
  }

  update(data: object): void {
    this.set([], data);
  }

  delete(given: PathLike): boolean {
    const path = this.#toLookup(given);
    if (!path) return false;
    if (!path.length) throw refuse("BAD_PATH", path, "cannot be deleted. Use update({}).");
    if (!this.has(path)) return false;
    this.#edit().delete(path);
    return true;
  }

  insert(arrayPath: PathLike, index: number, value: unknown): void {
    const path = this.#toPath(arrayPath);
    if (!path.length || typeof index !== "number") {
      throw refuse("BAD_PATH", path, "takes no such index. Pass an array's path and a number.");
    }
    const itemPath = this.#toPath([...path, index]);
    const plain = toPlain(value ?? null, itemPath);
    if (this.has(path) && lengthAt(this.#root, path) === undefined) {
      throw refuse("CONFLICT", path, "is not an array. Use set().");
    }
    if (this.has(itemPath)) return this.#edit().insert(itemPath, plain);
    checkRoom(this.#root, itemPath);
    this.#edit().set(itemPath, plain);
  }

  rename(givenFrom: PathLike, givenTo: PathLike): void {
    const from = this.#toPath(givenFrom);
    const to = toTarget(givenTo, this.#root);
    if (!from.length) throw refuse("BAD_PATH", from, "cannot be renamed. Rename its keys.");
    if (!this.has(from)) throw missing(from);
    const startsAlike = startsWith(to, from);
    const isInward = startsAlike && to.length > from.length;
    if (startsAlike && !isInward && this.has(to)) return;
    if (this.has(to))
      throw refuse("DUPLICATE", to, "exists already. Delete it first, or choose another name.");
    checkValueDepth(to.length, this.get(from));
    if (isInward) checkIndexes(to, from.length, 0);
    else checkRoom(this.#root, to);
    this.#edit().rename(from, to);
  }

  getBlock(path: PathLike): BlockValue | undefined {
    const leaf = this.#leafAt(path);
    return leaf && toBlockValue(leaf.entry);
  }

  toBlocks(): Record<string, Blocks>;
  toBlocks(path: PathLike): Blocks;
  toBlocks(given: PathLike = []): Blocks {
    const path = this.#toExisting(given);
    const { node, depth } = reach(this.#root, path);
    if (isBranch(node)) return toBlocks(node);
    return depth === path.length
      ? toBlockValue(node.entry)
      : jsonToBlock(jsonSourceAt(jsonOf(node.entry.block), path.slice(depth)));
  }

  setAttributes(given: PathLike, attributes: BlockAttributes): void {
    const path = this.#toExisting(given);
    const leaf = this.#leafAt(path);
    if (!leaf)
      throw refuse("BAD_PATH", path, "is not one block, and has no attributes. Name a block.");
    this.#edit().setAttributes(leaf, checkAttributeChanges(attributes));
  }

  move(given: PathLike, to: { before?: PathLike | number; after?: PathLike | number }): void {
    const path = this.#toExisting(given);
    const sides = (["before", "after"] as const).filter((side) => to?.[side] !== undefined);
    if (!path.length) throw refuse("BAD_PATH", path, "cannot be moved. Move its keys.");
    if (sides.length !== 1)
      throw refuse("BAD_PATH", path, "needs one place to go. Pass { before } or { after }.");
    const sibling = toSiblingKey(this.#root, path, to[sides[0]!]!);
    if (String(sibling) !== String(path.at(-1))) this.#edit().move(path, sibling, sides[0]!);
  }

  sort(given: PathLike = [], compare?: (a: string, b: string) => number): void {
    const path = this.#toExisting(given);
    const { node, depth } = reach(this.#root, path);
    const isContainer = isBranch(node) || isNested(getInside(node.value, path.slice(depth)));
    if (!isContainer || lengthAt(this.#root, path) !== undefined) {
      throw refuse(
        "CONFLICT",
        path,
        "is not an object, and has no keys to sort. To order a list, sort it and set() it.",
      );
    }
    this.#edit().reorder(path, (keys) => (keys as string[]).sort(compare));
  }

  locate(path: PathLike, offset?: number): Position | undefined {
    const entry = offset === undefined ? this.#entryAt(path) : this.#leafAt(path)?.entry;
    return entry && this.#locate(entry, offset);
  }

  findLostEscapes(): LostEscape[] {
    return entriesUnder(this.#root)
      .filter((entry) => entry.leaf!.lostEscape !== undefined && !hasEscape(entry))
      .map((entry) => {
        // Locating prints the document, which also brings the indexes of items up to date.
        const position = this.#locate(entry)!;
        return { ...position, path: pathOf(entry.leaf!), escape: String(entry.leaf!.lostEscape) };
      });
  }

  getComment(path: PathLike): string | undefined {
    const entry = this.#entryAt(path);
    return entry && readComment(entry);
  }

  setComment(given: PathLike, comment: string | undefined): void {
    const path = this.#toPath(given);
    const entry = this.#entryAt(path);
    if (!entry) throw missing(path);
    this.#edit().setComment(entry, comment ?? "");
  }

  toJS(): Content {
    return extract(this.toString(), this.#options);
  }

  toString(): string {
    return withinStringLimit(() => this.#bom + toText(this.#entries, this.#root));
  }

  #toPath(given: PathLike): Path {
    return this.#noteMiss(given, toTarget(given, this.#root));
  }

  #toLookup(given: PathLike): Path | undefined {
    const path = toLookup(given, this.#root);
    return path && this.#noteMiss(given, path);
  }

  #noteMiss(given: PathLike, path: Path): Path {
    if (this.observer && typeof given === "string" && !find(this.#root, path))
      this.observer.onMiss(given);
    return path;
  }

  #toExisting(given: PathLike): Path {
    const path = this.#toPath(given);
    if (!this.has(path)) throw missing(path);
    return path;
  }

  #leafAt(given: PathLike): LeafNode | undefined {
    const path = this.#toLookup(given);
    if (!path) return undefined;
    const { node, depth } = reach(this.#root, path);
    return depth === path.length && !isBranch(node) ? node : undefined;
  }

  #locate(entry: Entry, offset?: number): Position | undefined {
    if (!this.#layout) {
      const places = new Map<Entry, { printed: BlockText; start: number }>();
      const text = toText(this.#entries, this.#root, (other, printed, start) =>
        places.set(other, { printed, start }),
      );
      this.#layout = { source: openSource(this.#bom + text), places };
    }
    const { source, places } = this.#layout;
    const { printed, start } = places.get(entry)!;
    if (offset === undefined) return source.locate(start);
    if (!Number.isInteger(offset) || offset < 0 || offset > textOf(printed).length)
      return undefined;
    return source.locate(
      start + printed.tag.length + printed.lead.length + storedOffset(printed, offset),
    );
  }

  #edit(): Editor {
    this.observer?.onEdit();
    this.#layout = undefined;
    return this.#editor;
  }

  #entryAt(given: PathLike): BlockEntry | undefined {
    const path = this.#toLookup(given);
    const node = path && find(this.#root, path);
    return node && (!isBranch(node) || node.children.size) ? firstEntry(node) : undefined;
  }
}
