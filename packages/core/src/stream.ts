import { BlockReader } from "./block-reader.js";
import { decodeChunks } from "./chunks.js";
import type { Path, Value } from "./content.js";
import { withinStringLimit } from "./limits.js";
import type { Node } from "./nodes.js";
import { type ReadOptions, toleranceOf } from "./options.js";
import { NoBlocksCheck } from "./scan.js";
import { Scanner } from "./scanner.js";
import { EXCERPT_REACH, Source } from "./source.js";
import { checkBlockName } from "./tag.js";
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

/**
 * Reads blocks from a stream of text or bytes, and holds little more than one at a time. It
 * cannot find what takes the whole file to see: duplicates, conflicts and gaps.
 */
export async function* readBlocks(
  chunks: AsyncIterable<string | Uint8Array> | Iterable<string | Uint8Array>,
  options: ReadOptions = {},
): AsyncIterableIterator<StreamedBlock> {
  const { file, escapers } = options;
  const blockName = checkBlockName(options.blockName);
  const tolerate = toleranceOf(options);
  const noBlocks = new NoBlocksCheck();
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
    const reader = new BlockReader(source, blockName, tolerate, escapers);
    const lastBreak = Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r"));
    const isSettled = (offset: number, reach: number): boolean =>
      isLast || skipSpace(text, offset) + reach < text.length;

    for (;;) {
      let node: Node | undefined;
      try {
        node = scanner.next();
      } catch (error) {
        if (isSettled(scanner.reach, TYPO_REACH)) throw error;
        return;
      }
      if (!node || (node.end > lastBreak && !isSettled(node.end, EXCERPT_REACH))) {
        if (node && (node.kind !== "text" || node.start > lastBreak)) return;
        // Blank lines and loose text need not wait for their last line.
        if (node) noBlocks.see(source, { ...node, end: lastBreak });
        position = Math.max(position, lastBreak);
        return;
      }
      position = node.end;
      noBlocks.see(source, node);
      if (node.kind === "block" && reader.accepts(node.tag)) {
        const path = reader.path(node.tag);
        yield {
          path: [...path],
          value: reader.value(node, path),
          line: source.locate(node.start).line,
        };
      }
    }
  }

  for await (const { text, fault } of decodeChunks(chunks)) {
    arrived = withinStringLimit(() => arrived + text);
    const waiting = source.text.length - position;
    if (
      fault ||
      waiting < ALWAYS_RESCAN_BELOW ||
      waiting + arrived.length > waiting * RESCAN_GROWTH
    ) {
      yield* drain(false);
    }
    if (fault) throw source.error("ENCODING", fault, source.text.length);
  }
  yield* drain(true);
  const otherKindOfFile = noBlocks.fault(blockName);
  if (otherKindOfFile) tolerate(() => otherKindOfFile);
}
