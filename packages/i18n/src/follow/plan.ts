// What `sync` has to do with each block of a locale, now that the source has changed. It changes nothing.
import type { Path } from "@stache-backwards/core";
import type { BlockValue } from "@stache-backwards/stringify";
import { idOf } from "../expected-keys.js";
import { isUntranslated } from "../source.js";
import { isTranslation, stamped, stampIn } from "../stamps.js";
import { isInList } from "../texts.js";
import type { Translation } from "../translation.js";
import { withNewBase } from "../variants.js";
import { agree } from "./equal-texts.js";
import { Parents } from "./parents.js";
import {
  type Held,
  isSamePlace,
  type Node,
  type Place,
  sourceTree,
  translatedTree,
  type Tree,
} from "./trees.js";
import { type Claim, Values } from "./values.js";

/** A block as it is to be written. */
export interface Placement extends Place {
  block: BlockValue;
  /** Several if they say the same, and become one. */
  from: Held[];
  /** Whether this run marks it as a guess. */
  isGuess: boolean;
}

export interface Move {
  from: Place;
  to: Place;
  /** Whether a text in it is marked as a guess. */
  isGuess: boolean;
}

export class Plan {
  readonly placements: Placement[] = [];
  readonly removed: Held[] = [];
  /** Blocks that differ from the guess that took their text's key. They stay until that is settled. */
  readonly undecided: { held: Held; rival: Place; isComment: boolean }[] = [];
  /** The files that have no source, and blocks that fit nowhere else. They stay. */
  readonly stranded = new Set<Translation>();
  /** One for each item, object or value that does not just go along with its parent. */
  readonly moves: Move[] = [];
  /** The blocks that stay, but may belong to an item that went. */
  readonly guessesInPlace: Place[] = [];
  readonly #source: Tree;
  readonly #parents: Parents;
  readonly #values: Values;
  readonly #moveOf = new Map<Node, Move>();
  readonly #byClaim = new Map<Claim, Placement>();
  /** The placed blocks, and the parents that they need. */
  readonly #occupied = new Map<string, "block" | "parent">();

