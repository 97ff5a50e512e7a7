// What a block's attributes mean, whichever engine found them.
import { decodeBackslashes } from "./backslash.js";
import type { Value } from "./content.js";
import { StacheError } from "./error.js";
import { BUILT_IN_ESCAPERS, type Escapers } from "./escapers.js";
import { withinStringLimit } from "./limits.js";
import type { Attribute, Literal } from "./nodes.js";
import { quote } from "./printable.js";
import { nearest } from "./spelling.js";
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

export interface ValueAttributes {
  type?: Literal;
  escape?: Literal;
  encoding?: Literal;
}

export function findAttribute(
  attributes: readonly Attribute[],
  name: string,
): Attribute | undefined {
  return attributes.find((attribute) => attribute.name === name);
}

export function missingAddress(): StacheError {
  return new StacheError("BAD_TAG", 'This block has no address. Add key="name" or path="a.b".');
}

export function unknownChoice(name: string, value: Literal, choices: string[]): StacheError {
  const word = String(value);
  const guess = nearest(word, choices);
  const mend = guess
    ? `Write ${name}="${guess}".`
    : `Use ${choices.join(", ")}, or leave ${name} out.`;
  const option = name === "escape" && !guess ? " Your own go in the escapers option." : "";
  return new StacheError("BAD_ATTRIBUTE", `${name}=${quote(word)} is unknown. ${mend}${option}`);
}

function choose<Choice>(
  name: string,
  value: Literal,
  choices: Readonly<Record<string, Choice>>,
): Choice {
  if (Object.hasOwn(choices, String(value))) return choices[String(value)]!;
  throw unknownChoice(name, value, Object.keys(choices));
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
  { type, escape, encoding }: ValueAttributes,
  escapers?: Escapers,
): Value {
  const decoded = decodeText(text, encoding);
  if (!isEscaped(escape))
    return type === undefined ? decoded : choose("type", type, TYPES)(decoded.trim());
  if (type !== undefined) {
    throw new StacheError("BAD_ATTRIBUTE", "Only text can be escaped. Remove type or escape.");
  }
  const escaper = choose(
    "escape",
    escape,
    escapers ? { ...BUILT_IN_ESCAPERS, ...escapers } : BUILT_IN_ESCAPERS,
  );
  return withinStringLimit(() => escaper(decoded));
}
