// What every format is read into, and written from.
import { type Escapers, type Path, StacheError } from "@stache-backwards/core";
import {
  addTo,
  type Container,
  describePath,
  isContainer,
  spellPath,
  unicodeEscape,
} from "@stache-backwards/core/internal";
import type { ListOptions } from "@stache-backwards/stringify/internal";
import type { Warnings } from "./warnings.js";

export interface Comment {
  /** The value that it stands above. Absent at the end of the file. */
  path?: Path;
  text: string;
  /** Whether blank lines set it apart from that value, as they do a licence. */
  isApart?: boolean;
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
  readonly #byPath = new Map<string, Comment[]>();
  readonly #comments: Comment[];

  constructor(comments: Comment[]) {
    this.#comments = comments;
    for (const comment of comments) {
      if (!comment.path) continue;
      addTo(this.#byPath, spellPath(comment.path), comment);
    }
  }

  take(path: Path): Comment[] {
    if (!this.#byPath.size) return [];
    const spelling = spellPath(path);
    const found = this.#byPath.get(spelling) ?? [];
    this.#byPath.delete(spelling);
    return found;
  }

  /** Also the comments of its parents, where those have no line of their own, as in `a.b = 1`. */
  takeWithParents(path: Path): Comment[] {
    return [[], ...path.map((_, depth) => path.slice(0, depth + 1))].flatMap((parent) =>
      this.take(parent),
    );
  }

  /** The comments at the end of the file, after any whose value was not written. */
  takeRest(): Comment[] {
    const rest = [
      ...[...this.#byPath.values()].flat(),
      ...this.#comments.filter(({ path }) => !path),
    ];
    this.#byPath.clear();
    return rest.map(({ text }) => ({ text, isApart: true }));
  }
}

/** The lines of some comments, with an empty one on each side of those that stand apart. */
export function commentLines(comments: Comment[], mark: string): string[] {
  const lines: string[] = [];
  // Comments that are set apart come first, so that the others stay directly above the value.
  const apartFirst = comments.toSorted(
    (a, b) => Number(b.isApart ?? false) - Number(a.isApart ?? false),
  );
  for (const { text, isApart } of apartFirst) {
    if (isApart && lines.at(-1) !== "") lines.push("");
    // To some readers, these end a line or are not allowed at all.
    const safe = text.replace(
      /[^\P{Cc}\t\n]|[\u2028\u2029\ufeff\ufffe\uffff\p{Cs}]/gu,
      unicodeEscape,
    );
    for (const line of safe.split("\n")) lines.push(`${mark} ${line}`.trimEnd());
    if (isApart) lines.push("");
  }
  return lines;
}
