import type { Path, ReadOptions } from "@stache-backwards/core";
import {
  type Block,
  type Container,
  type Node,
  readContent,
  type Source,
} from "@stache-backwards/core/internal";
import { type Group, groupNodes, NONE } from "../groups.js";
import { assignRemarks } from "../ownership.js";
import { BlockText, firstLineEnd } from "./block-text.js";
import { EntryList } from "./entries.js";
import { type BlockEntry, type Branch, newEntry } from "./model.js";
import { childOf, newBranch, newLeaf, setChild } from "./tree.js";

export interface Loaded {
  entries: EntryList;
  root: Branch;
  hasUnnumberedList: boolean;
}

/** Splits a source into entries, which print back exactly, and builds the tree over them. */
export function load(source: Source, options: ReadOptions): Loaded {
  const { text } = source;
  const { data, nodes } = readWithoutClashes(source, options);
  const entries = new EntryList(text, commonestLineEnd(text));
  const root = newBranch();
  let at = 0;
  const take = (end: number): string => {
    const part = text.slice(at, end);
    at = end;
    return part;
  };

  function takeBlock(block: Block): BlockText {
    at = block.end;
    return new BlockText(text, block, block.name, block.written ?? NONE);
  }

  function takeGroup({ start, above, block, beside }: Group): void {
    const gap = take(start);
    const remarksAbove = !above.length
      ? NONE
      : above.map(({ end }, index) => ({
          text: take(end),
          space: take((above[index + 1] ?? block)?.start ?? end),
        }));
    const blockText = block && takeBlock(block);
    const remarksBeside = !beside.length
      ? NONE
      : beside.map(({ start, end }) => ({ space: take(start), text: take(end) }));
    const entry = newEntry(blockText, gap, remarksAbove, remarksBeside);
    entries.append(entry);
    if (block?.path) addLeaf(root, entry as BlockEntry, block.path, data);
  }

  assignRemarks(groupNodes(source, nodes), text).forEach(takeGroup);
  entries.tail = take(text.length);
  const hasUnnumberedList = nodes.some(
    (node) => node.kind === "block" && node.written?.some((segment) => typeof segment === "object"),
  );
  return { entries, root, hasUnnumberedList };
}

// With two blocks for one address, or none, an edit would have no clear meaning.
function readWithoutClashes(
  source: Source,
  { blockName, escapers, strict, onWarning }: ReadOptions,
): { data: Container; nodes: Node[] } {
  return readContent(source, {
    blockName,
    escapers,
    strict,
    onWarning(warning) {
      if (warning.code !== "BAD_TAG" && warning.code !== "BAD_ATTRIBUTE") throw warning;
      onWarning?.(warning);
    },
  });
}

/** Gives a block its leaf. Items can come in any order, so a list starts out with all its places. */
function addLeaf(root: Branch, entry: BlockEntry, path: Path, data: Container): void {
  const last = path.length - 1;
  let branch = root;
  let container = data;
  for (let depth = 0; depth < last; depth++) {
    const key = path[depth]!;
    container = container[key] as Container;
    let child = childOf(branch, key);
    if (!child) {
      const style = typeof entry.block.path[depth + 1] === "object" ? "unnumbered" : "numbered";
      child = Array.isArray(container) ? newBranch(style, container.length) : newBranch();
      setChild(branch, key, child);
    }
    branch.first ??= entry;
    branch.last = entry;
    branch = child as Branch;
  }
  branch.first ??= entry;
  branch.last = entry;
  setChild(branch, path[last]!, newLeaf(entry, container[path[last]!]));
}

function commonestLineEnd(text: string): string {
  const first = firstLineEnd(text) ?? "\n";
  if (!text.includes("\r")) return first;
  const counts = new Map([[first, 0]]);
  for (const [lineEnd] of text.matchAll(/\r\n?|\n/g))
    counts.set(lineEnd, (counts.get(lineEnd) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]![0];
}
