// Which key of a later version is which key of an earlier one. This looks through objects, and stops at lists.
import { groupBy } from "@stache-backwards/core/internal";
import { soleMatches } from "./sole.js";
import { isTelling, type Signatures } from "../signatures.js";
import type { Node } from "../tree.js";

/** A value that so many objects hold tells nothing about any of them. */
const MOST_HOLDERS = 32;

export class KeyMatch {
  /** The earlier nodes that have a new key or a new parent. */
  readonly renamed = new Set<Node>();
  /** From earlier nodes to later ones, and back. A value that stays in its parent is left out, since most do. */
  readonly #later = new Map<Node, Node>();
  readonly #earlier = new Map<Node, Node>();
  readonly #gone = new Set<Node>();
  readonly #came = new Set<Node>();

  constructor(before: Node, after: Node, signatures: Signatures) {
    const [gone, came] = [this.#gone, this.#came];
    this.#pair(before, after);
    if (!gone.size || !came.size) return;
    const objects = (set: Set<Node>): Node[] =>
      [...set].filter(({ opened }) => opened.kind === "object");
    const byData = (node: Node): number => signatures.data(node);
    const equalObjects = new Map(soleMatches(objects(gone), objects(came), byData));
    const nearObjects = findNearObjects(objects(gone), objects(came), signatures);
    for (const old of objects(gone))
      this.#rename(old, equalObjects.get(old) ?? nearObjects.get(old));
    for (const [old, now] of soleMatches(gone, came, byData)) this.#rename(old, now);
  }

  /** Of a value, ask before any node is moved. */
  laterOf(old: Node): Node | undefined {
    if (this.#gone.has(old)) return undefined;
    return this.#later.get(old) ?? this.#later.get(old.parent!)?.children.get(String(old.key));
  }

  earlierOf(now: Node): Node | undefined {
    if (this.#earlier.has(now) || now.kind !== "value") return this.#earlier.get(now);
    return this.#came.has(now)
      ? undefined
      : this.#earlier.get(now.parent!)?.children.get(String(now.key));
  }

  #rename(old: Node, now: Node | undefined): void {
    if (!now || !this.#gone.has(old) || !this.#came.has(now) || !isTelling(old)) return;
    this.renamed.add(old);
    this.#pair(old, now);
  }

  #pair(old: Node, now: Node): void {
    const [later, earlier, gone, came] = [this.#later, this.#earlier, this.#gone, this.#came];
    const isRenamed = gone.delete(old);
    came.delete(now);
    later.set(old, now);
    earlier.set(now, old);
    const addAll = (set: Set<Node>, node: Node): void => {
      if (later.has(node) || earlier.has(node)) return;
      set.add(node);
      for (const child of keysUnder(node)) addAll(set, child);
    };
    for (const child of keysUnder(old)) {
      const same = now.kind === "object" ? now.children.get(child.key as string) : undefined;
      if (!same || (isRenamed && (later.has(child) || earlier.has(same)))) addAll(gone, child);
      else if (child.kind !== "object" && same.kind === "object") {
        // As when `title` becomes `title.en`.
        gone.add(child);
        for (const inner of keysUnder(same)) addAll(came, inner);
      } else if (isRenamed || child.kind !== "value" || same.kind !== "value")
        this.#pair(child, same);
    }
    for (const child of keysUnder(now))
      if (old.kind !== "object" || !old.children.has(child.key as string)) addAll(came, child);
  }
}

/** Whether two nodes have the same keys in the same order, and with `isDeep`, all objects in them too. */
export function haveSameKeys(a: Node, b: Node, isDeep: boolean): boolean {
  if (a.kind !== b.kind) return false;
  if (a.kind !== "object") return true;
  if (a.children.size !== b.children.size) return false;
  for (const [key, child] of a.children) {
    const other = b.children.get(key);
    if (!other || other.position !== child.position) return false;
    if (isDeep && !haveSameKeys(child, other, true)) return false;
  }
  return true;
}

function keysUnder(node: Node): Iterable<Node> {
  return node.kind === "object" ? node.children.values() : [];
}

/** Each telling value under a node, with the way to it. */
function factsOf({ opened: node }: Node, signatures: Signatures, way = ""): string[] {
  if (node.kind === "value") return isTelling(node) ? [`${way} ${signatures.data(node)}`] : [];
  return node.list.flatMap((child) =>
    factsOf(child, signatures, node.kind === "list" ? way : way + JSON.stringify(child.key)),
  );
}

const isNear = (shared: number, a: number, b: number): boolean =>
  shared > 0 && 2 * shared >= Math.max(a, b);

export function areNear(a: Node, b: Node, signatures: Signatures): boolean {
  const [first, second] = [a, b].map((node) => new Set(factsOf(node, signatures))) as [
    Set<string>,
    Set<string>,
  ];
  return isNear([...first].filter((fact) => second.has(fact)).length, first.size, second.size);
}

/** The objects that share at least half of their texts with one other, and with no second. */
function findNearObjects(gone: Node[], came: Node[], signatures: Signatures): Map<Node, Node> {
  const facts = new Map(
    [...gone, ...came].map((node) => [node, new Set(factsOf(node, signatures))]),
  );
  const holders = groupBy(
    came.flatMap((node) => Array.from(facts.get(node)!, (fact) => ({ fact, node }))),
    ({ fact }) => fact,
  );
  const pairs = gone.flatMap((old) => {
    const sharers = [...facts.get(old)!].flatMap((fact) => {
      const found = holders.get(fact) ?? [];
      return found.length > MOST_HOLDERS ? [] : found;
    });
    return [...groupBy(sharers, ({ node }) => node)]
      .filter(([now, shared]) => isNear(shared.length, facts.get(old)!.size, facts.get(now)!.size))
      .map(([now]): [Node, Node] => [old, now]);
  });
  const uses = groupBy(pairs.flat(), (node) => node);
  return new Map(pairs.filter((pair) => pair.every((node) => uses.get(node)!.length === 1)));
}
