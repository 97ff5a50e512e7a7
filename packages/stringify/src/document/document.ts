import {
  type Content,
  extract,
  type ListStyle,
  type Path,
  type Position,
  type Value,
} from "@stache-backwards/core";
import { openSource } from "@stache-backwards/core/internal";
import { type BlockAttributes, type BlockValue, checkAttributeChanges } from "../block.js";
import { checkValueDepth, getInside, isNested, startsWith } from "../data/plain.js";
import { type Plain, toPlain } from "../data/walk.js";
import { checkHeading } from "../heading.js";
import {
  checkHeadingOwner,
  checkUnwrap,
  refuseExtraArguments,
  refuseExtraSegments,
} from "./arguments.js";
import type { Editor } from "./edit/editor.js";
import { putOwnerless, takeOwnerless } from "./edit/ownerless.js";
import { jsonSourceAt } from "./json/json.js";
import { jsonOf } from "./model/block-text.js";
import { readComment } from "./model/comments.js";
import { fileCommentEntries, fileCommentOf } from "./model/file-comment.js";
import { canHaveHeading, headingOf } from "./model/headings.js";
import type { BlockEntry, Branch, LeafNode, TreeNode } from "./model/model.js";
import { blockPaths, firstEntry, hasValue, isBranch } from "./model/tree.js";
import { type Extra, extrasInside, extrasOfBlock, extrasUnder } from "./output/extras.js";
import {
  type Blocks,
  findCopies,
  jsonToBlock,
  toBlocks,
  toBlockValue,
} from "./output/to-blocks.js";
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
import type { StacheDocument } from "./stache-document.js";
import { type DocumentOptions, DocumentState } from "./state.js";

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
  const state = new DocumentState(openSource(source, options.file), options);
  return new Document({ state: () => state });
}

/** Where a document's state lives. The command's host lets it rest as text, and watches a script's calls. */
export interface DocumentHost {
  state(): DocumentState;
  /** Comes before each change, and can throw to prevent it. */
  onEdit?: () => void;
  /** A path, given as a string, that leads to no value. */
  onMiss?: (path: string) => void;
  /** A block that is replaced by plain data which looks like a block. */
  onCopy?: (path: Path) => void;
  /** What a call has removed or replaced by name. */
  onRemove?: (extras: Extra[], how: "with its key" | "by itself") => void;
  /** A call of `toBlocks`. */
  onExport?: () => void;
}

/** Reads the document, and checks each edit's arguments. The editor makes the changes. */
export class Document implements StacheDocument {
  readonly #host: DocumentHost;

  constructor(host: DocumentHost) {
    this.#host = host;
  }

  /** The style that a new list gets in a document. */
  static newListsOf(document: StacheDocument): ListStyle {
    return Document.#own(document).#host.state().newLists;
  }

  /** Whether there is a key at the path that can have a heading. */
  static takesHeading(document: StacheDocument, path: Path): boolean {
    const node = path.length ? Document.#own(document).#nodeAt(path) : undefined;
    return node !== undefined && canHaveHeading(node);
  }

