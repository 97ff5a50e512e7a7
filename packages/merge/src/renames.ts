// Makes each side's renames in the base and on the other side too, so that what is left is a merge by key.
import type { Path } from "@stache-backwards/core";
import { groupBy } from "@stache-backwards/core/internal";
import { areNear, haveSameKeys, KeyMatch } from "./match/keys.js";
import { type Context, otherSide, type Side, SIDES } from "./outcome.js";
import { isTelling } from "./signatures.js";
import { Node } from "./tree.js";

type Versions = Record<Side | "base", Node>;

export function followRenames(roots: Versions, path: Path, context: Context): void {
  const { signatures } = context;
  if (SIDES.every((side) => haveSameKeys(roots.base, roots[side], true))) return;
  const matches = {
    ours: new KeyMatch(roots.base, roots.ours, signatures),
    theirs: new KeyMatch(roots.base, roots.theirs, signatures),
  };
  const pathOf = (node: Node, root: Node): Path => [...path, ...node.path.slice(root.path.length)];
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
    else if (!isFree(onOtherSide, counterpart))
      reason = "One side renamed it, and on the other side its new place is taken or gone.";

    if (reason) {
      context.conflicts.push({ path: rename.from, reason });
      dispute(now, own);
      if (counterpart) dispute(counterpart, other);
    } else if (isFree(inBase, old)) {
      move(old, inBase, context);
      if (isByBoth) continue;
      move(counterpart!, onOtherSide!, context);
      context.renames.push(rename);
    }
  }
}

/** A key whose content one side put under another, as when two swap names, is no longer the key that the other side changed. */
export function disputeDisplaced(
  versions: Versions,
  path: Path,
  { signatures, conflicts }: Context,
): void {
  const byData = (node: Node): number => signatures.data(node);
  const arrivals: Partial<Record<Side, Map<number, Node[]>>> = {};
  const isNew = (node: Node): boolean => {
    const old = versions.base.children.get(String(node.key));
    return !old || byData(old) !== byData(node);
  };
  for (const [key, old] of versions.base.children) {
    const nodes = {
      ours: versions.ours.children.get(key),
      theirs: versions.theirs.children.get(key),
    };
    if (!nodes.ours || !nodes.theirs) continue;
    const pairs = [
      [old, nodes.ours],
      [old, nodes.theirs],
      [nodes.ours, nodes.theirs],
    ] as const;
    if (pairs.some(([a, b]) => signatures.isSame(a, b))) continue;
    for (const side of SIDES) {
      const heirs = (arrivals[side] ??= groupBy(versions[side].list.filter(isNew), byData)).get(
        byData(old),
      );
      if (!heirs || !isTelling(old) || areNear(old, nodes[side]!, signatures)) continue;
      for (const node of [nodes[side]!, ...heirs]) node.isDisputed = true;
      conflicts.push({
        path: [...path, key],
        reason: "One side moved its content to another key, and the other changed it.",
      });
    }
  }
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
function dispute(node: Node, match: KeyMatch): void {
  node.isDisputed = true;
  const { parent } = node;
  if (parent && parent.children.size === 1 && !match.earlierOf(parent)) dispute(parent, match);
}
