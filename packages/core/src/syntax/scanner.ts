// The one reader of the syntax.
import type { Source } from "../text/source.js";
import { skipSpace } from "../text/whitespace.js";
import { closingTag, DEFAULT_BLOCK_NAME } from "./names.js";
import { Block, type Node } from "./nodes.js";
import { afterStandaloneOpen, beforeStandaloneClose, endsLine, startsLine } from "./standalone.js";
import { type OpeningTag, opensBlock, readOpeningTag } from "./tag.js";
import { longClosingTag, longOpeningTag, resembles, unclosedBlock, wrongOpening } from "./typos.js";

const CLOSING_BRACE = 0x7d;
const LETTER_K = 0x6b;
const QUOTED = '"[^"\\\\\\r]*"';
const OWN_ATTRIBUTE = `data-[\\w-]+=${QUOTED}`;
/** Nearly every tag starts so: canonical, with its address at a known offset. */
const USUAL_START = new RegExp(`\\{\\{\\{\\{content (?:path|key)=${QUOTED}`, "y");
/** And ends so: with a type, a language or a few attributes of the user's own, none of them twice. */
const USUAL_END = new RegExp(
  `(?: type="[a-z]+")?(?: lang=${QUOTED})?` +
    `(?: (data-[\\w-]+=)${QUOTED}(?!(?: ${OWN_ATTRIBUTE}){0,3} \\1)){0,4}\\}\\}\\}\\}`,
  "y",
);
const CONFLICT_MARKER = /^[^\S\n\r\u2028\u2029]*(?:([<>|])\1{6}(?!\S)|={7}[ \t]*$)/m;

/**
 * Steps through the blocks, comments and loose text of a source. It reports each as offsets in its
 * own fields, and makes a node only for a reader that asks, since most need none.
 */
export class Scanner {
  kind: Node["kind"] = "text";
  start = 0;
  end = 0;
  /** Of a block, as in `BlockOffsets`. */
  tagEnd = 0;
  bodyEnd = 0;
  textStart = 0;
  textEnd = 0;
  /** Of a block with a usual tag: its address, between the quotes. */
  addressStart = 0;
  addressEnd = 0;
  isKey = false;
  /** Of a block with a usual tag: its `type`, if it has one. */
  type: string | undefined = undefined;
  /** Of a block with any other tag. */
  unusualTag: OpeningTag | undefined = undefined;
  readonly #blockName: string;

  /** Blocks can have any name: `blockName` only explains faults. After one, `position` is how far reading had come. */
  constructor(
    readonly source: Source,
    blockName: string,
    public position = 0,
  ) {
    this.#blockName = blockName;
  }

  /** Moves to the next node, and tells whether there is one. */
  next(): boolean {
    const { text } = this.source;
    const start = skipSpace(text, this.position);
    this.start = start;
    this.position = start;
    if (start === text.length) return false;

    if (this.#readUsualTag()) this.#readBody(DEFAULT_BLOCK_NAME);
    else if (text.startsWith("{{{{", start)) this.#readUnusualBlock();
    else if (text.startsWith("{{", start)) this.#readComment();
    else this.#readLooseText();
    this.position = this.end;
    return true;
  }

  node(): Node {
    const { kind, start, end } = this;
    return kind === "block" ? this.block() : { kind, start, end };
  }

  block(): Block {
    const isBare = !this.unusualTag && this.tagEnd === this.addressEnd + '"}}}}'.length;
    return new Block(this.source, this, isBare, this.unusualTag);
  }

  /** Tells whether a usual tag starts here. */
  #readUsualTag(): boolean {
    const { text } = this.source;
    USUAL_START.lastIndex = this.start;
    if (!USUAL_START.test(text)) return false;
    const afterAddress = USUAL_START.lastIndex;
    this.type = undefined;
    if (text.startsWith("}}}}", afterAddress)) {
      this.tagEnd = afterAddress + "}}}}".length;
    } else {
      USUAL_END.lastIndex = afterAddress;
      if (!USUAL_END.test(text)) return false;
      this.tagEnd = USUAL_END.lastIndex;
      if (text.startsWith(' type="', afterAddress)) {
        const typeStart = afterAddress + ' type="'.length;
        this.type = text.slice(typeStart, text.indexOf('"', typeStart));
      }
    }
    const attributeStart = this.start + "{{{{content ".length;
    this.isKey = text.charCodeAt(attributeStart) === LETTER_K;
    this.addressStart = attributeStart + (this.isKey ? 'key="'.length : 'path="'.length);
    this.addressEnd = afterAddress - 1;
    this.unusualTag = undefined;
    return true;
  }

