// Where the comments that are set apart stand in two versions, told by the blocks that both have.
import type { Path } from "@stache-backwards/core";
import {
  type Heading,
  isPlaceholder,
  type Paragraph,
  type PlacedEntry,
  spellPath,
  toLineFeeds,
  toParagraphs,
} from "@stache-backwards/core/internal";
import type { Reading } from "../tree.js";

export type Owned = Heading<PlacedEntry>;

/** A paragraph that is set apart, and where it stands. */
export interface Placed {
  /** Empty for a placeholder. */
  text: string;
  first: PlacedEntry;
  heading: Owned | undefined;
  /** The paragraphs between the same two blocks, itself among them. */
  run: Placed[];
  /** The name of the block right under them. */
  next: string | undefined;
  /** The names of the nearest blocks that the other version has too. */
  above: string | undefined;
  below: string | undefined;
}

export interface Comparison {
  before: Placed[];
  after: Placed[];
  /** Whether the side has changed the order of the base's blocks. */
  isReordered: boolean;
  oldKeys: Set<string>;
  keys: Set<string>;
  /** Those of the side that have a heading. */
  headedKeys: Set<string>;
}

export function compareParagraphs(base: Reading, side: Reading): Comparison {
  const [oldNames, newNames] = [namesIn(base), namesIn(side)];
  const shared = new Set([...oldNames].filter((name) => newNames.has(name)));
  return {
    before: placeParagraphs(base, shared),
    after: placeParagraphs(side, shared),
    isReordered:
      [...newNames].filter((name) => shared.has(name)).join("\n") !== [...shared].join("\n"),
    oldKeys: keysIn(base),
    keys: keysIn(side),
    headedKeys: new Set(side.headings.map(({ path }) => nameOf(path))),
  };
}

/** Without indexes, since an edit to a list changes those. */
export function nameOf(path: Path): string {
  return spellPath(path.filter((key) => typeof key === "string"));
}

function namesIn({ file }: Reading): Set<string> {
  return new Set(file.blocks.map(({ path }) => nameOf(path!)));
}

function keysIn({ file }: Reading): Set<string> {
  return new Set(
    file.blocks.flatMap(({ path }) => path!.map((_, depth) => nameOf(path!.slice(0, depth + 1)))),
  );
}

function textOf(paragraph: Paragraph): string {
  return isPlaceholder(paragraph)
    ? ""
    : paragraph.remarks.map(({ text }) => toLineFeeds(text)).join("\n");
}

export function describe(heading: Owned): string {
  return JSON.stringify([textOf(heading), nameOf(heading.path)]);
}

export const describeOwned = ({ heading }: Placed): string | undefined =>
  heading && describe(heading);

export const haveSameOwner = (a: Placed, b: Placed): boolean =>
  describeOwned(a) === describeOwned(b);

/** Whether it is the only paragraph between its two blocks. */
export const standsAlone = ({ run }: Placed): boolean => run.length === 1;

/** Whether it is the heading of a key, and not the file's comment. */
export const isOfKey = ({ heading }: Placed): boolean => !!heading?.path.length;

/** Makes a key that is the same for two paragraphs if their text and their `place` are. */
export const byTextAnd =
  (place: (placed: Placed) => unknown) =>
  (placed: Placed): string =>
    JSON.stringify([placed.text, place(placed)]);

export const byTextAndNeighbours = byTextAnd(({ above, below }) => [above, below]);

function placeParagraphs({ file, headings }: Reading, shared: Set<string>): Placed[] {
  const startingAt = new Map(headings.map((heading) => [heading.entries[0], heading]));
  const all: Placed[] = [];
  let apart: PlacedEntry[] = [];
  let waiting: Placed[] = [];
  let above: string | undefined;
  for (const entry of [...file.entries, undefined]) {
    if (entry && !entry.block) {
      apart.push(entry);
      continue;
    }
    const name = entry && nameOf(entry.block!.path!);
    const run: Placed[] = [];
    for (const paragraph of toParagraphs(apart)) {
      const first = paragraph.entries[0]!;
      const placed = {
        text: textOf(paragraph),
        first,
        heading: startingAt.get(first),
        run,
        next: name,
        above,
        below: undefined,
      };
      run.push(placed);
      waiting.push(placed);
      all.push(placed);
    }
    apart = [];
    if (name === undefined || !shared.has(name)) continue;
    for (const placed of waiting) placed.below = name;
    [above, waiting] = [name, []];
  }
  return all;
}
