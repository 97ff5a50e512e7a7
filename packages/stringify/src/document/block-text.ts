// A block as written, and the same block with a new text or new attributes.
import {
  type BlockOffsets,
  isEscaped,
  readValue,
  replaceEach,
  type Span,
  toLineFeeds,
  type WrittenPath,
} from "@stache-backwards/core/internal";
import type { BlockValue } from "../block.js";
import { layOutBody, printClosingTag } from "../print/block.js";
import type { TypedText } from "../print/leaf.js";
import { getAttribute, setAttribute } from "../print/tag.js";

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
  /** `offsets` count in `source`, and `path` is the one that the tag spells. */
  constructor(
    private readonly source: string,
    private readonly offsets: BlockOffsets,
    readonly name: string,
    readonly path: WrittenPath,
  ) {}

  static of(name: string, path: WrittenPath, { tag, lead, text, trail }: Parts): BlockText {
    const source = tag + lead + text + trail + printClosingTag(name);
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

  /** No path is empty, so printing will write its address. */
  static empty(name: string): BlockText {
    return BlockText.of(name, [], { tag: `{{{{${name} key=""}}}}`, lead: "", text: "", trail: "" });
  }

  get tag(): string {
    return this.source.slice(this.offsets.start, this.offsets.tagEnd);
  }

  get lead(): string {
    return this.source.slice(this.offsets.tagEnd, this.offsets.textStart);
  }

  get text(): string {
    return this.source.slice(this.offsets.textStart, this.offsets.textEnd);
  }

  get trail(): string {
    return this.source.slice(this.offsets.textEnd, this.offsets.bodyEnd);
  }

  /** Where the block stands in a text, if it was read from that. */
  spanIn(text: string): Span | undefined {
    return text === this.source ? this.offsets : undefined;
  }

  with(parts: Partial<Parts>): BlockText {
    const { name, path, tag, lead, text, trail } = this;
    return BlockText.of(name, path, { tag, lead, text, trail, ...parts });
  }

  toString(): string {
    return this.source.slice(this.offsets.start, this.offsets.end);
  }
}

/** The block's text, with LF line ends, decoded, and before any `type` or `escape`. */
export function textOf({ tag, text }: BlockText): string {
  return readValue(toLineFeeds(text), { encoding: getAttribute(tag, "encoding") }) as string;
}

export function withAttributesOf(block: BlockText, value: BlockValue): BlockText {
  let { tag } = block;
  if (value.escape || isEscaped(getAttribute(tag, "escape")))
    tag = setAttribute(tag, "escape", value.escape || undefined);
  if (value.lang !== undefined) tag = setAttribute(tag, "lang", value.lang || undefined);
  return block.with({ tag });
}

export function withText(
  block: BlockText,
  { text: given, type }: TypedText,
  fileLineEnd: string,
): BlockText {
  const old = textOf(block);
  const staysTyped = type !== undefined && getAttribute(block.tag, "type") !== undefined;
  // The whitespace around a typed text is layout.
  const text = staysTyped
    ? old.slice(0, old.length - old.trimStart().length) + given + old.slice(old.trimEnd().length)
    : given;
  let tag = setAttribute(block.tag, "type", type);
  if (text === old) return block.with({ tag });

  const { stored, isEncoded, startsBelow } = layOutBody(
    text,
    getAttribute(tag, "encoding") !== undefined,
  );
  if (isEncoded) tag = setAttribute(tag, "encoding", "backslash");
  const lineEnd = firstLineEnd(block.lead + block.text) ?? fileLineEnd;
  const startedOnTagLine = !block.lead && firstLineEnd(block.text) !== undefined;
  const staysOnTagLine = startedOnTagLine && (staysTyped || /^[^\s}]/.test(stored));
  let lead = "";
  if (startsBelow && !staysOnTagLine) lead = firstLineEnd(block.lead) ? block.lead : lineEnd;
  const trail = text.endsWith("\n") ? block.trail : "";
  return block.with({ tag, lead, text: withLineEnds(stored, lineEnd), trail });
}
