import { extract, type ReadOptions } from "@stache-backwards/core";
import {
  type Block,
  type Container,
  createAddressReader,
  type Remark,
  type Source,
} from "@stache-backwards/core/internal";
import { type Group, scanGroups } from "../groups.js";
import { type BlockText, type Entry, EntryList, firstLineEnd, type Note } from "./entries.js";
import { type BlockEntry, type Branch, childOf, newBranch, newLeaf, setChild } from "./tree.js";

export interface Loaded {
  entries: EntryList;
  root: Branch;
}

/** Splits a source into entries, which print back exactly, and builds the tree over them. */
export function load(source: Source, blockName: string, options: ReadOptions): Loaded {
  const { text } = source;
  const data = readWithoutClashes(text, options);
  const readAddress = createAddressReader(source);
  const entries = new EntryList(commonestLineEnd(text));
  const root = newBranch(false);
  let at = 0;
  const take = (end: number): string => text.slice(at, (at = end));

  function readBlock({ tag, textStart, textEnd, bodyEnd, end }: Block): BlockText {
    const path = tag.name === blockName ? [...readAddress(tag)] : [];
    const block = {
      name: tag.name,
      tag: take(tag.end),
      lead: take(textStart),
      text: take(textEnd),
      trail: take(bodyEnd),
      path,
    };
    at = end;
    return block;
  }

  for (const { start, above, block, beside } of scanGroups(source, blockName).flatMap((group) =>
    detachProse(group, text),
  )) {
    const gap = take(start);
    const notes = above.map(({ end }, index): Note => {
      return { text: take(end), space: take((above[index + 1] ?? block)?.start ?? end) };
    });
    const entry: Entry = {
      gap,
      above: notes,
      block: block && readBlock(block),
      beside: beside.map(({ start, end }): Note => ({ space: take(start), text: take(end) })),
      leaf: undefined,
      previous: undefined,
      next: undefined,
    };
    entries.append(entry);
    if (entry.block?.path.length) plant(root, entry as BlockEntry, data);
  }
  entries.tail = take(text.length);
  return { entries, root };
}

// With two blocks for one address, or none, an edit would have no clear meaning.
function readWithoutClashes(
  text: string,
  { file, blockName, escapers, strict, onWarning }: ReadOptions,
): Container {
  return extract(text, {
    file,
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
function plant(root: Branch, entry: BlockEntry, data: Container): void {
  const { path } = entry.block;
  let branch = root;
  let value: unknown = data;
  path.forEach((key, depth) => {
    branch.lastSeen = entry;
    value = (value as Container)[key];
    if (depth === path.length - 1) return setChild(branch, key, newLeaf(entry, value));
    if (!childOf(branch, key)) {
      setChild(
        branch,
        key,
        Array.isArray(value) ? newBranch(true, value.length) : newBranch(false),
      );
    }
    branch = childOf(branch, key) as Branch;
  });
}

/** Loose text of several paragraphs is about more than the block below it, and must outlive it. */
function detachProse(group: Group, text: string): Group[] {
  const isProse = ({ kind, start, end }: Remark): boolean =>
    kind === "text" && /(?:\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/.test(text.slice(start, end));
  const count = group.block ? group.above.findLastIndex(isProse) + 1 : 0;
  if (!count) return [group];
  const above = group.above.slice(count);
  const detached = group.above
    .slice(0, count)
    .map((remark): Group => ({ ...remark, above: [remark], beside: [] }));
  return [...detached, { ...group, above, start: (above[0] ?? group.block!).start }];
}

function commonestLineEnd(text: string): string {
  const first = firstLineEnd(text) ?? "\n";
  if (!text.includes("\r")) return first;
  const counts = new Map([[first, 0]]);
  for (const [lineEnd] of text.matchAll(/\r\n?|\n/g))
    counts.set(lineEnd, (counts.get(lineEnd) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]![0];
}
