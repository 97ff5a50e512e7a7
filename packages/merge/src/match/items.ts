// Which item of a side is which item of the base, and where that is in doubt.
import { groupBy } from "@stache-backwards/core/internal";
import { keptInOrder, matchItems } from "@stache-backwards/stringify/internal";
import { soleMatches } from "./sole.js";
import type { Signatures } from "../signatures.js";
import { type Node, toData } from "../tree.js";
import type { Names } from "./names.js";

/** How many items on each hand count as rivals of a reworded one. That keeps the time linear. */
const NEIGHBOURS = 16;

export class ItemMatch {
  /** From each item of the base to the side's, and back. */
  readonly later = new Map<Node, Node>();
  readonly earlier = new Map<Node, Node>();
  /** The items of the base whose fate is a guess. The other side must have left them alone. */
  readonly doubtful = new Set<Node>();
  /** The runs of items that are paired by their places alone. Nothing may come between their members. */
  readonly guessedRuns: Node[][] = [];
  /** The items of the base that kept their order. */
  readonly inOrder: Set<Node>;
  /** Whether it changed items that have equals, so that even places in the list are in doubt. */
  readonly isMurky: boolean;
  readonly #before: Node[];
  readonly #after: Node[];

  constructor(before: Node[], after: Node[], names: Names, signatures: Signatures) {
    this.#before = before;
    this.#after = after;
    for (const [old, now] of soleMatches(before, after, (item) => signatures.full(item)))
      this.#pair(old, now);
    const twins = this.#matchEqual(signatures);
    this.#matchNamed(names);
    this.#matchReworded(names);
    this.#matchInPlace();
    this.inOrder = this.#findInOrder();

    const isCalm = (old: Node): boolean =>
      this.inOrder.has(old) && signatures.isSame(old, this.later.get(old));
    const disturbed = twins.filter(
      ({ olds, count }) => olds.length !== count || !olds.every(isCalm),
    );
    for (const { olds } of disturbed) for (const old of olds) this.doubtful.add(old);
    this.isMurky = disturbed.length > 0;

    // An item that went may be one that came, changed beyond recognition.
    const { removed, added } = this;
    const mayLiveOn = (old: Node): boolean =>
      added.length > NEIGHBOURS || added.some((now) => !names.areStrangers(old, now));
    for (const old of removed.filter(mayLiveOn)) this.doubtful.add(old);
    // Without names, edits in place can look like a move, or like a shift.
    const mayBeEdits =
      this.inOrder.size < this.later.size || (removed.length > 0 && added.length > 0);
    if (mayBeEdits) for (const old of before) if (!names.nameOf(old)) this.doubtful.add(old);
  }

  get removed(): Node[] {
    return this.#before.filter((old) => !this.later.has(old));
  }

  get added(): Node[] {
    return this.#after.filter((now) => !this.earlier.has(now));
  }

  /** Whether any item came, went or moved. */
  get changesShape(): boolean {
    return this.inOrder.size !== this.#before.length || this.inOrder.size !== this.#after.length;
  }

  #pair(old: Node, now: Node): void {
    this.later.set(old, now);
    this.earlier.set(now, old);
  }

  /** Pairs items with equal data, and returns the groups of those that cannot be told apart. */
  #matchEqual(signatures: Signatures): { olds: Node[]; count: number }[] {
    const byData = (item: Node): number => signatures.data(item);
    const { removed, added } = this;
    const [oldGroups, newGroups] = [groupBy(removed, byData), groupBy(added, byData)];
    const all = groupBy(this.#after, byData);
    const allBefore = groupBy(this.#before, byData);
    // From both ends first, so that one edit among equals disturbs the fewest.
    for (const step of [1, -1]) {
      for (let at = step > 0 ? 0 : -1; ; at += step) {
        const [old, now] = [removed.at(at), added.at(at)];
        if (
          !old ||
          !now ||
          this.later.has(old) ||
          this.earlier.has(now) ||
          byData(old) !== byData(now)
        )
          break;
        this.#pair(old, now);
      }
    }
    for (const [id, olds] of oldGroups) {
      const free = (newGroups.get(id) ?? []).filter((now) => !this.earlier.has(now));
      olds
        .filter((old) => !this.later.has(old))
        .forEach((old, at) => free[at] && this.#pair(old, free[at]));
    }
    // A comment tells equals apart only as long as none of them has changed.
    return [...allBefore].flatMap(([id, olds]) => {
      const count = all.get(id)?.length ?? 0;
      const areTwins = (olds.length > 1 || count > 1) && (oldGroups.has(id) || count > olds.length);
      return areTwins ? { olds, count } : [];
    });
  }

  #matchNamed(names: Names): void {
    const { removed, added } = this;
    const holdersAmong = (items: Node[]): Map<string, Node> =>
      new Map(items.flatMap((item) => names.factsOf(item).map((fact) => [fact, item])));
    const [oldHolders, newHolders] = [holdersAmong(removed), holdersAmong(added)];
    for (const old of removed) {
      const name = names.nameOf(old);
      const now = name && newHolders.get(name.fact);
      if (!now || this.earlier.has(now)) continue;
      this.#pair(old, now);
      const pointsElsewhere =
        names.factsOf(old).some((fact) => (newHolders.get(fact) ?? now) !== now) ||
        names.factsOf(now).some((fact) => (oldHolders.get(fact) ?? old) !== old);
      if (pointsElsewhere && !name.isId) this.doubtful.add(old);
    }
  }

  /** Takes the pairs of `update`'s matcher that leave no doubt. */
  #matchReworded(names: Names): void {
    const { removed, added } = this;
    if (!removed.length || !added.length) return;
    const around = (items: Node[], item: Node): Node[] =>
      items
        .slice(Math.max(0, item.position! - NEIGHBOURS), item.position! + NEIGHBOURS)
        .filter((other) => other !== item);
    matchItems(removed.map(toData), added.map(toData)).forEach((source, index) => {
      const [old, now] = [removed[source], added[index]!];
      if (
        old &&
        names.isRenamed(old, now, [...around(this.#before, old), ...around(this.#after, now)])
      )
        this.#pair(old, now);
    });
  }

  /** Where as many came as went between the same two items, they were probably edited there. */
  #matchInPlace(): void {
    const inOrder = this.#findInOrder();
    const gapsOf = (
      items: Node[],
      oldOf: (item: Node) => Node | undefined,
    ): Map<Node | undefined, Node[]> => {
      let anchor: Node | undefined;
      const free = items.flatMap((item) => {
        const old = oldOf(item);
        if (old && inOrder.has(old)) anchor = old;
        return old ? [] : { item, anchor };
      });
      const groups = groupBy(free, (member) => member.anchor);
      return new Map(
        Array.from(groups, ([key, members]) => [key, members.map(({ item }) => item)]),
      );
    };
    const came = gapsOf(this.#after, (now) => this.earlier.get(now));
    for (const [anchor, went] of gapsOf(this.#before, (old) =>
      this.later.has(old) ? old : undefined,
    )) {
      if (came.get(anchor)?.length !== went.length) continue;
      this.guessedRuns.push(went);
      went.forEach((old, at) => {
        this.#pair(old, came.get(anchor)![at]!);
        this.doubtful.add(old);
      });
    }
  }

  #findInOrder(): Set<Node> {
    const sources = this.#after.flatMap((now) => this.earlier.get(now)?.position ?? []);
    return new Set(Array.from(keptInOrder(sources), (position) => this.#before[position]!));
  }
}
