import type { Block, Node, OpeningTag, Remark } from "./nodes.js";
import type { Source } from "./source.js";
import { resembles } from "./spelling.js";
import { afterStandaloneOpen, beforeStandaloneClose, endsLine, startsLine } from "./standalone.js";
import { closesBlock, closingTag, opensBlock, readOpeningTag } from "./tag.js";
import { brokenTag, strayBraces, unclosedBlock, wrongName } from "./typos.js";
import { skipSpace } from "./whitespace.js";

const LONG_ENDING = /--~?\}\}/g;
const SHORT_ENDING = /\}\}/g;
const CLOSING_BRACE = 0x7d;
const LARGEST_SET = 1e7;
const CONFLICT_MARKER = /^[^\S\n\r\u2028\u2029]*(?:(?:<{7}|>{7}|\|{7})(?!\S)|={7}[ \t]*$)/m;

/** The one reader of the syntax. It gives the nodes of a source in order, of any block name. */
export class Scanner {
  /** After an error, how far the scanner had to look to find it. */
  reach = 0;
  private readonly text: string;
  // What is known never to end. For a reader that goes on after errors, searching again for
  // each would take quadratic time.
  private unclosedBlocks?: Set<number>;
  private missingEnding?: RegExp;

  /** `blockName` only serves to explain faults. */
  constructor(
    private readonly source: Source,
    private readonly blockName: string,
    public position = 0,
  ) {
    this.text = source.text;
  }

  next(): Node | undefined {
    const { text } = this;
    const start = (this.reach = skipSpace(text, this.position));
    if (start === text.length) return undefined;
    let node: Node;
    if (text.startsWith("{{{{", start)) node = this.block(start);
    else if (text.startsWith("{{", start)) node = this.comment(start);
    else node = this.looseText(start);
    this.position = node.end;
    return node;
  }

  private looseText(start: number): Remark {
    const braces = this.text.indexOf("{{", start);
    const loose = this.text.slice(start, braces < 0 ? undefined : braces).trimEnd();
    const marker = CONFLICT_MARKER.exec(loose);
    if (marker) {
      this.reach = skipSpace(this.text, start + marker.index);
      const reason = "This is a merge-conflict marker. Keep one side, and remove the marker lines.";
      throw this.source.error("BAD_TAG", reason, this.reach);
    }
    const end = start + loose.length;
    if (end === braces && loose.endsWith("\\") && !loose.endsWith("\\\\")) {
      this.reach = end;
      const reason =
        "To Handlebars, a backslash makes these braces text. Remove it, or put a space after it.";
      throw this.source.error("TEMPLATE_SYNTAX", reason, end - 1);
    }
    return { kind: "text", start, end };
  }

  private comment(start: number): Remark {
    const { text } = this;
    const bang = text[start + 2] === "~" ? start + 3 : start + 2;
    if (text[bang] !== "!") throw strayBraces(this.source, start, this.blockName);
    const isLong = text.startsWith("--", bang + 1);
    const ending = isLong ? LONG_ENDING : SHORT_ENDING;
    ending.lastIndex = bang;
    if (ending !== this.missingEnding && ending.test(text))
      return { kind: "comment", start, end: ending.lastIndex };
    this.missingEnding = ending;
    this.reach = text.length;
    const mend = `End it with ${isLong ? "--" : ""}}}.`;
    throw this.source.error("UNCLOSED", `This comment is never closed. ${mend}`, start);
  }

  private block(start: number): Block {
    const { text, source } = this;
    const tag = readOpeningTag(source, start);
    if ("stoppedAt" in tag) {
      this.reach = tag.stoppedAt;
      throw tag.expected === "name"
        ? strayBraces(source, start, this.blockName)
        : brokenTag(source, tag);
    }
    const bodyEnd = this.findClosingTag(tag);
    const end = (this.reach = bodyEnd + tag.name.length + 9);
    if (end < text.length && text.charCodeAt(end) === CLOSING_BRACE) {
      const reason = `A closing tag has exactly four braces on each side. Write ${closingTag(tag.name)}.`;
      throw source.error("BAD_TAG", reason, bodyEnd);
    }
    // A text may start with a brace, but a lone one above a text of whole lines is a slip.
    if (
      text.charCodeAt(tag.end) === CLOSING_BRACE &&
      endsLine(text, tag.end + 1) &&
      startsLine(text, bodyEnd)
    ) {
      const reason =
        "An opening tag ends with exactly four braces. Write }}}}; a brace that is text goes on the next line.";
      throw source.error("BAD_TAG", reason, tag.end);
    }

    let textStart = afterStandaloneOpen(text, tag.end);
    if (textStart > tag.end && !startsLine(text, start)) textStart = tag.end;
    let textEnd = beforeStandaloneClose(text, bodyEnd);
    if (textEnd < bodyEnd && !endsLine(text, end)) textEnd = bodyEnd;
    return { kind: "block", start, end, tag, bodyEnd, textStart, textEnd };
  }

  private findClosingTag(tag: OpeningTag): number {
    const { text } = this;
    const { name } = tag;
    if (!this.unclosedBlocks?.has(tag.start)) {
      let nested: number[] | undefined;
      for (let at = tag.end; (at = text.indexOf("{{{{", at)) >= 0; at++) {
        if (closesBlock(text, at, name)) {
          if (nested?.pop() === undefined) return at;
        } else if (opensBlock(text, at, name)) {
          (nested ??= []).push(at);
        }
      }
      this.unclosedBlocks = new Set(nested?.slice(0, LARGEST_SET));
    }
    this.reach = text.length;
    throw name !== this.blockName && resembles(name, this.blockName)
      ? wrongName(this.source, tag, this.blockName)
      : unclosedBlock(this.source, tag);
  }
}
