// The option `attributes` of `stringify`: `block()` for each value, by its path.
import { type Path, StacheError, type Value } from "@stache-backwards/core";
import { describePath, isContainer, readValue } from "@stache-backwards/core/internal";
import {
  type BlockOptions,
  type BlockValue,
  checkCopy,
  isBlockValue,
  textBlock,
  type WithoutOwnAttributes,
} from "./block.js";
import type { Leaf } from "./data/plain.js";
import { unsupported } from "./data/walk.js";
import { newLeafText } from "./print/leaf.js";

export type AttributesOf = (
  path: Path,
  value: Value,
) => BlockOptions | WithoutOwnAttributes | undefined;

export function withAttributesFrom(attributesOf: AttributesOf, leaf: Leaf, path: Path): Leaf {
  const value = isBlockValue(leaf) ? readValue(leaf.text, { type: leaf.type || undefined }) : leaf;
  // A copy, since the walk goes on to change its own.
  const options = attributesOf([...path], value as Value);
  if (!options) return leaf;
  if (!isObject(options)) {
    const advice = 'Return an object such as { lang: "html" }, or undefined, and no promise.';
    throw unsupported(path, `got no options of a block from the attributes function. ${advice}`);
  }
  try {
    return isBlockValue(leaf) ? fillIn(leaf, options) : toBlock(leaf, options);
  } catch (error) {
    if (!(error instanceof StacheError)) throw error;
    throw new StacheError(error.code, `${describePath(path)}: ${error.reason}`, {
      path: [...path],
    });
  }
}

const isObject = (value: unknown): boolean => isContainer(value) && !Array.isArray(value);

function toBlock(leaf: Leaf, options: BlockOptions): BlockValue {
  const { text, type } = newLeafText(leaf);
  return textBlock(text, { ...options, type: options.type || (type as BlockOptions["type"]) });
}

/** What the block names itself wins. */
function fillIn(own: BlockValue, options: BlockOptions): BlockValue {
  const named = Object.entries(own).filter(([, value]) => value !== undefined);
  const { text, ...merged } = { ...options, ...Object.fromEntries(named) } as BlockValue;
  // The first spread is for what a block from `toBlocks` carries besides its options.
  return checkCopy({ ...own, ...textBlock(text, merged) });
}
