// A block as written, and the same block with a new text or new attributes.
import {
  type BlockOffsets,
  closingTag,
  encodeBackslashes,
  isEscaped,
  type Literal,
  needsEncoding,
  readValue,
  replaceEach,
  type Span,
  toLineFeeds,
  type WrittenPath,
} from "@stache-backwards/core/internal";
import { type BlockValue, knownAttributesOf, ownAttributesOf } from "../../block.js";
import { layOutBody } from "../../print/block.js";
import type { TypedText } from "../../print/leaf.js";
import { getAttribute, setAttribute } from "../../print/tag.js";
import { protectJson } from "../json/json-layout.js";

export function withLineEnds(text: string, lineEnd: string): string {
  return lineEnd === "\n" ? text : replaceEach(text, /\n/g, () => lineEnd);
}

export function firstLineEnd(text: string): string | undefined {
  return /\r\n?|\n/.exec(text)?.[0];
}

/** The parts of a block, in order. Its closing tag follows them. */
interface Parts {
  tag: string;
  /** What a standalone opening tag drops. */
  lead: string;
  text: string;
  /** What a standalone closing tag drops. */
  trail: string;
}

/** A block that no edit touches stays one piece of its source, so its parts are only cut out on demand. */
export class BlockText implements Parts {
  readonly #source: string;
  readonly #offsets: BlockOffsets;

  /** `offsets` count in `source`, and `path` is the one that the tag spells. */
  constructor(
    source: string,
    offsets: BlockOffsets,
    readonly name: string,
    readonly path: WrittenPath,
  ) {
    this.#source = source;
    this.#offsets = offsets;
  }

  static of(name: string, path: WrittenPath, { tag, lead, text, trail }: Parts): BlockText {
    const source = tag + lead + text + trail + closingTag(name);
    const textStart = tag.length + lead.length;
    const textEnd = textStart + text.length;
    const offsets = {
      start: 0,
      tagEnd: tag.length,
      textStart,
      textEnd,
      bodyEnd: textEnd + trail.length,
      end: source.length,
    };
    return new BlockText(source, offsets, name, path);
  }

  /** A new block. Its empty path matches no address, so printing writes the right one. */
  static empty(name: string): BlockText {
    return BlockText.of(name, [], { tag: `{{{{${name} key=""}}}}`, lead: "", text: "", trail: "" });
  }

  get tag(): string {
    return this.#source.slice(this.#offsets.start, this.#offsets.tagEnd);
  }

  get lead(): string {
    return this.#source.slice(this.#offsets.tagEnd, this.#offsets.textStart);
  }

  get text(): string {
    return this.#source.slice(this.#offsets.textStart, this.#offsets.textEnd);
  }

  get trail(): string {
    return this.#source.slice(this.#offsets.textEnd, this.#offsets.bodyEnd);
  }

  /** Where the block stands in a text, if it was read from that. */
  spanIn(text: string): Span | undefined {
    return text === this.#source ? this.#offsets : undefined;
  }

  with(parts: Partial<Parts>): BlockText {
    const { name, path, tag, lead, text, trail } = this;
    return BlockText.of(name, path, { tag, lead, text, trail, ...parts });
  }

  toString(): string {
    return this.#source.slice(this.#offsets.start, this.#offsets.end);
  }
}

/** The block's text, with LF line ends, decoded, and before any `type` or `escape`. */
export function textOf({ tag, text }: BlockText): string {
  return readValue(toLineFeeds(text), { encoding: getAttribute(tag, "encoding") }) as string;
}

export function hasEscape({ tag }: BlockText): boolean {
  return isEscaped(getAttribute(tag, "escape"));
}

/** The text of a `type="json"` block, without the whitespace around it. */
export function jsonOf(block: BlockText): string {
  return textOf(block).trim();
}

/** Where a character of the block's text stands in the text as it is stored, with its line ends and its encoding. */
export function storedOffset({ tag, text }: BlockText, offset: number): number {
  const longSpellings =
    getAttribute(tag, "encoding") === undefined ? /\r\n/g : /\r\n|\\(?:u.{4}|.)/g;
  let stored = offset;
  for (const { 0: spelling, index } of text.matchAll(longSpellings)) {
    if (index >= stored) break;
    stored += spelling.length - 1;
  }
  return stored;
}

