// The syntax of the `path` attribute: reading it, and spelling it.
import type { Segment } from "./content.js";
import { StacheError } from "../errors/error.js";
import { MAX_DEPTH, tooDeep } from "../errors/limits.js";
import { quote, shorten, unicodeEscape } from "../errors/printable.js";
import { replaceEach } from "../text/replace.js";
import { replaceEscapes } from "../values/backslash.js";
import { skipQuoted } from "../values/json.js";

const DOT = 0x2e;
const OPENING_BRACKET = 0x5b;
const CLOSING_BRACKET = 0x5d;
const DOUBLE_QUOTE = 0x22;
const SINGLE_QUOTE = 0x27;
const DIGIT_NINE = 0x39;
const PLAIN_WORD = /^[A-Za-z_][\w-]*$/;
const NEEDS_QUOTES = /^\d*$|[\s.[\]'"\\\p{Cc}\p{Cs}\ufffd]/u;
const NEEDS_ESCAPE = /[\\'\p{Cc}\p{Cs}\ufffd]/gu;

/** `[+]` or `[=]`: an item of an unnumbered list. */
export interface ListMark {
  readonly sign: "+" | "=";
}

export const NEXT_ITEM: ListMark = { sign: "+" };
export const SAME_ITEM: ListMark = { sign: "=" };

/** A path as a file has it, before its marks are counted into numbers. */
export type WrittenPath = readonly (Segment | ListMark)[];

export function isMark(segment: Segment | ListMark | undefined): segment is ListMark {
  return typeof segment === "object";
}

export function listMark(startsItem: boolean): ListMark {
  return startsItem ? NEXT_ITEM : SAME_ITEM;
}

/** Too many digits for a number to keep can only be a key. */
export function isIndex(word: string): boolean {
  return word.charCodeAt(0) <= DIGIT_NINE && /^(?:0|[1-9]\d{0,14})$/.test(word);
}

/**
 * Reads a run of paths where they stand in a text. Neighbours share most segments, so it compares
 * each path with the one before, and reads only what differs.
 */
export class PathReader {
  /** The last path. The next one reuses this array, so copy it to keep it. */
  readonly segments: (Segment | ListMark)[] = [];
  /** Whether any path so far had a mark. */
  sawMark = false;
  /** How many segments it has in common with the path before it. */
  shared = 0;
  /** Where each segment ends, counted from the start of the path. */
  readonly ends: number[] = [];

  #text = "";
  #start = 0;
  #end = 0;

  read(text: string, start: number, end: number): void {
    const { segments, ends } = this;
    const common = this.#countCommonCharacters(text, start, end);
    // `a.b` and `a.bc` start alike, so the character after a segment must be the same too.
    let shared = segments.length;
    while (shared > 0 && ends[shared - 1]! >= common) shared--;
    while (segments.length > shared) segments.pop();
    this.shared = shared;
    this.#text = text;
    this.#start = start;
    this.#end = end;

    let at = shared ? start + ends[shared - 1]! : start;
    do {
      if (segments.length === MAX_DEPTH) throw tooDeep("The path");
      const isBracketed = at < end && text.charCodeAt(at) === OPENING_BRACKET;
      at = isBracketed ? this.#readBracketed(at) : this.#readBare(at);
      ends[segments.length - 1] = at - start;
    } while (at < end);
  }

  /** Takes one key for the whole path, as the `key` attribute gives it. */
  setKey(key: string): void {
    const { segments } = this;
    while (segments.length) segments.pop();
    segments.push(key);
    this.shared = 0;
    this.ends[0] = 0;

    this.#end = this.#start;
  }

  #countCommonCharacters(text: string, start: number, end: number): number {
    const previous = this.#text;
    const previousStart = this.#start;
    const most = Math.min(end - start, this.#end - previousStart);

    let count = 0;
    while (
      count < most &&
      text.charCodeAt(start + count) === previous.charCodeAt(previousStart + count)
    )
      count++;
    return count;
  }

  /** Reads `name` at the start of a path, or `.name` after it, and returns where that ends. */
  #readBare(at: number): number {
    const { segments } = this;
    const text = this.#text;
    const end = this.#end;
    const isFirst = segments.length === 0;
    if (!isFirst && text.charCodeAt(at) !== DOT) throw this.#malformed();
    const wordStart = isFirst ? at : at + 1;
    let wordEnd = wordStart;
    for (; wordEnd < end; wordEnd++) {
      const code = text.charCodeAt(wordEnd);
      if (code === DOT || code === OPENING_BRACKET || code === CLOSING_BRACKET) break;
    }
    if (wordEnd === wordStart || isQuote(text.charCodeAt(wordStart))) throw this.#malformed();
    this.#addWord(text.slice(wordStart, wordEnd));
    return wordEnd;
  }

  /** Reads `[0]`, `[+]`, `[=]` or `['any key']`, and returns where that ends. */
  #readBracketed(at: number): number {
    const text = this.#text;
    const end = this.#end;
    const isQuoted = at + 1 < end && isQuote(text.charCodeAt(at + 1));
    const close = isQuoted ? skipQuoted(text, at + 1) : text.indexOf("]", at);
    if (close < 0 || close >= end || text.charCodeAt(close) !== CLOSING_BRACKET)
      throw this.#malformed();

    const inside = text.slice(at + 1, close);
    if (isQuoted) this.segments.push(this.#unquote(inside));
    else if (inside === "+" || inside === "=") this.#addMark(listMark(inside === "+"));
    else if (inside === "")
      throw this.#malformed("Write [+] to start an item, or [=] to continue the latest one.");
    else if (/^(?:0|[1-9]\d*)$/.test(inside)) this.#addWord(inside);
    else throw this.#malformed();
    return close + 1;
  }

  #addWord(word: string): void {
    const { segments } = this;
    segments.push(segments.length > 0 && isIndex(word) ? Number(word) : word);
  }

  #addMark(mark: ListMark): void {
    if (this.segments.length === 0)
      throw this.#malformed(`A file holds an object, so name the list: items[${mark.sign}].`);
    this.segments.push(mark);
    this.sawMark = true;
  }

  #unquote(quoted: string): string {
    return replaceEscapes(quoted.slice(1, -1), (character) => {
      if (character === "u") throw this.#malformed();
      return character;
    });
  }

  #malformed(
    advice = "Write a.b for a key, a[0] or a[+] for an item, or a['any key'].",
  ): StacheError {
    const path = quote(this.#text.slice(this.#start, this.#end));
    return new StacheError("BAD_PATH", `${path} is a malformed path. ${advice}`);
  }
}

