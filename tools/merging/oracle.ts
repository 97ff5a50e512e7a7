// What a merge has to give, worked out from the identities.
import type { StacheDocument } from "@stache-backwards/stringify";
import type { Path } from "@stache-backwards/core";
import { type Part, toData } from "./model.js";

export class Clash extends Error {}

export interface Expected extends Omit<Part, "children"> {
  children: Expected[];
  /** Pairs of its items' ids whose order is settled. */
  order?: [number, number][];
}

export const childOf = (part: Part | undefined, id: number): Part | undefined =>
  part?.children.find((child) => child.id === id);

function contentOf({ id, key, kind, text, comment, lang, children }: Part): string {
  const inner = children.map(contentOf);
  return JSON.stringify([id, key, text, comment, lang, kind === "object" ? inner.sort() : inner]);
}

/** Throws a `Clash` where the sides contradict each other. */
export function expectedOf(base: Part, ours: Part, theirs: Part): Expected {
  const settle = <Name extends "key" | "text" | "comment" | "lang">(name: Name): Part[Name] => {
    if (ours[name] === base[name]) return theirs[name];
    if (theirs[name] === base[name] || theirs[name] === ours[name]) return ours[name];
    throw new Clash();
  };
  const ids = new Set([...ours.children, ...theirs.children].map(({ id }) => id));
  const children = [...ids].flatMap((id) => {
    const [old, our, their] = [base, ours, theirs].map((part) => childOf(part, id));
    const only = (our ?? their)!;
    if (!old && our && their) return pickedByBoth(our, their, base, ours, theirs);
    if (!old) return expectedOf(only, only, only);
    if (our && their) return expectedOf(old, our, their);
    if (contentOf(only) !== contentOf(old)) throw new Clash();
    return [];
  });
  if (base.kind === "object" && new Set(children.map(({ key }) => key)).size < children.length)
    throw new Clash();
  const facets = {
    key: settle("key"),
    text: settle("text"),
    comment: settle("comment"),
    lang: settle("lang"),
  };
  return {
    ...base,
    ...facets,
    children,
    order: base.kind === "list" ? orderOf(children, base, ours, theirs) : undefined,
  };
}

/** Both sides can have one new item, as after a cherry-pick. They must agree on its data and its place. */
function pickedByBoth(our: Part, their: Part, base: Part, ours: Part, theirs: Part): Expected {
  const neighbour = (list: Part, step: 1 | -1): number | undefined => {
    const items = step > 0 ? list.children : list.children.toReversed();
    const rest = items.slice(items.findIndex(({ id }) => id === our.id));
    return rest.find(({ id }) => [base, ours, theirs].every((version) => childOf(version, id)))?.id;
  };
  const isAtOnePlace = ([1, -1] as const).some(
    (step) => neighbour(ours, step) === neighbour(theirs, step),
  );
  if (!isAtOnePlace || JSON.stringify(toData(our)) !== JSON.stringify(toData(their)))
    throw new Clash();
  const withoutComments = (part: Part): Part => ({
    ...part,
    comment: undefined,
    children: part.children.map(withoutComments),
  });
  return expectedOf(withoutComments(our), our, their);
}

/** Two items keep the order that a side gives them, unless the other side moved one. */
function orderOf(items: Expected[], base: Part, ours: Part, theirs: Part): [number, number][] {
  const idsOf = (side: Part): number[] =>
    side.children.map(({ id }) => id).filter((id) => items.some((item) => item.id === id));
  const oldItemsAbove = (side: Part, id: number): string => {
    const ids = idsOf(side).filter((other) => childOf(base, other));
    return String(ids.slice(0, ids.indexOf(id)).sort());
  };
  // Where both sides moved an item below the same items, its place is settled.
  const isMovedAlike = (id: number): boolean =>
    [ours, theirs].every((side) => childOf(side, id)?.hasMoved) &&
    oldItemsAbove(ours, id) === oldItemsAbove(theirs, id);
  const hasMoved = (side: Part, id: number): boolean =>
    Boolean(childOf(base, id) && childOf(side, id)?.hasMoved) && !isMovedAlike(id);
  const oldOrder = (side: Part): string => String(idsOf(side).filter((id) => childOf(base, id)));
  const movers = [ours, theirs].filter((side) => oldOrder(side) !== oldOrder(base));
  const isSameMove = oldOrder(ours) === oldOrder(theirs);
  if (
    movers.length === 2 &&
    !isSameMove &&
    items.some(({ id }) => hasMoved(ours, id) && hasMoved(theirs, id))
  )
    throw new Clash();
  return [
    [ours, theirs],
    [theirs, ours],
  ].flatMap(([side, other]) => {
    const isDisturbed = movers.includes(other!) && !isSameMove;
    // A move can be seen as that of the items which it passes, so a new item may keep to either.
    const ids = idsOf(side!).filter(
      (id) => !isDisturbed || (childOf(base, id) && !hasMoved(other!, id)),
    );
    return ids.flatMap((id, at) => ids.slice(at + 1).map((later): [number, number] => [id, later]));
  });
}

/** A document, or for a format without comments, plain data. */
export type Reader = Pick<StacheDocument, "get"> & Partial<Pick<StacheDocument, "getBlock">>;

/** Whether each value, comment and attribute at `path` is with its own item. */
export function fits(expected: Expected, reader: Reader, path: Path = []): boolean {
  const { kind, children, text, comment, lang, order } = expected;
  const value = reader.get(path);
  if (kind === "value") {
    const block = reader.getBlock?.(path);
    return (
      value === text && (!reader.getBlock || (block?.comment === comment && block?.lang === lang))
    );
  }
  if (typeof value !== "object" || !value || Array.isArray(value) !== (kind === "list"))
    return false;
  if (Object.keys(value).length !== children.length) return false;
  if (kind === "object")
    return children.every((child) => fits(child, reader, [...path, child.key]));
  const canPlace = (left: Expected[]): boolean =>
    !left.length ||
    left.some(
      (item) =>
        !order!.some(
          ([first, second]) => second === item.id && left.some(({ id }) => id === first),
        ) &&
        fits(item, reader, [...path, children.length - left.length]) &&
        canPlace(left.filter((other) => other !== item)),
    );
  return canPlace(children);
}
