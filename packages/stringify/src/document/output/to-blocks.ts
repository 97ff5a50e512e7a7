// Blocks as values, with all that stands around their text.
import type { Path, Segment } from "@stache-backwards/core";
import {
  isEscaped,
  isOwnAttribute,
  type Literal,
  parseAttributes,
  type Remark,
  remarkText,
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
import { remarkTexts } from "../../print/comment.js";
import { textOf } from "../model/block-text.js";
import { isIgnoreRemark, readRemarks } from "../model/comments.js";
import { headingsAbove } from "../model/headings.js";
import {
  type BlockEntry,
  type Branch,
  type Entry,
  type TreeNode,
  walkToBlock,
} from "../model/model.js";
import { childrenOf, holdsItems, isBranch } from "../model/tree.js";
import { reach } from "../paths.js";

export type Blocks = BlockValue | Blocks[] | { [key: string]: Blocks };

export function toBlockValue(entry: BlockEntry, detached?: Surroundings): BlockValue {
  const { tag } = entry.block;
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
  const remarks = entry.above.length || entry.beside.length ? readRemarks(entry) : [];
  if (remarks.length) options.comment = remarks.join("\n");
  return makeBlock(
    textOf(entry.block),
    options,
    entry.isIgnored ? { ...detached, isIgnored: true } : detached,
  );
}

/** `top` is the node that was asked for. The headings of its parents stay behind. */
export function toBlocks(node: TreeNode, top = node): Blocks {
  if (!isBranch(node)) return toBlockValue(node.entry, detachedAround(node.entry, top));
  const children = childrenOf(node).map(([key, child]): [Segment, Blocks] => [
    key,
    toBlocks(child, top),
  ]);
  return holdsItems(node) ? children.map(([, item]) => item) : (orderedObject(children) as Blocks);
}

/** A comment that stands apart goes with the block below it, or at the end of the file with the last. */
function detachedAround(entry: Entry, top: TreeNode): Surroundings {
  const remarksOf = (entries: Entry[]): Remark[] => entries.flatMap(({ above }) => above);
  const above = remarksOf(walkToBlock(entry, "previous").passed.reverse());
  const { passed: below, found: nextBlock } = walkToBlock(entry, "next");
  // A `prettier-ignore` travels as `isIgnored` of the block after it, if there is one.
  return {
    before: [
      ...remarkTexts(above.filter((remark) => !isIgnoreRemark(remark))),
      ...headingsAbove(entry, "\n", top).flatMap(({ remarks }) =>
        remarks.map(({ text }) => remarkText(text)),
      ),
    ],
    after: nextBlock
      ? []
      : remarkTexts([...entry.beside.filter(isIgnoreRemark), ...remarksOf(below)]),
  };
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
