// Makes each side's renames in the base and on the other side too, so that what is left is a merge by key.
import type { Path } from "@stache-backwards/core";
import { type ChangedKey, Displacements } from "./match/displaced.js";
import { KeyMatch } from "./match/keys.js";
import { type Context, otherSide, type Side, SIDES } from "./outcome.js";
import { Node } from "./tree.js";

type Versions = Record<Side | "base", Node>;

export function followRenames(roots: Versions, path: Path, context: Context): void {
  const { signatures, renameProofs } = context;
  if (SIDES.some((side) => signatures.isSame(roots.base, roots[side]))) return;
  const matchOf = (side: Side): KeyMatch =>
    new KeyMatch(roots.base, roots[side], signatures, (...pair) =>
      renameProofs[side].proves(...pair),
    );
  const matches = { ours: matchOf("ours"), theirs: matchOf("theirs") };
  const pathOf = (node: Node, root: Node): Path => [...path, ...node.path.slice(root.path.length)];
  for (const side of SIDES)
    for (const old of disputeDisplaced(roots, side, matches, context))
      context.conflicts.push({
        path: pathOf(old, roots.base),
        reason: "One side may have moved it to another key, and the other changed or deleted it.",
      });

  // In the order of the base, so that it does not matter which side is ours.
  const renamed = inTreeOrder(
    roots.base,
    new Set([...matches.ours.renamed, ...matches.theirs.renamed]),
  );
  const plans = renamed.map((old) => {
    const side: Side = matches.ours.renamed.has(old) ? "ours" : "theirs";
    const [own, other] = [matches[side], matches[otherSide(side)]];
    const now = own.laterOf(old)!;
    const rename = { from: pathOf(old, roots.base), to: pathOf(now, roots[side]) };
    return { old, now, counterpart: other.laterOf(old), own, other, rename };
  });

  for (const { old, now, counterpart, own, other, rename } of plans) {
    const isByBoth = other.renamed.has(old);
    const inBase = routeTo(now, (node) => own.earlierOf(node));
    const onOtherSide = routeTo(now, (node) => {
      const inTheBase = own.earlierOf(node);
      return inTheBase && (other.laterOf(inTheBase) ?? null);
    });
    let reason: string | undefined;
    if (isByBoth) {
      if (!onOtherSide || walk(onOtherSide) !== counterpart)
        reason = "Each side gave it another name.";
    } else if (!counterpart) reason = "One side renamed it, and the other deleted it.";
    else if (counterpart.disputedAs) {
      dispute(now, old, own);
      continue;
    } else if (!isFree(onOtherSide, counterpart))
      reason = "One side renamed it, and on the other side its new place is taken or gone.";

    if (reason) {
      context.conflicts.push({ path: rename.from, reason });
      dispute(now, old, own);
      if (counterpart) dispute(counterpart, old, other);
    } else if (isFree(inBase, old)) {
      move(old, inBase, context);
      if (isByBoth) continue;
      move(counterpart!, onOtherSide!, context);
      context.renames.push(rename);
    }
  }
}

/** Marks the conflicts over keys that `side` may have moved and the other side touched, and returns those keys. */
function disputeDisplaced(
  roots: Versions,
  side: Side,
  matches: Record<Side, KeyMatch>,
  { signatures }: Context,
): Node[] {
  const [own, other] = [matches[side], matches[otherSide(side)]];
  const displacements = new Displacements(roots.base, roots[side], own, signatures);
  const isOnOtherSideToo = (heir: Node): boolean => {
    const keys = heir.path.slice(roots[side].path.length).map(String);
    return signatures.isSame(heir, walk({ start: roots[otherSide(side)], keys }));
  };
  const disputed = new Set<Node>();
  const marked = new Set<ChangedKey>();
  for (const [old, change] of displacements.doubtful) {
    const [now, counterpart] = [own.laterOf(old), other.laterOf(old)];
    const isTouched = other.renamed.has(old) || !signatures.isSame(old, counterpart);
    const didTheSame =
      signatures.isSame(now, counterpart) && displacements.heirsOf(old).every(isOnOtherSideToo);
    if (!isTouched || didTheSame) continue;
    if (!isInside(old, disputed)) disputed.add(old);

    if (now) dispute(now, old, own);
    if (counterpart) dispute(counterpart, old, other);
    for (const link of marked.has(change) ? [] : displacements.chainOf(change)) {
      marked.add(link);
      if (link.now) dispute(link.now, old, own);
      const there = link.old && other.laterOf(link.old);
      if (there) dispute(there, old, other);
    }
  }
  return [...disputed];
}

function isInside({ parent }: Node, nodes: Set<Node>): boolean {
  return parent !== undefined && (nodes.has(parent) || isInside(parent, nodes));
}

function inTreeOrder(node: Node, wanted: Set<Node>): Node[] {
  const found: Node[] = [];
  const visit = (inner: Node): void => {
    if (wanted.has(inner)) found.push(inner);
    if (inner.kind === "object" && found.length < wanted.size) inner.children.forEach(visit);
  };
  visit(node);
  return found;
}

/** A place in another version: the nearest ancestor that it has too, and the keys from there. */
interface Route {
  start: Node;
  keys: string[];
}

/** `counterpartOf` gives `undefined` for a new ancestor, and `null` for one that the other version has deleted. */
function routeTo(
  node: Node,
  counterpartOf: (ancestor: Node) => Node | null | undefined,
): Route | undefined {
  const keys = [String(node.key)];
  for (let ancestor = node.parent!; ; ancestor = ancestor.parent!) {
    const start = counterpartOf(ancestor);
    if (start !== undefined) return start?.kind === "object" ? { start, keys } : undefined;
    keys.unshift(String(ancestor.key));
  }
}

function walk({ start, keys }: Route): Node | undefined {
  return keys.reduce<Node | undefined>((node, key) => node?.children.get(key), start);
}

function isFree(route: Route | undefined, moving: Node): route is Route {
  if (!route) return false;
  for (let ancestor: Node | undefined = route.start; ancestor; ancestor = ancestor.parent)
    if (ancestor === moving) return false;
  let node = route.start;
  for (const key of route.keys) {
    if (node.kind !== "object") return false;
    const child = node.children.get(key);
    if (!child || child === moving) return true;
    node = child;
  }
  return false;
}

function move(node: Node, { start, keys }: Route, { signatures }: Context): void {
  const { parent: oldParent, key: oldKey, position } = node;
  oldParent!.children.delete(String(oldKey));
  let parent = start;
  for (const key of keys.slice(0, -1)) {
    const isInItsPlace = parent === oldParent && key === oldKey;
    parent =
      parent.children.get(key) ??
      parent.add(key, new Node("object"), isInItsPlace ? position : undefined);
  }
  parent.add(keys.at(-1)!, node, parent === oldParent ? position : undefined);
  signatures.forget(oldParent);
  signatures.forget(parent);
}

/** New parents that hold nothing else are in dispute with it. */
function dispute(node: Node, old: Node, match: KeyMatch): void {
  node.disputedAs = old;
  const { parent } = node;
  if (parent && parent.children.size === 1 && !match.earlierOf(parent)) dispute(parent, old, match);
}
