import { createBuilder } from "./builder.js";
import type { Content } from "./content.js";
import { openSource } from "./decode.js";
import { watchForBlocks } from "./no-blocks.js";
import { type ReadOptions, toleranceOf } from "./options.js";
import { nextNode } from "./scanner.js";
import { type StandardSchema, validate } from "./schema.js";
import { DEFAULT_BLOCK_NAME } from "./tag.js";

export interface ExtractOptions extends ReadOptions {
  /** An object to fill and return. What it already holds serves as defaults. */
  target?: object;
  /** A Standard Schema that the data must pass. Its output is returned. */
  schema?: StandardSchema;
}

/** Reads a content file, as text or as bytes, into an object. */
export function extract<Output>(
  source: string | Uint8Array,
  options: ExtractOptions & { schema: StandardSchema<Output> },
): Output;
export function extract<Target extends object>(
  source: string | Uint8Array,
  options: ExtractOptions & { target: Target },
): Target & Content;
/** Hosts pass a file's name after its text, and `Array.map` an index. */
export function extract(
  source: string | Uint8Array,
  options?: ExtractOptions | string | number,
): Content;
export function extract(
  input: string | Uint8Array,
  given?: ExtractOptions | string | number | null,
): unknown {
  const options = (typeof given === "string" ? { file: given } : given || {}) as ExtractOptions;
  const { file, target, schema, blockName = DEFAULT_BLOCK_NAME } = options;
  const source = openSource(input, file);
  const tolerate = toleranceOf(options);
  const builder = createBuilder(source, blockName, tolerate, options);
  const see = watchForBlocks(blockName);
  const cursor = { position: 0 };

  let noBlocks;
  for (let node; (node = nextNode(source, cursor, blockName));) {
    noBlocks = see(source, node);
    if (node.kind === "block") builder.add(node);
  }
  if (noBlocks) tolerate(noBlocks);
  const data = builder.finish(target);
  return schema ? validate(data, schema, source, builder) : data;
}
