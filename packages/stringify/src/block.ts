import { StacheError } from "@stache-backwards/core";
import {
  AUTHOR_ATTRIBUTES,
  isName,
  isOwnAttribute,
  printable,
  quote,
  readValue,
  resembles,
  spellUnwritable,
  type TypeName,
} from "@stache-backwards/core/internal";

export type AttributeValue = string | number | boolean;

/** The attributes that a block's author chooses. Its address and its `encoding` are ours to write. */
export interface BlockAttributes {
  /** How to read the text. Without it, the value is the text. */
  type?: TypeName | undefined;
  /** The escape to apply when the text is read: `html`, `url`, or one of your `escapers`. By default, none. */
  escape?: string | false | undefined;
  /** A hint for editors, such as `markdown`. By default, none. */
  lang?: string | undefined;
  [own: `data-${string}`]: AttributeValue | undefined;
}

export interface BlockOptions extends BlockAttributes {
  /** A comment to stand above the block. By default, none. */
  comment?: string | undefined;
}

// TypeScript does not let an interface pass for a type with an index signature.
export type WithoutOwnAttributes = {
  [Name in keyof BlockOptions as Exclude<Name, `data-${string}`>]: BlockOptions[Name];
};

/** A text and the attributes to write it with. */
export interface BlockValue extends Readonly<BlockOptions> {
  readonly text: string;
}

/** What stands around a block in its file, but is not its `comment`. */
export interface Surroundings {
  /** Comments that are set apart, above it and below it. */
  before?: string[];
  after?: string[];
  /** Whether it is under `prettier-ignore`. */
  isIgnored?: boolean;
}

const OPTION_NAMES = [...AUTHOR_ATTRIBUTES, "comment"];

// Registered, because a migration script and the CLI can each load their own copy of this file.
const BRAND = Symbol.for("stache-backwards.block");
// Not enumerable, and it names its own object, so that no copy passes for checked.
const CHECKED = Symbol.for("stache-backwards.checked");
const SURROUNDINGS = Symbol.for("stache-backwards.surroundings");
// Not enumerable, since a copy may have another text.
const DATE = Symbol.for("stache-backwards.date");

/** `block` for a text. */
export function textBlock(text: string, options: BlockOptions): BlockValue {
  checkOptionNames(options);
  const { type, escape, comment } = options;
  checkString("text", text);
  checkString("comment", comment ?? "");
  const attributes = [...knownAttributesOf(options), ...ownAttributesOf(options)];
  const value = makeBlock(text, { ...Object.fromEntries(attributes), comment });
  for (const attribute of attributesOf(value)) checkAttribute(...attribute);
  // Fail now, rather than when the file is read. Only the reader knows a custom escape.
  if (type || escape === "url") readValue(text, { type: type || undefined, escape });
  return value;
}

/** `block` without its checks, for what comes from a sound file. */
export function makeBlock(
  text: string,
  options: BlockOptions,
  surroundings: Surroundings = {},
): BlockValue {
  const { before, after, isIgnored } = surroundings;
  const value = Object.assign({ [BRAND]: true, text }, options);
  // Enumerable, so that a spread takes it along.
  if (before?.length || after?.length || isIgnored)
    Object.assign(value, { [SURROUNDINGS]: surroundings });
  return Object.freeze(Object.defineProperty(value, CHECKED, { value }));
}

/** The same block, noting the `Date` that it was made from. That names no offset, so an edit can keep the file's. */
export function withDate(block: BlockValue, date: Date): BlockValue {
  const value = { ...block };
  const hidden = { [CHECKED]: { value }, [DATE]: { value: date } };
  return Object.freeze(Object.defineProperties(value, hidden));
}

export function dateOf(value: BlockValue): Date | undefined {
  return (value as { [DATE]?: Date })[DATE];
}

/** Checks a copy such as `{ ...value, text }`, and keeps all that it carries. */
export function checkCopy(copy: BlockValue): BlockValue {
  if ((copy as { [CHECKED]?: unknown })[CHECKED] === copy) return copy;
  const { text, ...options } = textBlock(copy.text, copy);
  return makeBlock(text, options, surroundingsOf(copy));
}

