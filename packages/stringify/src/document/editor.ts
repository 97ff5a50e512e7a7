// Edits to the tree and its entries together.
import type { Escapers, Path, Segment } from "@stache-backwards/core";
import type { Container } from "@stache-backwards/core/internal";
import { isBlockValue } from "../block.js";
import type { Leaf } from "../leaf.js";
import { isNested } from "../walk.js";
import { alignItems, keptInOrder } from "./align.js";
import type { EntryList, Spot } from "./entries.js";
import { Items } from "./items.js";
import { checkDepth, entriesOf, hasChildren, isEqual } from "./plain.js";
import { readBack, staysJson, unescapeFor, writeJson, writeLeaf } from "./rewrite.js";
import {
  type BlockEntry,
  type Branch,
  firstEntry,
  forEachLeafNode,
  holdsItems,
  isBranch,
  lastEntry,
  type LeafNode,
  newBranch,
  newLeaf,
  setChild,
  type TreeNode,
  valueOf,
} from "./tree.js";

/** An edit that can no longer fail. It returns the node that then holds the value. */
export type Plan = () => TreeNode;

/** Plans are made first and run after, so an edit that fails changes nothing. */
export class Editor {
  constructor(
    private readonly entries: EntryList,
    private readonly blockName: string,
    private readonly escapers?: Escapers,
  ) {}

  /** The least change that makes `node`, which is at `path`, hold a plain `value`. */
  plan(node: TreeNode, value: unknown, path: Path): Plan {
    if (isBranch(node)) {
      const isSameKind = hasChildren(value) && Array.isArray(value) === holdsItems(node);
      if (!isSameKind && path.length) return this.planReplacement(node, value);
      return node.children instanceof Items
        ? this.planArray(node, node.children, value as unknown[], path)
        : this.planObject(node, node.children, value as Container, path);
    }
    if (!isBlockValue(value) && isEqual(node.value, value)) return () => node;
    const { entry } = node;
    if (staysJson(node, value)) {
      return () => {
        writeJson(node, value, this.entries.lineEnd);
        node.value = value;
        return node;
      };
    }
    const stored = unescapeFor(entry.block, value, path, this.escapers);
    checkDepth(path.length, value);
    this.check(value);
    return () => {
      const grown = this.grow(stored, {}, entry);
      if (!isBranch(grown)) grown.value = readBack(value, this.escapers);
      return grown;
    };
  }

  /** Throws if `value` holds a `block()` that the document could not read. */
  check(value: unknown): void {
    if (isNested(value)) for (const child of Object.values(value)) this.check(child);
    else readBack(value, this.escapers);
  }

  /** New nodes and blocks for `value`. The first leaf takes over the block of `reuse`. */
  grow(value: unknown, spot: Spot, reuse?: BlockEntry): TreeNode {
    const growNode = (value: unknown): TreeNode => {
      if (hasChildren(value)) {
        const branch = newBranch(Array.isArray(value));
        for (const [key, child] of entriesOf(value)) setChild(branch, key, growNode(child));
        return branch;
      }
      const entry = reuse ?? this.newEntry(spot);
      reuse = undefined;
      spot = { anchor: entry };
      writeLeaf(entry, value as Leaf, this.entries.lineEnd);
      return newLeaf(entry, readBack(value, this.escapers));
    };
    return growNode(value);
  }

  /** A branch for the container in a JSON block. An empty one's comments pass to `guest`, its first child. */
  openUp(leaf: LeafNode, guest: TreeNode): TreeNode {
    const { entry, value } = leaf;
    if (hasChildren(value)) return this.grow(value, {}, entry);
    const notes = [...entry.above, ...entry.beside].map(({ text }) => ({
      text,
      space: this.entries.lineEnd,
    }));
    const heir = firstEntry(guest);
    heir.above = notes.concat(heir.above);
    this.drop(leaf);
    return newBranch(Array.isArray(value));
  }

  /** Takes a node's blocks, and their comments, out of the text. */
  drop(node: TreeNode): void {
    forEachLeafNode(node, ({ entry }) => {
      this.entries.remove(entry);
      entry.leaf = undefined;
    });
  }

  private newEntry(spot: Spot): BlockEntry {
    const name = this.blockName;
    // No path is empty, so printing will write the address.
    const block = { name, tag: `{{{{${name} key=""}}}}`, lead: "", text: "", trail: "", path: [] };
    const entry = {
      gap: "",
      above: [],
      block,
      beside: [],
      leaf: undefined,
      previous: undefined,
      next: undefined,
    };
    this.entries.insert(entry, spot);
    return entry;
  }

  private planReplacement(node: Branch, value: unknown): Plan {
    this.check(value);
    return () => {
      const grown = this.grow(value, { anchor: firstEntry(node) });
      this.drop(node);
      return grown;
    };
  }

  private planObject(
    branch: Branch,
    children: Map<string, TreeNode>,
    value: Container,
    path: Path,
  ): Plan {
    const steps = Object.keys(value).map((key) =>
      this.planChild(key, children.get(key), value[key], path),
    );
    return () => {
      const gone = [...children].filter(([key]) => !Object.hasOwn(value, key));
      this.runSteps(branch, steps, () => true);
      for (const [key, child] of gone) {
        this.drop(child);
        children.delete(key);
      }
      return branch;
    };
  }

  private planArray(branch: Branch, list: Items<TreeNode>, items: unknown[], path: Path): Plan {
    const children = [...list.values()];
    const sources = alignItems(children.map(valueOf), items);
    const steps = sources.map((source, index) =>
      this.planChild(index, children[source], items[index], path),
    );
    return () => {
      const kept = keptInOrder(sources);
      const used = new Set(sources);
      const gone = children.filter((_, index) => !used.has(index));
      this.runSteps(branch, steps, (index) => kept.has(sources[index]!));
      while (list.size > items.length) list.delete(list.size - 1);
      for (const child of gone) this.drop(child);
      return branch;
    };
  }

  private planChild(key: Segment, old: TreeNode | undefined, value: unknown, path: Path): Step {
    if (!old) this.check(value);
    return { key, value, plan: old && this.plan(old, value, [...path, key]) };
  }

  /** Gives each child its value. One that is new, or out of order, goes after the one before it. */
  private runSteps(branch: Branch, steps: Step[], staysPut: (index: number) => boolean): void {
    const isEmpty = !branch.children.size;
    const nodes = steps.map(({ plan }) => plan?.());
    steps.forEach(({ key, value }, index) => {
      let node = nodes[index];
      if (!node || !staysPut(index)) {
        const spot: Spot = index
          ? { anchor: lastEntry(nodes[index - 1]!) }
          : isEmpty
            ? {}
            : { anchor: start(), before: true };
        if (node) this.move(node, spot);
        else node = nodes[index] = this.grow(value, spot);
      }
      setChild(branch, key, node);
    });

    // If no child stays, none has run either, and the old ones are still there to stand before.
    function start(): BlockEntry {
      return firstEntry(nodes.find((node, index) => node && staysPut(index)) ?? branch);
    }
  }

  private move(node: TreeNode, spot: Spot): void {
    forEachLeafNode(node, ({ entry }) => {
      this.entries.remove(entry);
      this.entries.insert(entry, spot);
      spot = { anchor: entry };
    });
  }
}

interface Step {
  key: Segment;
  value: unknown;
  /** Absent for a new child. */
  plan?: Plan;
}
