import type { Escapers, ListStyle, Path } from "@stache-backwards/core";
import { type Container, readValue } from "@stache-backwards/core/internal";
import { type BlockValue, isBlockValue, type Surroundings, surroundingsOf } from "../../block.js";
import { checkValueDepth, entriesOf, hasChildren, type Leaf } from "../../data/plain.js";
import { describeHiddenMembers, unpackJson } from "../json/json.js";
import { BlockText, jsonOf, withJson } from "../model/block-text.js";
import type { EntryList } from "../model/entries.js";
import { adoptHeadings, leaveHeading, passHeading } from "../model/headings.js";
import {
  type BlockEntry,
  type Branch,
  type Entry,
  type LeafNode,
  newEntry,
  type Placement,
  type TreeNode,
} from "../model/model.js";
import { attach, entriesUnder, leaveSpans } from "../model/spans.js";
import {
  holdsItems,
  lastEntry,
  newBranch,
  newLeaf,
  nodesUnder,
  removeChild,
} from "../model/tree.js";
import { toRemark, withLeaf } from "./entry-changes.js";
import { Moved } from "./moves.js";
import { readBack } from "./plan.js";

export interface EditorSettings {
  blockName: string;
  escapers?: Escapers;
  newLists: ListStyle;
  /** Hears of each block that goes with a replaced value. */
  onDrop?: (entry: BlockEntry) => void;
  /** Hears of each `block()` that is written as a new block. */
  onCarry?: (value: BlockValue) => void;
}

/** The steps that edits are made of: blocks for a value, a new text for a block, and the removal of blocks. */
export class BlockWriter {
  /** New blocks that came with comments set apart above them. Some of those are headings. */
  readonly #belowApart: Entry[] = [];

  constructor(
    readonly entries: EntryList,
    readonly root: Branch,
    readonly settings: EditorSettings,
  ) {}

  /** New nodes and blocks for `value`. The first leaf takes over the block of `reuse`. */
  create(value: unknown, placement: Placement, reuse?: BlockEntry): TreeNode {
    const createNode = (value: unknown): TreeNode => {
      if (value instanceof Moved) {
        // As in a rename, blocks stay where they are. But in a list, their place gives the order.
        if (value.path.some((key) => typeof key === "number"))
          this.entries.move(entriesUnder(value.node), placement);
        placement = { anchor: lastEntry(value.node) };
        return value.node;
      }
      if (hasChildren(value)) {
        const branch = this.newBranch(Array.isArray(value));
        for (const [key, child] of entriesOf(value)) attach(branch, key, createNode(child));
        return branch;
      }
      const isNew = !reuse;
      const entry = reuse ?? this.addEntry(placement);
      reuse = undefined;
      placement = { anchor: entry };
      this.writeLeaf(entry, value as Leaf);
      if (isNew && isBlockValue(value)) {
        this.addDetached(entry, surroundingsOf(value));
        this.settings.onCarry?.(value);
        if (surroundingsOf(value).before?.length) this.#belowApart.push(entry);
      }
      return newLeaf(entry, readBack(value, this.settings.escapers));
    };
    return createNode(value);
  }

  newBranch(isList: boolean): Branch {
    return newBranch(isList ? this.settings.newLists : undefined);
  }

  addEntry(placement: Placement): BlockEntry {
    const entry = newEntry(BlockText.empty(this.settings.blockName));
    this.entries.insert(entry, placement);
    return entry;
  }

  addDetached(entry: Entry, { before = [], after = [] }: Surroundings): void {
    for (const comment of before)
      this.entries.insertDetached(toRemark(comment, this.entries.lineEnd), {
        anchor: entry,
        before: true,
      });
    for (const comment of after.toReversed())
      this.entries.insertDetached(toRemark(comment, this.entries.lineEnd), { anchor: entry });
  }

  adoptHeadings(): void {
    for (const entry of this.#belowApart.splice(0)) adoptHeadings(this.entries, entry);
  }

  writeLeaf(entry: BlockEntry, value: Leaf): void {
    Object.assign(entry, withLeaf(entry, value, this.entries.lineEnd));
  }

  writeJson(leaf: LeafNode, json: string): void {
    leaf.value = readValue(json, { type: "json" });
    leaf.entry.block = withJson(leaf.entry.block, json, this.entries.lineEnd);
  }

  /** Blocks for a value with children, in the place of one block. */
  branchOut(leaf: LeafNode, value: unknown): TreeNode {
    const { entry, value: old } = leaf;
    if (hasChildren(old))
      this.addDetached(entry, { before: describeHiddenMembers(jsonOf(entry.block)) });
    const created = this.create(value, {}, entry);
    passHeading(this.entries, leaf, created);
    return created;
  }

  /** Turns a JSON block into ordinary ones, after an edit to its data that JSON could not hold. */
  unpackWith(leaf: LeafNode, path: Path, edit: (data: Container) => unknown): void {
    const data = unpackJson(jsonOf(leaf.entry.block)) as Container;
    edit(data);
    checkValueDepth(path.length, data);
    readBack(data, this.settings.escapers);
    const parent = leaf.parent!;
    leaveSpans(leaf);
    attach(parent, path.at(-1)!, this.branchOut(leaf, data));
  }

  /** Removes blocks that the caller did not name, and so may not know to have comments. */
  dropBlocks(node: TreeNode, except?: Entry): void {
    const { onDrop } = this.settings;
    if (onDrop) for (const entry of entriesUnder(node)) if (entry !== except) onDrop(entry);
    this.removeBlocks(node, except);
  }

  /** Takes a node's blocks, and their comments, out of the text. Its headings stay. */
  removeBlocks(node: TreeNode, except?: Entry): void {
    for (const inner of nodesUnder(node)) leaveHeading(this.entries, inner);
    for (const entry of entriesUnder(node)) {
      if (entry === except) continue;
      this.entries.remove(entry);
      entry.leaf = undefined;
    }
  }

  /** If `child` is all that a branch holds, a block for the empty container that it leaves. */
  fillerFor(branch: Branch, child: TreeNode, before = false): TreeNode | undefined {
    if (branch.children.size > 1 || !branch.parent) return undefined;
    return this.create(holdsItems(branch) ? [] : {}, { anchor: lastEntry(child), before });
  }

  /** Takes the child at `path` out of the tree, but not out of the text. */
  takeOut(parent: Branch, path: Path, filler: TreeNode | undefined): void {
    removeChild(parent, path.at(-1)!);
    if (!filler) return;
    passHeading(this.entries, parent, filler);
    attach(parent.parent!, path.at(-2)!, filler);
  }
}
