import type { Escapers, ListStyle, Path } from "@stache-backwards/core";
import { type Container, isDate, readValue } from "@stache-backwards/core/internal";
import { dateOf, isBlockValue, type Surroundings, surroundingsOf } from "../../block.js";
import { spellingOf } from "../../data/dates.js";
import { checkValueDepth, entriesOf, hasChildren, type Leaf } from "../../data/plain.js";
import { remarkTexts } from "../../print/comment.js";
import { getAttribute } from "../../print/tag.js";
import { describeHiddenMembers, unpackJson } from "../json/json.js";
import { BlockText, hasEscape, jsonOf, withAttributes, withJson } from "../model/block-text.js";
import { toRemark } from "../model/comments.js";
import type { EntryList } from "../model/entries.js";
import { fileCommentEntries } from "../model/file-comment.js";
import { passHeading } from "../model/headings.js";
import {
  type BlockEntry,
  type Branch,
  type Entry,
  type LeafNode,
  newEntry,
  type Placement,
  type TreeNode,
} from "../model/model.js";
import { apartInside, attach, entriesUnder, leaveSpans } from "../model/spans.js";
import { childOf, holdsItems, lastEntry, newBranch, newLeaf, removeChild } from "../model/tree.js";
import { withLeaf } from "./entry-changes.js";
import { Moved, readBack } from "./change.js";

export interface EditorSettings {
  blockName: string;
  escapers?: Escapers;
  newLists: ListStyle;
}

/** The steps that edits are made of: blocks for a value, a new text for a block, and the removal of blocks. */
export class BlockWriter {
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
        return this.raiseHeading(branch);
      }
      const isNew = !reuse;
      const entry = reuse ?? this.addEntry(placement);
      reuse = undefined;
      placement = { anchor: entry };
      this.writeLeaf(entry, value as Leaf);
      if (isNew && isBlockValue(value)) this.addDetached(entry, surroundingsOf(value));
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
    // The only key of a file brings the file's comment along, which may be this file's.
    const atTop = before.length ? fileCommentEntries(this.entries) : [];
    const known = remarkTexts(atTop.flatMap(({ above }) => above));
    for (const comment of before.filter((text) => !known.includes(text)))
      this.entries.insertDetached(toRemark(comment, this.entries.lineEnd), {
        anchor: entry,
        before: true,
      });
    for (const comment of after.toReversed())
      this.entries.insertDetached(toRemark(comment, this.entries.lineEnd), { anchor: entry });
  }

  /** An item has no heading. If a value that has one becomes all of a new list, the list takes it. */
  raiseHeading(branch: Branch): Branch {
    if (holdsItems(branch) && branch.children.size === 1)
      passHeading(this.entries, childOf(branch, 0)!, branch);
    return branch;
  }

  writeLeaf(entry: BlockEntry, value: Leaf): void {
    this.rewrite(entry, withLeaf(entry, value, this.entries.lineEnd));
    if (isBlockValue(value) && value.escape !== undefined && !value.escape)
      this.entries.meantRaw.add(entry);
    entry.isSpelt = isBlockValue(value) ? !dateOf(value) : isDate(value) && !!spellingOf(value);
  }

  rewrite(entry: BlockEntry, changes: Partial<BlockEntry>): void {
    const old = { block: entry.block, origin: entry.origin };
    Object.assign(entry, changes);
    this.noteLostEscape(old, entry);
    if (this.entries.mayHaveEscapes && getAttribute(old.block.tag, "type") !== undefined)
      this.entries.retyped.add(entry);
  }

  noteLostEscape(old: Pick<BlockEntry, "block" | "origin">, entry: BlockEntry): void {
    const hasLost = hasEscape(old.block) && !hasEscape(entry.block);
    if (hasLost && !this.entries.unescaped.has(entry)) this.entries.unescaped.set(entry, old);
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
    // Only a text can be escaped, and the first of the new values may be none.
    if (hasEscape(entry.block) && !isBlockValue(firstLeafOf(value)))
      this.rewrite(entry, { block: withAttributes(entry.block, [["escape", undefined]]) });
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

  /** Takes a node's blocks, and their comments, out of the text. */
  removeBlocks(node: TreeNode, except?: Entry): void {
    for (const entry of entriesUnder(node)) {
      if (entry === except) continue;
      this.entries.remove(entry);
      entry.leaf = undefined;
    }
  }

  /**
   * Takes out the comments without an owner inside a value that is about to go, unless the block
   * under them `stays`. This comes first, since new blocks could part the old ones.
   */
  removeApartInside(node: TreeNode, stays?: (leaf: LeafNode) => boolean): void {
    if (!this.entries.hadApart) return;
    for (const [comment, { leaf }] of apartInside(node)) {
      if (stays?.(leaf!)) continue;
      this.entries.takeOut(comment);
      this.entries.leftBehind.comments.delete(comment);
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

function firstLeafOf(value: unknown): unknown {
  return hasChildren(value) ? firstLeafOf(entriesOf(value)[0]![1]) : value;
}
