import { StacheError } from "./error.js";
import type { Attribute, Literal, OpeningTag } from "./nodes.js";
import { quote } from "./printable.js";
import type { Source } from "./source.js";
import { skipSpace } from "./whitespace.js";

export const DEFAULT_BLOCK_NAME = "content";
/** A Handlebars identifier. */
const NAME = /[^\s!"#%-,./;->@[-^`{-~]*/y;
/** Nearly every tag: canonical, with an address and nothing else. One match spares the loop below. */
const USUAL_TAG = /\{\{\{\{content (?:path|key)="[^"\\\r]*"\}\}\}\}/y;
const BARE_LITERAL = /(?:true|false|-?\d+(?:\.\d+)?)(?=[\s}])/y;

/** How far a malformed tag was sound. */
export interface BrokenTag {
  stoppedAt: number;
  expected: "name" | "attribute" | "equals" | "value" | "quote";
  attributes: Attribute[];
  /** Where the attribute that broke begins. */
  attributeStart: number;
}

export function skipName(text: string, offset: number): number {
  NAME.lastIndex = offset;
  return NAME.test(text) ? NAME.lastIndex : offset;
}

export function checkBlockName(name: string = DEFAULT_BLOCK_NAME): string {
  if (name === DEFAULT_BLOCK_NAME) return name;
  const isLiteral = /^(?:true|false|null|undefined|-?\d*)$|[\p{C}\ufffd]/u.test(name);
  if (!isLiteral && skipName(name, 0) === name.length) return name;
  throw new StacheError(
    "BAD_TAG",
    `${quote(name)} cannot name a block. Use a word such as "content".`,
  );
}

export function closingTag(name: string): string {
  return name === DEFAULT_BLOCK_NAME ? "{{{{/content}}}}" : `{{{{/${name}}}}}`;
}

/** Reads the tag whose `{{{{` is at `start`. */
export function readOpeningTag(source: Source, start: number): OpeningTag | BrokenTag {
  const { text } = source;
  USUAL_TAG.lastIndex = start;
  return USUAL_TAG.test(text) ? usualTag(text, start, USUAL_TAG.lastIndex) : anyTag(source, start);
}

function anyTag(source: Source, start: number): OpeningTag | BrokenTag {
  const { text } = source;
  const attributes: Attribute[] = [];
  const nameStart = skipSpace(text, start + 4);
  let at = skipName(text, nameStart);
  if (at === nameStart) return { stoppedAt: at, expected: "name", attributes, attributeStart: at };
  const name = text.slice(nameStart, at);

  for (;;) {
    const attributeStart = skipSpace(text, at);
    if (text.startsWith("}}}}", attributeStart)) {
      return { start, end: attributeStart + 4, name, attributes };
    }
    const nameEnd = skipName(text, attributeStart);
    if (nameEnd === attributeStart) {
      return { stoppedAt: nameEnd, expected: "attribute", attributes, attributeStart };
    }
    at = skipSpace(text, nameEnd);
    if (text[at] !== "=") return { stoppedAt: at, expected: "equals", attributes, attributeStart };

    const valueStart = skipSpace(text, at + 1);
    const mark = text[valueStart];
    let value: Literal;
    if (mark === '"' || mark === "'") {
      let escaped = false;
      at = text.indexOf(mark, valueStart + 1);
      for (; at > 0 && text[at - 1] === "\\"; at = text.indexOf(mark, at + 1)) escaped = true;
      if (at < 0) return { stoppedAt: text.length, expected: "quote", attributes, attributeStart };
      value = source.slice(valueStart + 1, at++);
      if (escaped) value = value.replaceAll(`\\${mark}`, mark);
    } else {
      BARE_LITERAL.lastIndex = valueStart;
      if (!BARE_LITERAL.test(text)) {
        const stoppedAt = skipName(text, valueStart);
        return { stoppedAt, expected: "value", attributes, attributeStart };
      }
      at = BARE_LITERAL.lastIndex;
      value = mark === "t" || (mark !== "f" && Number(text.slice(valueStart, at)));
    }
    attributes.push({
      name: text.slice(attributeStart, nameEnd),
      value,
      start: attributeStart,
      valueStart,
      end: at,
    });
  }
}

function usualTag(text: string, start: number, end: number): OpeningTag {
  const nameStart = start + "{{{{content ".length;
  const name = text.startsWith("p", nameStart) ? "path" : "key";
  const valueStart = nameStart + name.length + 1;
  const value = text.slice(valueStart + 1, end - 5);
  const address = { name, value, start: nameStart, valueStart, end: end - 4 };
  return { start, end, name: DEFAULT_BLOCK_NAME, attributes: [address] };
}

/** Whether an opening tag of this name starts at the `{{{{` at `offset`. */
export function opensBlock(text: string, offset: number, name: string): boolean {
  const nameStart = skipSpace(text, offset + 4);
  return text.startsWith(name, nameStart) && /[\s}]/.test(text.charAt(nameStart + name.length));
}

export function closesBlock(text: string, offset: number, name: string): boolean {
  // V8 compares a constant several times as quickly.
  if (name === DEFAULT_BLOCK_NAME) return text.startsWith("/content}}}}", offset + 4);
  return text.startsWith(closingTag(name), offset);
}

/** The offset of the next opening tag of this name, or the end of the text. */
export function findOpeningTag(text: string, from: number, name: string): number {
  let at = text.indexOf("{{{{", from);
  while (at >= 0 && !opensBlock(text, at, name)) at = text.indexOf("{{{{", at + 1);
  return at < 0 ? text.length : at;
}
