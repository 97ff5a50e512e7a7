import type { StacheError } from "./error.js";
import type { Node } from "./nodes.js";
import type { Source } from "./source.js";
import { example } from "./typos.js";

/** The original's manual writes its comments as `{!-- … --}`, which is loose text. */
const NOTES = /\s*\{!--[^]*?--\}\s*/gy;

export function isOnlyNotes(text: string): boolean {
  return !text.replace(NOTES, "");
}

/**
 * Tells a content file with nothing in it from another kind of file. Call the result with each
 * node. It returns how to make the error, if one is due should the file end there.
 */
export function watchForBlocks(
  blockName: string,
): (source: Source, node: Node) => (() => StacheError) | undefined {
  let sawBlock = false;
  // The start of what is not a note, or of a note that a later node may end.
  let unexplained = "";
  let fault: (() => StacheError) | undefined;
  const blame = (source: Source, offset: number) => (): StacheError =>
    source.error(
      "NO_BLOCKS",
      `There is text but no block: is this another kind of file? ${example(blockName)}`,
      offset,
    );

  return (source, node) => {
    if ((sawBlock ||= node.kind === "block")) return undefined;
    if (node.kind === "text") {
      const text = `${source.text.slice(node.start, node.end)} `;
      const rest = (unexplained + text).replace(NOTES, "");
      if (rest.length <= text.length) fault = blame(source, node.end + 1 - rest.length);
      unexplained = rest.slice(0, 4);
    }
    return unexplained ? fault : undefined;
  };
}
