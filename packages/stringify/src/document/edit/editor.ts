import type { Path, Segment } from "@stache-backwards/core";
import { type Literal, readValue, Tree } from "@stache-backwards/core/internal";
import { getInside, hasChildren, nest } from "../../data/plain.js";
import type { GivenHeading } from "../../heading.js";
import { getAttribute } from "../../print/tag.js";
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
import { jsonOf, textOf, withAttributes } from "../model/block-text.js";
import { withComment } from "../model/comments.js";
import type { EntryList } from "../model/entries.js";
import { fileCommentEntries, fileCommentOf, setFileComment } from "../model/file-comment.js";
import { headingOf, passHeading, setHeading } from "../model/headings.js";
import type { BlockEntry, Branch, LeafNode } from "../model/model.js";
import {
  attach,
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
  removeChild,
  setChild,
} from "../model/tree.js";
import { reach } from "../paths.js";
import { BlockWriter, type EditorSettings } from "./block-writer.js";
import { readBack } from "./change.js";
import { readdress, unpackJsonOn } from "./readdress.js";
import { replace } from "./replace.js";
import { firstEntriesAround, settle } from "./settle.js";

/** Makes every change to a document, to its tree and its entries together. Paths come checked, and values plain. */
export class Editor {
  readonly #entries: EntryList;
  readonly #root: Branch;
  readonly #writer: BlockWriter;

  constructor(entries: EntryList, root: Branch, settings: EditorSettings) {
    this.#entries = entries;
    this.#root = root;
    this.#writer = new BlockWriter(entries, root, settings);
  }

  set(path: Path, value: unknown): void {
    const { node, depth } = reach(this.#root, path);
    if (depth === path.length) return replace(this.#writer, node, path, value);
    if (!isBranch(node)) {
      const inside = path.slice(depth);
      if (takesJson(node, value))
        return this.#writer.writeJson(
          node,
          setInJson(jsonOf(node.entry.block), node.value, inside, value),
        );
      return this.#writer.unpackWith(node, path.slice(0, depth), (data) =>
        new Tree(data).put(inside, value),
      );
    }
    readBack(value, this.#writer.settings.escapers);
    const key = path[depth]!;
    attach(
      node,
      key,
      this.#writer.create(nest(path.slice(depth + 1), value), placementFor(node, key)),
    );
  }

  /** Adds an item before the one at `path`. */
  insert(path: Path, value: unknown): void {
    const index = path.at(-1) as number;
    const { node, depth } = reach(this.#root, path.slice(0, -1));
    if (!isBranch(node)) {
      if (takesJson(node, value))
        return this.#writer.writeJson(
          node,
          insertInJson(jsonOf(node.entry.block), path.slice(depth), value),
        );
      return this.#writer.unpackWith(node, path.slice(0, depth), (data) => {
        (getInside(data, path.slice(depth, -1)) as unknown[]).splice(index, 0, value);
      });
    }
    readBack(value, this.#writer.settings.escapers);
    const item = this.#writer.create(value, placementFor(node, index));
    insertItem(node, index, item);
    joinSpans(item);
  }

