import { BlockReader } from "./data/block-reader.js";
import type { Value } from "./data/content.js";
import type { Path } from "./errors/error.js";
import { withinStringLimit } from "./errors/limits.js";
import { blockNameOf, type ReadOptions, toleranceOf } from "./options.js";
import { NoBlocksCheck } from "./syntax/no-blocks.js";
import { Scanner } from "./syntax/scanner.js";
import { TYPO_REACH } from "./syntax/typos.js";
import { type Chunks, decodeChunks } from "./text/chunks.js";
import { EXCERPT_REACH, Source } from "./text/source.js";
import { skipSpace } from "./text/whitespace.js";

export interface StreamedBlock {
  path: Path;
  value: Value;
  /** The line of the block's opening tag. */
  line: number;
}

// Scanning a long, unfinished block again for every chunk would take quadratic time.
const ALWAYS_RESCAN_BELOW = 4096;
const RESCAN_GROWTH = 1.25;
// As much as may be the start of an attribute, where the scanner stopped.
const UNFINISHED = /[^\s=]*\s*(?:=\s*(?:(["'])[^]*?(?:(?<!\\)\1|$)|[\d.-]*))?/y;

/**
 * Reads blocks from a stream of text or bytes, and holds little more than one at a time. It
 * cannot find what takes the whole file to see: duplicates, conflicts and gaps.
 */
export async function* readBlocks(
  chunks: Chunks,
  options: ReadOptions = {},
): AsyncIterableIterator<StreamedBlock> {
  const { file } = options;
  const blockName = blockNameOf(options);
  const tolerate = toleranceOf(options);
  const reader = new BlockReader(options, tolerate);
  const noBlocks = new NoBlocksCheck(blockName);
  let source = new Source("", file);
  let position = 0;
  let arrived = "";

  function* drain(isLast: boolean): Generator<StreamedBlock> {
    // The scanner and its excerpts look a little way back.
    const cut = Math.max(0, position - EXCERPT_REACH);
    const text = withinStringLimit(() => source.text.slice(cut) + arrived);
    source = new Source(text, file, source.locate(cut));
    position -= cut;
    arrived = "";
    const scanner = new Scanner(source, blockName, position);
    const lastBreak = Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r"));
    // Whether more text could no longer change what was read up to `offset`.
    const isSettled = (offset: number, reach: number): boolean =>
      isLast || skipSpace(text, offset) + reach < text.length;

    for (;;) {
      try {
        if (!scanner.next()) break;
      } catch (error) {
        UNFINISHED.lastIndex = scanner.position;
        if (UNFINISHED.test(text) && isSettled(UNFINISHED.lastIndex, TYPO_REACH)) throw error;
        return;
      }
      const { kind, start, end } = scanner;
      if (end > lastBreak && !isSettled(end, EXCERPT_REACH)) {
        if (kind !== "text" || start > lastBreak) return;
        noBlocks.addText(source, { start, end: lastBreak });
        break;
      }
      position = end;
      if (kind === "text") noBlocks.addText(source, scanner);
      if (kind !== "block") continue;
      noBlocks.sawBlock = true;
      if (!reader.readTag(source, scanner)) continue;
      const value = reader.readValue(source, scanner);
      yield { path: [...reader.addresses.path], value, line: source.locate(start).line };
    }
    // Blank lines and loose text need not wait for their last line.
    position = Math.max(position, lastBreak);
  }

  for await (const { text, fault } of decodeChunks(chunks)) {
    arrived = withinStringLimit(() => arrived + text);
    const waiting = source.text.length - position;
    if (
      fault ||
      waiting < ALWAYS_RESCAN_BELOW ||
      waiting + arrived.length > waiting * RESCAN_GROWTH
    )
      yield* drain(false);
    if (fault) throw source.error("ENCODING", fault, source.text.length);
  }
  yield* drain(true);
  const otherKindOfFile = noBlocks.finish();
  if (otherKindOfFile) tolerate(() => otherKindOfFile);
}
