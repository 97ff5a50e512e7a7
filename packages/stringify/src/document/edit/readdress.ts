// Gives a node another address, for `rename`.
import type { Path, Segment } from "@stache-backwards/core";
import { hasChildren, startsWith } from "../../data/plain.js";
import { hasEscape } from "../model/block-text.js";
import { passHeading } from "../model/headings.js";
import type { Branch, LeafNode, TreeNode } from "../model/model.js";
import { attach, canStay, entriesUnder, leaveSpans, placementFor } from "../model/spans.js";
import { firstEntry, isBranch, setChild } from "../model/tree.js";
import { reach, type Reached } from "../paths.js";
import type { BlockWriter } from "./block-writer.js";
import { inheritFrom } from "./entry-changes.js";

/** Blocks stay where they are, and only their addresses change, unless they join an unnumbered item. */
export function readdress(writer: BlockWriter, node: TreeNode, from: Path, to: Path): void {
  const parent = node.parent!;
  if (startsWith(to, from)) {
    const wrapper = wrap(writer, node, to.slice(from.length));
    passHeading(writer.entries, node, wrapper);
    if (!isBranch(node) && hasEscape(node.entry.block))
      writer.entries.escapedPlaces.set(wrapper, node.entry.block);
    return setChild(parent, from.at(-1)!, wrapper);
  }

  const { node: reached, depth } = unpackJsonOn(writer, to);
  const key = to[depth]!;
  const placement = isBranch(reached) ? placementFor(reached, key) : { anchor: reached.entry };
  const host = isBranch(reached) ? reached : openEmpty(writer, reached, to[depth - 1]!);
  const mustMove = !canStay(node, host);
  // The block for the emptied parent goes above a node that moves, whose new place may be right below its old one.
  const filler = host === parent ? undefined : writer.fillerFor(parent, node, mustMove);
  leaveSpans(node);
  if (mustMove) writer.entries.move(entriesUnder(node), placement);
  attach(host, key, wrap(writer, node, to.slice(depth + 1)));
  writer.takeOut(parent, from, filler);
  // Its new parents can have headings, and it may now be an item, which cannot.
  if (writer.entries.hadApart) writer.entries.touched.add(firstEntry(node));
  if (isBranch(reached)) return;
  writer.entries.gatherIgnores(reached.entry);
  writer.entries.releaseIgnores(reached.entry, true);
  Object.assign(
    firstEntry(node),
    inheritFrom(firstEntry(node), reached.entry, writer.entries.lineEnd),
  );
  writer.removeBlocks(reached);
}

/** The node inside as many new branches as `path` has segments. */
function wrap(writer: BlockWriter, node: TreeNode, path: Path): TreeNode {
  return path.reduceRight((inner, key) => {
    const branch = writer.newBranch(typeof key === "number");
    attach(branch, key, inner);
    return writer.raiseHeading(branch);
  }, node);
}

/** Turns the JSON that `path` runs into, if any, into blocks. It stops at a branch, or at an empty container. */
export function unpackJsonOn(writer: BlockWriter, path: Path): Reached {
  const { node, depth } = reach(writer.root, path);
  if (isBranch(node) || !hasChildren(node.value)) return { node, depth };
  writer.unpackWith(node, path.slice(0, depth), () => undefined);
  return reach(writer.root, path);
}

/** Puts a branch in the place of an empty container. Its block stays in the text for now. */
function openEmpty(writer: BlockWriter, leaf: LeafNode, key: Segment): Branch {
  const parent = leaf.parent!;
  const branch = writer.newBranch(Array.isArray(leaf.value));
  leaveSpans(leaf);
  passHeading(writer.entries, leaf, branch);
  setChild(parent, key, branch);
  return branch;
}
