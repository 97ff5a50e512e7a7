// Where the keys, values and comments of a TOML text stand. The parser gives only data, and keeps no order of keys such as 2024.
import type { Path, Segment } from "@stache-backwards/core";
import {
  checkDepth,
  type Source,
  type Span,
  spellPath,
  type Splice,
} from "@stache-backwards/core/internal";
import { parse } from "smol-toml";
import type { Member } from "../shared/attach-comments.js";

const KEY_PART = /[ \t]*([\w-]+|"(?:[^"\\\n]|\\.)*"|'[^'\n]*')[ \t]*/y;
/** A number, a boolean or a date, which may have a space before its time. */
const WORD = /\d{4}-\d\d-\d\d \d\d:[\w.:+-]+|[\w.:+-]+/y;

export class TomlLayout {
  readonly members: Member[] = [];
  readonly comments: Span[] = [];
  readonly words: (Splice & { path: Path })[] = [];
  /** How many tables each `[[name]]` has so far. */
  readonly #tableCounts = new Map<string, number>();
  #at = 0;
  readonly #text: string;
  readonly #source: Source;

  /** The text must be sound. Throws if it is too deep. */
  constructor(source: Source) {
    const { text } = source;
    this.#source = source;
    this.#text = text;
    let table: Path = [];
    while (this.#skipSpace() < text.length) {
      if (text[this.#at] === "[") table = this.#readHeader();
      else this.#readPair(table);
    }
  }

  /** Skips comments and commas too. */
  #skipSpace(): number {
    const filler = /[\s,]+|#[^\n]*/y;
    filler.lastIndex = this.#at;
    for (let match = filler.exec(this.#text); match; match = filler.exec(this.#text)) {
      this.#at = filler.lastIndex;
      if (match[0].startsWith("#")) this.comments.push({ start: match.index, end: this.#at });
    }
    return this.#at;
  }

  #readHeader(): Path {
    const start = this.#at;
    const brackets = this.#text.startsWith("[[", start) ? 2 : 1;
    this.#at += brackets;
    const keys = this.#readKeys();
    this.#at += brackets;
    this.#checkDepth(keys, start);
    const path: Segment[] = [];
    keys.forEach((key, depth) => {
      path.push(key);
      const name = spellPath(path);
      if (brackets === 2 && depth === keys.length - 1)
        this.#tableCounts.set(name, (this.#tableCounts.get(name) ?? 0) + 1);
      if (this.#tableCounts.has(name)) path.push(this.#tableCounts.get(name)! - 1);
    });
    this.#checkDepth(path, start);
    this.members.push({ path, start, end: this.#at });
    return path;
  }

  #checkDepth({ length }: Path, start: number): void {
    checkDepth(length, "The TOML", (error) => this.#source.place(error, start));
  }

  #readKeys(): string[] {
    const keys: string[] = [];
    for (;;) {
      KEY_PART.lastIndex = this.#at;
      const written = KEY_PART.exec(this.#text)![1]!;
      keys.push(/^["']/.test(written) ? (parse(`key = ${written}`).key as string) : written);
      this.#at = KEY_PART.lastIndex;
      if (this.#text[this.#at] !== ".") return keys;
      this.#at++;
    }
  }

  #readPair(table: Path): void {
    const start = this.#at;
    const path = [...table, ...this.#readKeys()];
    this.#at += "=".length;
    this.#skipSpace();
    this.#readValue(path, start);
  }

  #readValue(path: Path, start: number): void {
    const text = this.#text;
    this.#checkDepth(path, start);
    const member = { path, start, end: start };
    this.members.push(member);
    const opening = text[this.#at]!;
    if (opening === "[" || opening === "{") {
      this.#at++;
      for (let index = 0; !"]}".includes(text[this.#skipSpace()]!); index++) {
        if (opening === "[") this.#readValue([...path, index], this.#at);
        else this.#readPair(path);
      }
      this.#at++;
    } else if (opening === '"' || opening === "'") {
      this.#at = skipTomlString(text, this.#at);
    } else {
      WORD.lastIndex = this.#at;
      this.words.push({ path, start: this.#at, text: WORD.exec(text)![0], end: WORD.lastIndex });
      this.#at = WORD.lastIndex;
    }
    member.end = this.#at;
  }
}

export function skipTomlString(text: string, start: number): number {
  const quoteMark = text[start]!;
  const mark = text.startsWith(quoteMark.repeat(3), start) ? quoteMark.repeat(3) : quoteMark;
  let at = start + mark.length;
  while (at < text.length && !text.startsWith(mark, at))
    at += text[at] === "\\" && quoteMark === '"' ? 2 : 1;
  // A multi-line string may end in quotes of its own.
  while (mark.length === 3 && text[at + 3] === quoteMark) at++;
  return at + mark.length;
}
