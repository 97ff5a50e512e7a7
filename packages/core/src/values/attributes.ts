// What a block's attributes mean, whichever engine found them.
import type { Value, Path } from "../data/content.js";
import type { StacheError } from "../errors/error.js";
import { quote, shorten } from "../errors/printable.js";
import type { Tolerate } from "../options.js";
import type { Block } from "../syntax/nodes.js";
import { type Attribute, findAttribute, type Literal, type OpeningTag } from "../syntax/tag.js";
import { resembles } from "../syntax/typos.js";
import type { Source } from "../text/source.js";
import { skipSpace } from "../text/whitespace.js";
import { ENCODINGS } from "./backslash.js";
import { BUILT_IN_ESCAPERS, type Escapers } from "./escapes.js";
import { TYPES } from "./types.js";
import { ValueError } from "./value-error.js";

interface AttributeRule {
  /** Whether a block's author chooses it. Its address and its `encoding` are ours to write. */
  isAuthors: boolean;
  /** Whether it decides what value a text stands for. */
  shapesValue?: boolean;
  /** The values that the format knows for it, as keys. */
  choices?: object;
}

/** The attributes of the format, in canonical order. A user's own, `data-*`, come after them. */
const ATTRIBUTES = {
  key: { isAuthors: false },
  path: { isAuthors: false },
  type: { isAuthors: true, shapesValue: true, choices: TYPES },
  escape: { isAuthors: true, shapesValue: true, choices: BUILT_IN_ESCAPERS },
  lang: { isAuthors: true },
  encoding: { isAuthors: false, shapesValue: true, choices: ENCODINGS },
} satisfies Record<string, AttributeRule>;
const RULES = new Map<string, AttributeRule>(Object.entries(ATTRIBUTES));

export const ATTRIBUTE_NAMES: readonly string[] = [...RULES.keys()];
export const AUTHOR_ATTRIBUTES = ATTRIBUTE_NAMES.filter((name) => RULES.get(name)!.isAuthors);
export const VALUE_ATTRIBUTES = ATTRIBUTE_NAMES.filter((name) => RULES.get(name)!.shapesValue);

export function isOwnAttribute(name: string): boolean {
  return name.startsWith("data-");
}

/** An attribute's place in the canonical order. Those that the format does not know share the last. */
export function rankOf(name: string): number {
  return RULES.has(name) ? ATTRIBUTE_NAMES.indexOf(name) : ATTRIBUTE_NAMES.length;
}

/** The attributes that decide what value a text stands for. */
export interface ValueAttributes {
  type?: Literal | undefined;
  escape?: Literal | undefined;
  encoding?: Literal | undefined;
}

export function isAddress({ name }: { name: string }): boolean {
  return name === "path" || name === "key";
}

export function isEscaped(escape: Literal | undefined): escape is Literal {
  return escape !== undefined && escape !== "" && escape !== false;
}

/** Reports each attribute that is unknown or repeated. */
export function checkAttributes(source: Source, attributes: Attribute[], tolerate: Tolerate): void {
  const seen = new Map<string, Attribute>();
  for (const attribute of attributes) {
    const { name } = attribute;
    const role = isAddress(attribute) ? "key" : name;
    const earlier = seen.get(role);
    seen.set(role, attribute);
    if (earlier) tolerate(() => repeatedAttribute(source, attribute, earlier));
    else if (!RULES.has(name) && !isOwnAttribute(name))
      tolerate(() => unknownAttribute(source, attribute));
  }
}

function repeatedAttribute(source: Source, attribute: Attribute, earlier: Attribute): StacheError {
  const reason =
    attribute.name === earlier.name
      ? `The attribute ${shorten(attribute.name)} is set twice. Remove one.`
      : "A block has a key or a path, but not both. Remove one.";
  return source.error("BAD_ATTRIBUTE", reason, attribute, { twin: earlier });
}

function unknownAttribute(source: Source, { name, value, start }: Attribute): StacheError {
  const likely = ATTRIBUTE_NAMES.find((known) => resembles(name, known));
  const advice = likely
    ? `Write ${likely}=${quote(String(value))}.`
    : `Use one of ${ATTRIBUTE_NAMES.join(", ")}, or write data-${shorten(name)} for a note of your own.`;
  const span = { start, end: start + name.length };
  const fix = { ...span, text: likely ?? `data-${name}` };
  return source.error("BAD_ATTRIBUTE", `The attribute ${quote(name)} is unknown. ${advice}`, span, {
    fix,
  });
}

/** The values that the format knows for an attribute. */
export function choicesFor(name: string): string[] {
  return Object.keys(RULES.get(name)?.choices ?? {});
}

/** The row of a table that an attribute's value names. */
function choose<Choice>(
  name: string,
  value: Literal,
  choices: Readonly<Record<string, Choice>>,
): Choice {
  const word = String(value);
  if (Object.hasOwn(choices, word)) return choices[word]!;
  const words = Object.keys(choices);
  const suggestion = words.find((choice) => resembles(word, choice));
  const others = name === "escape" ? ", or add it to the escapers option" : "";
  const advice = suggestion
    ? `Write ${name}="${suggestion}".`
    : `Use one of ${words.join(", ")}${others}.`;
  throw new ValueError("BAD_ATTRIBUTE", `${name}=${quote(word)} is unknown. ${advice}`, {
    name,
    suggestion,
  });
}

/** In place of escapers, for a tool that works on stored text: any `escape` is known, and changes nothing. */
export const KEEP_STORED_TEXT: Escapers = {};

/** The value that a block's text stands for. */
export function readValue(
  text: string,
  { type, escape, encoding }: ValueAttributes,
  escapers?: Escapers,
): Value {
  const decoded = encoding === undefined ? text : choose("encoding", encoding, ENCODINGS)(text);
  if (!isEscaped(escape))
    return type === undefined ? decoded : choose("type", type, TYPES).read(decoded.trim());
  if (type !== undefined) {
    const reason =
      "Only text can be escaped, so escape cannot stand with type. Remove one of them.";
    throw new ValueError("BAD_ATTRIBUTE", reason, { name: "escape" });
  }
  if (escapers === KEEP_STORED_TEXT) return decoded;
  return choose("escape", escape, { ...BUILT_IN_ESCAPERS, ...escapers })(decoded);
}

export function valueAttributesOf({ attributes }: OpeningTag): ValueAttributes {
  return {
    type: findAttribute(attributes, "type")?.value,
    escape: findAttribute(attributes, "escape")?.value,
    encoding: findAttribute(attributes, "encoding")?.value,
  };
}

/** `readValue` for a block of a source, whose errors point at the attribute or the text that is to blame. */
export function readBlockValue(
  source: Source,
  block: Block,
  path: Path,
  attributes: ValueAttributes,
  escapers?: Escapers,
): Value {
  const text = source.slice(block.textStart, block.textEnd);
  try {
    return readValue(text, attributes, escapers);
  } catch (error) {
    // Anything else is from a user's escaper, and theirs to see as it is.
    if (!(error instanceof ValueError)) throw error;
    if (!error.attribute) {
      const start = skipSpace(source.text, block.textStart);
      const { length } = source.text.slice(start, block.textEnd).trimEnd();
      throw source.place(error, { start, end: start + length }, { path });
    }
    const { name, suggestion } = error.attribute;
    const blamed = findAttribute(block.tag.attributes, name)!;
    const fix = suggestion
      ? { start: blamed.valueStart, end: blamed.end, text: `"${suggestion}"` }
      : undefined;
    throw source.place(error, blamed, { path, fix });
  }
}
