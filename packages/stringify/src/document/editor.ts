import type { Escapers, ListStyle, Path, Segment } from "@stache-backwards/core";
import type { Container } from "@stache-backwards/core/internal";
import { isBlockValue } from "../block.js";
import {
  checkValueDepth,
  clone,
  entriesOf,
  getInside,
  hasChildren,
  type Leaf,
  nest,
  putInside,
  removeKey,
} from "../data/plain.js";
import { GUARD } from "../print/block.js";
import { leafText, type TypedText } from "../print/leaf.js";
import { BlockText, textOf, withAttributesOf, withText } from "./block-text.js";
import { withComment } from "./comments.js";
import type { EntryList } from "./entries.js";
import { Items } from "./items.js";
import { patchJson } from "./json.js";
import {
  type BlockEntry,
  type Branch,
  type LeafNode,
  newEntry,
  type Placement,
  type TreeNode,
} from "./model.js";
import { reach, type Reached, startsWith, valueAt } from "./paths.js";
import { type Change, checkReadable, planChange, readBack, type Step } from "./plan.js";
import {
  canStay,
  entriesUnder,
  firstEntry,
  joinSpans,
  lastEntry,
  leaveSpans,
  measure,
  placementFor,
} from "./spans.js";
import {
  holdsItems,
  insertItem,
  isBranch,
  newBranch,
  newLeaf,
  removeChild,
  setChild,
} from "./tree.js";

export interface EditorSettings {
  blockName: string;
  escapers?: Escapers;
  newLists: ListStyle;
}

/** Makes every change to a document, to its tree and its entries together. Paths come checked, and values plain. */
export class Editor {
  constructor(
    private readonly entries: EntryList,
    private readonly root: Branch,
    private readonly settings: EditorSettings,
  ) {}

  set(path: Path, value: unknown): void {
    const { node, depth } = reach(this.root, path);
    if (depth === path.length) return this.replace(node, path, value);
    if (!isBranch(node)) {
      return this.editJson(node, path.slice(0, depth), (json) =>
        putInside(json, path.slice(depth), value),
      );
    }
    checkReadable(value, this.settings.escapers);
    const key = path[depth]!;
    this.attach(
      node,
      key,
      this.create(nest(path.slice(depth + 1), value), placementFor(node, key)),
    );
  }

  /** Adds an item before the one at `path`. */
  insert(path: Path, value: unknown): void {
    const index = path.at(-1) as number;
    const { node, depth } = reach(this.root, path.slice(0, -1));
    if (!isBranch(node)) {
      return this.editJson(node, path.slice(0, depth), (json) => {
        (getInside(json, path.slice(depth, -1)) as unknown[]).splice(index, 0, value);
      });
    }
    checkReadable(value, this.settings.escapers);
    const item = this.create(value, placementFor(node, index));
    insertItem(node, index, item);
    joinSpans(item);
  }

  delete(path: Path): void {
    const { node, depth } = reach(this.root, path);
    if (depth < path.length) {
      return this.editJson(node as LeafNode, path.slice(0, depth), (json) => {
        removeKey(getInside(json, path.slice(depth, -1)) as Container, path.at(-1)!);
      });
    }
    const parent = node.parent!;
    const filler = this.fillerFor(parent, node);
    leaveSpans(node);
    this.takeOut(parent, path, filler);
    this.removeBlocks(node);
  }

  rename(from: Path, to: Path): void {
    const { node, depth } = reach(this.root, from);
    if (depth === from.length) return this.readdress(node, from, to);
    const value = valueAt(this.root, from);
    if (startsWith(to, from)) return this.set(from, nest(to.slice(from.length), value));
    if (reach(this.root, to).node !== node) {
      this.set(to, value);
      return this.delete(from);
    }
    this.editJson(node as LeafNode, from.slice(0, depth), (json) => {
      const parent = getInside(json, from.slice(depth, -1)) as Container;
      putInside(json, to.slice(depth), value);
      removeKey(parent, from.at(-1)!);
    });
  }

