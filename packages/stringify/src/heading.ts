// Headings on plain data, for `stringify` and a document's `set`.
import { type Path, StacheError } from "@stache-backwards/core";
import { isDirective, quote } from "@stache-backwards/core/internal";
import { holdsContainer, isRawJson } from "./data/plain.js";
import { printComment } from "./print/comment.js";

// Registered, because a migration script and the CLI can each load their own copy of this file.
// There are two, so that `{ ...doc.toBlocks(), ...doc.toBlocks("seo") }` keeps the file's comment.
const OF_KEY = Symbol.for("stache-backwards.heading");
const OF_FILE = Symbol.for("stache-backwards.file-comment");

type Marks = { [OF_KEY]?: string; [OF_FILE]?: string };

/** The heading that a value brings to its path. An empty text says that it is to have none. */
export interface GivenHeading {
  path: Path;
  text: string;
  /** Whether it must not replace a heading: it was a file's comment and comes to a key, or the reverse, or it is a placeholder. */
  givesWay: boolean;
}

/**
 * Gives an object or a list a heading, for `stringify` or a document's `set`. On the root, that is
 * the file's comment. It returns a shallow copy.
 *
 * @throws {StacheError} If the value is no object or list.
 * @example
 * stringify({ title: "Node", releases: withHeading(["25", "24"], "Newest first") });
 */
export function withHeading<Value extends object>(value: Value, text: string | undefined): Value {
  if (!holdsContainer(value) || isRawJson(value)) {
    throw new StacheError(
      "UNSUPPORTED_VALUE",
      "Only a plain object or a list can have a heading. For any other value, use block(value, { comment }).",
    );
  }
  const heading = checkHeading(text);
  const copy = Array.isArray(value) ? [...(value as unknown[])] : { ...value };
  return Object.assign(copy, marksOf(heading, "key"), marksOf(heading, "file")) as Value;
}

export function checkHeading(given: unknown): string {
  const text = given ?? "";
  if (typeof text !== "string")
    throw new StacheError("UNSUPPORTED_VALUE", `A heading is a string, not ${typeof text}.`);
  if (isDirective(printComment(text))) {
    throw new StacheError(
      "UNSUPPORTED_VALUE",
      `The comment ${quote(text)} speaks to Prettier, and would not be read as a heading. Reword it.`,
    );
  }
  return text.trim() && text;
}

/** Enumerable, so that a spread takes them along. */
export function marksOf(text: string | undefined, owner: "key" | "file"): Marks {
  return text === undefined ? {} : { [owner === "key" ? OF_KEY : OF_FILE]: text };
}

export function givenHeading(value: object, path: Path): GivenHeading | undefined {
  const { [OF_KEY]: ofKey, [OF_FILE]: ofFile } = value as Marks;
  if (ofKey === undefined && ofFile === undefined) return undefined;
  const [own, other] = path.length ? [ofKey, ofFile] : [ofFile, ofKey];
  if (own === undefined && !other) return undefined;
  // Only `withHeading` makes both marks. An empty one alone is a placeholder from `toBlocks`.
  const givesWay = own === undefined || (own === "" && other === undefined);
  return { path: [...path], text: own ?? other!, givesWay };
}
