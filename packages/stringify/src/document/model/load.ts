import type { Path, ReadOptions } from "@stache-backwards/core";
import {
  type Container,
  findHeadings,
  isMark,
  NONE,
  type ParsedFile,
  parseFile,
  type PlacedEntry,
  type Source,
} from "@stache-backwards/core/internal";
import { BlockText, firstLineEnd } from "./block-text.js";
import { EntryList } from "./entries.js";
import { topParagraph } from "./file-comment.js";
import { adopt } from "./headings.js";
import {
  type BlockEntry,
  type Branch,
  type Entry,
  newEntry,
  type TreeNode,
  walkToBlock,
} from "./model.js";
import { childOf, newBranch, newLeaf, setChild } from "./tree.js";

export interface Loaded {
  entries: EntryList;
  root: Branch;
  hasUnnumberedList: boolean;
}

/** Links a file's entries, and builds the tree over them. */
export function load(source: Source, options: ReadOptions, lineEnd: string): Loaded {
  const { text } = source;
  const file = readWithoutClashes(source, options);
  const entries = new EntryList(text, lineEnd);
  const root = newBranch();
  let hasUnnumberedList = false;
  const apart = new Map<PlacedEntry, Entry>();
  for (const placed of file.entries) {
    const { gap, above, block, beside, isIgnored } = placed;
    const blockText = block && new BlockText(text, block, block.name, block.written ?? NONE);
    const entry = newEntry(blockText, gap, above, beside);
    entry.isIgnored = isIgnored;
    entry.origin = (block ?? placed).start;
    if (!block) apart.set(placed, entry);
    entries.append(entry);
    if (!block?.path) continue;
    addLeaf(root, entry as BlockEntry, block.path, file.data!);
    hasUnnumberedList ||= block.written!.some(isMark);
  }
  entries.tail = file.tail;
  for (const { path, remarks, entries: placed } of findHeadings(file.entries, file.data!)) {
    const owner = path.reduce<TreeNode>((node, key) => childOf(node as Branch, key)!, root);
    const paragraph = { remarks, entries: placed.map((entry) => apart.get(entry)!) };
    if (owner !== root) adopt(entries, owner, paragraph);
  }
  if (apart.size) watchOwnerless(entries);
  entries.touched.clear();
  return { entries, root, hasUnnumberedList };
}

/** What is still set apart once the headings are taken out, but for the file's comment. */
function watchOwnerless(entries: EntryList): void {
  const start = topParagraph(entries).at(-1) ?? entries.first;
  for (let entry = start; entry;) {
    const { passed, found } = walkToBlock(entry, "next");
    if (found && passed.length) entries.leftBehind.watch(found, passed);
    entry = found;
  }
}

// With two blocks for one address, or none, an edit would have no clear meaning.
function readWithoutClashes(
  source: Source,
  { blockName, escapers, strict, onWarning }: ReadOptions,
): ParsedFile {
  const options: ReadOptions = {
    blockName,
    escapers,
    strict,
    onWarning(warning) {
      if (warning.code !== "BAD_TAG" && warning.code !== "BAD_ATTRIBUTE") throw warning;
      onWarning?.(warning);
    },
  };
  return parseFile(source, options, "data");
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
      const style = isMark(entry.block.path[depth + 1]) ? "unnumbered" : "numbered";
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

export function commonestLineEnd(text: string): string {
  const first = firstLineEnd(text) ?? "\n";
  if (!text.includes("\r")) return first;
  const counts = new Map([[first, 0]]);
  for (const [lineEnd] of text.matchAll(/\r\n?|\n/g))
    counts.set(lineEnd, (counts.get(lineEnd) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]![0];
}
