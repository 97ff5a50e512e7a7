// What every format is read into, and written from.
import { type Escapers, type Path, StacheError } from "@stache-backwards/core";
import {
  addTo,
  type Container,
  describePath,
  isContainer,
  spellPath,
} from "@stache-backwards/core/internal";
import { entriesOf, getInside, type ListOptions } from "@stache-backwards/stringify/internal";
import { type Marker, toCommentLines } from "./markers.js";
import type { Warnings } from "./warnings.js";

export interface Comment {
  /** The value that it stands above. Absent at the end of the file. */
  path?: Path;
  text: string;
  /** Whether blank lines set it apart from that value, as they do a licence. */
  isApart?: boolean;
  /** Whether it stands under that value instead, further in than what follows, as commented-out children do. */
  isUnder?: boolean;
  /** Whether it was on the line of that value. */
  isOnLine?: boolean;
}

export interface Dataset {
  /** Its objects carry the order of their keys. */
  data: unknown;
  comments: Comment[];
  /** The text of a page, and its language. */
  body?: { path: Path; lang: string };
}

export const FRONT_MATTER_FORMATS = ["yaml", "toml", "json"] as const;
/** A format for the fields of a Markdown page. */
export type FrontMatterFormat = (typeof FRONT_MATTER_FORMATS)[number];

/** Names an option in a message as its user writes it: `--root-key NAME`, or `rootKey: "NAME"`. */
export type SpellOption = (name: string, value?: string) => string;

export interface Context extends ListOptions {
  /** The format that is being written. */
  to?: string;
  warnings: Warnings;
  blockName: string;
  escapers?: Escapers;
  spellOption: SpellOption;
  bodyKey: string;
  frontMatter: FrontMatterFormat;
  /** The language of the page that is being written, if one is. */
  bodyLang?: string;
}

export function isMapping(value: unknown): value is Container {
  return isContainer(value) && !Array.isArray(value);
}

/** An integer as a number, or as a bigint where a number could not keep it. */
export function toInteger(value: bigint): number | bigint {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

export function cannotWrite(path: Path, cause: string): StacheError {
  return new StacheError("UNSUPPORTED_VALUE", `${describePath(path)} ${cause}`, { path });
}

/** Hands a writer each value's comments, once. */
export class CommentIndex {
  readonly #above = new Map<string, Comment[]>();
  readonly #under = new Map<string, Comment[]>();
  readonly #atEnd: Comment[] = [];

  constructor({ data, comments }: Dataset) {
    for (const comment of comments) {
      const { path, isUnder } = comment;
      if (!path) this.#atEnd.push(comment);
      else if (!isUnder) addTo(this.#above, spellPath(path), comment);
      else addTo(this.#under, spellPath(lastLeafIn(getInside(data, path), path)), comment);
    }
  }

  take(path: Path): Comment[] {
    return takeFrom(this.#above, path);
  }

  takeUnder(path: Path): Comment[] {
    return takeFrom(this.#under, path);
  }

  /** Also the comments of its parents, where those have no line of their own, as in `a.b = 1`. */
  takeWithParents(path: Path): Comment[] {
    return [[], ...path.map((_, depth) => path.slice(0, depth + 1))].flatMap((parent) =>
      this.take(parent),
    );
  }

  /** The comments at the end of the file, after any whose value was not written. */
  takeRest(): Comment[] {
    const rest = [...this.#above.values(), ...this.#under.values(), this.#atEnd].flat();
    return rest.map(({ text }) => ({ text, isApart: true }));
  }
}

/** What stands under an alias or a JSON block stands under the last value that those hold. */
function lastLeafIn(value: unknown, path: Path): Path {
  const last = isContainer(value) ? entriesOf(value).at(-1) : undefined;
  return last ? lastLeafIn(last[1], [...path, last[0]]) : path;
}

function takeFrom(byPath: Map<string, Comment[]>, path: Path): Comment[] {
  if (!byPath.size) return [];
  const spelling = spellPath(path);
  const found = byPath.get(spelling) ?? [];
  byPath.delete(spelling);
  return found;
}

/** The lines of some comments, with an empty one on each side of those that stand apart, and between those under a value. */
export function commentLines(comments: Comment[], marker: Marker, indent = ""): string[] {
  const lines: string[] = [];
  // Comments that are set apart come first, so that the others stay directly above the value.
  const apartFirst = comments.toSorted(
    (a, b) => Number(b.isApart ?? false) - Number(a.isApart ?? false),
  );
  for (const { text, isApart, isUnder } of apartFirst) {
    if (isApart ? lines.at(-1) !== "" : isUnder && lines.length) lines.push("");
    for (const line of toCommentLines(text, marker)) lines.push(line && indent + line);
    if (isApart) lines.push("");
  }
  return lines;
}

/**
 * How much further in than a value's key the comments under it stand. They must be deeper than the
 * next key. After the last value of an object they are so already, unless they stand for its children.
 */
export function indentUnder(value: unknown, isLastInside: boolean): string {
  if (isLastInside && value !== null && !isContainer(value)) return "";
  // Two spaces would put the comment inside a YAML text of several lines.
  return typeof value === "string" && value.includes("\n") ? " " : "  ";
}
