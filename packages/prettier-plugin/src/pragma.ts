import { StacheError } from "@stache-backwards/core";
import {
  createSource,
  DEFAULT_BLOCK_NAME,
  nextNode,
  type Node,
} from "@stache-backwards/core/internal";
import { commentText } from "@stache-backwards/stringify/internal";

/** Whether a comment at the very top of the file holds the word. */
function startsWithPragma(text: string, pragma: RegExp): boolean {
  const source = createSource(text);
  const cursor = { position: 0 };
  const next = (): Node | undefined => nextNode(source, cursor, DEFAULT_BLOCK_NAME);
  try {
    for (let node = next(); node?.kind === "comment"; node = next()) {
      if (pragma.test(commentText(text.slice(node.start, node.end)))) return true;
    }
  } catch (error) {
    // If the file is to be formatted, parsing will report this.
    if (!(error instanceof StacheError)) throw error;
  }
  return false;
}

export function hasPragma(text: string): boolean {
  return startsWithPragma(text, /(?<!\S)@(?:format|prettier)(?!\S)/);
}

export function hasIgnorePragma(text: string): boolean {
  return startsWithPragma(text, /(?<!\S)@no(?:format|prettier)(?!\S)/);
}

export function insertPragma(text: string): string {
  return `{{! @format }}\n${text && `\n${text}`}`;
}
