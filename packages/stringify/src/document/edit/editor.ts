import type { Escapers, ListStyle, Path, Segment } from "@stache-backwards/core";
import {
  type Container,
  isEscaped,
  type Literal,
  readValue,
  Tree,
} from "@stache-backwards/core/internal";
import { type BlockValue, isBlockValue, type Surroundings, surroundingsOf } from "../../block.js";
import {
  checkValueDepth,
  entriesOf,
  getInside,
  hasChildren,
  isNested,
  type Leaf,
  nest,
  startsWith,
} from "../../data/plain.js";
import { getAttribute } from "../../print/tag.js";
import {
  BlockText,
  hasEscape,
  jsonOf,
  textOf,
  withAttributes,
  withJson,
} from "../model/block-text.js";
import { Items } from "../model/children.js";
import { withComment } from "../model/comments.js";
import type { EntryList } from "../model/entries.js";
import { inheritFrom, toRemark, withLeaf } from "./entry-changes.js";
import { adoptHeadings, leaveHeading, passHeading } from "../model/headings.js";
import {
  deleteFromJson,
  describeHiddenMembers,
  fitsJson,
  insertInJson,
  jsonKeysAt,
  JsonSource,
  jsonSourceAt,
  renameInJson,
  reorderJson,
  setInJson,
  unpackJson,
} from "../json/json.js";
import {
  type BlockEntry,
  type Branch,
  type Entry,
  type LeafNode,
  newEntry,
  type Placement,
  type TreeNode,
} from "../model/model.js";
import { Moved } from "./moves.js";
import { reach, type Reached } from "../paths.js";
import { type Change, planEdit, readBack, type Step } from "./plan.js";
import {
  canStay,
  entriesUnder,
  joinSpans,
  leaveSpans,
  measure,
  placementAfter,
  placementFor,
} from "../model/spans.js";
import {
  childOf,
  childrenOf,
  firstEntry,
  holdsItems,
  insertItem,
  isBranch,
  lastEntry,
  newBranch,
  newLeaf,
  nodesUnder,
  removeChild,
  setChild,
  updateKeys,
} from "../model/tree.js";

export interface EditorSettings {
  blockName: string;
  escapers?: Escapers;
  newLists: ListStyle;
  /** Hears of each block that goes with a replaced value. */
  onDrop?: (entry: BlockEntry) => void;
  /** Hears of each `block()` that is written as a new block. */
  onCarry?: (value: BlockValue) => void;
}

/** Makes every change to a document, to its tree and its entries together. Paths come checked, and values plain. */
export class Editor {
  readonly #entries: EntryList;
  readonly #root: Branch;
  readonly #settings: EditorSettings;
  /** New blocks that came with comments set apart above them. Some of those are headings. */
  readonly #belowApart: Entry[] = [];

  constructor(entries: EntryList, root: Branch, settings: EditorSettings) {
    this.#entries = entries;
    this.#root = root;
    this.#settings = settings;
  }

  set(path: Path, value: unknown): void {
    this.#set(path, value);
    this.#adoptHeadings();
  }

  /** Adds an item before the one at `path`. */
  insert(path: Path, value: unknown): void {
    this.#insert(path, value);
    this.#adoptHeadings();
  }

