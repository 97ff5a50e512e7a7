// Which key of the source each translated value belongs to, and how sure that is.
import { groupBy } from "@stache-backwards/core/internal";
import { asPluralForm } from "../expected-keys.js";
import { isBlank, isFiller, stampIn } from "../stamps.js";
import { isInList } from "../texts.js";
import { agree, nameOf, shareOut } from "./equal-texts.js";
import type { ParentMatch, Parents } from "./parents.js";
import { isLong, isSamePlace, knowsItsSource, type Node, type Tree } from "./trees.js";

export type Evidence = "proven" | "guess";

export interface Claim {
  /** Several only if they say the same. */
  olds: Node[];
  evidence: Evidence;
}

export class Values {
  /** By the key of the source. */
  readonly claims = new Map<Node, Claim>();
  readonly #placed = new Set<Node>();
  readonly #old: Tree;
  readonly #source: Tree;
  readonly #parents: Parents;
  readonly #agreement = new Map<string, boolean>();

  constructor(old: Tree, source: Tree, parents: Parents) {
    this.#old = old;
    this.#source = source;
    this.#parents = parents;
    // Where two want one key, the one whose parent has more texts that agree comes first.
    const priorityOf = (value: Node): number =>
      Math.floor(this.#parentOf(value)?.score ?? 0) + (this.#staysPut(value) ? 1.5 : 0);
    const priorities = new Map(old.values.map((value) => [value, priorityOf(value)]));
    const values = old.values.toSorted((a, b) => priorities.get(b)! - priorities.get(a)!);
    this.#placeWhereStampFits(values, priorities);
    const mayAlsoStay = this.#placeByText();
    this.#placeByKey(values.filter((value) => !this.#placed.has(value) || mayAlsoStay.has(value)));
  }

  get unplaced(): Node[] {
    return this.#old.values.filter((value) => !this.#placed.has(value));
  }

  /** The key that a value has if it only goes along with its parent. */
  inheritedBy(value: Node): Node | undefined {
    const to = value.isItem ? this.#parents.matches.get(value)?.to : this.#parents.homeOf(value);
    return to?.hash === undefined ? undefined : to;
  }

  /** The values that have their own text at their key, or at the same key of their parent's new place. */
  #placeWhereStampFits(values: Node[], priorities: Map<Node, number>): void {
    for (const value of values) {
      const to = this.inheritedBy(value);
      if (!to || to.hash !== value.hash || isMereCopy(value)) continue;
      const rival = this.claims.get(to);
      if (rival) {
        const isAsGood = priorities.get(rival.olds[0]!) === priorities.get(value);
        if (isAsGood && !agree([...rival.olds, value])) rival.evidence = "guess";
      } else if (this.#isFree(to)) {
        const { isSure } = this.#parentOf(value)!;
        // If two texts of one object or list agree, that is no chance.
        const score = this.#parents.matches.get(value.parent!)?.score ?? 0;
        const isProven =
          (isSure || this.#allAgree(value.hash!)) && (score >= 2 || isSameText(value, to));
        // Without a stamp, a text that equals the source's speaks for itself, but not for its variants.
        const isUnsure = hasVariants(value) && this.#needsMark(value);
        this.#claim(to, [value], isProven && !isUnsure ? "proven" : "guess");
      }
    }
  }

  /**
   * The values whose text the source has at another key. Returns those that may be reworded at their
   * own key just as well, with the text at the other key being chance.
   */
  #placeByText(): Set<Node> {
    // A translation without a stamp counts as current, so its key is not free.
    const heldByOwn = new Set(
      this.unplaced
        .filter((value) => !knowsItsSource(value) && !isBlank(value.blocks[0]!.block.text))
        .map((value) => this.inheritedBy(value)),
    );
    const mayAlsoStay = new Set<Node>();
    const stamped = this.unplaced.filter(
      (value) => stampIn(value.blocks[0]!.block) && !this.#wasCopiedBefore(value),
    );
    for (const olds of groupBy(stamped, (value) => `${value.hash} ${formOf(value)}`).values()) {
      const takes = ({ expected, isItem }: Node): boolean =>
        (!expected!.plural || (expected!.form ?? "other") === formOf(olds[0]!)) &&
        !(isItem && olds.some(hasVariants));
      const places = (this.#source.byHash.get(olds[0]!.hash!) ?? []).filter(
        (to) => takes(to) && !heldByOwn.has(to) && this.#isFree(to),
      );
      const objectOf = (old: Node): Node | undefined => this.#parents.matches.get(old.parent!)?.to;
      for (const { to, movers, isClear } of shareOut(olds, places, objectOf)) {
        const own = movers[0]!;
        const mayBeReworded =
          !isLong(to) && !isInList(own.path) && this.inheritedBy(own) !== undefined;
        const isProven = isClear && isSameText(own, to) && !mayBeReworded;
        if (!this.#isFree(to)) continue;
        if (mayBeReworded) mayAlsoStay.add(own);
        this.#claim(to, movers, isProven ? "proven" : "guess");
      }
    }
    return mayAlsoStay;
  }

  /** Whether an earlier run has left it at its key, and put a copy elsewhere as a guess. */
  #wasCopiedBefore(value: Node): boolean {
    const isCopy = (other: Node): boolean =>
      this.#placed.has(other) &&
      stampIn(other.blocks[0]!.block)?.isGuess === true &&
      agree([other, value]);
    return this.#staysPut(value) && (this.#old.byHash.get(value.hash!) ?? []).some(isCopy);
  }

