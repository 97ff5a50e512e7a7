import type { Path, SourceOptions } from "@stache-backwards/core";
import { spellPath } from "@stache-backwards/core/internal";
import { keptInOrder } from "@stache-backwards/stringify/internal";
import { apartIn, matchApart } from "./match/apart.js";
import { Fields } from "./match/fields.js";
import { ItemMatch } from "./match/items.js";
import { KeyMatch } from "./match/keys.js";
import { RenameProof } from "./match/proof.js";
import { annotationsOf, headingOf, isTelling, Signatures } from "./signatures.js";
import { type Node, type Part, readVersion, toData, type Version } from "./tree.js";

/** One difference that `diff` found. */
export interface Change {
  /** `annotated` is for a comment, a heading or an attribute. */
  kind: "added" | "removed" | "changed" | "renamed" | "moved" | "annotated";
  /** In the later version, or for what was removed, in the earlier one. */
  path: Path;
  /** Of what was renamed or moved: its path in the earlier version. */
  from?: Path;
}

/** With the values, for showing them. */
export interface DetailedChange extends Change {
  before?: unknown;
  after?: unknown;
}

type Input = string | Uint8Array;

/**
 * Lists what differs between two versions of a file, by address. Layout and the order of keys do not count.
 *
 * @throws {StacheError} If a version does not read.
 * @example
 * diff(stringify({ nav: { home: "Home" } }), stringify({ menu: { home: "Home" } }));
 * // [{ kind: "renamed", path: ["menu"], from: ["nav"] }]
 */
export function diff(before: Input, after: Input, options: SourceOptions = {}): Change[] {
  return diffInDetail(before, after, options, options).map(({ kind, path, from }) =>
    from ? { kind, path, from } : { kind, path },
  );
}

export function diffInDetail(
  before: Input,
  after: Input,
  oldOptions: SourceOptions,
  newOptions: SourceOptions,
): DetailedChange[] {
  const [old, now] = [readVersion(before, oldOptions), readVersion(after, newOptions)];
  const comparison = new Comparison(old, now);
  comparison.compare({ node: old.root, path: [] }, { node: now.root, path: [] });
  comparison.compareApart(old, now);
  return comparison.changes;
}

/** A member of a JSON block does not know its whole path. */
interface At {
  node: Node;
  path: Path;
}

const childAt = ({ path }: At, node: Node): At => ({ node, path: [...path, node.key] });

class Comparison {
  readonly changes: DetailedChange[] = [];
  readonly #signatures = new Signatures();
  /** From each block of either version that both have, to its later path. */
  readonly #paths = new Map<Part | undefined, Path>();

  readonly #proof: RenameProof;

  constructor(old: Version, now: Version) {
    this.#proof = new RenameProof([old.root, now.root], this.#signatures);
  }

