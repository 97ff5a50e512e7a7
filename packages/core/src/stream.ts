import { checkTag, createAddressReader, readBlockValue } from "./block-reader.js";
import { type Chunks, decodeChunks } from "./chunks.js";
import type { Path, Value } from "./content.js";
import { ENCODING_MEND } from "./decode.js";
import type { StacheError } from "./error.js";
import { withinStringLimit } from "./limits.js";
import { watchForBlocks } from "./no-blocks.js";
import type { Node } from "./nodes.js";
import { type ReadOptions, toleranceOf } from "./options.js";
import { nextNode } from "./scanner.js";
import { createSource, EXCERPT_REACH } from "./source.js";
import { DEFAULT_BLOCK_NAME } from "./tag.js";
import { TYPO_REACH } from "./typos.js";
import { skipSpace } from "./whitespace.js";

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
  const { file, escapers, blockName = DEFAULT_BLOCK_NAME } = options;
  const tolerate = toleranceOf(options);
  const see = watchForBlocks(blockName);
  let noBlocks: (() => StacheError) | undefined;
  let source = createSource("", file);
  let position = 0;
  let arrived = "";

  function* drain(isLast: boolean): Generator<StreamedBlock> {
    // The scanner and its excerpts look a little way back.
    const cut = Math.max(0, position - EXCERPT_REACH);
    const text = withinStringLimit(() => source.text.slice(cut) + arrived);
    source = createSource(text, file, source.locate(cut));
    position -= cut;
    arrived = "";
    const cursor = { position };
    const readAddress = createAddressReader(source);
    const lastBreak = Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r"));
    // Whether more text could no longer change what was read up to `offset`.
    const isSettled = (offset: number, reach: number): boolean =>
      isLast || skipSpace(text, offset) + reach < text.length;

    for (;;) {
      let node: Node | undefined;
      try {
        node = nextNode(source, cursor, blockName);
      } catch (error) {
        UNFINISHED.lastIndex = cursor.position;
        if (UNFINISHED.test(text) && isSettled(UNFINISHED.lastIndex, TYPO_REACH)) throw error;
        return;
      }
      if (!node || (node.end > lastBreak && !isSettled(node.end, EXCERPT_REACH))) {
        if (node && (node.kind !== "text" || node.start > lastBreak)) return;
        // Blank lines and loose text need not wait for their last line.
        if (node) noBlocks = see(source, { ...node, end: lastBreak });
        position = Math.max(position, lastBreak);
        return;
      }
      position = node.end;
      noBlocks = see(source, node);
      if (node.kind === "block" && checkTag(source, node.tag, blockName, tolerate)) {
        const path = [...readAddress(node.tag)];
        yield {
          path,
          value: readBlockValue(source, node, path, escapers),
          line: source.locate(node.start).line,
        };
      }
    }
  }

  for await (const [text, fault] of decodeChunks(chunks)) {
    arrived = withinStringLimit(() => arrived + text);
    const waiting = source.text.length - position;
    if (
      fault ||
      waiting < ALWAYS_RESCAN_BELOW ||
      waiting + arrived.length > waiting * RESCAN_GROWTH
    )
      yield* drain(false);
    if (fault) throw source.error("ENCODING", fault + ENCODING_MEND, source.text.length);
  }
  yield* drain(true);
  if (noBlocks) tolerate(noBlocks);
}