  setComment(entry: BlockEntry, comment: string): void {
    Object.assign(entry, withComment(entry, comment, this.entries.lineEnd));
  }

  private replace(node: TreeNode, path: Path, value: unknown): void {
    const change = planChange(node, value, path, this.settings.escapers);
    const { parent } = node;
    const staysOneBlock = !isBranch(node) && (change.kind !== "replace" || !hasChildren(value));
    if (!parent || staysOneBlock) {
      this.apply(node, change);
      return;
    }
    leaveSpans(node);
    this.attach(parent, path.at(-1)!, this.apply(node, change));
  }

  private attach(parent: Branch, key: Segment, node: TreeNode): void {
    setChild(parent, key, node);
    joinSpans(node);
  }

  private editJson(leaf: LeafNode, path: Path, edit: (json: unknown) => void): void {
    const json = clone(leaf.value);
    edit(json);
    this.replace(leaf, path, json);
  }

  /** Returns the node that then holds the value. Its ancestors' spans are the caller's to mend. */
  private apply(node: TreeNode, change: Change): TreeNode {
    if (change.kind === "keep") return node;
    if (change.kind === "children") return this.applySteps(node as Branch, change.steps);
    if (isBranch(node)) {
      const created = this.create(change.value, { anchor: firstEntry(node) });
      this.removeBlocks(node);
      return created;
    }
    if (change.kind === "json") {
      const text = patchJson(textOf(node.entry.block).trim(), node.value, change.value);
      this.writeText(node.entry, { text, type: "json" });
      node.value = change.value;
      return node;
    }
    if (hasChildren(change.value)) return this.create(change.value, {}, node.entry);
    this.writeLeaf(node.entry, change.stored as Leaf);
    node.value = readBack(change.value, this.settings.escapers);
    return node;
  }

  /** Gives each child its value. One that is new, or out of order, goes after the one before it. */
  private applySteps(branch: Branch, steps: Step[]): Branch {
    const gone = new Set(branch.children.values());
    for (const { old } of steps) if (old) gone.delete(old.node);
    const nodes = steps.map(({ old }) => old && this.apply(old.node, old.change));
    // If no child stays, none has changed either, and the old ones are still there to stand before.
    const firstToStay = nodes.find((_, index) => steps[index]!.old?.staysPut) ?? branch;

    steps.forEach(({ value, old }, index) => {
      if (old?.staysPut) return;
      let placement: Placement = {};
      if (index > 0) placement = { anchor: lastEntry(nodes[index - 1]!) };
      else if (branch.children.size) placement = { anchor: firstEntry(firstToStay), before: true };
      if (old) this.entries.move(entriesUnder(nodes[index]!), placement);
      else nodes[index] = this.create(value, placement);
    });
    for (const child of gone) this.removeBlocks(child);
    if (holdsItems(branch)) branch.children = new Items(0);
    else for (const child of gone) removeChild(branch, child.key);
    steps.forEach(({ key }, index) => setChild(branch, key, nodes[index]!));
    measure(branch);
    return branch;
  }

  /** New nodes and blocks for `value`. The first leaf takes over the block of `reuse`. */
  private create(value: unknown, placement: Placement, reuse?: BlockEntry): TreeNode {
    const createNode = (value: unknown): TreeNode => {
      if (hasChildren(value)) {
        const branch = this.newBranch(Array.isArray(value));
        for (const [key, child] of entriesOf(value)) this.attach(branch, key, createNode(child));
        return branch;
      }
      const entry = reuse ?? this.addEntry(placement);
      reuse = undefined;
      placement = { anchor: entry };
      this.writeLeaf(entry, value as Leaf);
      return newLeaf(entry, readBack(value, this.settings.escapers));
    };
    return createNode(value);
  }

  private newBranch(isList: boolean): Branch {
    return newBranch(isList ? this.settings.newLists : undefined);
  }

  private addEntry(placement: Placement): BlockEntry {
    const entry = newEntry(BlockText.empty(this.settings.blockName));
    this.entries.insert(entry, placement);
    return entry;
  }

