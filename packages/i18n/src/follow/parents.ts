// Where each file, object, list and item of a translation now is in the source.
// If the texts of `nav` turn up in `menu`, then `nav` is `menu`, and what has no stamp goes along.
//   translation: { nav: { home, width } }   source: { menu: { home, width } }
import { addTo, groupBy } from "@stache-backwards/core/internal";
import { isInList } from "../texts.js";
import { isLong, isSamePlace, type Node, type Tree } from "./trees.js";

export interface ParentMatch {
  to: Node;
  /** How many texts agree. */
  score: number;
  /** False if another match would be as good. */
  isSure: boolean;
}

/** A text that the source has so often says nothing of where its parent went. */
const MOST_HOLDERS = 32;
/** A weak value only breaks a tie. */
const WEAK_WEIGHT = 0.01;

export class Parents {
  readonly matches = new Map<Node, ParentMatch>();
  readonly #old: Tree;
  readonly #source: Tree;
  readonly #candidates = new Map<Node, Set<Node>>();
  readonly #takenItems = new Set<Node>();
  readonly #facts = new Map<Node, Map<string, Set<string>>>();
  readonly #proofs = new Map<Node, boolean>();

  constructor(old: Tree, source: Tree) {
    this.#old = old;
    this.#source = source;
    for (const value of old.values) this.#proposeFrom(value);
    // From the outside in, since each stays with its parent unless its texts say otherwise.
    for (let level = [...old.files.values()]; level.length;) {
      for (const node of level) if (!node.isItem) this.#matchObject(node);
      this.#matchItems(level.filter(({ isItem }) => isItem));
      level = level
        .flatMap(({ children }) => [...children.values()])
        .filter(({ children, isItem }) => isItem || children.size);
    }
  }

  /** The place that a node has if it only goes along with its parent. */
  homeOf(node: Node): Node | undefined {
    if (!node.parent) return this.#source.files.get(node.translation);
    return this.matches.get(node.parent)?.to.child(node.key);
  }

  /** Whether its match also vouches for the texts in it that have no stamp. */
  isProven(node: Node): boolean {
    const match = this.matches.get(node);
    if (!match?.isSure) return false;
    if (isSamePlace(node, match.to)) return true;
    if (!this.#proofs.has(node)) {
      const goesAlong = match.to === this.homeOf(node) && this.isProven(node.parent!);
      this.#proofs.set(node, goesAlong || this.#sharesTellingTexts(node, match.to));
    }
    return this.#proofs.get(node)!;
  }

