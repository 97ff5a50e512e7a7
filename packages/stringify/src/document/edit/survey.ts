// Compares old data with new, and lists each value that leaves an address or arrives at one.
import type { Path, Segment } from "@stache-backwards/core";
import { isBlockValue } from "../../block.js";
import { entriesOf, hasChildren, type Leaf } from "../../data/plain.js";
import { leafText } from "../../print/leaf.js";
import type { Branch, TreeNode } from "../model/model.js";
import { childrenOf, holdsItems, isBranch, valueOf } from "../model/tree.js";
import type { Change } from "./change.js";

/** A value that is no longer at its address, or one that is new at its own. */
export interface Candidate extends Summary {
  parent: Candidate | undefined;
  path: Path;
  /** Whether the address has a value of this kind before and after, as when `false` becomes `true`. */
  isEditedInPlace: boolean;
  /** The old node, or else the new value. */
  node?: TreeNode;
  value?: unknown;
  /** What its address holds at the other time: the new value for an old one, and the reverse. */
  counterpart?: Candidate;
  isTaken?: boolean;
}

interface Summary {
  /** Equal for equal values. */
  id: number;
  leafCount: number;
  height: number;
  textLength: number;
}

const NOT_SUMMED_UP: Summary = { id: -1, leafCount: 0, height: 0, textLength: 0 };

export class Survey {
  readonly departures: Candidate[] = [];
  readonly arrivals: Candidate[] = [];
  readonly #ids = new Map<string, number>();
  readonly #read: (value: unknown) => unknown;

  constructor(read: (value: unknown) => unknown) {
    this.#read = read;
  }

  /** Sums up the old value and the new one, and lists each that differs from the other. */
  compare(
    node: TreeNode,
    value: unknown,
    change: Change,
    path: Path,
    parents: [old?: Candidate, now?: Candidate] = [],
  ): [old: Summary, now: Summary] {
    if (change.kind === "keep") return twice(this.#sumUp(value));
    const isEditedInPlace =
      change.kind !== "replace" || (!isBranch(node) && !hasChildren(change.value));
    if (change.kind !== "children") {
      // A value inside a JSON block has no block to take along, and no room for one.
      const isJson = change.kind === "json";
      const now = this.#sumUp(value);
      // A value that is equal has not moved, even if one JSON block is to replace its blocks.
      const mayBeEqual = !isBranch(node) || isBlockValue(value);
      if (mayBeEqual && this.#sumUp(valueOf(node)).id === now.id) return twice(now);
      const from = this.#depart(node, path, parents[0], isEditedInPlace);
      if (isJson) return [from, now];
      return atOneAddress(from, this.#arrive(value, path, parents[1], isEditedInPlace));
    }

    const from: Candidate = { ...NOT_SUMMED_UP, parent: parents[0], path, isEditedInPlace, node };
    const to: Candidate = { ...NOT_SUMMED_UP, parent: parents[1], path, isEditedInPlace, value };
    const kept = new Map<TreeNode, Summary>();
    const newChildren = change.steps.map(({ key, value, old }): [Segment, Summary] => {
      if (!old) return [key, this.#arrive(value, [...path, key], to)];
      const [was, is] = this.compare(old.node, value, old.change, [...path, key], [from, to]);
      kept.set(old.node, was);
      return [key, is];
    });
    const oldChildren = childrenOf(node as Branch).map(([key, child]): [Segment, Summary] => [
      key,
      kept.get(child) ?? this.#depart(child, [...path, key], from),
    ]);
    Object.assign(from, this.#join(holdsItems(node as Branch), oldChildren));
    Object.assign(to, this.#join(Array.isArray(value), newChildren));
    if (from.id !== to.id) {
      if (oldChildren.length) this.departures.push(from);
      if (newChildren.length) this.arrivals.push(to);
    }
    return atOneAddress(from, to);
  }

  #depart(node: TreeNode, path: Path, parent?: Candidate, isEditedInPlace = false): Candidate {
    const from: Candidate = { ...NOT_SUMMED_UP, parent, path, isEditedInPlace, node };
    this.departures.push(from);
    if (!isBranch(node)) return Object.assign(from, this.#sumUp(node.value));
    const children = childrenOf(node).map(([key, child]): [Segment, Summary] => [
      key,
      this.#depart(child, [...path, key], from),
    ]);
    return Object.assign(from, this.#join(holdsItems(node), children));
  }

  #arrive(value: unknown, path: Path, parent?: Candidate, isEditedInPlace = false): Candidate {
    const to: Candidate = { ...NOT_SUMMED_UP, parent, path, isEditedInPlace, value };
    this.arrivals.push(to);
    if (!hasChildren(value)) return Object.assign(to, this.#sumUp(value));
    const children = entriesOf(value).map(([key, child]): [Segment, Summary] => [
      key,
      this.#arrive(child, [...path, key], to),
    ]);
    return Object.assign(to, this.#join(Array.isArray(value), children));
  }

  #sumUp(given: unknown): Summary {
    const value = hasChildren(given) ? given : this.#read(given);
    if (hasChildren(value)) {
      const children = entriesOf(value).map(([key, child]): [Segment, Summary] => [
        key,
        this.#sumUp(child),
      ]);
      return this.#join(Array.isArray(value), children);
    }
    const { type, text } = leafText(value as Leaf);
    const id = this.#idOf(`${type ?? "text"}:${text}`);
    // Numbers and dates repeat, however many digits they have.
    return { id, leafCount: 1, height: 0, textLength: type ? 0 : text.length };
  }

  #join(isList: boolean, children: [Segment, Summary][]): Summary {
    const members = children.map(([key, { id }]) => `${JSON.stringify(key)}${id}`).sort();
    const joined = { ...NOT_SUMMED_UP, id: this.#idOf(`${isList ? "[" : "{"}${members.join()}`) };
    for (const [, { leafCount, height, textLength }] of children) {
      joined.leafCount += leafCount;
      joined.textLength += textLength;
      joined.height = Math.max(joined.height, height + 1);
    }
    return joined;
  }

  #idOf(spelling: string): number {
    if (!this.#ids.has(spelling)) this.#ids.set(spelling, this.#ids.size);
    return this.#ids.get(spelling)!;
  }
}

function atOneAddress(old: Candidate, now: Candidate): [Summary, Summary] {
  old.counterpart = now;
  now.counterpart = old;
  return [old, now];
}

function twice(summary: Summary): [Summary, Summary] {
  return [summary, summary];
}
