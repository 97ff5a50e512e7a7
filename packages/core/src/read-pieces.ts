// Reads a large file's bytes piece by piece. One huge string takes long to make, doubles in size
// for a single curly quote, and stays in memory for as long as any value that is cut from it.
import { Builder, NeedsWholeText } from "./data/builder.js";
import type { Content } from "./data/content.js";
import { StacheError } from "./errors/error.js";
import { blockNameOf, type ReadOptions } from "./options.js";
import { closingTag } from "./syntax/names.js";
import { PieceScanner } from "./syntax/piece-scanner.js";
import { ChunkDecoder } from "./text/chunks.js";

/** In bytes. Half or twice this is about as fast, but pieces of 64 kB take twice as long to decode. */
export const PIECE_SIZE = 16_384;
const BRACE = 0x7b;
const LF = 10;
const CR = 13;

/**
 * The data, or `undefined` if the file has to be read again as one text. That is so if it has a
 * fault, or needs the user's escapers or `onWarning`. This never calls those, so none is called twice.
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
  for (let start = 0; start < bytes.length;) {
    const end = afterClosingLine(bytes, closing, start + size);
    yield bytes.subarray(start, end);
    start = end;
  }
}

/** It goes from brace to brace, since a long body has far fewer of those than lines. */
function afterClosingLine(bytes: Uint8Array, closing: Uint8Array, from: number): number {
  for (let at = bytes.indexOf(BRACE, from); at >= 0; at = bytes.indexOf(BRACE, at + 1)) {
    let length = 0;
    while (length < closing.length && bytes[at + length] === closing[length]) length++;
    const lineFeed = at + length + (bytes[at + length] === CR ? 1 : 0);
    if (length === closing.length && bytes[lineFeed] === LF) return lineFeed + 1;
  }
  return bytes.length;
}
