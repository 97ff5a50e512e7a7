import {
  type Content,
  extract,
  type Path,
  type Position,
  type ReadOptions,
  type Segment,
  type Value,
} from "@stache-backwards/core";
import {
  BOM,
  type Container,
  createSource,
  decode,
  dropBom,
  type Source,
  withinStringLimit,
} from "@stache-backwards/core/internal";
import { checkBlockName } from "../block-name.js";
import { Editor } from "./editor.js";
import type { Entry, EntryList, Spot } from "./entries.js";
import { Items } from "./items.js";
import { load } from "./load.js";
import {
  checkIndexes,
  checkRoom,
  find,
  missing,
  type PathLike,
  reach,
  type Reached,
  refuse,
  toPath,
} from "./paths.js";
import { checkDepth, clone, getInside, nest, putInside, removeKey, toPlain } from "./plain.js";
import { print } from "./print.js";
import { readComment, writeComment } from "./rewrite.js";
import {
  type BlockEntry,
  type Branch,
  childOf,
  firstEntry,
  holdsItems,
  isBranch,
  lastEntry,
  type LeafNode,
  newBranch,
  setChild,
  type TreeNode,
  valueOf,
} from "./tree.js";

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

export function parseDocument(
  source: string | Uint8Array,
  options: ReadOptions = {},
): StacheDocument {
  return new Document(decode(source, options.file), options);
}

class Document implements StacheDocument {
  readonly #bom: string;
  readonly #entries: EntryList;
  readonly #root: Branch;
  readonly #editor: Editor;
  readonly #options: ReadOptions;
  /** The printed text and its blocks' offsets, until the next edit. */
  #layout?: { source: Source; offsets: Map<Entry, number> };

  constructor(text: string, options: ReadOptions) {
    const { file, escapers, strict } = options;
    const blockName = checkBlockName(options.blockName);
    this.#bom = text.startsWith(BOM) ? BOM : "";
    ({ entries: this.#entries, root: this.#root } = load(
      createSource(dropBom(text), file),
      blockName,
      options,
    ));
    this.#editor = new Editor(this.#entries, blockName, escapers);
    this.#options = { file, blockName, escapers, strict };
  }

