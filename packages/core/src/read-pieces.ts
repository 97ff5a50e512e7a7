// Reads a large file's bytes piece by piece. One huge string takes long to make, doubles in size
// for a single curly quote, and stays in memory for as long as any value that is cut from it.
import { Builder, NeedsWholeText } from "./data/builder.js";
import type { Content } from "./data/content.js";
import { StacheError } from "./errors/error.js";
import { blockNameOf, type ReadOptions } from "./options.js";
import { closingTag } from "./syntax/names.js";
import { PieceScanner } from "./syntax/piece-scanner.js";
import { ChunkDecoder } from "./text/chunks.js";

export const PIECE_SIZE = 16_384;
const LF = 10;
const CR = 13;

/**
 * The data, unless it takes the whole text to read the file: to place a fault, or to know that it
 * is time to call the user's code. This calls none, so a second reading repeats nothing.
 */
export function readInPieces(
  bytes: Uint8Array,
  options: ReadOptions & { target?: object },
  size = PIECE_SIZE,
): Content | undefined {
  const blockName = blockNameOf(options);
  const decoder = new ChunkDecoder();
  const pieces = new PieceScanner(blockName, { countsLines: false });
  const builder = new Builder(undefined, withoutCallbacks(options));
  const drain = (): void => {
    for (let scanner = pieces.next(); scanner; scanner = pieces.next()) builder.add(scanner);
  };
  try {
    for (const piece of cutBetweenBlocks(bytes, blockName, size)) {
      pieces.add(decoder.addBytes(piece));
      drain();
    }
    pieces.add(decoder.finish());
    drain();
    pieces.end();
    drain();
    return builder.finish(options.target);
  } catch (error) {
    if (error instanceof StacheError || error instanceof NeedsWholeText) return undefined;
    throw error;
  }
}

/** The same options, with an error wherever the user's code would run. */
function withoutCallbacks({ blockName, strict, onWarning, escapers }: ReadOptions): ReadOptions {
  const refuse = (): never => {
    throw new NeedsWholeText();
  };
  return {
    blockName,
    strict: onWarning ? true : strict,
    escapers: Object.fromEntries(Object.keys(escapers ?? {}).map((name) => [name, refuse])),
  };
}

/** Cuts after lines that end with a closing tag. A cut inside a comment or a body only costs time. */
function* cutBetweenBlocks(bytes: Uint8Array, name: string, size: number): Generator<Uint8Array> {
  const closing = new TextEncoder().encode(closingTag(name));
  const endsBlock = (lineFeed: number): boolean => {
    const start = lineFeed - (bytes[lineFeed - 1] === CR ? 1 : 0) - closing.length;
    return closing.every((byte, index) => bytes[start + index] === byte);
  };
  for (let start = 0; start < bytes.length;) {
    let lineFeed = bytes.indexOf(LF, start + size);
    while (lineFeed >= 0 && !endsBlock(lineFeed)) lineFeed = bytes.indexOf(LF, lineFeed + 1);
    const end = lineFeed < 0 ? bytes.length : lineFeed + 1;
    yield bytes.subarray(start, end);
    start = end;
  }
}
