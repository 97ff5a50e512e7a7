import { Builder } from "./data/builder.js";
import type { Content } from "./data/content.js";
import { type StandardSchema, validate } from "./data/schema.js";
import { blockNameOf, type ReadOptions } from "./options.js";
import { PIECE_SIZE, readInPieces } from "./read-pieces.js";
import { Scanner } from "./syntax/scanner.js";
import { openSource } from "./text/decode.js";
import type { Source } from "./text/source.js";

export interface ExtractOptions extends ReadOptions {
  /**
   * An object to fill and return. What it holds serves as defaults: objects merge by key, lists merge
   * by index, and other values are replaced.
   * @default a new object
   */
  target?: object | undefined;
  /** A Standard Schema, such as Zod's, that the data must pass. Its output is returned. By default, nothing is checked. */
  schema?: StandardSchema | undefined;
}

/**
 * Reads a content file, and returns what its `schema` makes of the data.
 *
 * @throws {StacheError} At the first fault of the file, or with the code `SCHEMA` and every issue.
 * @example
 * const page = extract(bytes, { schema: z.object({ title: z.string() }) });
 */
export function extract<Output>(
  source: string | Uint8Array,
  options: ExtractOptions & { schema: StandardSchema<Output> },
): Output;
/**
 * Reads a content file into `target`, and returns that. What it holds serves as defaults.
 *
 * @throws {StacheError} At the first fault of the file. `target` is then untouched.
 * @example
 * const texts = extract(german, { target: extract(english) });
 */
export function extract<Target extends object>(
  source: string | Uint8Array,
  options: ExtractOptions & { target: Target },
): Target & Content;
/**
 * Reads a content file into an object. Pass its bytes if you can: that is faster, and a file in
 * another encoding is then read or refused. A string in place of the options is the file's name.
 *
 * @throws {StacheError} At the first fault of the file, with its line and column.
 * @example
 * const page = extract(readFileSync("about.stache"), { file: "about.stache" });
 */
export function extract(
  source: string | Uint8Array,
  options?: ExtractOptions | string | number,
): Content;
/**
 * Reads a content file, as a type that you vouch for. Only a `schema` checks it.
 *
 * @throws {StacheError} At the first fault of the file, with its line and column.
 */
export function extract<Data extends object = Content>(
  source: string | Uint8Array,
  options?: ExtractOptions | string | number,
): Data;
// Last, because that is the one that TypeScript takes for `texts.map(extract)`.
/**
 * Reads a content file for a host that passes its name second, or for `Array.map`, whose index is ignored.
 *
 * @throws {StacheError} At the first fault of the file, with its line and column.
 */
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
