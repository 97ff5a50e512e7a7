// Content that left one key and turned up at another, without being a proven rename. Two keys may have
// swapped, `step2` may now be `step3`, or it may be chance. That carries no edit, but it casts doubt.
import { groupBy } from "@stache-backwards/core/internal";
import { isTelling, type Signatures } from "../signatures.js";
import type { Node } from "../tree.js";
import type { KeyMatch } from "./keys.js";

/** A key whose content differs between the base and the side. One of them may lack it. */
export interface ChangedKey {
  old?: Node;
  now?: Node;
}

export class Displacements {
  /** The nodes of the base that may now be under another key, each with the change that suggests it. */
  readonly doubtful = new Map<Node, ChangedKey>();
  readonly #left: Map<number | undefined, ChangedKey[]>;
  readonly #arrived: Map<number | undefined, ChangedKey[]>;
  readonly #signatures: Signatures;

  /** Ask before any node is moved. */
  constructor(before: Node, after: Node, match: KeyMatch, signatures: Signatures) {
    this.#signatures = signatures;
    const changes = changedKeys(before, after, match, signatures);
    this.#left = groupBy(changes, ({ old }) => this.#contentOf(old));
    this.#arrived = groupBy(changes, ({ now }) => this.#contentOf(now));
    for (const byContent of [this.#left, this.#arrived]) byContent.delete(undefined);

    const labelOf = (node: Node | undefined): string | undefined =>
      node && isTelling(node) ? `${signatures.data(node)} ${node.key}` : undefined;
    const [labelsLeft, labelsArrived] = (["old", "now"] as const).map(
      (version) => new Set(changes.flatMap((change) => labelOf(change[version]) ?? [])),
    );
    for (const change of changes) {
      const { old, now } = change;
      if (!old) continue;
      if (this.#arrived.has(this.#contentOf(old)) || this.#left.has(this.#contentOf(now)))
        this.doubtful.set(old, change);
      // If `step2.title` is now what `step1.title` was, all of `step2` may be another step.
      const isShifted =
        now && (labelsArrived!.has(labelOf(old)!) || labelsLeft!.has(labelOf(now)!));
      if (isShifted && old.parent !== before && !this.doubtful.has(old.parent!))
        this.doubtful.set(old.parent!, change);
    }
  }

  /** The changes that passed content on to this one or took it from it, directly or through others. */
  chainOf(first: ChangedKey): Set<ChangedKey> {
    const chain = new Set([first]);
    const contents = new Set<number | undefined>();
    for (const { old, now } of chain) {
      for (const content of [this.#contentOf(old), this.#contentOf(now)]) {
        const [left, arrived] = [this.#left.get(content), this.#arrived.get(content)];
        if (!left || !arrived || contents.has(content)) continue;
        contents.add(content);
        for (const change of [...left, ...arrived]) chain.add(change);
      }
    }
    return chain;
  }

  /** Where the content of a node has turned up. */
  heirsOf(old: Node): Node[] {
    return (this.#arrived.get(this.#contentOf(old)) ?? []).map(({ now }) => now!);
  }

  #contentOf(node: Node | undefined): number | undefined {
    return node && isTelling(node) ? this.#signatures.data(node) : undefined;
  }
}

/** At every depth, outer keys first. Proven renames are left out. */
function changedKeys(
  before: Node,
  after: Node,
  match: KeyMatch,
  signatures: Signatures,
): ChangedKey[] {
  const changes: ChangedKey[] = [];
  const renamedTo = new Set(Array.from(match.renamed, (old) => match.laterOf(old)));
  const visit = (oldParent: Node | undefined, newParent: Node | undefined): void => {
    const [olds, news] = [oldParent, newParent].map((node) =>
      node?.kind === "object" ? node.children : new Map<string, Node>(),
    ) as [Map<string, Node>, Map<string, Node>];
    for (const key of new Set([...olds.keys(), ...news.keys()])) {
      let [old, now] = [olds.get(key), news.get(key)];
      if (old && match.renamed.has(old)) old = undefined;
      if (renamedTo.has(now)) now = undefined;
      if (old && now ? signatures.data(old) === signatures.data(now) : !old && !now) continue;
      changes.push({ old, now });
      visit(old, now);
    }
  };
  visit(before, after);
  return changes;
}
