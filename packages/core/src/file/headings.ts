// Who owns the comments that are set apart: `readOwners` is the rule, and `layOutOwners` its inverse.
import { type Container, isContainer, type Path, type Segment } from "../data/content.js";
import { countLineBreaks } from "../text/whitespace.js";
import type { Entry, Remark } from "./entries.js";
import { EMPTY_COMMENT, isDirective, isProse } from "./remarks.js";

/** Remarks that are set apart, with no blank line between them. */
export interface Paragraph {
  remarks: readonly Remark[];
}

/** The paragraphs between a block and the one before it, from the top down. */
export interface Owners<Held> {
  /** The file's comment. Only the first block can have it above itself. */
  file: Held | undefined;
  ownerless: Held[];
  /** One for each key that takes a heading and starts with the block, outermost first. */
  headings: (Held | undefined)[];
}

/** Only a key that holds an object or a list has a heading. An item has none. */
export function takesHeading(key: Segment, holdsContainer: boolean): boolean {
  return holdsContainer && typeof key === "string";
}

/** Whether it is only `{{!}}`, which says that its owner has no comment. */
export function isPlaceholder({ remarks }: Paragraph): boolean {
  return remarks.every(({ text }) => text === EMPTY_COMMENT);
}

function canBeHeading({ remarks }: Paragraph): boolean {
  return !remarks.some(({ text }) => isProse(text) || isDirective(text));
}

/** The first paragraph of a file is the file's, and the last ones before a block are headings. */
export function readOwners<Held extends Paragraph>(
  paragraphs: readonly Held[],
  keyCount: number,
  startsFile: boolean,
): Owners<Held> {
  const rest = paragraphs.slice(startsFile ? 1 : 0);
  const lastUnfit = rest.findLastIndex((paragraph) => !canBeHeading(paragraph));
  const firstHeading = Math.max(rest.length - keyCount, lastUnfit + 1);
  return {
    file: startsFile ? paragraphs[0] : undefined,
    ownerless: rest.slice(0, firstHeading),
    headings: Array.from({ length: keyCount }, (_, depth) => rest[firstHeading + depth]),
  };
}

/**
 * Adds and removes placeholders, so that `readOwners` gives each comment back to its owner. For `a.b`:
 *
 *   {{!}}, "about b"              or "about b" would be read as the heading of `a`
 *   "nobody's", "about a", {{!}}  or the two would be read as the headings of `a` and `b`
 *   {{!}}, "about a"              at the top, or "about a" would be read as the file's comment
 *
 * A comment without an owner may be read as a heading, unless a key that starts here has a
 * heading or a placeholder. It may be read as the file's, unless the file has one.
 */
export function layOutOwners<Held extends Paragraph>(
  { file, ownerless, headings }: Owners<Held>,
  startsFile: boolean,
  placeholder: Held,
): Owners<Held> {
  const hasWords = (held: Held | undefined): held is Held => !!held && !isPlaceholder(held);
  const isTopFree = startsFile && !file;
  const nearest = ownerless.length > (isTopFree ? 1 : 0) ? ownerless.at(-1) : undefined;
  const fillsAll = nearest && canBeHeading(nearest) && headings.some(Boolean);
  const filled = fillsAll ? headings.length : headings.findLastIndex(hasWords) + 1;
  const holdsTop = ownerless.length ? !isTopFree : filled > 0;
  return {
    file: hasWords(file) || (startsFile && holdsTop) ? (file ?? placeholder) : undefined,
    ownerless,
    headings: headings.map((held, depth) => (depth < filled ? (held ?? placeholder) : undefined)),
  };
}

/** A paragraph of a file, and the entries that it is made of. */
export interface EntryParagraph<Apart> extends Paragraph {
  entries: Apart[];
}

/** Groups entries that are set apart. Each remark gets the whitespace between it and the next of its paragraph. */
export function toParagraphs<Apart extends Entry<unknown>>(
  apart: readonly Apart[],
): EntryParagraph<Apart>[] {
  const groups: Apart[][] = [];
  for (const entry of apart) {
    if (groups.length && countLineBreaks(entry.gap) < 2) groups.at(-1)!.push(entry);
    else groups.push([entry]);
  }
  return groups.map((entries) => ({
    entries,
    remarks: entries.map(({ above }, at) => ({ ...above[0]!, space: entries[at + 1]?.gap ?? "" })),
  }));
}

/** A paragraph with its owner. The path of the file is empty. */
export interface Heading<Apart> extends EntryParagraph<Apart> {
  path: Path;
}

/** The comment and the headings of a sound file, placeholders too, in its order. */
export function findHeadings<Apart extends Entry>(
  entries: readonly Apart[],
  data: Container,
): Heading<Apart>[] {
  const found: Heading<Apart>[] = [];
  const started = new Set<unknown>();
  const lastApart = entries.findLastIndex(({ block }) => !block);
  for (let start = 0, end = 0; start <= lastApart; start = ++end) {
    while (end < entries.length && !entries[end]!.block) end++;
    const below = entries[end];
    const path = below?.block!.path ?? [];
    if (end === start) {
      markStarted(path, data, started);
      continue;
    }
    const keys = keysStartingAt(path, data, started);
    // A pragma is set apart even where it touches the block below it.
    const keyCount = below && countLineBreaks(below.gap) === 2 ? keys.length : 0;
    const { file, headings } = readOwners(
      toParagraphs(entries.slice(start, end)),
      keyCount,
      !start,
    );
    if (file) found.push({ ...file, path: [] });
    headings.forEach((heading, depth) => heading && found.push({ ...heading, path: keys[depth]! }));
  }
  return found;
}

/** What `valuesStartingAt` does to `started`, for the many blocks that have no comment above them. */
function markStarted(path: Path, data: Container, started: Set<unknown>): void {
  let value: unknown = data;
  for (const segment of path) {
    value = (value as Container)[segment];
    if (isContainer(value)) started.add(value);
  }
}

/** The keys on a block's path that take a heading, and start with that block. */
function keysStartingAt(path: Path, data: Container, started: Set<unknown>): Path[] {
  return valuesStartingAt(path, data, started).flatMap(({ path, value }) =>
    takesHeading(path.at(-1)!, isContainer(value)) ? [path] : [],
  );
}

/** The values on a path that no earlier one has reached, outermost first. Ask in the order of the file, with one set. */
export function valuesStartingAt(
  path: Path,
  data: Container,
  started: Set<unknown>,
): { path: Path; value: unknown }[] {
  const starting = [];
  let parent = data;
  for (const [depth, segment] of path.entries()) {
    const value = parent[segment];
    const key = Array.isArray(parent) ? segment : String(segment);
    if (!started.has(value)) starting.push({ path: [...path.slice(0, depth), key], value });
    if (isContainer(value)) started.add(value);
    parent = value as Container;
  }
  return starting;
}
