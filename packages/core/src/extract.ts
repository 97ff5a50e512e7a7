import { ContentBuilder } from "./builder.js";
import type { Container, Content } from "./content.js";
import { openSource } from "./decode.js";
import { type ReadOptions, toleranceOf } from "./options.js";
import { NoBlocksCheck } from "./scan.js";
import { Scanner } from "./scanner.js";
import { type StandardSchema, validate } from "./schema.js";
import { checkBlockName } from "./tag.js";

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
  const options: ExtractOptions =
    typeof given === "string" ? { file: given } : (typeof given === "object" && given) || {};
  const { target, schema } = options;
  const blockName = checkBlockName(options.blockName);
  const source = openSource(input, options.file);
  const tolerate = toleranceOf(options);
  const scanner = new Scanner(source, blockName);
  const builder = new ContentBuilder(source, blockName, tolerate, options);
  const noBlocks = new NoBlocksCheck();

  for (let node; (node = scanner.next());) {
    noBlocks.see(source, node);
    if (node.kind === "block") builder.add(node);
  }
  const otherKindOfFile = noBlocks.fault(blockName);
  if (otherKindOfFile) tolerate(() => otherKindOfFile);
  builder.checkGaps(target);

  if (target) builder.mergeInto(target as Container);
  const data = target ?? builder.data;
  return schema ? validate(data, schema, source, builder.places) : data;
}
