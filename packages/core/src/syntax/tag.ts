// The inside of an opening tag, in any spelling.
import { Source, type Span } from "../text/source.js";
import { isSpace, skipSpace, toLineFeeds } from "../text/whitespace.js";
import { closingTag, DEFAULT_BLOCK_NAME, NAME } from "./names.js";
import { brokenAttribute, wrongOpening } from "./typos.js";

const OPENING = new RegExp(`\\s*(${NAME})`, "y");
const ATTRIBUTE = new RegExp(
  `((${NAME})\\s*=\\s*)(?:(["'])([^]*?)(?<!\\\\)\\3|(true|false|-?\\d+(?:\\.\\d+)?)(?=[\\s}]))`,
  "y",
);

export type Literal = string | number | boolean;

export interface Attribute extends Span {
  name: string;
  value: Literal;
  valueStart: number;
}

export interface OpeningTag extends Span {
  name: string;
  attributes: Attribute[];
}

export function findAttribute(
  attributes: readonly Attribute[],
  name: string,
): Attribute | undefined {
  return attributes.find((attribute) => attribute.name === name);
}

/** Where reading stands. After an error, it is how far reading had come. */
export interface Cursor {
  position: number;
}

/** Reads the tag whose `{{{{` is at the cursor. `blockName` only serves to explain faults. */
export function readOpeningTag(source: Source, cursor: Cursor, blockName: string): OpeningTag {
  const { text } = source;
  const start = cursor.position;
  OPENING.lastIndex = start + 4;
  const name = OPENING.exec(text)?.[1];
  if (!name) throw wrongOpening(source, start, blockName);

  const attributes: Attribute[] = [];
  cursor.position = skipSpace(text, OPENING.lastIndex);
  while (!text.startsWith("}}}}", cursor.position)) {
    const attribute = readAttribute(text, cursor.position);
    if (!attribute) throw brokenAttribute(source, cursor.position, attributes);
    attributes.push(attribute);
    cursor.position = skipSpace(text, attribute.end);
  }
  return { start, end: cursor.position + 4, name, attributes };
}

/** The attributes of a sound opening tag that stands by itself. */
export function parseAttributes(tag: string): Attribute[] {
  return readOpeningTag(new Source(tag), { position: 0 }, DEFAULT_BLOCK_NAME).attributes;
}

function readAttribute(text: string, start: number): Attribute | undefined {
  ATTRIBUTE.lastIndex = start;
  const match = ATTRIBUTE.exec(text);
  if (!match) return undefined;
  const [, beforeValue = "", name = "", mark, quoted = "", bare = ""] = match;
  const value = mark ? unquote(quoted, mark) : readLiteral(bare);
  return {
    name,
    value,
    start,
    valueStart: start + beforeValue.length,
    end: start + match[0].length,
  };
}

function unquote(quoted: string, mark: string): string {
  return toLineFeeds(quoted.includes("\\") ? quoted.replaceAll(`\\${mark}`, mark) : quoted);
}

function readLiteral(word: string): Literal {
  if (word === "true" || word === "false") return word === "true";
  return Number(word);
}

/** Whether an opening tag of this name starts at the `{{{{` at `offset`. */
export function opensBlock(text: string, offset: number, name: string): boolean {
  const nameStart = skipSpace(text, offset + 4);
  return text.startsWith(name, nameStart) && /[\s}]/.test(text.charAt(nameStart + name.length));
}

export function hasOpeningTag(text: string, name: string): boolean {
  for (let at = text.indexOf("{{{{"); at >= 0; at = text.indexOf("{{{{", at + 1)) {
    if (opensBlock(text, at, name)) return true;
  }
  return false;
}

/** Whether Handlebars can read this as a body. It takes every `{{{{` for a tag, whatever its name. */
export function isWellNested(body: string): boolean {
  const open: string[] = [];
  let at = body.indexOf("{{{{");
  while (at >= 0) {
    const next = body.indexOf("{{{{", at + 4);
    if (body[at + 4] === "/") {
      const name = open.pop();
      if (name === undefined || !body.startsWith(closingTag(name), at)) return false;
    } else {
      OPENING.lastIndex = at + 4;
      const name = OPENING.exec(body)?.[1];
      const end = body.indexOf("}}}}", at);
      const isWholeName = OPENING.lastIndex === end || isSpace(body.charCodeAt(OPENING.lastIndex));
      if (!name || !isWholeName || end < 0 || (next >= 0 && next < end)) return false;
      open.push(name);
    }
    at = next;
  }
  return open.length === 0;
}

/** The attribute that gives a block its address. */
export function addressAttributeOf({ attributes }: OpeningTag): Attribute | undefined {
  return findAttribute(attributes, "path") ?? findAttribute(attributes, "key");
}
