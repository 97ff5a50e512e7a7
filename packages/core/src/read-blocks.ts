import { BlockReader } from "./data/block-reader.js";
import type { Value, Path } from "./data/content.js";
import { blockNameOf, type ReadOptions, toleranceOf } from "./options.js";
import { NoBlocksCheck } from "./syntax/no-blocks.js";
import { PieceScanner } from "./syntax/piece-scanner.js";
import { type Chunks, decodeChunks } from "./text/chunks.js";

export interface StreamedBlock {
  path: Path;
  value: Value;
  /** The line of the block's opening tag. */
  line: number;
}

/**
 * Reads blocks from a stream of text or bytes, and holds little more than one at a time. It
 * cannot find what takes the whole file to see: duplicates, conflicts and gaps.
 *
 * @throws {StacheError} At the first fault, once the blocks before it have been given.
 * @example
 * for await (const { path, value } of readBlocks(createReadStream("large.stache"))) console.log(path, value);
 */
export async function* readBlocks(
  chunks: Chunks,
  options: ReadOptions = {},
): AsyncIterableIterator<StreamedBlock> {
  const blockName = blockNameOf(options);
  const tolerate = toleranceOf(options);
  const reader = new BlockReader(options, tolerate);
  const noBlocks = new NoBlocksCheck(blockName);
  const pieces = new PieceScanner(blockName, { file: options.file, countsLines: true });

  function* drain(): Generator<StreamedBlock> {
    for (let scanner = pieces.next(); scanner; scanner = pieces.next()) {
      const { source, kind, start } = scanner;
      if (kind === "text") noBlocks.addText(source, scanner);
      if (kind !== "block") continue;
      noBlocks.sawBlock = true;
      if (!reader.readTag(scanner)) continue;
      const value = reader.readValue(scanner);
      yield { path: [...reader.addresses.path], value, line: source.locate(start).line };
    }
  }

  for await (const piece of decodeChunks(chunks)) {
    pieces.add(piece);
    yield* drain();
  }
  pieces.end();
  yield* drain();
  const otherKindOfFile = noBlocks.finish();
  if (otherKindOfFile) tolerate(() => otherKindOfFile);
}
