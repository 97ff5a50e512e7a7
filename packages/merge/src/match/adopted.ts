// A comment without an owner reads as a heading once an object comes under it, and as the file's
// comment once it comes to the top. The side that caused that has not changed the comment or the key:
//
//   base     title, {{! Network }}, port, tls.on
//   a side   title, {{! Network }}, tls.on
//
// So the merge knows such a comment again, and treats it as it does in the base.
import type { Path } from "@stache-backwards/core";
import {
  groupBy,
  type Heading,
  isPlaceholder,
  type Paragraph,
  type PlacedEntry,
  spellPath,
  toLineFeeds,
  toParagraphs,
} from "@stache-backwards/core/internal";
import { otherSide, type Side } from "../outcome.js";
import type { Reading } from "../tree.js";

type Owned = Heading<PlacedEntry>;

/** A paragraph that is set apart, and where it stands. */
interface Placed {
  /** Empty for a placeholder. */
  text: string;
  first: PlacedEntry;
  heading: Owned | undefined;
  /** The paragraphs between the same two blocks, itself among them. */
  run: Placed[];
  /** The names of the nearest blocks that the other version has too. */
  above: string | undefined;
  below: string | undefined;
}

/** A paragraph of a side, with the first entry of the base's ownerless one that it is. */
type Adopted = Map<Placed, PlacedEntry>;

/** The headings of each side, without the base's comments that have only come to read as such. */
export function headingsWithoutAdopted(
  readings: Record<Side | "base", Reading>,
): Record<Side, Owned[]> {
  const { base } = readings;
  const adopted = {
    ours: findAdopted(base, readings.ours),
    theirs: findAdopted(base, readings.theirs),
  };
  const inBase = new Set(base.headings.map((heading) => describe(heading)));
  const headingsOf = (side: Side): Owned[] => {
    const onOtherSide = new Set(adopted[otherSide(side)].values());
    const changes = new Map<Owned, Owned[]>();
    for (const [{ heading }, old] of adopted[side])
      if (!heading!.path.length || onOtherSide.has(old)) changes.set(heading!, []);
    for (const run of new Set(Array.from(adopted[side].keys(), ({ run }) => run))) {
      const ofKeys = run.filter(({ heading }) => heading?.path.length);
      const count = ofKeys.filter((placed) => adopted[side].has(placed)).length;
      // After an edit by hand, they have pushed the key's own heading one key inwards.
      const pushed = ofKeys
        .slice(count)
        .map(({ heading }, at) => ({ ...heading!, path: ofKeys[at]!.heading!.path }));
      // Otherwise the side has given these keys other headings, and meant each to be where it is.
      if (!pushed.every((heading) => inBase.has(describe(heading)))) continue;
      ofKeys.forEach(({ heading }, at) =>
        changes.set(heading!, at < count ? [] : [pushed[at - count]!]),
      );
    }
    return readings[side].headings.flatMap((heading) => changes.get(heading) ?? heading);
  };
  return { ours: headingsOf("ours"), theirs: headingsOf("theirs") };
}

/** An equal text is no proof. It must also have kept a neighbour, unless the side has reordered its blocks. */
function findAdopted(base: Reading, side: Reading): Adopted {
  const adopted: Adopted = new Map();
  const ownedCount = base.headings.reduce((sum, { entries }) => sum + entries.length, 0);
  const hasOwnerless = base.file.entries.filter(({ block }) => !block).length > ownedCount;
  if (!hasOwnerless || !side.headings.length) return adopted;

  const [oldNames, newNames] = [namesIn(base), namesIn(side)];
  const shared = new Set([...oldNames].filter((name) => newNames.has(name)));
  const isReordered =
    [...newNames].filter((name) => shared.has(name)).join("\n") !== [...shared].join("\n");
  const [before, after] = [placeParagraphs(base, shared), placeParagraphs(side, shared)];
  const describeOwned = ({ heading }: Placed): string | undefined => heading && describe(heading);
  const known = new Set(before.map(describeOwned));
  const olds = new Set(before.filter(({ heading, text }) => text && !heading));
  const ownerless = new Set(after.filter(({ heading }) => !heading));
  const newHeadings = new Set(after.filter((now) => now.heading && !known.has(describeOwned(now))));

  const places: ((placed: Placed) => unknown[])[] = [
    ({ above, below }) => [above, below],
    ({ below }) => [below],
    ({ above }) => [above],
    ...(isReordered ? [(): unknown[] => []] : []),
  ];
  for (const placeOf of places) {
    const keyOf = (placed: Placed): string => JSON.stringify([placed.text, placeOf(placed)]);
    for (const nows of [ownerless, newHeadings]) {
      const waiting = groupBy([...nows].reverse(), keyOf);
      for (const old of olds) {
        const now = waiting.get(keyOf(old))?.pop();
        if (!now) continue;
        olds.delete(old);
        nows.delete(now);
        if (now.heading && !stoodAbove(old, now.heading.path)) adopted.set(now, old.first);
      }
    }
  }
  return adopted;
}

/** Then the side has removed the key's heading or placeholder, so that the comment becomes its heading. */
function stoodAbove({ run }: Placed, key: Path): boolean {
  return run.some(({ heading }) => heading && nameOf(heading.path) === nameOf(key));
}

/** Without indexes, since an edit to a list changes those. */
function nameOf(path: Path): string {
  return spellPath(path.filter((key) => typeof key === "string"));
}

function namesIn({ file }: Reading): Set<string> {
  return new Set(file.blocks.map(({ path }) => nameOf(path!)));
}

function textOf(paragraph: Paragraph): string {
  return isPlaceholder(paragraph)
    ? ""
    : paragraph.remarks.map(({ text }) => toLineFeeds(text)).join("\n");
}

function describe(heading: Owned): string {
  return JSON.stringify([textOf(heading), nameOf(heading.path)]);
}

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
    const run: Placed[] = [];
    for (const paragraph of toParagraphs(apart)) {
      const first = paragraph.entries[0]!;
      const placed = {
        text: textOf(paragraph),
        first,
        heading: startingAt.get(first),
        run,
        above,
        below: undefined,
      };
      run.push(placed);
      waiting.push(placed);
      all.push(placed);
    }
    apart = [];
    const name = entry && nameOf(entry.block!.path!);
    if (name === undefined || !shared.has(name)) continue;
    for (const placed of waiting) placed.below = name;
    [above, waiting] = [name, []];
  }
  return all;
}
