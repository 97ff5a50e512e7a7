import type { StacheError } from "./error.js";
import { watchForBlocks } from "./no-blocks.js";
import type { Node } from "./nodes.js";
import { nextNode } from "./scanner.js";
import type { Source } from "./source.js";

/** All the nodes of a source. */
export function scan(source: Source, blockName: string): Node[] {
  const cursor = { position: 0 };
  const nodes: Node[] = [];
  for (let node; (node = nextNode(source, cursor, blockName));) nodes.push(node);
  return nodes;
}

export function findNoBlocks(
  source: Source,
  nodes: Node[],
  blockName: string,
): StacheError | undefined {
  const see = watchForBlocks(blockName);
  let makeError;
  for (const node of nodes) makeError = see(source, node);
  return makeError?.();
}
