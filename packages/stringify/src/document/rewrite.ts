// Edits to one entry: its value, and its comment.
import type { Escapers, Path } from "@stache-backwards/core";
import {
  decodeText,
  HTML_ENTITIES,
  isEscaped,
  type Literal,
  quote,
  replaceEach,
  toLineFeeds,
} from "@stache-backwards/core/internal";
import { applyEscape, isBlockValue } from "../block.js";
import { commentText, isDirective, printComment } from "../comment.js";
import { type Leaf, leafText, type TypedText } from "../leaf.js";
import { encodeBackslashes, GUARD, needsEncoding } from "../printer.js";
import { isNested, unsupported } from "../walk.js";
import { type BlockText, firstLineEnd, type Note } from "./entries.js";
import { fitsJson, patchJson } from "./json.js";
import { hasChildren } from "./plain.js";
import { getAttribute, setAttribute } from "./tag.js";
import type { BlockEntry, LeafNode } from "./tree.js";

const UNESCAPERS: Escapers = {
  html(text) {
    const characters = new Map(
      Object.entries(HTML_ENTITIES).map(([character, entity]) => [entity, character]),
    );
    return replaceEach(text, /&[#\w]{2,4};/g, (entity) => characters.get(entity) ?? entity);
  },
  url: decodeURIComponent,
};

export function withLineEnds(text: string, lineEnd: string): string {
  return lineEnd === "\n" ? text : replaceEach(text, /\n/g, () => lineEnd);
}

/** What a value reads back as. It differs only for a `block()`. */
export function readBack(value: unknown, escapers?: Escapers): unknown {
  return isBlockValue(value) ? applyEscape(value.text, value.escape, escapers) : value;
}

/** Whether the new value goes into the JSON that the block holds. An empty container gives way to blocks. */
export function staysJson({ entry, value: old }: LeafNode, value: unknown): boolean {
  if (old === null || getAttribute(entry.block.tag, "type") !== "json" || !fitsJson(value))
    return false;
  return isNested(old) ? hasChildren(old) && isNested(value) : typeof old === typeof value;
}

/** The text to store for `value` under the block's `escape`. */
export function unescapeFor(
  block: BlockText,
  value: unknown,
  path: Path,
  escapers?: Escapers,
): unknown {
  const escape: Literal | undefined = getAttribute(block.tag, "escape");
  if (!isEscaped(escape) || isBlockValue(value)) return value;
  if (typeof value === "string") {
    try {
      const text = Object.hasOwn(UNESCAPERS, String(escape))
        ? UNESCAPERS[String(escape)]!(value)
        : value;
      if (applyEscape(text, escape, escapers) === value) return text;
    } catch (error) {
      if (!(error instanceof URIError)) throw error;
    }
  }
  const name = quote(String(escape));
  throw unsupported(
    path,
    `has escape=${name}, and no text is known to escape to the new value. Set block(text, { escape: ${name} }) to store a text as it is, or block(text) to drop the escape.`,
  );
}

function textOf({ tag, text }: BlockText): string {
  return decodeText(toLineFeeds(text), getAttribute(tag, "encoding"));
}

export function writeJson({ entry, value: old }: LeafNode, value: unknown, lineEnd: string): void {
  writeText(
    entry,
    { text: patchJson(textOf(entry.block).trim(), old, value), type: "json" },
    lineEnd,
  );
}

export function writeLeaf(entry: BlockEntry, value: Leaf, lineEnd: string): void {
  if (isBlockValue(value)) {
    const { block } = entry;
    if (value.escape || isEscaped(getAttribute(block.tag, "escape"))) {
      block.tag = setAttribute(block.tag, "escape", value.escape || undefined);
    }
    if (value.lang !== undefined)
      block.tag = setAttribute(block.tag, "lang", value.lang || undefined);
    if (value.comment !== undefined) writeComment(entry, value.comment, lineEnd);
  }
  writeText(entry, leafText(value), lineEnd);
}

function writeText(entry: BlockEntry, { text, type }: TypedText, fileLineEnd: string): void {
  const { block } = entry;
  const old = textOf(block);
  const oldType = getAttribute(block.tag, "type");
  if (type && oldType) {
    // The whitespace around a typed text is layout.
    text =
      old.slice(0, old.length - old.trimStart().length) + text + old.slice(old.trimEnd().length);
  }
  block.tag = setAttribute(block.tag, "type", type);
  if (text === old) return;

  if (needsEncoding(text)) block.tag = setAttribute(block.tag, "encoding", "backslash");
  if (getAttribute(block.tag, "encoding")) text = encodeBackslashes(text);
  const lineEnd = firstLineEnd(block.lead + block.text) ?? fileLineEnd;
  const hasLead = firstLineEnd(block.lead) !== undefined;
  const canStartOnTagLine = (type && oldType) || /^[^\s}]/.test(text);
  const startsOnTagLine =
    canStartOnTagLine && !block.lead && firstLineEnd(block.text) !== undefined;
  block.lead = !text.includes("\n") || startsOnTagLine ? "" : hasLead ? block.lead : lineEnd;
  if (!text.endsWith("\n")) block.trail = "";
  block.text = withLineEnds(text, lineEnd);
  // Printing adds it again if the new text needs one.
  entry.beside = entry.beside.filter((note) => note.text !== GUARD);
}

function isOwnComment({ text }: Note): boolean {
  return text.startsWith("{{") && text !== GUARD && !isDirective(text);
}

export function readComment({ above, beside }: BlockEntry): string | undefined {
  const comments = [...above, ...beside].filter(isOwnComment);
  return comments.length ? comments.map(({ text }) => commentText(text)).join("\n") : undefined;
}

/** Replaces the block's comments with one, where the first of them stood. */
export function writeComment(entry: BlockEntry, comment: string, lineEnd: string): void {
  if ((readComment(entry) ?? "") === comment) return;
  const text = withLineEnds(printComment(comment), lineEnd);
  const first = comment ? [...entry.above, ...entry.beside].find(isOwnComment) : undefined;
  const keep = (note: Note): boolean => note === first || !isOwnComment(note);
  const above = entry.above.filter(keep);
  // Loose text must not run into what follows a comment that goes.
  if (above.length < entry.above.length) for (const note of above) note.space = lineEnd;
  entry.above = above;
  entry.beside = entry.beside.filter(keep);
  if (first) first.text = text;
  else if (comment)
    entry.above.push({
      text,
      space: lineEnd + (/[\r\n]([ \t]*)$/.exec(entry.gap.slice(-64))?.[1] ?? ""),
    });
}