  /** Takes out the comments without an owner above a block. The caller has to put them back somewhere. */
  static takeOwnerless(document: StacheDocument, path: Path): string[][] {
    const own = Document.#own(document);
    const below = own.#entryAt(path)!;
    if (below.previous?.block) return [];
    own.#startEdit();
    return takeOwnerless(own.#host.state().entries, below);
  }

  static putOwnerless(document: StacheDocument, path: Path, paragraphs: string[][]): void {
    const own = Document.#own(document);
    own.#edit([path], () =>
      putOwnerless(own.#host.state().entries, own.#entryAt(path)!, paragraphs),
    );
  }

  /** Whether the document's text reads as the data that the edits have left. */
  static readsBack(document: StacheDocument): boolean {
    return hasValue(Document.#own(document).#root, document.toJS());
  }

  static #own(document: StacheDocument): Document {
    if (#host in document) return document;
    throw new TypeError("This document is not from parseDocument().");
  }

  get #root(): Branch {
    return this.#host.state().root;
  }

  get(given: PathLike, ...extra: unknown[]): Value | undefined {
    const path = this.#toLookup(given, extra);
    return path && (valueAt(this.#root, path) as Value | undefined);
  }

  has(given: PathLike, ...extra: unknown[]): boolean {
    const path = this.#toLookup(given, extra);
    return path !== undefined && find(this.#root, path) !== undefined;
  }

  set(given: PathLike, value: unknown, ...extra: unknown[]): void {
    refuseExtraArguments("set", extra);
    const path = this.#toPath(given);
    const plain = toPlain(value, path);
    if (!this.has(path)) checkRoom(this.#root, path);
    if (this.#host.onCopy) findCopies(this.#root, path, plain.value, this.#host.onCopy);
    this.#bring("set", path, plain);
  }

  paths(): Path[] {
    return blockPaths(this.#root);
  }

  update(data: object, ...extra: unknown[]): void {
    refuseExtraArguments("update", extra);
    this.set([], data);
  }

  delete(given: PathLike, ...extra: unknown[]): boolean {
    refuseExtraArguments("delete", extra);
    const path = this.#toLookup(given);
    if (!path) return false;
    if (!path.length) throw refuse("BAD_PATH", path, "cannot be deleted. Use update({}).");
    if (!this.has(path)) return false;
    const node = this.#host.onRemove && this.#nodeAt(path);
    const old = node && [...extrasUnder(node, path), ...extrasInside(node)];
    this.#edit([path.slice(0, -1)], (editor) => editor.delete(path));
    if (old) this.#host.onRemove?.(old, "with its key");
    return true;
  }

  insert(arrayPath: PathLike, index: number, value: unknown, ...extra: unknown[]): void {
    refuseExtraArguments("insert", extra);
    const path = this.#toPath(arrayPath);
    if (!path.length || typeof index !== "number") {
      throw refuse("BAD_PATH", path, "takes no such index. Pass an array's path and a number.");
    }
    const itemPath = this.#toPath([...path, index]);
    const plain = toPlain(value ?? null, itemPath);
    if (this.has(path) && lengthAt(this.#root, path) === undefined) {
      throw refuse("CONFLICT", path, "is not an array. Use set().");
    }
    if (this.has(itemPath)) return this.#bring("insert", itemPath, plain);
    checkRoom(this.#root, itemPath);
    this.#bring("set", itemPath, plain);
  }

  rename(givenFrom: PathLike, givenTo: PathLike, ...extra: unknown[]): void {
    refuseExtraArguments("rename", extra);
    const from = this.#toPath(givenFrom);
    const to = toTarget(givenTo, this.#root);
    if (!from.length) throw refuse("BAD_PATH", from, "cannot be renamed. Rename its keys.");
    if (!this.has(from)) throw missing(from);
    // In a list, the key "1" is not the item 1, though the two are spelt alike.
    const startsAlike = startsWith(to, from) && this.has(to.slice(0, from.length));
    const isInward = startsAlike && to.length > from.length;
    if (startsAlike && !isInward) return;
    if (startsWith(from, to) && this.has(to)) {
      checkUnwrap(this.#root, from, to);
      return this.#edit([to], (editor) => editor.unwrap(from, to));
    }
    if (this.has(to))
      throw refuse("DUPLICATE", to, "exists already. Delete it first, or choose another name.");
    checkValueDepth(to.length, this.get(from));
    if (isInward) checkIndexes(to, from.length, 0);
    else checkRoom(this.#root, to);
    this.#edit([from.slice(0, -1), to], (editor) => editor.rename(from, to));
  }

  getBlock(path: PathLike): BlockValue | undefined {
    const leaf = this.#leafAt(path);
    return leaf && toBlockValue(leaf.entry);
  }

  toBlocks(): Record<string, Blocks>;
  toBlocks(path: PathLike): Blocks;
  toBlocks(given: PathLike = [], ...extra: unknown[]): Blocks {
    const path = this.#toExisting(given);
    refuseExtraSegments(this.#root, path, extra);
    const { node, depth } = reach(this.#root, path);
    this.#host.onExport?.();
    return isBranch(node) || depth === path.length
      ? toBlocks(node, this.#host.state().entries)
      : jsonToBlock(jsonSourceAt(jsonOf(node.entry.block), path.slice(depth)));
  }

  setAttributes(given: PathLike, attributes: BlockAttributes, ...extra: unknown[]): void {
    refuseExtraArguments("setAttributes", extra);
    const path = this.#toExisting(given);
    const leaf = this.#leafAt(path);
    if (!leaf)
      throw refuse("BAD_PATH", path, "is not one block, and has no attributes. Name a block.");
    const changes = checkAttributeChanges(attributes);
    const isNamed = ({ kind, text }: Extra): boolean =>
      changes.some(([name]) =>
        kind === "date" ? name === "type" : kind === "attribute" && text.startsWith(`${name}=`),
      );
    const old = this.#host.onRemove && extrasUnder(leaf, path).filter(isNamed);
    this.#edit([path], (editor) => editor.setAttributes(leaf, changes));
    if (old) this.#host.onRemove?.(old, "by itself");
  }

  move(given: PathLike, to: { before?: PathLike | number; after?: PathLike | number }): void {
    const path = this.#toExisting(given);
    const sides = (["before", "after"] as const).filter((side) => to?.[side] !== undefined);
    if (!path.length) throw refuse("BAD_PATH", path, "cannot be moved. Move its keys.");
    if (sides.length !== 1)
      throw refuse("BAD_PATH", path, "needs one place to go. Pass { before } or { after }.");
    const sibling = toSiblingKey(this.#root, path, to[sides[0]!]!);
    if (String(sibling) === String(path.at(-1))) return;
    this.#edit([path.slice(0, -1)], (editor) => editor.move(path, sibling, sides[0]!));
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
    this.#edit([path], (editor) =>
      editor.reorder(path, (keys) => (keys as string[]).sort(compare)),
    );
  }

  locate(path: PathLike, offset?: number): Position | undefined {
    const entry = offset === undefined ? this.#entryAt(path) : this.#leafAt(path)?.entry;
    return entry && this.#host.state().locate(entry, offset);
  }

  getComment(path: PathLike): string | undefined {
    const entry = this.#entryAt(path);
    return entry && readComment(entry);
  }

  setComment(given: PathLike, comment: string | undefined, ...extra: unknown[]): void {
    refuseExtraArguments("setComment", extra);
    const path = this.#toPath(given);
    const entry = this.#entryAt(path);
    if (!entry) throw missing(path);
    // On an object or a list, the caller may not know whose comment this replaces.
    const old = this.#host.onRemove && this.#leafAt(path) && extrasOfBlock(entry, path);
    this.#edit([], (editor) => editor.setComment(entry, comment ?? ""));
    if (old)
      this.#host.onRemove?.(
        old.filter(({ kind }) => kind === "comment"),
        "by itself",
      );
  }

  getHeading(given: PathLike, ...extra: unknown[]): string | undefined {
    const path = this.#toLookup(given, extra);
    if (path?.length === 0)
      return fileCommentOf(fileCommentEntries(this.#host.state().entries)) || undefined;
    const node = path && this.#nodeAt(path);
    return (node && headingOf(node)) || undefined;
  }

  setHeading(given: PathLike, heading: string | undefined, ...extra: unknown[]): void {
    refuseExtraArguments("setHeading", extra);
    const path = this.#toExisting(given);
    const text = checkHeading(heading);
    if (path.length) checkHeadingOwner(this.#nodeAt(path), path);
    const old = this.getHeading(path) ?? "";
    if (text === old) return;
    this.#edit([], (editor) => editor.setHeading(path, text));
    this.#host.onRemove?.([{ kind: "heading", text: old, path }], "by itself");
  }

  toJS(): Content {
    return extract(this.toString(), this.#host.state().readOptions);
  }

  toString(): string {
    return this.#host.state().toText();
  }

  #toPath(given: PathLike): Path {
    return this.#noteMiss(given, toTarget(given, this.#root));
  }

  #toLookup(given: PathLike, extra: unknown[] = []): Path | undefined {
    const path = toLookup(given, this.#root);
    if (path) refuseExtraSegments(this.#root, path, extra);
    return path && this.#noteMiss(given, path);
  }

  #noteMiss(given: PathLike, path: Path): Path {
    const { onMiss } = this.#host;
    if (onMiss && typeof given === "string" && !find(this.#root, path)) onMiss(given);
    return path;
  }

  #toExisting(given: PathLike): Path {
    const path = this.#toPath(given);
    if (!this.has(path)) throw missing(path);
    return path;
  }

  /** A member of a JSON block has no node. */
  #nodeAt(path: Path): TreeNode | undefined {
    const { node, depth } = reach(this.#root, path);
    return depth === path.length ? node : undefined;
  }

  #leafAt(given: PathLike): LeafNode | undefined {
    const path = this.#toLookup(given);
    const node = path && this.#nodeAt(path);
    return node && !isBranch(node) ? node : undefined;
  }

  #bring(method: "set" | "insert", path: Path, { value, headings }: Plain): void {
    const editor = this.#startEdit();
    editor.bring(path, headings, () => editor[method](path, value));
  }

  /** Makes one edit, which is about the values at `paths`. */
  #edit(paths: Path[], change: (editor: Editor) => void): void {
    const editor = this.#startEdit();
    change(editor);
    editor.settle(paths);
  }

  #startEdit(): Editor {
    this.#host.onEdit?.();
    return this.#host.state().edit();
  }

  #entryAt(given: PathLike): BlockEntry | undefined {
    const path = this.#toLookup(given);
    const node = path && find(this.#root, path);
    return node && (!isBranch(node) || node.children.size) ? firstEntry(node) : undefined;
  }
}