  #set(path: Path, value: unknown): void {
    const { node, depth } = reach(this.#root, path);
    if (depth === path.length) return this.#replace(node, path, value);
    if (!isBranch(node)) {
      const inside = path.slice(depth);
      if (takesJson(node, value))
        return this.#writeJson(
          node,
          setInJson(jsonOf(node.entry.block), node.value, inside, value),
        );
      return this.#unpackWith(node, path.slice(0, depth), (data) =>
        new Tree(data).put(inside, value),
      );
    }
    readBack(value, this.#settings.escapers);
    const key = path[depth]!;
    this.#attach(
      node,
      key,
      this.#create(nest(path.slice(depth + 1), value), placementFor(node, key)),
    );
  }

  #insert(path: Path, value: unknown): void {
    const index = path.at(-1) as number;
    const { node, depth } = reach(this.#root, path.slice(0, -1));
    if (!isBranch(node)) {
      if (takesJson(node, value))
        return this.#writeJson(
          node,
          insertInJson(jsonOf(node.entry.block), path.slice(depth), value),
        );
      return this.#unpackWith(node, path.slice(0, depth), (data) => {
        (getInside(data, path.slice(depth, -1)) as unknown[]).splice(index, 0, value);
      });
    }
    readBack(value, this.#settings.escapers);
    const item = this.#create(value, placementFor(node, index));
    insertItem(node, index, item);
    joinSpans(item);
  }

  delete(path: Path): void {
    const { node, depth } = reach(this.#root, path);
    if (!isBranch(node) && depth < path.length)
      return this.#writeJson(node, deleteFromJson(jsonOf(node.entry.block), path.slice(depth)));
    const parent = node.parent!;
    const filler = this.#fillerFor(parent, node);
    leaveSpans(node);
    this.#takeOut(parent, path, filler);
    this.#removeBlocks(node);
  }

  /** Gives the value at `from` the place of an ancestor that holds nothing else. */
  unwrap(from: Path, to: Path): void {
    const { node, depth } = reach(this.#root, from);
    const outer = reach(this.#root, to);
    if (!isBranch(node) && depth < from.length) {
      const json = jsonOf(node.entry.block);
      const inner = jsonSourceAt(json, from.slice(depth));
      if (outer.depth < to.length) {
        const source = new JsonSource(inner);
        return this.#writeJson(node, setInJson(json, node.value, to.slice(depth), source));
      }
      this.#writeJson(node, inner);
    }
    for (let wrapper = node; wrapper !== outer.node;) {
      wrapper = wrapper.parent!;
      passHeading(this.#entries, wrapper, node);
    }
    setChild(outer.node.parent!, to.at(-1)!, node);
  }

  rename(from: Path, to: Path): void {
    const { node, depth } = reach(this.#root, from);
    if (isBranch(node) || depth === from.length) return this.#readdress(node, from, to);
    const json = jsonOf(node.entry.block);
    const { node: host, depth: hostDepth } = reach(this.#root, to);
    if (host === node)
      return this.#writeJson(
        node,
        renameInJson(json, node.value, from.slice(depth), to.slice(depth)),
      );

    const source = jsonSourceAt(json, from.slice(depth));
    if (!isBranch(host) && hasChildren(host.value)) {
      this.#writeJson(
        host,
        setInJson(
          jsonOf(host.entry.block),
          host.value,
          to.slice(hostDepth),
          new JsonSource(source),
        ),
      );
    } else {
      this.set(to, unpackJson(source));
      const first = firstEntry(reach(this.#root, to).node);
      this.#addDetached(first, { before: describeHiddenMembers(source) });
    }
    this.delete(from);
  }

  /** Moves the value at `path` before or after the sibling with that key. */
  move(path: Path, sibling: Segment, side: "before" | "after"): void {
    const key = path.at(-1)!;
    const { node: parent } = reach(this.#root, path.slice(0, -1));
    if (!isBranch(parent)) {
      return this.reorder(path.slice(0, -1), (keys) => {
        const others = keys.filter((other) => String(other) !== String(key));
        const index =
          others.findIndex((other) => String(other) === String(sibling)) +
          (side === "after" ? 1 : 0);
        return others.toSpliced(
          index,
          0,
          keys.find((other) => String(other) === String(key))!,
        );
      });
    }
    const [node, target] = [childOf(parent, key)!, childOf(parent, sibling)!];
    const placement =
      side === "after"
        ? placementAfter(target, node)
        : { anchor: firstEntry(target), before: true };
    const index = holdsItems(parent)
      ? indexAfterMove(key as number, sibling as number, side)
      : undefined;
    const entries = entriesUnder(node);
    const isThere =
      side === "after"
        ? placement.anchor!.next === entries[0]
        : entries.every((entry, at) => entry.next === (entries[at + 1] ?? placement.anchor));
    if (index === undefined ? isThere : index === key) return;

    leaveSpans(node);
    this.#entries.move(entries, placement);
    if (index === undefined) return this.#attach(parent, key, node);
    removeChild(parent, key);
    insertItem(parent, index, node);
    joinSpans(node);
  }

  /** Gives the keys at `path` the order that `arrange` returns. Only in JSON can they be indexes. */
  reorder(path: Path, arrange: (keys: Segment[]) => Segment[]): void {
    const { node, depth } = reach(this.#root, path);
    const json = isBranch(node) ? "" : jsonOf(node.entry.block);
    const old = isBranch(node)
      ? childrenOf(node).map(([key]) => key)
      : jsonKeysAt(json, path.slice(depth));
    const keys = arrange([...old]);
    if (keys.every((key, index) => key === old[index])) return;
    if (!isBranch(node)) return this.#writeJson(node, reorderJson(json, path.slice(depth), keys));

    const { parent } = node;
    leaveSpans(node);
    this.#entries.arrange(keys.map((key) => entriesUnder(childOf(node, key)!)));
    measure(node);
    if (parent) this.#attach(parent, path.at(-1)!, node);
  }

  setAttributes(leaf: LeafNode, attributes: [string, Literal | undefined][]): void {
    const block = withAttributes(leaf.entry.block, attributes);
    const [type, escape] = ["type", "escape"].map((name) => getAttribute(block.tag, name));
    leaf.value = readValue(textOf(block), { type, escape }, this.#settings.escapers);
    leaf.entry.block = block;
  }

  setComment(entry: BlockEntry, comment: string): void {
    Object.assign(entry, withComment(entry, comment, this.#entries.lineEnd));
  }

  #replace(old: TreeNode, path: Path, value: unknown): void {
    const { change, moves } = planEdit(old, value, path, this.#settings.escapers);
    if (!moves) return this.#applyAt(old, path, change);
    for (const parent of new Set(moves.all.map(({ node }) => node.parent)))
      if (parent) updateKeys(parent);
    for (const moved of moves.all) moved.node = this.#lift(moved.node);
    this.#applyAt(reach(this.#root, path).node, path, change);
    // A `block()` with the same text can still bring other attributes, or another comment.
    for (const moved of moves.all) this.#replace(moved.node, moved.path, moved.value);
  }

  #applyAt(node: TreeNode, path: Path, change: Change): void {
    const { parent } = node;
    if (!parent || staysOneBlock(node, change)) {
      this.#apply(node, change);
      return;
    }
    leaveSpans(node);
    this.#attach(parent, path.at(-1)!, this.#apply(node, change));
  }

  /**
   * Takes a node out of the tree, but not out of the text, until `#create` finds it a new parent.
   * An empty block stands in for it, so that the edit finds the shape that it was planned for.
   */
  #lift(node: TreeNode): TreeNode {
    const anchor = firstEntry(node);
    const { gap } = anchor;
    const standIn = newLeaf(this.#addEntry({ anchor, before: true }), "");
    // So that the whitespace is as it was once the stand-in is removed.
    anchor.gap = gap;
    const { parent } = node;
    if (parent) {
      const { key } = node;
      leaveSpans(node);
      this.#attach(parent, key, standIn);
      return node;
    }
    const lifted = newBranch();
    for (const [key, child] of childrenOf(this.#root)) {
      removeChild(this.#root, key);
      this.#attach(lifted, key, child);
    }
    setChild(this.#root, "", standIn);
    measure(this.#root);
    return lifted;
  }

  #adoptHeadings(): void {
    for (const entry of this.#belowApart.splice(0)) adoptHeadings(this.#entries, entry);
  }

  #attach(parent: Branch, key: Segment, node: TreeNode): void {
    setChild(parent, key, node);
    joinSpans(node);
  }

  #writeJson(leaf: LeafNode, json: string): void {
    leaf.value = readValue(json, { type: "json" });
    leaf.entry.block = withJson(leaf.entry.block, json, this.#entries.lineEnd);
  }

  /** Turns a JSON block into ordinary ones, after an edit to its data that JSON could not hold. */
  #unpackWith(leaf: LeafNode, path: Path, edit: (data: Container) => unknown): void {
    const data = unpackJson(jsonOf(leaf.entry.block)) as Container;
    edit(data);
    checkValueDepth(path.length, data);
    readBack(data, this.#settings.escapers);
    const parent = leaf.parent!;
    leaveSpans(leaf);
    this.#attach(parent, path.at(-1)!, this.#branchOut(leaf, data));
  }

  /** Blocks for a value with children, in the place of one block. */
  #branchOut(leaf: LeafNode, value: unknown): TreeNode {
    const { entry, value: old } = leaf;
    if (hasChildren(old))
      this.#addDetached(entry, { before: describeHiddenMembers(jsonOf(entry.block)) });
    const created = this.#create(value, {}, entry);
    passHeading(this.#entries, leaf, created);
    return created;
  }

  /** Returns the node that then holds the value. The caller has to update the first and last blocks of its ancestors. */
  #apply(node: TreeNode, change: Change): TreeNode {
    if (change.kind === "keep") return node;
    if (change.kind === "children") return this.#applySteps(node as Branch, change.steps);
    if (change.kind === "json") {
      const leaf = node as LeafNode;
      this.#writeJson(leaf, setInJson(jsonOf(leaf.entry.block), leaf.value, [], change.value));
      return leaf;
    }
    if (change.kind === "otherBlocks") return this.#replaceBlocks(node, change.value);
    if (isBranch(node)) return this.#replaceBranch(node, change);
    if (hasChildren(change.value)) return this.#branchOut(node, change.value);
    const escape = getAttribute(node.entry.block.tag, "escape");
    this.#writeLeaf(node.entry, change.stored as Leaf);
    if (isEscaped(escape) && !hasEscape(node.entry)) node.lostEscape = escape;
    node.value = readBack(change.value, this.#settings.escapers);
    return node;
  }

  /** The new value takes the node's place and its heading, but none of its blocks. */
  #replaceBlocks(node: TreeNode, value: unknown): TreeNode {
    const created = this.#create(value, { anchor: firstEntry(node), before: true });
    passHeading(this.#entries, node, created);
    this.#dropBlocks(node);
    return created;
  }

  /** The new value takes over the first block, with its comments and attributes. Only emptying a container removes them all. */
  #replaceBranch(
    branch: Branch,
    { value, stored, dropsEscape }: Change & { kind: "replace" },
  ): TreeNode {
    if (isNested(value) && Array.isArray(value) === holdsItems(branch)) {
      const empty = this.#create(value, { anchor: firstEntry(branch) });
      passHeading(this.#entries, branch, empty);
      this.#dropBlocks(branch);
      return empty;
    }
    const first = firstEntry(branch);
    const escape = getAttribute(first.block.tag, "escape");
    const { heading } = branch;
    branch.heading = undefined;
    this.#dropBlocks(branch, first);
    if (dropsEscape) first.block = withAttributes(first.block, [["escape", undefined]]);
    const created = this.#create(stored, {}, first);
    created.heading = heading;
    if (!isBranch(created)) created.value = readBack(value, this.#settings.escapers);
    if (isEscaped(escape) && !hasEscape(first)) first.leaf!.lostEscape = escape;
    return created;
  }

  /** Gives each child its value. One that is new, or out of order, goes after the one before it. */
  #applySteps(branch: Branch, steps: Step[]): Branch {
    const gone = new Set(branch.children.values());
    for (const { old } of steps) if (old) gone.delete(old.node);
    const nodes = steps.map(({ old }) => old && this.#apply(old.node, old.change));
    // New children go before the first one that stays. If none stays, they go before the old ones, which are removed below.
    const firstToStay = nodes.find((_, index) => steps[index]!.old?.staysPut) ?? branch;

    steps.forEach(({ value, old }, index) => {
      if (old?.staysPut) return;
      let placement: Placement = {};
      if (index > 0) placement = { anchor: lastEntry(nodes[index - 1]!) };
      else if (branch.children.size) placement = { anchor: firstEntry(firstToStay), before: true };
      if (old) this.#entries.move(entriesUnder(nodes[index]!), placement);
      else nodes[index] = this.#create(value, placement);
    });
    for (const child of gone) this.#dropBlocks(child);
    if (holdsItems(branch)) branch.children = new Items(0);
    else for (const child of gone) removeChild(branch, child.key);
    steps.forEach(({ key }, index) => setChild(branch, key, nodes[index]!));
    measure(branch);
    return branch;
  }

  /** New nodes and blocks for `value`. The first leaf takes over the block of `reuse`. */
  #create(value: unknown, placement: Placement, reuse?: BlockEntry): TreeNode {
    const createNode = (value: unknown): TreeNode => {
      if (value instanceof Moved) {
        // As in a rename, blocks stay where they are. But in a list, their place gives the order.
        if (value.path.some((key) => typeof key === "number"))
          this.#entries.move(entriesUnder(value.node), placement);
        placement = { anchor: lastEntry(value.node) };
        return value.node;
      }
      if (hasChildren(value)) {
        const branch = this.#newBranch(Array.isArray(value));
        for (const [key, child] of entriesOf(value)) this.#attach(branch, key, createNode(child));
        return branch;
      }
      const isNew = !reuse;
      const entry = reuse ?? this.#addEntry(placement);
      reuse = undefined;
      placement = { anchor: entry };
      this.#writeLeaf(entry, value as Leaf);
      if (isNew && isBlockValue(value)) {
        this.#addDetached(entry, surroundingsOf(value));
        this.#settings.onCarry?.(value);
        if (surroundingsOf(value).before?.length) this.#belowApart.push(entry);
      }
      return newLeaf(entry, readBack(value, this.#settings.escapers));
    };
    return createNode(value);
  }

  #newBranch(isList: boolean): Branch {
    return newBranch(isList ? this.#settings.newLists : undefined);
  }

  #addEntry(placement: Placement): BlockEntry {
    const entry = newEntry(BlockText.empty(this.#settings.blockName));
    this.#entries.insert(entry, placement);
    return entry;
  }

  #addDetached(entry: Entry, { before = [], after = [] }: Surroundings): void {
    for (const comment of before)
      this.#entries.insertDetached(toRemark(comment, this.#entries.lineEnd), {
        anchor: entry,
        before: true,
      });
    for (const comment of after.toReversed())
      this.#entries.insertDetached(toRemark(comment, this.#entries.lineEnd), { anchor: entry });
  }

  #writeLeaf(entry: BlockEntry, value: Leaf): void {
    Object.assign(entry, withLeaf(entry, value, this.#entries.lineEnd));
  }

  /** Removes blocks that the caller did not name, and so may not know to have comments. */
  #dropBlocks(node: TreeNode, except?: Entry): void {
    const { onDrop } = this.#settings;
    if (onDrop) for (const entry of entriesUnder(node)) if (entry !== except) onDrop(entry);
    this.#removeBlocks(node, except);
  }

  /** Takes a node's blocks, and their comments, out of the text. Its headings stay. */
  #removeBlocks(node: TreeNode, except?: Entry): void {
    for (const inner of nodesUnder(node)) leaveHeading(this.#entries, inner);
    for (const entry of entriesUnder(node)) {
      if (entry === except) continue;
      this.#entries.remove(entry);
      entry.leaf = undefined;
    }
  }

  /** If `child` is all that a branch holds, a block for the empty container that it leaves. */
  #fillerFor(branch: Branch, child: TreeNode, before = false): TreeNode | undefined {
    if (branch.children.size > 1 || !branch.parent) return undefined;
    return this.#create(holdsItems(branch) ? [] : {}, { anchor: lastEntry(child), before });
  }

  /** Takes the child at `path` out of the tree, but not out of the text. */
  #takeOut(parent: Branch, path: Path, filler: TreeNode | undefined): void {
    removeChild(parent, path.at(-1)!);
    if (!filler) return;
    passHeading(this.#entries, parent, filler);
    this.#attach(parent.parent!, path.at(-2)!, filler);
  }

  /** The node inside as many new branches as `path` has segments. */
  #wrap(node: TreeNode, path: Path): TreeNode {
    return path.reduceRight((inner, key) => {
      const branch = this.#newBranch(typeof key === "number");
      this.#attach(branch, key, inner);
      return branch;
    }, node);
  }

  /** Blocks stay where they are, and only their addresses change, unless they join an unnumbered item. */
  #readdress(node: TreeNode, from: Path, to: Path): void {
    const parent = node.parent!;
    if (startsWith(to, from)) {
      const wrapper = this.#wrap(node, to.slice(from.length));
      passHeading(this.#entries, node, wrapper);
      return setChild(parent, from.at(-1)!, wrapper);
    }

    const { node: reached, depth } = this.#unpackJsonOn(to);
    const key = to[depth]!;
    const placement = isBranch(reached) ? placementFor(reached, key) : { anchor: reached.entry };
    const host = isBranch(reached) ? reached : this.#openEmpty(reached, to[depth - 1]!);
    const mustMove = !canStay(node, host);
    // The block for the emptied parent goes above a node that moves, whose new place may be right below its old one.
    const filler = host === parent ? undefined : this.#fillerFor(parent, node, mustMove);
    leaveSpans(node);
    if (mustMove) this.#entries.move(entriesUnder(node), placement);
    this.#attach(host, key, this.#wrap(node, to.slice(depth + 1)));
    this.#takeOut(parent, from, filler);
    if (isBranch(reached)) return;
    this.#entries.gatherIgnores(reached.entry);
    this.#entries.releaseIgnores(reached.entry, true);
    Object.assign(
      firstEntry(node),
      inheritFrom(firstEntry(node), reached.entry, this.#entries.lineEnd),
    );
    this.#removeBlocks(reached);
  }

  /** Turns the JSON that `path` runs into, if any, into blocks. It stops at a branch, or at an empty container. */
  #unpackJsonOn(path: Path): Reached {
    const { node, depth } = reach(this.#root, path);
    if (isBranch(node) || !hasChildren(node.value)) return { node, depth };
    this.#unpackWith(node, path.slice(0, depth), () => undefined);
    return reach(this.#root, path);
  }

  /** Puts a branch in the place of an empty container. Its block stays in the text for now. */
  #openEmpty(leaf: LeafNode, key: Segment): Branch {
    const parent = leaf.parent!;
    const branch = this.#newBranch(Array.isArray(leaf.value));
    leaveSpans(leaf);
    passHeading(this.#entries, leaf, branch);
    setChild(parent, key, branch);
    return branch;
  }
}

function staysOneBlock(node: TreeNode, change: Change): boolean {
  if (isBranch(node) || change.kind === "otherBlocks") return false;
  return change.kind !== "replace" || !hasChildren(change.value);
}

/** Whether a value can go into the JSON that a block holds. An empty container gives way to blocks. */
function takesJson(leaf: LeafNode, value: unknown): boolean {
  return hasChildren(leaf.value) && fitsJson(value);
}

function indexAfterMove(from: number, sibling: number, side: "before" | "after"): number {
  return sibling - (from < sibling ? 1 : 0) + (side === "after" ? 1 : 0);
}
