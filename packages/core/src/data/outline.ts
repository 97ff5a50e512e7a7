// The shape of a file's data, told from its addresses alone, so that a file with faults has one too.
import type { Segment } from "./content.js";
import type { ListStyle } from "../options.js";
import type { Block, Node } from "../syntax/nodes.js";
import { isMark } from "./path.js";

export interface OutlineNode {
  key: Segment;
  /** The first and the last block at or under this path. */
  first: Block;
  last: Block;
  /** How many blocks have just this path. */
  valueCount: number;
  /** By key, in the order in which they first appear. */
  children: Map<string, OutlineNode>;
  /** Of a list: how its blocks address it. */
  style?: ListStyle | "mixed";
  /** Whether a block of one child stands between two blocks of another. */
  isInterleaved: boolean;
}

/** Most nodes have none, and share this map. */
const NO_CHILDREN = new Map<string, OutlineNode>();

/** The nodes of the top-level keys. Blocks without a path are left out. */
export function outlineOf(nodes: readonly Node[]): Map<string, OutlineNode> {
  const top = new Map<string, OutlineNode>();
  for (const block of nodes) {
    if (block.kind !== "block" || !block.path) continue;
    let parent: OutlineNode | undefined;
    for (let depth = 0; depth < block.path.length; depth++) {
      const key = block.path[depth]!;
      if (parent?.children === NO_CHILDREN) parent.children = new Map();
      const siblings = parent?.children ?? top;
      let node = siblings.get(String(key));
      if (parent) {
        if (typeof key === "number")
          noteStyle(parent, isMark(block.written![depth]) ? "unnumbered" : "numbered");
        if (node && node.last !== parent.last) parent.isInterleaved = true;
        parent.last = block;
      }
      if (!node) {
        node = {
          key,
          first: block,
          last: block,
          valueCount: 0,
          children: NO_CHILDREN,
          isInterleaved: false,
        };
        siblings.set(String(key), node);
      }
      parent = node;
    }
    parent!.last = block;
    parent!.valueCount++;
  }
  return top;
}

/** The first child decides whether its parent is a list: after a key, a number is a key too. */
function noteStyle(parent: OutlineNode, style: ListStyle): void {
  if (!parent.children.size) parent.style = style;
  else if (parent.style && parent.style !== style) parent.style = "mixed";
}