function isQuote(code: number): boolean {
  return code === SINGLE_QUOTE || code === DOUBLE_QUOTE;
}

export function parsePath(text: string): WrittenPath {
  const reader = new PathReader();
  reader.read(text, 0, text.length);
  return reader.segments;
}

/** Where each segment of a sound path ends in its text. */
export function segmentEnds(text: string): number[] {
  const reader = new PathReader();
  reader.read(text, 0, text.length);
  return reader.ends;
}

/** The canonical spelling of one segment, with the dot or the brackets that join it to the one before. */
export function spellSegment(segment: Segment | ListMark, isFirst: boolean): string {
  if (isMark(segment)) return `[${segment.sign}]`;
  if (typeof segment === "number") return `[${segment}]`;
  if (PLAIN_WORD.test(segment) || !NEEDS_QUOTES.test(segment))
    return isFirst ? segment : `.${segment}`;
  const escaped = replaceEach(segment, NEEDS_ESCAPE, (character) =>
    character === "\\" || character === "'" ? `\\${character}` : unicodeEscape(character),
  );
  return `['${escaped}']`;
}

export function spellPath(path: WrittenPath): string {
  return path.reduce<string>((text, segment, depth) => text + spellSegment(segment, !depth), "");
}

/** A path as a message names it. */
export function describePath(path: WrittenPath): string {
  return shorten(spellPath(path)) || "The root";
}
