// What a block's attributes mean, whichever engine found them.
import { decodeBackslashes } from "./backslash.js";
import type { Value } from "./content.js";
import { StacheError } from "./error.js";
import { BUILT_IN_ESCAPERS, type Escapers } from "./escapers.js";
import { withinStringLimit } from "./limits.js";
import type { Attribute, Literal } from "./nodes.js";
import { quote } from "./printable.js";
import { resembles } from "./spelling.js";
import { TYPES } from "./types.js";

/** The attributes of the format, in canonical order. */
export const ATTRIBUTE_NAMES: readonly string[] = [
  "key",
  "path",
  "type",
  "escape",
  "lang",
  "encoding",
];

export function findAttribute(
  attributes: readonly Attribute[],
  name: string,
): Attribute | undefined {
  for (const attribute of attributes) if (attribute.name === name) return attribute;
}

export function missingAddress(): StacheError {
  return new StacheError("BAD_TAG", 'This block has no address. Write key="name" or path="a.b".');
}

/** A hint for a word that is none of the `choices`: the one that it resembles, or all of them. */
export function suggest(word: string, choices: readonly string[]): string {
  return choices.find((choice) => resembles(word, choice)) ?? choices.join("|");
}

function choose<Choice>(
  name: string,
  value: Literal,
  choices: Readonly<Record<string, Choice>>,
): Choice {
  const word = String(value);
  if (Object.hasOwn(choices, word)) return choices[word]!;
  throw new StacheError(
    "BAD_ATTRIBUTE",
    `${name}=${quote(word)} is unknown. Write ${name}="${suggest(word, Object.keys(choices))}".`,
  );
}

export function decodeText(text: string, encoding: Literal | undefined): string {
  return encoding === undefined
    ? text
    : choose("encoding", encoding, { backslash: decodeBackslashes })(text);
}

export function isEscaped(escape: Literal | undefined): escape is Literal {
  return escape !== undefined && escape !== "" && escape !== false;
}

export function readValue(
  text: string,
  attribute: (name: string) => Literal | undefined,
  escapers?: Escapers,
): Value {
  const type = attribute("type");
  const escape = attribute("escape");
  const decoded = decodeText(text, attribute("encoding"));
  if (!isEscaped(escape))
    return type === undefined ? decoded : choose("type", type, TYPES)(decoded.trim());
  if (type !== undefined) {
    throw new StacheError("BAD_ATTRIBUTE", "escape= is only for text. Remove it or the type.");
  }
  const escaper = choose("escape", escape, { ...BUILT_IN_ESCAPERS, ...escapers });
  return withinStringLimit(() => escaper(decoded));
}
