import type { WrittenPath } from "../data/path.js";
import type { Path } from "../data/content.js";
import type { Source, Span } from "../text/source.js";
import { DEFAULT_BLOCK_NAME } from "./names.js";
import { type OpeningTag, readOpeningTag } from "./tag.js";

export interface BlockOffsets extends Span {
  /** The body lies between these two. */
  tagEnd: number;
  bodyEnd: number;
  /** The text is the body without what standalone tags drop. */
  textStart: number;
  textEnd: number;
}

export class Block implements BlockOffsets {
  readonly kind = "block";
  readonly name: string;
  readonly start: number;
  readonly tagEnd: number;
  readonly textStart: number;
  readonly textEnd: number;
  readonly bodyEnd: number;
  readonly end: number;
  /** Absent if the block is not content, or its address is broken. */
  path: Path | undefined = undefined;
  /** The same with its `[+]` and `[=]`. */
  written: WrittenPath | undefined = undefined;
  /** Whether its tag is canonical, with an address and nothing else: `{{{{content key="a"}}}}`. */
  readonly isBare: boolean;
  readonly #source: Source;
  #knownTag?: OpeningTag;

  /** For speed, a tag in the usual spelling is only parsed into attributes when this is first read. */
  constructor(source: Source, offsets: BlockOffsets, isBare: boolean, knownTag?: OpeningTag) {
    this.#source = source;
    this.#knownTag = knownTag;
    this.isBare = isBare;
    this.name = knownTag?.name ?? DEFAULT_BLOCK_NAME;
    this.start = offsets.start;
    this.tagEnd = offsets.tagEnd;
    this.textStart = offsets.textStart;
    this.textEnd = offsets.textEnd;
    this.bodyEnd = offsets.bodyEnd;
    this.end = offsets.end;
  }

  get tag(): OpeningTag {
    this.#knownTag ??= readOpeningTag(this.#source, { position: this.start }, this.name);
    return this.#knownTag;
  }
}

/** A comment, or loose text without the whitespace around it. */
interface RemarkNode extends Span {
  kind: "comment" | "text";
}

export type Node = Block | RemarkNode;
