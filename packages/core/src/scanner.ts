// The one reader of the syntax.
import type { Block, Node, Remark } from "./nodes.js";
import type { Source } from "./source.js";
import { resembles } from "./spelling.js";
import { afterStandaloneOpen, beforeStandaloneClose, isBlank } from "./standalone.js";
import { type Cursor, DEFAULT_BLOCK_NAME, opensBlock, readOpeningTag } from "./tag.js";
import { closingTag, FOUR_BRACES, unclosedBlock, wrongOpening } from "./typos.js";
import { skipSpace } from "./whitespace.js";

const CLOSING_BRACE = 0x7d;
const CONFLICT_MARKER = /^[^\S\n\r\u2028\u2029]*(?:([<>|])\1{6}(?!\S)|={7}[ \t]*$)/m;

/** Reads the node at the cursor, and moves past it. Blocks can have any name: `blockName` only explains faults. */
export function nextNode(source: Source, cursor: Cursor, blockName: string): Node | undefined {
  const { text } = source;
  const start = (cursor.position = skipSpace(text, cursor.position));
  if (start === text.length) return undefined;
  const node = text.startsWith("{{{{", start)
    ? readBlock(source, cursor, blockName)
    : text.startsWith("{{", start)
      ? readComment(source, cursor, blockName)
      : readLooseText(source, cursor);
  cursor.position = node.end;
  return node;
}

function readLooseText(source: Source, cursor: Cursor): Remark {
  const { text } = source;
  const start = cursor.position;
  const braces = text.indexOf("{{", start);
  const loose = text.slice(start, braces < 0 ? undefined : braces).trimEnd();
  const end = start + loose.length;
  const marker = CONFLICT_MARKER.exec(loose);
  if (marker) {
    throw source.error(
      "BAD_TAG",
      "This is a merge-conflict marker. Remove it, and one side.",
      (cursor.position = skipSpace(text, start + marker.index)),
    );
  }
  if (end === braces && /(?<!\\)\\$/.test(loose.slice(-2))) {
    throw source.error(
      "TEMPLATE_SYNTAX",
      "This backslash makes the braces text. Remove it.",
      (cursor.position = end - 1),
    );
  }
  return { kind: "text", start, end };
}

function readComment(source: Source, cursor: Cursor, blockName: string): Remark {
  const { text } = source;
  const start = cursor.position;
  const opening = /^\{\{~?!(--)?/.exec(text.slice(start, start + 6));
  if (!opening) throw wrongOpening(source, start, blockName);
  const dashes = opening[1] ?? "";
  const ending = dashes ? /--~?\}\}/g : /\}\}/g;
  ending.lastIndex = start;
  if (ending.test(text)) return { kind: "comment", start, end: ending.lastIndex };
  cursor.position = text.length;
  throw source.error(
    "UNCLOSED",
    `This comment is never closed. Write ${dashes}}} after its text.`,
    start,
  );
}

function readBlock(source: Source, cursor: Cursor, blockName: string): Block {
  const { text } = source;
  const tag = readOpeningTag(source, cursor, blockName);
  const { name, start } = tag;
  const closing = closingTag(name);
  let bodyEnd = tag.end - 1;
  for (let depth = 1; depth;) {
    bodyEnd = text.indexOf("{{{{", bodyEnd + 1);
    if (bodyEnd < 0) {
      cursor.position = text.length;
      throw name !== blockName && resembles(name, blockName)
        ? wrongOpening(source, start, blockName)
        : unclosedBlock(source, tag);
    }
    // V8 compares a constant several times as quickly.
    if (
      name === DEFAULT_BLOCK_NAME
        ? text.startsWith("/content}}}}", bodyEnd + 4)
        : text.startsWith(closing, bodyEnd)
    )
      depth--;
    else if (opensBlock(text, bodyEnd, name)) depth++;
  }

  const end = (cursor.position = bodyEnd + closing.length);
  if (end < text.length && text.charCodeAt(end) === CLOSING_BRACE)
    throw source.error("BAD_TAG", `${FOUR_BRACES} Write ${closing}.`, bodyEnd);
  // A text may start with a brace, but a lone one above a text of whole lines is a slip.
  if (
    text.charCodeAt(tag.end) === CLOSING_BRACE &&
    isBlank(text, tag.end + 1, 1) &&
    isBlank(text, bodyEnd - 1, -1)
  ) {
    throw source.error(
      "BAD_TAG",
      `${FOUR_BRACES} Write }}}}, and start the text on the next line.`,
      tag.end,
    );
  }

  let textStart = afterStandaloneOpen(text, tag.end);
  if (textStart > tag.end && !isBlank(text, start - 1, -1)) textStart = tag.end;
  let textEnd = beforeStandaloneClose(text, bodyEnd);
  if (textEnd < bodyEnd && !isBlank(text, end, 1)) textEnd = bodyEnd;
  return { kind: "block", start, end, tag, bodyEnd, textStart, textEnd };
}
