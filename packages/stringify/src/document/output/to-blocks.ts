// Blocks as values, with all that stands around their text.
import type { Path, Segment } from "@stache-backwards/core";
import {
  isEscaped,
  isOwnAttribute,
  type Literal,
  parseAttributes,
  type Remark,
} from "@stache-backwards/core/internal";
import {
  type BlockValue,
  isAuthors,
  looksLikeBlock,
  makeBlock,
  type Surroundings,
} from "../../block.js";
import { orderedObject } from "../../data/key-order.js";
import { entriesOf, getInside, isNested } from "../../data/plain.js";
import { marksOf } from "../../heading.js";
import { remarkTexts } from "../../print/comment.js";
import { textOf } from "../model/block-text.js";
import { isIgnoreRemark, readRemarks } from "../model/comments.js";
import type { EntryList } from "../model/entries.js";
import { fileCommentEntries, fileCommentOf } from "../model/file-comment.js";
import { canHaveHeading, headingOf } from "../model/headings.js";
import {
  type BlockEntry,
  type Branch,
  type Entry,
  type TreeNode,
  walkToBlock,
} from "../model/model.js";
import { childrenOf, firstEntry, holdsItems, isBranch } from "../model/tree.js";
import { reach } from "../paths.js";

export type Blocks = BlockValue | Blocks[] | { [key: string]: Blocks };

export function toBlockValue(entry: BlockEntry, detached?: Surroundings, marks = {}): BlockValue {
  const options = authorsAttributesIn(entry.block.tag);
  const remarks = entry.above.length || entry.beside.length ? readRemarks(entry) : [];
  if (remarks.length) options.comment = remarks.join("\n");
  return makeBlock(
    textOf(entry.block),
    { ...options, ...marks },
    entry.isIgnored ? { ...detached, isIgnored: true } : detached,
  );
}

export function authorsAttributesIn(tag: string): Record<string, Literal> {
  const options: Record<string, Literal> = {};
  // Of a repeated attribute, the first counts.
  for (const { name, value, valueStart, end } of parseAttributes(tag)) {
    if (name in options) continue;
    const spelling = tag.slice(valueStart, end);
    // `data-id=007` would come back as 7.
    if (isOwnAttribute(name))
      options[name] = typeof value === "number" && String(value) !== spelling ? spelling : value;
    else if (isAuthors(name) && (name !== "escape" || isEscaped(value)))
      options[name] = String(value);
  }
  return options;
}

/**
 * A node with its headings, and with the comments without an owner that stand between its blocks.
 * Those around it only come along if it is all that the file holds, or each key would copy them.
 */
export function toBlocks(top: TreeNode, entries: EntryList): Blocks {
  const isAll = !top.parent || (!top.parent.parent && top.parent.children.size === 1);
  const fileComment = top.parent ? [] : fileCommentEntries(entries);
  const start = isAll ? undefined : firstEntry(top);
  const remarksOf = (apart: Entry[]): Remark[] =>
    apart.flatMap((entry) => (fileComment.includes(entry) ? [] : entry.above));

  // A `prettier-ignore` travels as `isIgnored` of the block after it, if there is one.
  const textsAbove = (entry: Entry): string[] => {
    const apart = entry === start ? [] : walkToBlock(entry, "previous").passed.reverse();
    return remarkTexts(remarksOf(apart).filter((remark) => !isIgnoreRemark(remark)));
  };
  const textsBelow = (entry: Entry): string[] => {
    const { passed, found } = isAll ? walkToBlock(entry, "next") : { passed: [], found: entry };
    return found ? [] : remarkTexts([...entry.beside.filter(isIgnoreRemark), ...remarksOf(passed)]);
  };
  const marksFor = (node: TreeNode): object => {
    const text = node.parent ? headingOf(node) : fileCommentOf(fileComment);
    // A placeholder keeps a comment without an owner from being taken for the heading.
    const hasPlace = node.parent ? canHaveHeading(node) : text !== undefined;
    const placeholder = hasPlace && hasTextsAbove(node) ? "" : undefined;
    return marksOf(text || placeholder, node.parent ? "key" : "file");
  };
  const hasTextsAbove = (node: TreeNode): boolean =>
    !!firstEntry(node) && textsAbove(firstEntry(node)).length > 0;

  const visit = (node: TreeNode): Blocks => {
    if (!isBranch(node)) {
      const detached = { before: textsAbove(node.entry), after: textsBelow(node.entry) };
      return toBlockValue(node.entry, detached, marksFor(node));
    }
    const children = childrenOf(node).map(([key, child]): [Segment, Blocks] => [key, visit(child)]);
    const blocks = holdsItems(node) ? children.map(([, item]) => item) : orderedObject(children);
    return Object.assign(blocks, marksFor(node)) as Blocks;
  };
  return visit(top);
}

/** A value inside a JSON block, as a block of its own. */
export function jsonToBlock(json: string): BlockValue {
  return json.startsWith('"')
    ? makeBlock(JSON.parse(json) as string, {})
    : makeBlock(json, { type: "json" });
}

/** Reports each block that `value`, set at `path`, would replace with a clone of a block, which is plain data. */
export function findCopies(
  root: Branch,
  path: Path,
  value: unknown,
  report: (path: Path) => void,
): void {
  if (!isNested(value)) return;
  const { node, depth } = reach(root, path);
  if (depth < path.length) return;
  if (isBranch(node))
    for (const [key, child] of entriesOf(value)) findCopies(root, [...path, key], child, report);
  else if (looksLikeBlock(value) && getInside(node.value, ["text"]) === undefined) report(path);
}
