// Merges a list, item by item where it is sure which is which.
import type { Path } from "@stache-backwards/core";
import { copyEach } from "./copy.js";
import { bringTogether, disputeList } from "./disputes.js";
import { type ItemVersions, orderItems } from "./item-order.js";
import { evidenceByItem, findDoubles } from "./match/additions.js";
import { Fields } from "./match/fields.js";
import { ItemMatch } from "./match/items.js";
import { findMoves, findPassed } from "./order.js";
import {
  type Context,
  type MergedContainer,
  otherSide,
  type Outcome,
  type Side,
  SIDES,
} from "./outcome.js";
import type { Signatures } from "./signatures.js";
import type { Node } from "./tree.js";

type Versions = Record<Side | "base", Node>;
type Matches = Record<Side, ItemMatch>;
type Items = Pick<MergedContainer, "children" | "keepsOurOrder">;

export function mergeItems(versions: Versions, path: Path, context: Context): Items {
  const { signatures } = context;
  const [base, ours, theirs] = [versions.base.list, versions.ours.list, versions.theirs.list];
  if (signatures.haveSameItems(versions.ours, versions.theirs)) {
    // At most the layout differs. The base can show whose layout is new only if it has the same items.
    const isAsBefore = signatures.haveSameItems(versions.base, versions.ours);
    const outcomes = ours.map((item, index) =>
      context.mergeNodes(
        { base: isAsBefore ? base[index] : undefined, ours: item, theirs: theirs[index] },
        [...path, index],
      ),
    );
    return toItems(outcomes, true);
  }

  const fields = new Fields([base, ours, theirs], signatures);
  const matches = {
    ours: new ItemMatch(base, ours, theirs, fields, signatures),
    theirs: new ItemMatch(base, theirs, ours, fields, signatures),
  };
  const oldItems = new Map(base.map((old) => [old, versionsOf(old, matches, signatures)]));
  const itemsOf = (side: Side): ItemVersions[] =>
    versions[side].list.map(
      (now) => oldItems.get(matches[side].earlier.get(now)!) ?? { [side]: now },
    );
  const lists = { ours: itemsOf("ours"), theirs: itemsOf("theirs") };
  const doubts = findDoubts(oldItems, lists, matches, signatures);
  if (doubts === "whole list") return toItems(disputeList(versions, path, context), false);
  const placed = orderItems(lists, signatures);
  if (!placed) return toItems(disputeList(versions, path, context), false);

  const items = [...new Set(placed.map(({ item }) => item))];
  const doubles = findDoubles(items, base, fields, signatures);
  const evidence = evidenceByItem(doubles);
  const contested = new Set(placed.flatMap(({ item, only }) => (only ? item : [])));
  const mergeItem = (item: ItemVersions): Outcome => {
    const places = SIDES.map((side) => item[side]?.position ?? Infinity);
    const itemPath = [...path, item.base?.position ?? Math.min(...places)];
    const report = (at: Path, reason: string): unknown =>
      context.conflicts.push({ path: at, reason });
    if (contested.has(item)) report(itemPath, "Each side moved it to another place.");
    if (doubts.has(item))
      report(itemPath, "One side may have replaced this item, and the other changed it.");
    else if (evidence.has(item))
      report(
        path,
        `Each side brought in an item, and the two may be meant as one. ${evidence.get(item)!}`,
      );
    else return context.mergeNodes(item, itemPath);
    return copyEach(item, context);
  };
  const merged = new Map(items.map((item) => [item, mergeItem(item)]));
  const outcomes = bringTogether(placed, doubles, signatures).map(({ item, only }) =>
    only ? { [only]: merged.get(item)![only], base: item.base && [item.base] } : merged.get(item)!,
  );
  const ourPlaces = placed.flatMap(({ item }) => item.ours?.position ?? []);
  const isInOurOrder = ourPlaces.every((position, at) => !at || ourPlaces[at - 1]! < position);
  return toItems(outcomes, isInOurOrder && !contested.size && !doubles.length);
}

function toItems(outcomes: Outcome[], keepsOurOrder: boolean): Items {
  return { children: outcomes.map((outcome, key) => ({ key, outcome })), keepsOurOrder };
}

function versionsOf(base: Node, matches: Matches, signatures: Signatures): ItemVersions {
  const [ours, theirs] = [matches.ours.later.get(base), matches.theirs.later.get(base)];
  const isGone = !(ours && theirs) && signatures.isSame(base, ours ?? theirs ?? base);
  return {
    base,
    ours,
    theirs,
    isGone,
    mayLiveOn: matches[ours ? "theirs" : "ours"].doubts.has(base),
  };
}

/**
 * The items whose fate on one side is in doubt, and that the other side changed. The whole list is
 * in conflict if such a doubt cannot be shown at one item.
 */
function findDoubts(
  oldItems: Map<Node, ItemVersions>,
  lists: Record<Side, ItemVersions[]>,
  matches: Matches,
  signatures: Signatures,
): Set<ItemVersions> | "whole list" {
  const found = new Set<ItemVersions>();
  const oldPositions = (side: Side): number[] =>
    lists[side].flatMap(({ base }) => base?.position ?? []);
  for (const side of SIDES) {
    const other = otherSide(side);
    const { doubts, guessedRuns } = matches[side];
    if (!doubts.size) continue;
    const { mayHaveMoved } = findMoves(oldPositions(other));
    const passed = findPassed(oldPositions(other));
    const ownMoves = findMoves(oldPositions(side)).mayHaveMoved;
    const hasArrived = (item: ItemVersions | undefined): boolean =>
      item !== undefined && (!item.base || mayHaveMoved.has(item.base.position!));
    const hasNewNeighbour = ({ position }: Node): boolean =>
      hasArrived(lists[other][position! - 1]) || hasArrived(lists[other][position! + 1]);
    const isParted = (run: Node[]): boolean => {
      const places = run.flatMap((old) => oldItems.get(old)![other]?.position ?? []);
      return places.some((place, at) => at > 0 && place !== places[at - 1]! + 1);
    };
    if (guessedRuns.some(isParted)) return "whole list";

    for (const [base, doubt] of doubts) {
      const item = oldItems.get(base)!;
      const { [side]: guessed, [other]: known } = item;
      const isChanged = !signatures.isSame(base, known);
      const isCopiedToo = matches[other].doubts.get(base) === "copied";
      if (doubt === "copied" && (isChanged || isCopiedToo)) return "whole list";
      if (doubt === "one of equals" && (isChanged || hasNewNeighbour(known!))) return "whole list";
      // If it was not moved but replaced, what the other side put beside it belongs elsewhere.
      if (ownMoves.has(base.position!) && known && hasNewNeighbour(known)) return "whole list";
      // An item that is not recognised hides the moves past it, so the other side's may clash with those.
      const displaced = doubt === "lost" || !guessed ? passed : mayHaveMoved;
      if (doubt !== "edited or replaced" && displaced.has(base.position!)) return "whole list";
      // Neither side has it any more, but on one it may live on as a new item.
      if (!known && !guessed) return "whole list";
      // If only one side has it, that is a deletion against a change, and a conflict anyway.
      if (isChanged && guessed && known && !signatures.isSame(guessed, known)) found.add(item);
    }
  }
  return found;
}