  /** The values that were reworded or have no stamp. They go along with their parents, or stay where they are. */
  #placeByKey(values: Node[]): void {
    for (const value of values) {
      // A filler whose text the source has elsewhere is a mere copy, and is made anew where it is needed.
      const inherited = this.inheritedBy(value);
      const isStray = inherited?.hash !== value.hash && this.#source.byHash.has(value.hash!);
      if (isStray && isMereCopy(value)) continue;
      const own = isInList(value.path) ? undefined : this.#source.at(value);
      const to = [inherited, own].find((place) => place?.hash !== undefined && this.#isFree(place));
      if (!to) continue;
      this.#claim(to, [value], to === inherited && this.#needsMark(value) ? "guess" : "proven");
    }
  }

  /** Whether it is a guess if it goes along with its parent. A stamp that does not fit counts as outdated already. */
  #needsMark(value: Node): boolean {
    return !knowsItsSource(value) && !this.#parents.isProven(carrierOf(value));
  }

  #parentOf(value: Node): ParentMatch | undefined {
    return this.#parents.matches.get(carrierOf(value));
  }

  #staysPut(value: Node): boolean {
    const to = this.inheritedBy(value);
    return to !== undefined && isSamePlace(to, value);
  }

  /** If all translations of a text say the same, it does not matter which goes where. */
  #allAgree(hash: string): boolean {
    if (!this.#agreement.has(hash))
      this.#agreement.set(hash, agree(this.#old.byHash.get(hash) ?? []));
    return this.#agreement.get(hash)!;
  }

  /** A plural's bare key and the keys of its forms can both be places, but not both be used. */
  #isFree(to: Node): boolean {
    return ![to.parent!, ...to.values].some((node) => this.claims.has(node));
  }

  #claim(to: Node, olds: Node[], evidence: Evidence): void {
    this.claims.set(to, { olds, evidence });
    for (const old of olds) this.#placed.add(old);
  }
}

/** "Open" under `state` and under `action` are two texts. Under one name, or if it is long, it is one. */
function isSameText(old: Node, to: Node): boolean {
  return nameOf(old) === nameOf(to) || isLong(to);
}

const isMereCopy = ({ isWeak, blocks }: Node): boolean => isWeak && isFiller(blocks[0]!.block);

/** What a value goes along with. An item has a match of its own. */
const carrierOf = (value: Node): Node => (value.isItem ? value : value.parent!);

const formOf = ({ path }: Node): string => asPluralForm(path)?.form ?? "other";

const hasVariants = (value: Node): boolean =>
  value.blocks.some((held) => !isSamePlace(held, value));
