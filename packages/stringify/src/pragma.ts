import { StacheError } from "@stache-backwards/core";
import { EMPTY_COMMENT, openSource, parseFile } from "@stache-backwards/core/internal";
import { printComment } from "./print/comment.js";

/**
 * Puts a pragma at the top of a text. The first paragraph of a file is the file's comment, so the
 * pragma joins that. As a paragraph of its own, it would push every other one to another owner.
 */
export function withPragma(text: string, pragma: string): string {
  const comment = printComment(pragma);
  try {
    const source = openSource(text);
    const [first] = parseFile(source, {}, "syntax").entries;
    if (!first || first.block) return `${comment}\n\n${source.text}`;
    const isPlaceholder = first.above[0]!.text === EMPTY_COMMENT;
    return isPlaceholder
      ? comment + source.text.slice(first.end)
      : `${comment}\n${source.text.slice(first.start)}`;
  } catch (error) {
    // Formatting reports the fault, and at the line that it has in the file.
    if (error instanceof StacheError) return text;
    throw error;
  }
}