  /** `keys` is the match of the object that both are in, if they are in one. */
  compare(old: At, now: At, keys?: KeyScope): void {
    const [before, after] = [old.node.opened, now.node.opened];
    const { path } = now;
    const areBlocks = old.node.kind === "value" && now.node.kind === "value";
    if (areBlocks) for (const { node } of [old, now]) this.#paths.set(node.part, path);

    if (before.kind !== after.kind || after.kind === "value") {
      if (this.#signatures.data(before) !== this.#signatures.data(after))
        this.changes.push({ kind: "changed", path, before: toData(before), after: toData(after) });
      if (keys) this.#findRenamedIn(now, keys);
    } else if (after.kind === "list") {
      this.#compareItems({ ...old, node: before }, { ...now, node: after });
    } else {
      const isInScope = keys && before === old.node && after === now.node;
      const scope = isInScope ? keys : this.#scopeOf({ ...old, node: before }, after);
      this.#compareKeys({ ...old, node: before }, { ...now, node: after }, scope);
    }
    const hasOtherNotes =
      areBlocks &&
      (annotationsOf(old.node) !== annotationsOf(now.node) || old.node.escape !== now.node.escape);
    if (hasOtherNotes || headingOf(old.node) !== headingOf(now.node))
      this.changes.push({ kind: "annotated", path });
  }

  compareApart(old: Version, now: Version): void {
    const [before, after] = [old, now].map((version) =>
      apartIn(version, (part) => this.#paths.get(part)),
    );
    const later = matchApart(before!, after!);
    const kept = new Set([...later].filter(([a, b]) => a.text === b.text).flat());
    const annotated = new Set(
      this.changes.filter(({ kind }) => kind === "annotated").map(({ path }) => spellPath(path)),
    );
    const edited = new Set(later.keys());
    const places = [...before!.filter((apart) => !edited.has(apart)), ...after!].filter(
      (apart) => !kept.has(apart),
    );
    for (const path of new Set(places.map(({ next }) => next)))
      if (!annotated.has(spellPath(path ?? [])))
        this.changes.push({ kind: "annotated", path: path ?? [] });
  }

  #scopeOf(old: At, now: Node): KeyScope {
    // A list of changes carries no edit, so a key that kept its name and its text may count as moved.
    const match = new KeyMatch(
      old.node,
      now,
      this.#signatures,
      (went, came, known) =>
        (went.key === came.key && isTelling(went)) || this.#proof.proves(went, came, known),
    );
    return { match, oldPathOf: ({ path }) => [...old.path, ...path.slice(old.node.path.length)] };
  }

  #compareKeys(old: At, now: At, scope: KeyScope): void {
    for (const child of old.node.children.values()) {
      const becameObject = now.node.children.get(String(child.key))?.kind === "object";
      if (!becameObject || scope.match.laterOf(child))
        this.#findRemoved(childAt(old, child), scope);
    }
    for (const child of now.node.children.values()) {
      const earlier = scope.match.earlierOf(child);
      const replaced = old.node.children.get(String(child.key));
      if (earlier && earlier === replaced)
        this.compare(childAt(old, earlier), childAt(now, child), scope);
      else if (!earlier && replaced && !scope.match.laterOf(replaced))
        this.compare(childAt(old, replaced), childAt(now, child), scope);
      else this.#findAdded(childAt(now, child), scope);
    }
  }

  #findRemoved(old: At, scope: KeyScope): void {
    const { node, path } = old;
    if (scope.match.laterOf(node)) return;
    if (!holdsAny(node, (inner) => scope.match.laterOf(inner)))
      this.changes.push({ kind: "removed", path, before: toData(node) });
    else for (const child of node.children.values()) this.#findRemoved(childAt(old, child), scope);
  }

  #findAdded(now: At, scope: KeyScope): void {
    const { node, path } = now;
    const earlier = scope.match.earlierOf(node);
    if (earlier) {
      const from = scope.oldPathOf(earlier);
      this.changes.push({ kind: "renamed", path, from });
      this.compare({ node: earlier, path: from }, now, scope);
    } else if (!holdsAny(node, (inner) => scope.match.earlierOf(inner)))
      this.changes.push({ kind: "added", path, after: toData(node) });
    else for (const child of node.children.values()) this.#findAdded(childAt(now, child), scope);
  }

  /** A value that became an object can have taken keys from elsewhere. */
  #findRenamedIn(now: At, scope: KeyScope): void {
    for (const child of now.node.kind === "object" ? now.node.list : [])
      if (holdsAny(child, (inner) => scope.match.earlierOf(inner)))
        this.#findAdded(childAt(now, child), scope);
  }

  #compareItems(old: At, now: At): void {
    const [before, after] = [old.node.list, now.node.list];
    const { earlier, removed } = new ItemMatch(
      before,
      after,
      [],
      new Fields([before, after], this.#signatures),
      this.#signatures,
    );
    const inOrder = keptInOrder(after.flatMap((item) => earlier.get(item)?.position ?? []));
    for (const item of removed)
      this.changes.push({ kind: "removed", path: childAt(old, item).path, before: toData(item) });
    for (const item of after) {
      const [source, at] = [earlier.get(item), childAt(now, item)];
      if (!source) {
        this.changes.push({ kind: "added", path: at.path, after: toData(item) });
        continue;
      }
      if (!inOrder.has(source.position!))
        this.changes.push({ kind: "moved", path: at.path, from: childAt(old, source).path });
      this.compare(childAt(old, source), at);
    }
  }
}

interface KeyScope {
  match: KeyMatch;
  oldPathOf(node: Node): Path;
}

function holdsAny(node: Node, partnerOf: (node: Node) => Node | undefined): boolean {
  return (
    partnerOf(node) !== undefined ||
    (node.kind === "object" && node.list.some((child) => holdsAny(child, partnerOf)))
  );
}
