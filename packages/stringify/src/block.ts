import { StacheError } from "@stache-backwards/core";
import { quote, readValue, spellUnwritable } from "@stache-backwards/core/internal";

export interface BlockOptions {
  /** The escape to apply when the text is read. */
  escape?: string | false;
  /** A hint for editors, such as `markdown`. */
  lang?: string;
  /** A comment to stand above the block. */
  comment?: string;
}

/** A text and the attributes to write it with. */
export interface BlockValue extends Readonly<BlockOptions> {
  readonly text: string;
}

// Registered, because a migration script and the CLI can each load their own copy of this file.
const BRAND = Symbol.for("stache-backwards.block");

/** A value for `stringify` or a document's `set`. `text` is stored as it is, unescaped. */
export function block(text: string, { escape, lang, comment }: BlockOptions = {}): BlockValue {
  const refuse = (reason: string): StacheError => new StacheError("UNSUPPORTED_VALUE", reason);
  for (const [name, value] of Object.entries({
    text,
    escape: escape || "",
    lang: lang ?? "",
    comment: comment ?? "",
  })) {
    if (typeof value !== "string")
      throw refuse(`block() takes a string as its ${name}, not ${typeof value}.`);
  }
  for (const value of [escape, lang]) {
    if (value && (spellUnwritable(value) !== value || value.endsWith("\\"))) {
      throw refuse(`An attribute cannot hold ${quote(value)}. Use a plain name, such as "html".`);
    }
  }
  // Fail now, rather than when the file is read.
  if (escape === "url") readValue(text, { escape });
  return Object.freeze({ [BRAND]: true, text, escape, lang, comment });
}

export function isBlockValue(value: unknown): value is BlockValue {
  return (
    typeof value === "object" && value !== null && (value as { [BRAND]?: true })[BRAND] === true
  );
}