/** `undefined` removes an attribute. */
export function withAttributes(
  block: BlockText,
  attributes: [string, Literal | undefined][],
): BlockText {
  return block.with({
    tag: attributes.reduce((tag, [name, value]) => setAttribute(tag, name, value), block.tag),
  });
}

/** The attributes that a `block()` changes. It always says whether there is an escape, and leaves what else it does not name. */
export function attributeChanges(
  { tag }: BlockText,
  value: BlockValue,
): [string, Literal | undefined][] {
  const isChanged = ([name, given]: [string, unknown]): boolean =>
    name === "escape"
      ? Boolean(given) || isEscaped(getAttribute(tag, name))
      : name !== "type" && given !== undefined;
  const changes = knownAttributesOf(value)
    .filter(isChanged)
    .map(([name, given]): [string, Literal | undefined] => [name, given || undefined]);
  return [...changes, ...ownAttributesOf(value)];
}

/** Splices new JSON into a block. What it has in common with the old, at both ends, stays byte for byte. */
export function withJson(block: BlockText, json: string, fileLineEnd: string): BlockText {
  const old = textOf(block);
  const isEncoded = getAttribute(block.tag, "encoding") !== undefined;
  const text = padLike(old, !isEncoded && needsEncoding(json) ? protectJson(json) : json);
  const most = Math.min(old.length, text.length);
  let start = 0;
  while (start < most && old[start] === text[start]) start++;
  let end = 0;
  while (start + end < most && old.at(-end - 1) === text.at(-end - 1)) end++;

  const middle = text.slice(start, text.length - end);
  const stored = withLineEnds(
    isEncoded ? encodeBackslashes(middle) : middle,
    lineEndOf(block, fileLineEnd),
  );
  const spliced =
    block.text.slice(0, storedOffset(block, start)) +
    stored +
    block.text.slice(storedOffset(block, old.length - end));
  const result = block.with({ text: spliced });
  // A splice can cut a surrogate pair in two, or make `{{{{` or CRLF out of two pieces. Then write the text anew.
  return !needsEncoding(toLineFeeds(spliced)) && textOf(result) === text
    ? result
    : withText(block, { text, type: "json" }, fileLineEnd, true);
}

/** The whitespace around a typed text is layout. */
function padLike(old: string, text: string): string {
  return old.slice(0, old.length - old.trimStart().length) + text + old.slice(old.trimEnd().length);
}

function lineEndOf(block: BlockText, fileLineEnd: string): string {
  return firstLineEnd(block.lead + block.text) ?? fileLineEnd;
}

/** A typed text keeps the whitespace that was around the old one, unless it `isExact`. */
export function withText(
  block: BlockText,
  { text: given, type }: TypedText,
  fileLineEnd: string,
  isExact = false,
): BlockText {
  const old = textOf(block);
  const oldType = getAttribute(block.tag, "type");
  const staysTyped = type !== undefined && oldType !== undefined;
  const text = staysTyped && !isExact ? padLike(old, given) : given;
  let tag = setAttribute(block.tag, "type", type);
  const wasJson = oldType === "json" && getAttribute(tag, "lang") === "json";
  if (wasJson && type !== "json") tag = setAttribute(tag, "lang", undefined);
  if (text === old) return block.with({ tag });

  const { stored, isEncoded, startsBelow } = layOutBody(
    text,
    getAttribute(tag, "encoding") !== undefined,
  );
  if (isEncoded) tag = setAttribute(tag, "encoding", "backslash");
  const lineEnd = lineEndOf(block, fileLineEnd);
  const startedOnTagLine = !block.lead && firstLineEnd(block.text) !== undefined;
  const staysOnTagLine = startedOnTagLine && (staysTyped || /^[^\s}]/.test(stored));
  let lead = "";
  const keepsLayout = staysTyped && firstLineEnd(block.lead) !== undefined;
  if (keepsLayout || (startsBelow && !staysOnTagLine))
    lead = firstLineEnd(block.lead) ? block.lead : lineEnd;
  const trail = text.endsWith("\n") ? block.trail : "";
  return block.with({ tag, lead, text: withLineEnds(stored, lineEnd), trail });
}