  constructor(translations: Translation[]) {
    const old = translatedTree(translations);
    this.#source = sourceTree(translations);
    this.#parents = new Parents(old, this.#source);
    this.#values = new Values(old, this.#source, this.#parents);
    const homeless: [Node, Held][] = [];
    for (const [to, claim] of this.#values.claims) homeless.push(...this.#follow(claim, to));
    for (const value of this.#values.unplaced)
      for (const held of value.blocks) homeless.push([value, held]);
    for (const [value, held] of homeless) this.#keepOrRemove(value, held);
  }

  /** The objects and lists, outside any item, that are proven to have another address now. */
  get movedParents(): { from: Place; to: Place }[] {
    return [...this.#parents.matches].flatMap(([from, { to }]) =>
      !isSamePlace(from, to) && !isInList(from.path) && this.#parents.isProven(from)
        ? { from, to }
        : [],
    );
  }

  /** Returns the variants whose new keys are taken. */
  #follow(claim: Claim, to: Node): [Node, Held][] {
    const { olds, evidence } = claim;
    return olds[0]!.blocks.flatMap((held, index): [Node, Held][] => {
      const from = olds.flatMap(({ blocks }) => blocks[index] ?? []);
      const path = withNewBase(
        held.path,
        olds[0]!.path,
        isSamePlace(held, olds[0]!) ? to.path : (to.expected!.plural?.bare ?? to.path),
      );
      const stamp = stampIn(held.block);
      const isText =
        isTranslation(held.block) && to.translation.source!.originalAt(to.expected!.sourcePath);
      const isGuess = evidence === "guess" && Boolean(isText) && !stamp?.isGuess;
      const isVariant = !isSamePlace(held, olds[0]!);
      const comments = new Set(from.flatMap(({ block }) => block.comment ?? []));
      const block = {
        ...held.block,
        comment: [...comments].join("\n"),
        ...(isGuess && stamped({ hash: stamp?.hash ?? to.hash!, isGuess, isVariant })),
      };
      const placement = { translation: to.translation, path, block, from, isGuess };
      if (!this.#place(placement)) return [[olds[0]!, held]];
      if (index) return [];
      this.#byClaim.set(claim, placement);
      for (const old of olds) this.#noteMove(old, to, isGuess);
      return [];
    });
  }

  #keepOrRemove(value: Node, held: Held): void {
    const keep = (place: Place): boolean => {
      const block = { ...held.block, comment: held.block.comment ?? "" };
      return this.#place({ ...place, block, from: [held], isGuess: false });
    };
    const along = this.#alongWithParents(value, held);
    const isKey = along && this.#source.at(along)?.hash !== undefined;
    if (!isKey && along?.translation.fitsAsJson(along.path, held.block) && keep(along)) return;
    // A setting that only this locale has.
    if (!isKey && along && isUntranslated(held.block) && (keep(along) || keep(held))) return;
    const isSpelledTwice = held.translation.spelledTwice.some(
      ({ written }) => idOf(written) === idOf(held.path),
    );
    if (isSpelledTwice && keep(held)) return;
    // A whole file without a source is more likely a slip than a removal.
    if (!held.translation.source) {
      this.stranded.add(held.translation);
      keep(held);
      return;
    }
    const rival = this.#unsettledRivalOf(value);
    if (!rival) return void this.removed.push(held);
    const isComment = isInList(held.path) || !keep(held);
    this.undecided.push({ held, rival, isComment });
    if (isComment) {
      const lines = [rival.block.comment, `Also translated as: ${held.block.text}`];
      rival.block = { ...rival.block, comment: lines.filter(Boolean).join("\n") };
    }
  }

  /** Its place under the nearest parent that the source still has, if the source has no value there. */
  #alongWithParents(value: Node, { path }: Held): Place | undefined {
    let parent: Node | undefined = value;
    while (parent && !this.#parents.matches.has(parent)) {
      // An item without a match is gone, unless the source has its whole list as JSON.
      if (parent.isItem && this.#parents.matches.get(parent.parent!)?.to.children.size)
        return undefined;
      parent = parent.parent;
    }
    const to = parent && this.#parents.matches.get(parent)!.to;
    return (
      to && { translation: to.translation, path: [...to.path, ...path.slice(parent!.path.length)] }
    );
  }

  /** The guess that stands for the same source text as this value, in other words. */
  #unsettledRivalOf(value: Node): Placement | undefined {
    if (!stampIn(value.blocks[0]!.block)) return undefined;
    const claims = (this.#source.byHash.get(value.hash!) ?? []).flatMap(
      (to) => this.#values.claims.get(to) ?? [],
    );
    if (claims.some(({ olds }) => agree([...olds, value]))) return undefined;
    return claims
      .map((claim) => this.#byClaim.get(claim))
      .find((rival) => stampIn(rival?.block)?.isGuess);
  }

  /** Tells whether there was room. */
  #place(placement: Placement): boolean {
    const { translation, path } = placement;
    const keyOf = (own: Path): string => idOf(own) + translation.name;
    const parents = path.slice(1).map((_, depth) => keyOf(path.slice(0, depth + 1)));
    if (
      this.#occupied.has(keyOf(path)) ||
      parents.some((key) => this.#occupied.get(key) === "block")
    )
      return false;
    for (const key of parents) this.#occupied.set(key, "parent");
    this.#occupied.set(keyOf(path), "block");
    this.placements.push(placement);
    return true;
  }

  #noteMove(old: Node, to: Node, isGuess: boolean): void {
    if (isSamePlace(old, to)) {
      if (isGuess) this.guessesInPlace.push(to);
    } else if (this.#values.inheritedBy(old) !== to) {
      this.moves.push({ from: old, to, isGuess });
    } else {
      for (const move of this.#movesAround(old)) move.isGuess ||= isGuess;
    }
  }

  /** The moves of a value's parents, outermost first. */
  #movesAround(node: Node | undefined): Move[] {
    if (!node) return [];
    const outer = this.#movesAround(node.parent);
    const to = this.#parents.matches.get(node)?.to;
    if (!to || to === this.#parents.homeOf(node) || isSamePlace(node, to)) return outer;
    if (!this.#moveOf.has(node)) {
      this.#moveOf.set(node, { from: node, to, isGuess: false });
      this.moves.push(this.#moveOf.get(node)!);
    }
    return [...outer, this.#moveOf.get(node)!];
  }
}

export function staysPut(placement: Placement): boolean {
  return placement.from.length === 1 && isSamePlace(placement.from[0]!, placement);
}
