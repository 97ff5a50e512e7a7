// Writing a file's lists in the other style.
import type { ListStyle, Segment } from "@stache-backwards/core";
import {
  type Block,
  type Entry,
  isAddress,
  type ListMark,
  listMark,
  type OutlineNode,
  outlineOf,
  quote,
} from "@stache-backwards/core/internal";

export interface ListOptions {
  /**
   * How to write lists: with numbers, `a[0]`, or without, `a[+]`.
   * @default "numbered". But `format` keeps the style of each list, and a document follows its file.
   */
  lists?: ListStyle | undefined;
}

export function checkListStyle(options: ListOptions | undefined): ListStyle | undefined {
  const style = options?.lists;
  if (style === undefined || style === "numbered" || style === "unnumbered") return style;
  throw new TypeError(
    `The lists option is "numbered" or "unnumbered", not ${quote(String(style))}.`,
  );
}

export interface Respelling {
  /** The new address of each block that gets one. */
  addresses: Map<Block, (Segment | ListMark)[]>;
  /** The lists that have to keep their other style. */
  left: OutlineNode[];
}

/** Respells every list that it can without moving a block or changing a value, and none that has a block under `prettier-ignore`. */
export function respellLists(entries: readonly Entry[], style: ListStyle): Respelling {
  const blocks = entries.flatMap(({ block }) => block ?? []);
  const fixed = new Set(entries.flatMap(({ block, isIgnored }) => (isIgnored ? block! : [])));
  const result: Respelling = { addresses: new Map(), left: [] };
  // Blocks of another name are another reader's, and count for themselves.
  for (const name of new Set(blocks.map((block) => block.name))) {
    const named = blocks.filter((block) => block.name === name && block.path);
    const top = outlineOf(named);
    const lists = new Set<OutlineNode>();

    /** Tells whether each path under the node has one block, which may be respelt. */
    const survey = (node: OutlineNode): boolean => {
      if (!node.children.size) return node.valueCount === 1 && canRespell(node.first, fixed);
      if (node.style === "mixed") {
        result.left.push(node);
        return false;
      }
      const items = [...node.children.values()];
      const isSound = !items.map(survey).includes(false) && node.valueCount === 0;
      if (!node.style || node.style === style) return isSound;
      if (isSound && !node.isInterleaved && items.every(({ key }, index) => key === index))
        lists.add(node);
      else result.left.push(node);
      return isSound;
    };
    top.forEach(survey);

    for (const block of named) {
      const address = respellBlock(block, top, lists, style);
      if (address) result.addresses.set(block, address);
    }
  }
  return result;
}

function canRespell(block: Block, fixed: ReadonlySet<Block>): boolean {
  return !fixed.has(block) && (block.isBare || block.tag.attributes.filter(isAddress).length === 1);
}

function respellBlock(
  block: Block,
  top: Map<string, OutlineNode>,
  lists: Set<OutlineNode>,
  style: ListStyle,
): (Segment | ListMark)[] | undefined {
  let address: (Segment | ListMark)[] | undefined;
  let parent: OutlineNode | undefined;
  for (const [depth, key] of block.path!.entries()) {
    const node = (parent?.children ?? top).get(String(key))!;
    if (parent && lists.has(parent)) {
      address ??= [...block.written!];
      address[depth] = style === "numbered" ? key : listMark(node.first === block);
    }
    parent = node;
  }
  return address;
}
