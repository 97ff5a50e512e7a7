import { Builder } from "./data/builder.js";
import type { Content } from "./data/content.js";
import { type StandardSchema, validate } from "./data/schema.js";
import { blockNameOf, type ReadOptions } from "./options.js";
import { PIECE_SIZE, readInPieces } from "./read-pieces.js";
import { Scanner } from "./syntax/scanner.js";
import { openSource } from "./text/decode.js";
import type { Source } from "./text/source.js";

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
/** The same, as a type that you vouch for. Only a `schema` checks it. */
export function extract<Data extends object = Content>(
  source: string | Uint8Array,
  options?: ExtractOptions | string | number,
): Data;
// Last, because that is the one that TypeScript takes for `texts.map(extract)`.
export function extract(source: string | Uint8Array, options?: string | number): Content;
export function extract(
  input: string | Uint8Array,
  given?: ExtractOptions | string | number | null,
): unknown {
  const options = (typeof given === "string" ? { file: given } : given || {}) as ExtractOptions;
  const { schema, target } = options;
  const isLarge = input instanceof Uint8Array && input.length > 2 * PIECE_SIZE;
  let whole: Builder | undefined;
  const readWhole = (): Builder => (whole ??= build(openSource(input, options.file), options));
  const data = (isLarge ? readInPieces(input, options) : undefined) ?? readWhole().finish(target);
  return schema ? validate(data, schema, options.file, () => readWhole().index) : data;
}

function build(source: Source, options: ReadOptions): Builder {
  const builder = new Builder(source, options);
  const scanner = new Scanner(source, blockNameOf(options));
  while (scanner.next()) builder.add(scanner);
  return builder;
}
