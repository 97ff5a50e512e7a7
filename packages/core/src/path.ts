import type { Path, Segment } from "./content.js";
import { StacheError } from "./error.js";
import { MAX_DEPTH, tooDeep } from "./limits.js";
import { quote, shorten, unicodeEscape } from "./printable.js";
import { replaceEach } from "./replace.js";

const BARE_SEGMENT = /[^.[\]'"][^.[\]]*/y;
const BRACKETED_INDEX = /\[(?:0|[1-9]\d*)\]/y;
const INDEX = /^(?:0|[1-9]\d*)$/;
const NEEDS_QUOTES = /^\d*$|[\s.[\]'"\\\p{Cc}\p{Cs}\ufffd]/u;
const NEEDS_ESCAPE = /[\\'\p{Cc}\p{Cs}\ufffd]/gu;

export function isIndex(text: string): boolean {
  const first = text.charCodeAt(0);
  return first >= 48 && first <= 57 && INDEX.test(text);
}

/** Parses a run of paths. Neighbours share most segments, so only what differs is read. */
export class PathReader {
  private text = "";
  private segments: Segment[] = [];
  private readonly ends: number[] = [];

  read(text: string): Path {
    const { ends, text: previous } = this;
    const limit = Math.min(text.length, previous.length);
    let same = 0;
    while (same < limit && text.charCodeAt(same) === previous.charCodeAt(same)) same++;
    let kept = 0;
    // The separator after a segment must match too, or `a.b` would pass for the start of `a.bc`.
    while (kept < this.segments.length && ends[kept]! < same) kept++;

    const segments = this.segments.slice(0, kept);
    this.text = "";
    let at = kept ? ends[kept - 1]! : 0;
    do {
      if (segments.length === MAX_DEPTH) throw tooDeep("The path");
      at = readSegment(text, at, segments);
      ends[segments.length - 1] = at;
    } while (at < text.length);
    this.text = text;
    return (this.segments = segments);
  }
}

export function parsePath(text: string): Path {
  return new PathReader().read(text);
}

/** Adds the segment at `start` to `segments`, and returns where it ends. */
function readSegment(text: string, start: number, segments: Segment[]): number {
  let word: string;
  let end: number;
  if (text[start] === "[") {
    if (text[start + 1] === "'" || text[start + 1] === '"')
      return readQuoted(text, start, segments);
    BRACKETED_INDEX.lastIndex = start;
    if (!BRACKETED_INDEX.test(text)) throw malformed(text, start);
    end = BRACKETED_INDEX.lastIndex;
    word = text.slice(start + 1, end - 1);
  } else {
    const wordStart = (BARE_SEGMENT.lastIndex = start ? start + 1 : 0);
    if ((start && text[start] !== ".") || !BARE_SEGMENT.test(text)) throw malformed(text, start);
    end = BARE_SEGMENT.lastIndex;
    word = text.slice(wordStart, end);
  }
  // Too many digits for a number to keep can only be a key.
  segments.push(start && isIndex(word) && Number.isSafeInteger(+word) ? +word : word);
  return end;
}

function readQuoted(text: string, start: number, segments: Segment[]): number {
  const mark = text[start + 1];
  let end = start + 2;
  while (end < text.length && text[end] !== mark) end += text[end] === "\\" ? 2 : 1;
  if (text[end + 1] !== "]") throw malformed(text, start);
  segments.push(
    replaceEach(text.slice(start + 2, end), /\\(?:u[\da-fA-F]{4}|[^])/g, (escape) => {
      if (escape === "\\u") throw malformed(text, start);
      return escape.length > 2 ? String.fromCharCode(parseInt(escape.slice(2), 16)) : escape[1]!;
    }),
  );
  return end + 2;
}

function malformed(text: string, offset: number): StacheError {
  const reason = `The path ${quote(text)} is malformed at character ${offset + 1}. Write a.b or a[0], and quote any other key: a['b.c'].`;
  return new StacheError("BAD_PATH", reason);
}

/** The canonical spelling of `parent`, which may be empty, with one more segment. */
export function appendSegment(parent: string, segment: Segment): string {
  if (typeof segment === "number") return `${parent}[${segment}]`;
  if (!NEEDS_QUOTES.test(segment)) return parent ? `${parent}.${segment}` : segment;
  const escaped = replaceEach(segment, NEEDS_ESCAPE, (character) =>
    character === "\\" || character === "'" ? `\\${character}` : unicodeEscape(character),
  );
  return `${parent}['${escaped}']`;
}

export function formatPath(path: Path): string {
  return path.reduce<string>(appendSegment, "");
}

/** A path as a message names it. */
export function describePath(path: Path): string {
  return shorten(formatPath(path)) || "The root";
}