  #readUnusualBlock(): void {
    this.unusualTag = readOpeningTag(this.source, this, this.#blockName);
    this.tagEnd = this.unusualTag.end;
    this.#readBody(this.unusualTag.name);
  }

  #readBody(name: string): void {
    const { source, start, tagEnd } = this;
    const { text } = source;
    const bodyEnd = this.#findClosingTag(name);
    const end = bodyEnd + name.length + "{{{{/}}}}".length;
    this.kind = "block";
    this.bodyEnd = bodyEnd;
    this.end = end;
    this.position = end;

    if (end < text.length && text.charCodeAt(end) === CLOSING_BRACE) {
      throw longClosingTag(source, { start: bodyEnd, end: end + 1 }, name);
    }
    // A text may start with `}`. But if that is all that follows the tag on its line, it is a fifth brace.
    const startsWithBrace = text.charCodeAt(tagEnd) === CLOSING_BRACE;
    if (startsWithBrace && endsLine(text, tagEnd + 1) && startsLine(text, bodyEnd)) {
      throw longOpeningTag(source, tagEnd);
    }

    const textStart = afterStandaloneOpen(text, tagEnd);
    const textEnd = beforeStandaloneClose(text, bodyEnd);
    this.textStart = textStart > tagEnd && startsLine(text, start) ? textStart : tagEnd;
    this.textEnd = textEnd < bodyEnd && endsLine(text, end) ? textEnd : bodyEnd;
  }

  #findClosingTag(name: string): number {
    const { source } = this;
    const blockName = this.#blockName;
    const { text } = source;
    const closing = closingTag(name);

    let depth = 1;
    for (let at = text.indexOf("{{{{", this.tagEnd); at >= 0; at = text.indexOf("{{{{", at + 1)) {
      if (text.startsWith(closing, at)) depth--;
      else if (opensBlock(text, at, name)) depth++;
      if (depth === 0) return at;
    }
    this.position = text.length;
    const isMisspelt = name !== blockName && resembles(name, blockName);
    throw isMisspelt
      ? wrongOpening(source, this.start, blockName)
      : unclosedBlock(source, this.block().tag, blockName);
  }

  #readComment(): void {
    const { source, start } = this;
    const opening = /^\{\{~?!(--)?/.exec(source.text.slice(start, start + 6));
    if (!opening) throw wrongOpening(source, start, this.#blockName);
    const dashes = opening[1] ?? "";
    const ending = dashes ? /--~?\}\}/g : /\}\}/g;
    ending.lastIndex = start;
    if (!ending.test(source.text)) {
      this.position = source.text.length;
      const reason = `This comment is never closed. Write ${dashes}}} after its text.`;
      throw source.error("UNCLOSED", reason, { start, end: start + opening[0].length });
    }
    this.kind = "comment";
    this.end = ending.lastIndex;
  }

  #readLooseText(): void {
    const { source, start } = this;
    const { text } = source;
    const braces = text.indexOf("{{", start);
    const loose = text.slice(start, braces < 0 ? undefined : braces).trimEnd();
    const end = start + loose.length;
    const marker = CONFLICT_MARKER.exec(loose);
    if (marker) {
      this.position = skipSpace(text, start + marker.index);
      const reason =
        "This is a merge-conflict marker. Keep one side of the conflict, and remove the markers.";
      throw source.error("BAD_TAG", reason, { start: this.position, end: this.position + 7 });
    }
    if (end === braces && loose.endsWith("\\") && !loose.endsWith("\\\\")) {
      this.position = end - 1;
      const backslash = { start: end - 1, end };
      const reason =
        "In Handlebars, this backslash turns the braces after it into text. Remove it.";
      throw source.error("TEMPLATE_SYNTAX", reason, backslash, { fix: { ...backslash, text: "" } });
    }
    this.kind = "text";
    this.end = end;
  }
}
