// Which key of a later version is which key of an earlier one. This looks through objects, and stops at lists.
import type { Signatures } from "../signatures.js";
import type { Node } from "../tree.js";
import { soleMatches } from "./sole.js";

/** Decides whether a key that went is a key that came with the same content. */
export type IsRename = (old: Node, now: Node, match: KeyMatch) => boolean;

export class KeyMatch {
  /** The earlier nodes that have a new key or a new parent. */
  readonly renamed = new Set<Node>();
  /** From earlier nodes to later ones, and back. A value that stays in its parent is left out, since most do. */
  readonly #later = new Map<Node, Node>();
  readonly #earlier = new Map<Node, Node>();
  readonly #gone = new Set<Node>();
  readonly #came = new Set<Node>();

  constructor(before: Node, after: Node, signatures: Signatures, isRename: IsRename) {
    const [gone, came] = [this.#gone, this.#came];
    this.#pair(before, after);
    if (!gone.size || !came.size) return;
    // An object comes before what is in it, and takes that along.
    for (const [old, now] of soleMatches(gone, came, (node) => signatures.data(node))) {
      if (!gone.has(old) || !came.has(now) || !isRename(old, now, this)) continue;
      this.renamed.add(old);
      this.#pair(old, now);
    }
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

/** Whether two objects have the same keys in the same order. */
export function haveSameKeys(a: Node, b: Node): boolean {
  return (
    a.children.size === b.children.size &&
    [...a.children].every(([key, child]) => {
      const other = b.children.get(key);
      return other !== undefined && other.position === child.position;
    })
  );
}

function keysUnder(node: Node): Iterable<Node> {
  return node.kind === "object" ? node.children.values() : [];
}