  private writeLeaf(entry: BlockEntry, value: Leaf): void {
    if (isBlockValue(value)) {
      entry.block = withAttributesOf(entry.block, value);
      if (value.comment !== undefined) this.setComment(entry, value.comment);
    }
    this.writeText(entry, leafText(value));
  }

  private writeText(entry: BlockEntry, text: TypedText): void {
    const old = entry.block;
    entry.block = withText(old, text, this.entries.lineEnd);
    // Printing adds a guard again if the new text needs one.
    if (textOf(entry.block) !== textOf(old))
      entry.beside = entry.beside.filter((remark) => remark.text !== GUARD);
  }

  /** Takes a node's blocks, and their comments, out of the text. */
  private removeBlocks(node: TreeNode): void {
    for (const entry of entriesUnder(node)) {
      this.entries.remove(entry);
      entry.leaf = undefined;
    }
  }

  /** If `child` is all that a branch holds, a block for the empty container that it leaves. */
  private fillerFor(branch: Branch, child: TreeNode, before = false): TreeNode | undefined {
    if (branch.children.size > 1 || !branch.parent) return undefined;
    return this.create(holdsItems(branch) ? [] : {}, { anchor: lastEntry(child), before });
  }

  /** Takes the child at `path` out of the tree, but not out of the text. */
  private takeOut(parent: Branch, path: Path, filler: TreeNode | undefined): void {
    removeChild(parent, path.at(-1)!);
    if (filler) this.attach(parent.parent!, path.at(-2)!, filler);
  }

  /** The node inside as many new branches as `path` has segments. */
  private wrap(node: TreeNode, path: Path): TreeNode {
    return path.reduceRight((inner, key) => {
      const branch = this.newBranch(typeof key === "number");
      this.attach(branch, key, inner);
      return branch;
    }, node);
  }

  /** Blocks stay where they are, and only their addresses change, unless they join an unnumbered item. */
  private readdress(node: TreeNode, from: Path, to: Path): void {
    const parent = node.parent!;
    if (startsWith(to, from))
      return setChild(parent, from.at(-1)!, this.wrap(node, to.slice(from.length)));

    const { node: reached, depth } = this.unpackJsonOn(to);
    const key = to[depth]!;
    const placement = isBranch(reached) ? placementFor(reached, key) : { anchor: reached.entry };
    const host = isBranch(reached) ? reached : this.openEmpty(reached, to[depth - 1]!);
    const mustMove = !canStay(node, host);
    // A node that moves may land right after its own last block, so the filler must not.
    const filler = host === parent ? undefined : this.fillerFor(parent, node, mustMove);
    leaveSpans(node);
    if (mustMove) this.entries.move(entriesUnder(node), placement);
    this.attach(host, key, this.wrap(node, to.slice(depth + 1)));
    this.takeOut(parent, from, filler);
    if (!isBranch(reached)) this.handOver(reached, firstEntry(node));
  }

  /** Turns the JSON that `path` runs into, if any, into blocks. It stops at a branch, or at an empty container. */
  private unpackJsonOn(path: Path): Reached {
    const { node, depth } = reach(this.root, path);
    if (isBranch(node) || !hasChildren(node.value)) return { node, depth };
    checkValueDepth(depth, node.value);
    const parent = node.parent!;
    leaveSpans(node);
    this.attach(parent, path[depth - 1]!, this.create(node.value, {}, node.entry));
    return reach(this.root, path);
  }

  /** Puts a branch in the place of an empty container. Its block stays in the text for now. */
  private openEmpty(leaf: LeafNode, key: Segment): Branch {
    const parent = leaf.parent!;
    const branch = this.newBranch(Array.isArray(leaf.value));
    leaveSpans(leaf);
    setChild(parent, key, branch);
    return branch;
  }

  /** Removes the block of a container that is no longer empty. Its first child takes its comments. */
  private handOver(leaf: LeafNode, child: BlockEntry): void {
    const { above, beside } = leaf.entry;
    child.above = [
      ...[...above, ...beside].map(({ text }) => ({ text, space: this.entries.lineEnd })),
      ...child.above,
    ];
    this.removeBlocks(leaf);
  }
}