  get(given: PathLike): Value | undefined {
    const path = toPath(given);
    const { node, depth } = reach(this.#root, path);
    if (!isBranch(node))
      return clone(getInside(node.value, path.slice(depth))) as Value | undefined;
    return depth === path.length ? (valueOf(node) as Value) : undefined;
  }

  has(given: PathLike): boolean {
    return find(this.#root, toPath(given)) !== undefined;
  }

  set(given: PathLike, value: unknown): void {
    const path = toPath(given);
    this.#set(path, toPlain(value, path));
  }

  update(data: object): void {
    this.set([], data);
  }

  delete(given: PathLike): boolean {
    const path = toPath(given);
    if (!path.length) throw refuse("BAD_PATH", path, "cannot be deleted. Use update({}).");
    if (!this.has(path)) return false;
    const { node, depth } = reach(this.#root, path);
    if (depth < path.length) {
      this.#editInside(node as LeafNode, path.slice(0, depth), (value) => {
        removeKey(getInside(value, path.slice(depth, -1)) as Container, path.at(-1)!);
      });
    } else {
      this.#detach(node.parent!, node, path);
      this.#editor.drop(node);
    }
    return true;
  }

  insert(arrayPath: PathLike, index: number, given: unknown): void {
    const path = toPath(arrayPath);
    if (!path.length || typeof index !== "number")
      throw refuse("BAD_PATH", path, "takes no such index. Pass an array's path and a number.");
    const itemPath = toPath([...path, index]);
    const value = toPlain(given ?? null, itemPath);
    const found = find(this.#root, path);
    if (found && !(isBranch(found) ? holdsItems(found) : Array.isArray(this.get(path)))) {
      throw refuse("CONFLICT", path, "is not an array. Use set().");
    }
    if (!this.has(itemPath)) return this.#set(itemPath, value);

    const { node, depth } = reach(this.#root, path);
    if (isBranch(node)) {
      const items = node.children as Items<TreeNode>;
      this.#editor.check(value);
      const item = this.#editor.grow(value, this.#spotFor(node, index));
      item.parent = node;
      items.insert(index, item);
      this.#layout = undefined;
    } else {
      this.#editInside(node, path.slice(0, depth), (inside) => {
        (getInside(inside, path.slice(depth)) as unknown[]).splice(index, 0, value);
      });
    }
  }

  rename(givenFrom: PathLike, givenTo: PathLike): void {
    const from = toPath(givenFrom);
    const to = toPath(givenTo);
    if (!from.length) throw refuse("BAD_PATH", from, "cannot be renamed. Rename its keys.");
    if (!this.has(from)) throw missing(from);
    const startsAlike = from.every((key, depth) => String(key) === to[depth]?.toString());
    const isInward = startsAlike && to.length > from.length;
    if (startsAlike && !isInward && this.has(to)) return;
    if (this.has(to))
      throw refuse("DUPLICATE", to, "exists already. Delete it first, or choose another name.");
    const value = this.get(from);
    checkDepth(to.length, value);
    if (isInward) checkIndexes(to, from.length, 0);
    else checkRoom(this.#root, to);

    const { node, depth } = reach(this.#root, from);
    if (depth === from.length) this.#renameNode(node, from, to, isInward);
    else if (isInward) this.#set(from, nest(to.slice(from.length), value));
    else if (reach(this.#root, to).node === node) {
      this.#editInside(node as LeafNode, from.slice(0, depth), (inside) => {
        const parent = getInside(inside, from.slice(depth, -1)) as Container;
        putInside(inside, to.slice(depth), value);
        removeKey(parent, from.at(-1)!);
      });
    } else {
      this.#set(to, value);
      this.delete(from);
    }
  }

  locate(path: PathLike): Position | undefined {
    const entry = this.#entryAt(toPath(path));
    if (!entry) return undefined;
    if (!this.#layout) {
      const offsets = new Map<Entry, number>();
      const text = print(this.#entries, this.#root, (printed, offset) =>
        offsets.set(printed, offset),
      );
      this.#layout = { source: createSource(text), offsets };
    }
    return this.#layout.source.locate(this.#layout.offsets.get(entry)!);
  }

  getComment(path: PathLike): string | undefined {
    const entry = this.#entryAt(toPath(path));
    return entry && readComment(entry);
  }

  setComment(given: PathLike, comment: string | undefined): void {
    const path = toPath(given);
    const entry = this.#entryAt(path);
    if (!entry) throw missing(path);
    writeComment(entry, comment ?? "", this.#entries.lineEnd);
    this.#layout = undefined;
  }

  toJS(): Content {
    return extract(this.toString(), this.#options);
  }

  toString(): string {
    return withinStringLimit(() => this.#bom + print(this.#entries, this.#root));
  }

  #entryAt(path: Path): BlockEntry | undefined {
    const node = find(this.#root, path);
    return node && (!isBranch(node) || node.children.size) ? firstEntry(node) : undefined;
  }

  #set(path: Path, value: unknown): void {
    if (!find(this.#root, path)) checkRoom(this.#root, path);
    const { node, depth } = reach(this.#root, path);
    if (depth === path.length) {
      this.#replace(node, path, value);
    } else if (isBranch(node)) {
      this.#editor.check(value);
      const key = path[depth]!;
      setChild(
        node,
        key,
        this.#editor.grow(nest(path.slice(depth + 1), value), this.#spotFor(node, key)),
      );
      this.#layout = undefined;
    } else {
      this.#editInside(node, path.slice(0, depth), (inside) =>
        putInside(inside, path.slice(depth), value),
      );
    }
  }

  #replace(node: TreeNode, path: Path, value: unknown): void {
    const { parent } = node;
    const replacement = this.#editor.plan(node, value, path)();
    if (parent) setChild(parent, path.at(-1)!, replacement);
    this.#layout = undefined;
  }

  #editInside(leaf: LeafNode, path: Path, edit: (value: unknown) => void): void {
    const value = clone(leaf.value);
    edit(value);
    this.#replace(leaf, path, value);
  }

  /** Where the blocks of a new child go: beside its siblings. */
  #spotFor(branch: Branch, key: Segment): Spot {
    const following = childOf(branch, key);
    if (following) return { anchor: firstEntry(following), before: true };
    return branch.children.size ? { anchor: lastEntry(branch) } : {};
  }

  /** Takes a node out of the tree, but not out of the text. */
  #detach(parent: Branch, node: TreeNode, path: Path): void {
    const { children } = parent;
    if (children instanceof Items) children.delete(path.at(-1) as number);
    else children.delete(String(path.at(-1)));
    if (!parent.children.size && parent.parent) {
      const empty = this.#editor.grow(holdsItems(parent) ? [] : {}, {
        anchor: lastEntry(node),
      });
      setChild(parent.parent, path.at(-2)!, empty);
    }
    this.#layout = undefined;
  }

  /** Blocks stay where they are, and only their addresses change. */
  #renameNode(node: TreeNode, from: Path, to: Path, isInward: boolean): void {
    const parent = node.parent!;
    const { node: host, depth } = isInward
      ? { node: parent, depth: from.length - 1 }
      : this.#openUp(to, node);
    let moved = node;
    for (const key of to.slice(depth + 1).reverse()) {
      const wrapper = newBranch(typeof key === "number");
      setChild(wrapper, key, moved);
      moved = wrapper;
    }
    setChild(host as Branch, (isInward ? from : to)[depth]!, moved);
    if (!isInward) this.#detach(parent, node, from);
    this.#layout = undefined;
  }

  /** Turns the JSON that `path` runs into, if any, into blocks, so that `guest` can keep its own. */
  #openUp(path: Path, guest: TreeNode): Reached {
    const { node, depth } = reach(this.#root, path);
    if (isBranch(node)) return { node, depth };
    checkDepth(depth, node.value);
    setChild(node.parent!, path[depth - 1]!, this.#editor.openUp(node, guest));
    return this.#openUp(path, guest);
  }
}