/** Whether a plain object has the fields of a block and no others, as one has after `structuredClone` or JSON. */
export function looksLikeBlock(value: object): boolean {
  const isField = (name: string): boolean =>
    name === "text" || name === "comment" || isAuthors(name);
  return typeof (value as BlockValue).text === "string" && Object.keys(value).every(isField);
}

export function isAuthors(name: string): boolean {
  return AUTHOR_ATTRIBUTES.includes(name) || isOwnAttribute(name);
}

export function isBlockValue(value: unknown): value is BlockValue {
  return (
    typeof value === "object" && value !== null && (value as { [BRAND]?: true })[BRAND] === true
  );
}

export function surroundingsOf(value: BlockValue): Surroundings {
  return (value as { [SURROUNDINGS]?: Surroundings })[SURROUNDINGS] ?? {};
}

export function ownAttributesOf(attributes: BlockAttributes): [string, AttributeValue][] {
  return (Object.entries(attributes) as [string, AttributeValue][]).filter(
    ([name, value]) => isOwnAttribute(name) && value !== undefined,
  );
}

/** Each of the format's attributes that an author chooses, set or not. */
export function knownAttributesOf(
  attributes: BlockAttributes,
): [string, string | false | undefined][] {
  return AUTHOR_ATTRIBUTES.map((name) => [name, attributes[name as "escape"]]);
}

/** The attributes to write, in canonical order. */
export function attributesOf(attributes: BlockAttributes): [string, AttributeValue][] {
  const known = knownAttributesOf(attributes).filter(([, value]) => value) as [string, string][];
  return [...known, ...ownAttributesOf(attributes)];
}

function refuse(reason: string): StacheError {
  return new StacheError("UNSUPPORTED_VALUE", reason);
}

/** An option with a slip in its name would be ignored, and `escaped: "html"` would give raw HTML. */
function checkOptionNames(options: BlockOptions): void {
  if (typeof options === "string")
    throw refuse('A block takes its options as an object, such as { escape: "html" }.');
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || OPTION_NAMES.includes(name) || isOwnAttribute(name)) continue;
    const meant = /^escap/i.test(name)
      ? "escape"
      : OPTION_NAMES.find((known) => resembles(name, known));
    if (meant && !(meant in options))
      throw refuse(`A block has no option ${quote(name)}. Did you mean ${quote(meant)}?`);
  }
}

function checkString(name: string, value: unknown): asserts value is string {
  if (typeof value !== "string")
    throw refuse(`A block takes a string as its ${name}, not ${typeof value}.`);
}

/** Throws unless a tag can hold the attribute and give it back. */
function checkAttribute(name: string, value: unknown): void {
  const isOwn = isOwnAttribute(name);
  if (isOwn && !isName(name))
    throw refuse(`${quote(name)} cannot name an attribute. Use letters, digits and dashes.`);
  if (
    isOwn &&
    (typeof value === "boolean" ||
      (typeof value === "number" && /^-?\d+(?:\.\d+)?$/.test(String(value))))
  )
    return;
  checkString(printable(name), value);
  if (spellUnwritable(value) !== value || value.endsWith("\\")) {
    throw refuse(
      `An attribute cannot hold ${quote(value)}. Leave out a final backslash, and any CR, NUL or U+FFFD.`,
    );
  }
}

/** The changes that `setAttributes` is asked for. `undefined` removes an attribute. */
export function checkAttributeChanges(
  attributes: BlockAttributes,
): [string, AttributeValue | undefined][] {
  return (Object.entries(attributes) as [string, AttributeValue | undefined][]).map(
    ([name, given]) => {
      if (!isAuthors(name)) {
        const advice = `Set ${AUTHOR_ATTRIBUTES.join(", ")} or data-…, and use rename() for the address and setComment() for the comment.`;
        throw new StacheError(
          "BAD_ATTRIBUTE",
          `${quote(name)} is not an attribute to set. ${advice}`,
        );
      }
      const value = isOwnAttribute(name) ? given : given || undefined;
      if (value !== undefined) checkAttribute(name, value);
      return [name, value];
    },
  );
}
