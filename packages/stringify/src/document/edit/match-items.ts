// Which item of an old list each item of a new list is, so that comments stay with their items.
import { addTo, groupBy } from "@stache-backwards/core/internal";
import { entriesOf, hasChildren, isEqual, type Leaf } from "../../data/plain.js";
import { leafText } from "../../print/leaf.js";
import { type Features, featuresOf, fieldsOf, sharedBy, totalOf } from "./likeness.js";

const NEW = -1;
/** How much of a field two items must share. With as many items as before, a faint likeness is more likely chance than a move. */
const LEAST_SHARED = { sameLength: 0.5, otherLength: 0.3 };
/** So alike, from 0 to 1, that it does not matter whether a third item is as close. */
const UNMISTAKABLE = 0.6;
/** How many old items one new item is compared with. That keeps the time linear. */
const MOST_CANDIDATES = 64;
const TOLERANCE = 1e-9;

/** For each new item, its index in the old list, or -1. */
export function matchItems(before: unknown[], after: unknown[]): number[] {
  const matcher = new Matcher(before, after);
  matcher.matchEqual();
  if (matcher.hasLeftovers()) matcher.matchSameWords();
  if (matcher.hasLeftovers()) matcher.matchAlike();
  matcher.matchByPlace();
  return matcher.sources;
}

/** Each step pairs some of the items that the steps before it left. */
class Matcher {
  readonly sources: number[];
  readonly #taken = new Set<number>();
  readonly #before: unknown[];
  readonly #after: unknown[];

  constructor(before: unknown[], after: unknown[]) {
    this.#before = before;
    this.#after = after;
    this.sources = after.map(() => NEW);
  }

  hasLeftovers(): boolean {
    return this.#taken.size < Math.min(this.#before.length, this.#after.length);
  }