  /**
   * A dialog that replaces another may well have the same "OK". So it takes one long text or two
   * short ones, and those that other parents have too do not count.
   */
  #sharesTellingTexts(old: Node, to: Node): boolean {
    const hasOneParent = (tree: Tree, hash: string): boolean =>
      tree.byHash.get(hash)?.every(({ parent }, _, [first]) => parent === first!.parent) ?? false;
    const hashes = old.values
      .filter((value) => !value.isWeak && this.#holds(to, value, old))
      .map(({ hash }) => hash!)
      .filter((hash) => hasOneParent(this.#old, hash) && hasOneParent(this.#source, hash));
    return (
      new Set(hashes).size > 1 || hashes.some((hash) => isLong(this.#source.byHash.get(hash)![0]!))
    );
  }

  /** Where a value's text stands under the same keys, the parents on the way may be each other. */
  #proposeFrom(value: Node): void {
    const holders = value.isWeak ? [] : (this.#source.byHash.get(value.hash!) ?? []);
    const isAtHome = !isInList(value.path) && this.#source.at(value)?.hash === value.hash;
    if (isAtHome || holders.length > MOST_HOLDERS) return;
    for (const holder of holders) {
      let [old, now] = [value, holder];
      for (;;) {
        if (old.isItem === now.isItem)
          this.#candidates.set(old, (this.#candidates.get(old) ?? new Set<Node>()).add(now));
        if (!old.parent || !now.parent || (old.key !== now.key && !(old.isItem && now.isItem)))
          break;
        [old, now] = [old.parent, now.parent];
      }
    }
  }

  #matchObject(old: Node): void {
    const home = this.homeOf(old);
    const stays = home && {
      to: home,
      score: this.#score(old, home),
      isSure: this.#isSure(old.parent),
    };
    const moves = [...(this.#candidates.get(old) ?? [])]
      .map((to) => ({ to, score: this.#score(old, to) }))
      .filter(({ to, score }) => score > (stays?.score ?? 0) && this.#mayMove(old, to, score));
    const top = Math.max(...moves.map(({ score }) => score));
    const best = moves.filter(({ score }) => score === top);
    const [move, tie] = best.length > 1 ? best.filter(({ to }) => to.key === old.key) : best;
    if (move && !tie)
      this.matches.set(old, { ...move, isSure: top >= 2 || !this.#old.at(move.to) });
    else if (stays) this.matches.set(old, stays);
  }

  /** A key that moves from `basic` to `pro` does not make `basic` be `pro`. */
  #mayMove(old: Node, to: Node, score: number): boolean {
    const resident = this.#old.at(to);
    if (resident && resident !== old && this.#score(resident, to) >= score) return false;
    const { kept, replaced } = this.#compareWithHome(old, to);
    if (!kept && !replaced) return true;
    return replaced > 0 && score >= 2 && score > old.values.length / 2;
  }

  /** Of the keys that `old` still has at home: how many have their text in `to`, and how many others there are. */
  #compareWithHome(old: Node, to: Node): { replaced: number; kept: number; others: number } {
    const home = this.homeOf(old);
    const counts = { replaced: 0, kept: 0, others: 0 };
    for (const value of old.values) {
      const isAtHome = home !== undefined && this.#factsOf(home).has(wayTo(value, old));
      if (!value.isWeak && this.#holds(to, value, old)) counts.replaced += Number(isAtHome);
      else counts[isAtHome ? "kept" : "others"]++;
    }
    return counts;
  }

  /** Unlike an object, an item of the source can stand for only one item of the translation. */
  #matchItems(items: Node[]): void {
    for (const [list, own] of groupBy(items, ({ parent }) => parent!))
      this.#matchEqualItems(list, own);
    const open = items.filter((item) => !this.matches.has(item));
    const pairs = open.flatMap((old) => {
      const home = this.homeOf(old);
      const others = [...(this.#candidates.get(old) ?? [])].filter(
        (to) => to !== home && !this.#hasLostAField(old, to),
      );
      return [...(home ? [home] : []), ...others]
        .map((to) => ({ old, to, score: this.#score(old, to), isHome: to === home }))
        .filter(({ score }) => score >= 1);
    });
    pairs.sort((a, b) => b.score - a.score || Number(b.isHome) - Number(a.isHome));
    const chosen = new Map<Node, (typeof pairs)[number]>();
    const owners = new Map<Node, (typeof pairs)[number]>();
    for (const pair of pairs) {
      if (chosen.has(pair.old) || this.#takenItems.has(pair.to)) continue;
      chosen.set(pair.old, pair);
      owners.set(pair.to, pair);
      this.#take(pair.old, pair.to, !pair.isHome || this.#isSure(pair.old.parent));
    }
    // A pair that lost casts doubt on the winner, unless its other end has as good a place of its own.
    for (const lost of pairs) {
      const [own, owner] = [chosen.get(lost.old), owners.get(lost.to)];
      if (own === lost) continue;
      const isSettled = (pair: typeof own): boolean =>
        pair !== undefined && (pair.isHome || pair.score > lost.score);
      const doubt = (winner: typeof own): void => {
        if (winner && Math.floor(winner.score) <= lost.score)
          this.matches.get(winner.old)!.isSure = false;
      };
      if (!isSettled(own)) doubt(owner);
      if (!isSettled(owner) && !own?.isHome) doubt(own);
    }
    for (const old of open) if (!this.matches.has(old)) this.#matchByNeighbour(old);
  }

  /** Items whose texts all agree keep their order, if there are as many of them as before. */
  #matchEqualItems(list: Node, items: Node[]): void {
    const textsOf = (item: Node): string =>
      item.values
        .flatMap((value) => (value.isWeak ? [] : wayTo(value, item) + value.hash))
        .sort()
        .join();
    const isAtHome = (item: Node): boolean => {
      const home = this.homeOf(item);
      return !!home && item.values.every((value) => value.isWeak || this.#holds(home, value, item));
    };
    const later = groupBy(this.matches.get(list)?.to.children.values() ?? [], textsOf);
    for (const [texts, equals] of groupBy(items, textsOf)) {
      const places = later.get(texts)?.filter((to) => to.isItem && !this.#takenItems.has(to));
      if (!texts || places?.length !== equals.length || equals.every(isAtHome)) continue;
      if (
        !equals.some(
          (old, at) => places[at] !== this.homeOf(old) && this.#hasLostAField(old, places[at]!),
        )
      )
        equals.forEach((old, at) => this.#take(old, places[at]!, this.#isSure(list)));
    }
  }

  /** Whether it is simpler to say that a field went to another item than that the items changed places. */
  #hasLostAField(old: Node, to: Node): boolean {
    const list = this.matches.get(old.parent!)?.to;
    if (list?.children.size !== old.parent!.children.size) return false;
    const { replaced, kept, others } = this.#compareWithHome(old, to);
    return kept > 0 && !replaced && !others;
  }

  /** An item with no text that fits was reworded after the item before it, or at its index. */
  #matchByNeighbour(old: Node): void {
    const list = this.matches.get(old.parent!)?.to;
    const previous = old.parent!.child(Number(old.key) - 1);
    const before = previous && this.matches.get(previous)?.to;
    const home = this.homeOf(old);
    const next = before?.parent === list ? list?.child(Number(before?.key) + 1) : undefined;
    const to = [next, home].find((place) => place && !this.#takenItems.has(place));
    const isUndisturbed =
      to === home &&
      (!previous || (before && isSamePlace(before, this.homeOf(previous) ?? previous)));
    if (to) this.#take(old, to, Boolean(isUndisturbed) && this.#isSure(old.parent));
  }

  #take(old: Node, to: Node, isSure: boolean): void {
    this.#takenItems.add(to);
    this.matches.set(old, { to, score: this.#score(old, to), isSure });
  }

  #isSure(node: Node | undefined): boolean {
    return !node || this.matches.get(node)?.isSure === true;
  }

  #score(old: Node, to: Node): number {
    const found = old.values.filter((value) => this.#holds(to, value, old));
    const weak = found.filter(({ isWeak }) => isWeak).length;
    return found.length - weak + Math.min(weak * WEAK_WEIGHT, 0.5);
  }

  /** Whether `parent` has the text of a value, under the keys that lead to it from `from`. */
  #holds(parent: Node, value: Node, from: Node): boolean {
    return this.#factsOf(parent).get(wayTo(value, from))?.has(value.hash!) ?? false;
  }

  #factsOf(parent: Node): Map<string, Set<string>> {
    if (!this.#facts.has(parent)) {
      const hashes = new Map<string, string[]>();
      for (const value of parent.values) addTo(hashes, wayTo(value, parent), value.hash!);
      this.#facts.set(parent, new Map(Array.from(hashes, ([way, all]) => [way, new Set(all)])));
    }
    return this.#facts.get(parent)!;
  }
}

/** The keys from a parent to a value under it. All items of a list count as one. */
function wayTo(value: Node, parent: Node): string {
  const keys = value.path.slice(parent.path.length);
  return JSON.stringify(keys.map((key) => (typeof key === "number" ? 0 : key)));
}
