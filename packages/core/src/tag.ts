import type { Attribute, Literal, OpeningTag } from "./nodes.js";
import type { Source } from "./source.js";
import { brokenAttribute, wrongOpening } from "./typos.js";
import { skipSpace, toLineFeeds } from "./whitespace.js";

export const DEFAULT_BLOCK_NAME = "content";
/** A Handlebars identifier. */
export const NAME = '[^\\s!"#%-,./;->@[-^`{-~]+';
/** Nearly every tag: canonical, with an address and nothing else. It can be taken apart without captures. */
const USUAL_TAG = /\{\{\{\{content (?:path|key)="[^"\\\r]*"\}\}\}\}/y;
const OPENING = new RegExp(`\\s*(${NAME})`, "y");
const ATTRIBUTE = new RegExp(
  `((${NAME})\\s*=\\s*)(?:(["'])([^]*?)(?<!\\\\)\\3|(true|false|-?\\d+(?:\\.\\d+)?)(?=[\\s}]))`,
  "y",
);

/** Where reading stands. After an error, it is how far reading had come. */
export interface Cursor {
  position: number;
}

/** Reads the tag whose `{{{{` is at the cursor. `blockName` only serves to explain faults. */
export function readOpeningTag(source: Source, cursor: Cursor, blockName: string): OpeningTag {
  const { text } = source;
  const start = cursor.position;
  USUAL_TAG.lastIndex = start;
  if (USUAL_TAG.test(text)) {
    const end = USUAL_TAG.lastIndex;
    const at = start + "{{{{content ".length;
    const name = text.startsWith("p", at) ? "path" : "key";
    const valueStart = at + name.length + 1;
    const address = {
      name,
      value: text.slice(valueStart + 1, end - 5),
      start: at,
      valueStart,
      end: end - 4,
    };
    return { start, end, name: DEFAULT_BLOCK_NAME, attributes: [address] };
  }

  const attributes: Attribute[] = [];
  OPENING.lastIndex = start + 4;
  const name = OPENING.exec(text)?.[1];
  if (!name) throw wrongOpening(source, start, blockName);

  for (let end = OPENING.lastIndex; ;) {
    const at = (cursor.position = ATTRIBUTE.lastIndex = skipSpace(text, end));
    if (text.startsWith("}}}}", at)) return { start, end: at + 4, name, attributes };
    const match = ATTRIBUTE.exec(text);
    if (!match) throw brokenAttribute(source, at, attributes);
    const [, before = "", key = "", mark, quoted = "", bare = ""] = match;
    const value: Literal = mark
      ? toLineFeeds(quoted).replaceAll(`\\${mark}`, mark)
      : bare === "true" || (bare !== "false" && +bare);
    end = ATTRIBUTE.lastIndex;
    attributes.push({ name: key, value, start: at, valueStart: at + before.length, end });
  }
}

/** Whether an opening tag of this name starts at the `{{{{` at `offset`. */
export function opensBlock(text: string, offset: number, name: string): boolean {
  const nameStart = skipSpace(text, offset + 4);
  return text.startsWith(name, nameStart) && /[\s}]/.test(text.charAt(nameStart + name.length));
}