  delete(path: Path): void {
    const { node, depth } = reach(this.#root, path);
    if (!isBranch(node) && depth < path.length)
      return this.#writer.writeJson(
        node,
        deleteFromJson(jsonOf(node.entry.block), path.slice(depth)),
      );
    const parent = node.parent!;
    this.#writer.removeApartInside(node);
    const filler = this.#writer.fillerFor(parent, node);
    leaveSpans(node);
    this.#writer.takeOut(parent, path, filler);
    this.#writer.removeBlocks(node);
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
        return this.#writer.writeJson(node, setInJson(json, node.value, to.slice(depth), source));
      }
      this.#writer.writeJson(node, inner);
    }
    for (let wrapper = node; wrapper !== outer.node;) {
      wrapper = wrapper.parent!;
      passHeading(this.#entries, wrapper, node);
    }
    setChild(outer.node.parent!, to.at(-1)!, node);
  }

  rename(from: Path, to: Path): void {
    const { node, depth } = reach(this.#root, from);
    if (isBranch(node) || depth === from.length) return readdress(this.#writer, node, from, to);
    const json = jsonOf(node.entry.block);
    const { node: host, depth: hostDepth } = reach(this.#root, to);
    if (host === node)
      return this.#writer.writeJson(
        node,
        renameInJson(json, node.value, from.slice(depth), to.slice(depth)),
      );

    const source = jsonSourceAt(json, from.slice(depth));
    if (!isBranch(host) && hasChildren(host.value)) {
      this.#writer.writeJson(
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
      this.#writer.addDetached(first, { before: describeHiddenMembers(source) });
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
    if (index === undefined) return attach(parent, key, node);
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
    if (!isBranch(node))
      return this.#writer.writeJson(node, reorderJson(json, path.slice(depth), keys));

    const { parent } = node;
    leaveSpans(node);
    this.#entries.arrange(keys.map((key) => entriesUnder(childOf(node, key)!)));
    measure(node);
    if (parent) attach(parent, path.at(-1)!, node);
  }

  setAttributes(leaf: LeafNode, attributes: [string, Literal | undefined][]): void {
    const block = withAttributes(leaf.entry.block, attributes);
    const [type, escape] = ["type", "escape"].map((name) => getAttribute(block.tag, name));
    leaf.value = readValue(textOf(block), { type, escape }, this.#writer.settings.escapers);
    leaf.entry.block = block;
    if (attributes.some(([name]) => name === "escape")) this.#entries.meantRaw.add(leaf.entry);
  }

  /** Gives a heading to the value at `path`, or with an empty path to the file. */
  setHeading(path: Path, text: string): void {
    if (path.length) setHeading(this.#entries, reach(this.#root, path).node, text);
    else setFileComment(this.#entries, fileCommentEntries(this.#entries), text);
  }

  /** Makes an edit that puts a value at `path`, gives out the headings that came with it, and settles. */
  bring(path: Path, headings: GivenHeading[], edit: () => void): void {
    // Asked first, since the value may bring other comments to the top.
    const top = headings.length ? fileCommentEntries(this.#entries) : [];
    const fileComment = fileCommentOf(top);
    edit();
    for (const { path: owner, text, givesWay } of headings) {
      if (reach(this.#root, owner).depth < owner.length) unpackJsonOn(this.#writer, owner);
      const { node } = reach(this.#root, owner);
      const old = owner.length ? headingOf(node) : fileComment;
      // After `update({ tabs: doc.toBlocks() })` the licence is still the file's, and no heading.
      if (givesWay && (old || text === fileComment)) continue;
      if (owner.length) setHeading(this.#entries, node, text);
      else setFileComment(this.#entries, top, text);
    }
    if (!this.#entries.hadApart) return;
    const { node, depth } = reach(this.#root, path);
    const blocks = depth === path.length ? entriesUnder(node) : [];
    settle(this.#entries, [...firstEntriesAround(node), ...blocks]);
  }

  /** Ends an edit that was about the values at these paths. */
  settle(paths: Path[]): void {
    if (!this.#entries.hadApart) return;
    settle(
      this.#entries,
      paths.flatMap((path) => firstEntriesAround(reach(this.#root, path).node)),
    );
  }

  setComment(entry: BlockEntry, comment: string): void {
    Object.assign(entry, withComment(entry, comment, this.#entries.lineEnd));
  }
}

/** Whether a value can go into the JSON that a block holds. An empty container gives way to blocks. */
function takesJson(leaf: LeafNode, value: unknown): boolean {
  return hasChildren(leaf.value) && fitsJson(value);
}

function indexAfterMove(from: number, sibling: number, side: "before" | "after"): number {
  return sibling - (from < sibling ? 1 : 0) + (side === "after" ? 1 : 0);
}
