import type { Path, Segment } from "./content.js";
import { StacheError } from "./error.js";
import { MAX_DEPTH, tooDeep } from "./limits.js";
import { quote, shorten, unicodeEscape } from "./printable.js";
import { replaceEach } from "./replace.js";

const DOT = 0x2e;
const OPENING_BRACKET = 0x5b;
const BARE_SEGMENT = /[^.[\]'"][^.[\]]*/y;
const BRACKETED_INDEX = /\[(?:0|[1-9]\d*)\]/y;
const INDEX = /^(?:0|[1-9]\d*)$/;
const PLAIN_WORD = /^[A-Za-z_][\w-]*$/;
const NEEDS_QUOTES = /^\d*$|[\s.[\]'"\\\p{Cc}\p{Cs}\ufffd]/u;
const NEEDS_ESCAPE = /[\\'\p{Cc}\p{Cs}\ufffd]/gu;

export function isIndex(text: string): boolean {
  const first = text.charCodeAt(0);
  return first >= 48 && first <= 57 && INDEX.test(text);
}

/** Parses a run of paths. Neighbours share most segments, so only what differs is read. */
export class PathReader {
  private readonly segments: Segment[] = [];
  /** For each segment that another follows, the path's text up to and with the next separator. */
  private readonly prefixes: string[] = [];

  /** The result is reused by the next call, so copy it to keep it. */
  read(text: string): Path {
    const { segments, prefixes } = this;
    let at = 0;
    while (prefixes.length) {
      const prefix = prefixes[prefixes.length - 1]!;
      // Quicker in V8 than `startsWith`, for a prefix that is not a constant.
      if (text.indexOf(prefix) === 0) {
        at = prefix.length - 1;
        break;
      }
      prefixes.pop();
    }
    while (segments.length > prefixes.length) segments.pop();
    for (;;) {
      if (segments.length === MAX_DEPTH) throw tooDeep("The path");
      at = readSegment(text, at, segments);
      if (at === text.length) return segments;
      prefixes[prefixes.length] = text.slice(0, at + 1);
    }
  }
}

export function parsePath(text: string): Path {
  return new PathReader().read(text);
}

/** Adds the segment at `start` to `segments`, and returns where it ends. */
function readSegment(text: string, start: number, segments: Segment[]): number {
  const first = text.charCodeAt(start);
  if (first === OPENING_BRACKET) return readBracketed(text, start, segments);
  const wordStart = (BARE_SEGMENT.lastIndex = start ? start + 1 : 0);
  if ((start && first !== DOT) || !BARE_SEGMENT.test(text)) throw malformed(text, start);
  const end = BARE_SEGMENT.lastIndex;
  const word = text.slice(wordStart, end);
  segments[segments.length] = start ? toSegment(word) : word;
  return end;
}

// Too many digits for a number to keep can only be a key.
function toSegment(word: string): Segment {
  return isIndex(word) && Number.isSafeInteger(+word) ? +word : word;
}

function readBracketed(text: string, start: number, segments: Segment[]): number {
  if (text[start + 1] === "'" || text[start + 1] === '"') return readQuoted(text, start, segments);
  BRACKETED_INDEX.lastIndex = start;
  if (!BRACKETED_INDEX.test(text)) throw malformed(text, start);
  const end = BRACKETED_INDEX.lastIndex;
  const word = text.slice(start + 1, end - 1);
  segments.push(start ? toSegment(word) : word);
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

/** Whether a segment is written after a dot, rather than in brackets. */
export function isBare(segment: Segment): boolean {
  return typeof segment === "string" && (PLAIN_WORD.test(segment) || !NEEDS_QUOTES.test(segment));
}

/** The canonical spelling of `parent`, which may be empty, with one more segment. */
export function appendSegment(parent: string, segment: Segment): string {
  if (typeof segment === "number") return `${parent}[${segment}]`;
  if (isBare(segment)) return parent ? `${parent}.${segment}` : segment;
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