  matchEqual(): void {
    const before = this.#before;
    const after = this.#after;
    const most = Math.min(before.length, after.length);
    for (let index = 0; index < most && isEqual(before[index], after[index]); index++)
      this.#pair(index, index);
    for (let back = 1; this.hasLeftovers() && isEqual(before.at(-back), after.at(-back)); back++) {
      this.#pair(after.length - back, before.length - back);
    }

    const oldPrints = new Map(
      this.#freeSources().map((source) => [source, fingerprint(before[source])]),
    );
    const newPrints = new Map(
      this.#freeIndexes().map((index) => [index, fingerprint(after[index])]),
    );
    const waiting = groupBy([...oldPrints.keys()].reverse(), (source) => oldPrints.get(source)!);
    const moved = [...newPrints].map(
      ([index, print]) => [index, waiting.get(print)?.pop() ?? NEW] as const,
    );
    // `[on, off, off]` to `[off, off, on]` can be one move or two edits. Take the reading in which more items stay.
    const inPlace = [...newPrints].filter(([index, print]) => oldPrints.get(index) === print);
    if (inPlace.length > keptInOrder(moved.map(([, source]) => source)).size) {
      for (const [index] of inPlace) this.#pair(index, index);
      const all = groupBy([...oldPrints.values(), ...newPrints.values()], (print) => print);
      this.#pairGroups(
        (source) => oldPrints.get(source)!,
        (index) => newPrints.get(index)!,
        (print) => all.get(print)!.length === 2,
      );
    } else {
      for (const [index, source] of moved) if (source !== NEW) this.#pair(index, source);
    }
  }

  /** Items that differ only in punctuation, letter case, or fields that one list does not have at all. */
  matchSameWords(): void {
    const oldFields = new Map(
      this.#freeSources().map((source) => [source, fieldsOf(this.#before[source])]),
    );
    const newFields = new Map(
      this.#freeIndexes().map((index) => [index, fieldsOf(this.#after[index])]),
    );
    const [oldNames, newNames] = [oldFields, newFields].map(
      (fields) => new Set([...fields.values()].flat().map(([name]) => name)),
    );
    const signatureOf = (fields: [string, Leaf][]): string => {
      const features = featuresOf(
        fields.filter(([name]) => oldNames!.has(name) && newNames!.has(name)),
      );
      // One flag in common is chance.
      const saysTooLittle = features.size < 2 && totalOf(features) < LEAST_SHARED.sameLength;
      return saysTooLittle ? "" : JSON.stringify([...features.keys()].sort());
    };
    this.#pairGroups(
      (source) => signatureOf(oldFields.get(source)!),
      (index) => signatureOf(newFields.get(index)!),
      Boolean,
    );
  }

  /** Items that share enough, and more than any other old item does. */
  matchAlike(): void {
    const { sources } = this;
    const before = this.#before;
    const after = this.#after;
    const taken = this.#taken;
    // Items that are paired already are compared too. If every item has `kind: "faq"`, sharing that proves nothing.
    const oldFeatures = before.map((item) => featuresOf(fieldsOf(item)));
    const oldTotals = oldFeatures.map(totalOf);
    const holders = new Map<string, number[]>();
    oldFeatures.forEach((features, source) => {
      for (const feature of features.keys()) addTo(holders, feature, source);
    });
    const searches: Search = { found: [], narrowed: new Map() };
    const least =
      before.length === after.length ? LEAST_SHARED.sameLength : LEAST_SHARED.otherLength;

    const pairs = this.#freeIndexes().flatMap((index) => {
      const features = featuresOf(fieldsOf(after[index]));
      const total = totalOf(features);
      const scores = candidatesFor(features, holders, searches).map((source) => {
        const shared = sharedBy(features, oldFeatures[source]!);
        return { index, source, shared, likeness: (2 * shared) / (total + oldTotals[source]!) };
      });
      const [best, second] = scores.sort((a, b) => b.shared - a.shared);
      const standsOut = best && best.shared > (second?.shared ?? 0) + TOLERANCE;
      return scores.filter(
        (score) =>
          score.shared + TOLERANCE >= least &&
          (score.likeness >= UNMISTAKABLE || (standsOut && score === best)),
      );
    });

    const distance = ({ index, source }: { index: number; source: number }): number =>
      Math.abs(index - source);
    pairs.sort((a, b) =>
      Math.abs(b.likeness - a.likeness) > TOLERANCE
        ? b.likeness - a.likeness
        : distance(a) - distance(b),
    );
    for (const { index, source } of pairs)
      if (sources[index] === NEW && !taken.has(source)) this.#pair(index, source);
  }

  /** What is left was edited where it stands: after its old neighbour, at its old index, or between the same two items. */
  matchByPlace(): void {
    const { sources } = this;
    const tryPair = (index: number, source: number): void => {
      if (
        sources[index] === NEW &&
        source >= 0 &&
        source < this.#before.length &&
        !this.#taken.has(source)
      )
        this.#pair(index, source);
    };
    for (const index of sources.keys()) {
      const previous = index ? sources[index - 1]! : -1;
      if (!index || previous !== NEW) tryPair(index, previous + 1);
    }
    for (const index of sources.keys()) {
      const [previous = NEW, next = NEW] = [sources[index - 1], sources[index + 1]];
      if (next !== NEW && previous === next + 2) tryPair(index, next + 1);
      tryPair(index, index);
    }
  }

  /** Pairs, in order, the free items that have one key, if both lists have equally many of them. */
  #pairGroups(
    oldKey: (source: number) => string,
    newKey: (index: number) => string,
    accepts: (key: string) => boolean,
  ): void {
    const oldGroups = groupBy(this.#freeSources(), oldKey);
    for (const [key, indexes] of groupBy(this.#freeIndexes(), newKey)) {
      const sources = oldGroups.get(key);
      if (sources?.length === indexes.length && accepts(key))
        indexes.forEach((index, at) => this.#pair(index, sources[at]!));
    }
  }

  #pair(index: number, source: number): void {
    this.sources[index] = source;
    this.#taken.add(source);
  }

  #freeSources(): number[] {
    return [...this.#before.keys()].filter((source) => !this.#taken.has(source));
  }

  #freeIndexes(): number[] {
    return [...this.#after.keys()].filter((index) => this.sources[index] === NEW);
  }
}

/** The old items that have some features together, and the searches that go on from there with one more. */
interface Search {
  found: number[];
  narrowed: Map<number[], Search>;
}

/** The old items that have an item's rarest features. */
function candidatesFor(
  features: Features,
  holders: Map<string, number[]>,
  searches: Search,
): number[] {
  const lists = [...features.keys()]
    .flatMap((feature) => (holders.has(feature) ? [holders.get(feature)!] : []))
    .sort((a, b) => a.length - b.length);
  if (lists[0] && lists[0].length > MOST_CANDIDATES) return mostAlike(lists, searches);
  const candidates = new Set<number>();
  for (const list of lists) {
    if (list.length > MOST_CANDIDATES || candidates.size >= MOST_CANDIDATES) break;
    for (const source of list) candidates.add(source);
  }
  return [...candidates];
}

/**
 * Where every feature is common, as in the rows of a table, the few items that have the rarest of them
 * together. Such rows ask for the same features again and again, so each step of a search is kept.
 */
function mostAlike(lists: number[][], searches: Search): number[] {
  let search = searches;
  for (const list of lists) {
    const { found, narrowed } = search;
    if (search !== searches && found.length <= 2) break;
    if (!narrowed.has(list)) {
      const both =
        search === searches
          ? list.slice(0, MOST_CANDIDATES ** 2)
          : found.filter((source) => list[lowerBound(list, source)] === source);
      narrowed.set(list, { found: both.length ? both : found, narrowed: new Map() });
    }
    search = narrowed.get(list)!;
  }
  // Too many to tell apart: their places will have to.
  return search.found.length > MOST_CANDIDATES ? [] : search.found;
}

/** Equal for equal values, whatever the order of their keys. */
function fingerprint(value: unknown): string {
  if (!hasChildren(value)) {
    const { type = "", text } = leafText(value as Leaf);
    return `${type}${text.length}:${text}`;
  }
  const parts = entriesOf(value).map(([key, child]) => JSON.stringify(key) + fingerprint(child));
  return `(${parts.sort().join()})`;
}

/** The first place in a rising list whose number is not below `number`. */
function lowerBound(list: number[], number: number): number {
  let low = 0;
  let high = list.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (list[middle]! < number) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The most old items that keep their order, and so need not move. */
export function keptInOrder(sources: number[]): Set<number> {
  const tails: number[] = [];
  const previous = new Map<number, number | undefined>();
  for (const source of sources) {
    if (source === NEW) continue;
    const length = lowerBound(tails, source);
    previous.set(source, tails[length - 1]);
    tails[length] = source;
  }
  const kept = new Set<number>();
  for (let source = tails.at(-1); source !== undefined; source = previous.get(source))
    kept.add(source);
  return kept;
}
