import {
  type Content,
  extract,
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
import { checkValueDepth } from "../data/plain.js";
import { toPlain } from "../data/walk.js";
import { checkListStyle, type ListOptions } from "../lists.js";
import { readComment } from "./comments.js";
import { Editor } from "./editor.js";
import type { EntryList } from "./entries.js";
import { load } from "./load.js";
import type { BlockEntry, Branch, Entry } from "./model.js";
import {
  checkIndexes,
  checkRoom,
  find,
  lengthAt,
  missing,
  type PathLike,
  refuse,
  startsWith,
  toLookup,
  toTarget,
  valueAt,
} from "./paths.js";
import { firstEntry } from "./spans.js";
import { toText } from "./to-text.js";
import { isBranch } from "./tree.js";

/** A content file to edit. What no edit touches prints back exactly, and an edit that throws changes nothing. */
export interface StacheDocument {
  /** A copy of the value, or `undefined`. */
  get(path: PathLike): Value | undefined;
  has(path: PathLike): boolean;
  /** Sets any value that `stringify` takes, and makes missing parents. */
  set(path: PathLike, value: unknown): void;
  /** Removes a value with its comments, and tells whether there was one. */
  delete(path: PathLike): boolean;
  /** Gives a value, and all under it, a new address that is free. */
  rename(from: PathLike, to: PathLike): void;
  insert(arrayPath: PathLike, index: number, value: unknown): void;
  /** Makes the document equal to `data`, with the least change. */
  update(data: object): void;
  /** Where the value's first block stands in the current text. */
  locate(path: PathLike): Position | undefined;
  getComment(path: PathLike): string | undefined;
  /** Replaces the comments of the value's first block. `undefined` removes them. */
  setComment(path: PathLike, comment: string | undefined): void;
  toJS(): Content;
  toString(): string;
}

export interface DocumentOptions extends ReadOptions, ListOptions {}

export function parseDocument(
  source: string | Uint8Array,
  options: DocumentOptions = {},
): StacheDocument {
  return new Document(openSource(source, options.file), options);
}

/** Reads the document, and checks each edit's arguments. The editor makes the changes. */
class Document implements StacheDocument {
  readonly #bom: string;
  readonly #entries: EntryList;
  readonly #root: Branch;
  readonly #editor: Editor;
  readonly #options: ReadOptions;
  /** The printed text and its blocks' offsets, until the next edit. */
  #layout?: { source: Source; offsets: Map<Entry, number> };

  constructor(source: Source, options: DocumentOptions) {
    const { file, escapers, strict } = options;
    const blockName = checkBlockName(options.blockName);
    const { entries, root, hasUnnumberedList } = load(source, options);
    const newLists = checkListStyle(options) ?? (hasUnnumberedList ? "unnumbered" : "numbered");
    this.#bom = source.bom;
    this.#entries = entries;
    this.#root = root;
    this.#editor = new Editor(entries, root, { blockName, escapers, newLists });
    this.#options = { file, blockName, escapers, strict };
  }

  get(given: PathLike): Value | undefined {
    const path = toLookup(given, this.#root);
    return path && (valueAt(this.#root, path) as Value | undefined);
  }

  has(given: PathLike): boolean {
    const path = toLookup(given, this.#root);
    return path !== undefined && find(this.#root, path) !== undefined;
  }

  set(given: PathLike, value: unknown): void {
    const path = this.#toPath(given);
    const plain = toPlain(value, path);
    if (!this.has(path)) checkRoom(this.#root, path);
    this.#edit().set(path, plain);
  }

  update(data: object): void {
    this.set([], data);
  }

  delete(given: PathLike): boolean {
    const path = toLookup(given, this.#root);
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
    const to = this.#toPath(givenTo);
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

  locate(path: PathLike): Position | undefined {
    const entry = this.#entryAt(path);
    if (!entry) return undefined;
    if (!this.#layout) {
      const offsets = new Map<Entry, number>();
      const text = toText(this.#entries, this.#root, (printed, offset) =>
        offsets.set(printed, offset),
      );
      this.#layout = { source: openSource(this.#bom + text), offsets };
    }
    return this.#layout.source.locate(this.#layout.offsets.get(entry)!);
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
    return toTarget(given, this.#root);
  }

  #edit(): Editor {
    this.#layout = undefined;
    return this.#editor;
  }

  #entryAt(given: PathLike): BlockEntry | undefined {
    const path = toLookup(given, this.#root);
    const node = path && find(this.#root, path);
    return node && (!isBranch(node) || node.children.size) ? firstEntry(node) : undefined;
  }
}
