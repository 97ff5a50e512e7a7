// Merges the three versions of one value, whatever its kind.
import type { Path } from "@stache-backwards/core";
import { copy, copyEach, copyValue, keysInOrder } from "./copy.js";
import { dropSecondCopies } from "./filled.js";
import { mergeItems } from "./lists.js";
import { haveSameKeys } from "./match/keys.js";
import { mergeKeyOrder } from "./order.js";
import {
  agreed,
  type Context,
  type MergedContainer,
  type Outcome,
  pick,
  type Side,
  SIDES,
  type Trio,
} from "./outcome.js";
import { mergeHeadings } from "./remarks.js";
import { followRenames } from "./renames.js";
import { annotationsOf, headingOf } from "./signatures.js";
import { Node } from "./tree.js";
import { mergeValues } from "./values.js";

type Both = Trio<Node> & Record<Side, Node>;

export function mergeNodes(nodes: Trio<Node>, path: Path, context: Context): Outcome {
  const { base, ours, theirs } = nodes;
  const { signatures } = context;
  if (ours?.disputedAs ?? theirs?.disputedAs) return copyEach(nodes, context);
  if (ours && theirs) {
    const outcome = mergeAlike(nodes as Both, path, context);
    if (outcome) return withHeading(outcome, nodes, path, context);
  }
  const side =
    signatures.isSame(ours, base) && !signatures.isSame(theirs, base) ? "theirs" : "ours";
  if (isChangedOnOneSide(nodes, context) || signatures.isSame(ours, theirs)) {
    const [kept, dropped] = side === "ours" ? [ours, theirs] : [theirs, ours];
    if (dropped && hasDispute(dropped)) return copyEach(nodes, context);
    return kept ? agreed(copy(kept, side, context)) : {};
  }
  let reason = base
    ? "Each side gave it another value."
    : "Both sides added it, with different values.";
  if (!ours || !theirs) reason = "One side deleted it, and the other changed it.";
  context.conflicts.push({ path, reason });
  return copyEach(nodes, context);
}

/** `undefined` unless both sides are blocks, or containers of one kind. */
function mergeAlike(nodes: Both, path: Path, context: Context): Outcome | undefined {
  const { base, ours, theirs } = nodes;
  const areValues = ours.kind === "value" && theirs.kind === "value";
  if (areValues && (!base || base.kind === "value" || !isChangedOnOneSide(nodes, context))) {
    // A plain value has no place for the heading that the other side gave the JSON.
    const hasNewHeading = (node: Node): boolean => ![headingOf(base), ""].includes(headingOf(node));
    const isPlain = (node: Node): boolean => node.opened.kind === "value";
    const losesHeading = [ours, theirs].some(hasNewHeading) && [ours, theirs].some(isPlain);
    return losesHeading ? undefined : mergeValues(nodes, path, context);
  }
  const merged = mergeContainers(nodes, path, context);
  if (merged && base?.kind === "value" && base.part) dropSecondCopies(base.part, merged);
  return merged && agreed(merged);
}

function withHeading(outcome: Outcome, nodes: Trio<Node>, path: Path, context: Context): Outcome {
  const heading = mergeHeadings(nodes, path, context);
  if (heading) for (const side of SIDES) outcome[side]!.heading = heading;
  return outcome;
}

function isChangedOnOneSide({ base, ours, theirs }: Trio<Node>, { signatures }: Context): boolean {
  return signatures.isSame(ours, base) || signatures.isSame(theirs, base);
}

function hasDispute(node: Node): boolean {
  return node.disputedAs !== undefined || node.list.some(hasDispute);
}

/** `undefined` unless all versions are containers of one kind, each written as blocks or empty. */
function mergeContainers(nodes: Both, path: Path, context: Context): MergedContainer | undefined {
  const asContainer = (node: Node): Node =>
    node.kind === "value" && !node.opened.children.size ? node.opened : node;
  const [ours, theirs] = [asContainer(nodes.ours), asContainer(nodes.theirs)];
  const { kind } = ours;
  // Keys that both sides add can be joined. Two new lists are two values.
  if (!nodes.base && kind === "list" && !context.signatures.haveSameItems(ours, theirs))
    return undefined;
  const base = nodes.base ? asContainer(nodes.base) : new Node(kind);
  if (kind === "value" || theirs.kind !== kind || base.kind !== kind) return undefined;

  const emptySide = SIDES.find((side) => nodes[side].kind === "value");
  const empty = emptySide && nodes[emptySide];
  const hasNewNotes =
    empty &&
    annotationsOf(empty) !== "" &&
    annotationsOf(empty) !== (nodes.base && annotationsOf(nodes.base));
  // A new comment on an empty `[]` or `{}` would lose its block if the other side fills it.
  if (hasNewNotes) return undefined;
  const whenEmpty = empty && copyValue(empty, emptySide, context.lineEnd);

  const versions = { base, ours, theirs };
  if (kind === "object")
    return { kind, ...mergeKeys(versions, path, context), isUnnumbered: false, whenEmpty };
  const styleOf = ({ children, isUnnumbered }: Node): boolean | undefined =>
    children.size ? isUnnumbered : undefined;
  const isUnnumbered =
    pick(styleOf(base), styleOf(ours) ?? styleOf(base), styleOf(theirs) ?? styleOf(base)) ?? false;
  const { children, keepsOurOrder } = mergeItems(versions, path, context);
  // Only numbers allow items to be out of order, or interleaved.
  return {
    kind,
    children,
    isUnnumbered,
    keepsOurOrder: keepsOurOrder && (ours.isUnnumbered || !isUnnumbered),
    whenEmpty,
  };
}

function mergeKeys(
  versions: Required<Both>,
  path: Path,
  context: Context,
): Pick<MergedContainer, "children" | "keepsOurOrder"> {
  const { base, ours, theirs } = versions;
  // An object's renames are followed from the outermost one around it.
  if (SIDES.every((side) => versions[side].parent?.kind !== "object"))
    followRenames(versions, path, context);
  const { order, keepsOurOrder } = orderOfKeys(versions);

  const children = order.map((key) => {
    const nodes = {
      base: base.children.get(key),
      ours: ours.children.get(key),
      theirs: theirs.children.get(key),
    };
    const isNewHere = nodes.ours?.position === undefined;
    return { key, outcome: mergeNodes(nodes, [...path, key], context), isNewHere };
  });
  return { children, keepsOurOrder };
}

function orderOfKeys(versions: Required<Both>): { order: string[]; keepsOurOrder: boolean } {
  const { base, ours, theirs } = versions;
  if (haveSameKeys(ours, theirs))
    return { order: keysInOrder(ours).map(({ key }) => key as string), keepsOurOrder: true };
  const keysOf = (node: Node): string[] =>
    keysInOrder(node).flatMap(({ key, position }) => (position === undefined ? [] : String(key)));
  const isBelowApart = (key: string, side: Side): boolean =>
    versions[side].children.get(key)?.part?.isBelowApart ?? false;
  const { order, keepsOurOrder } = mergeKeyOrder(
    keysOf(base),
    keysOf(ours),
    keysOf(theirs),
    isBelowApart,
  );
  return {
    order: [...new Set([...order, ...ours.children.keys(), ...theirs.children.keys()])],
    keepsOurOrder,
  };
}
