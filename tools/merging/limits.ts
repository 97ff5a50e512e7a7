// The histories that three files cannot show, as docs/merging.md names them. They excuse a wrong result.
import { findMoves } from "../../packages/merge/src/order.js";
import { LONG_TEXT } from "../../packages/merge/src/signatures.js";
import { type Part, placesIn, toData } from "./model.js";
import { childOf } from "./oracle.js";

type Check = (base: Part, side: Part, other: Part) => boolean;

const dataOf = (part: Part | undefined): string | undefined => part && JSON.stringify(toData(part));
const isChanged = (old: Part | undefined, now: Part | undefined): boolean =>
  dataOf(old) !== dataOf(now);

/** Each old child that went or changed, with each other child that came or changed. */
function successions(base: Part, side: Part): [old: Part, now: Part][] {
  const isAltered = ({ id }: Part): boolean => {
    const [old, now] = [childOf(base, id), childOf(side, id)];
    return isChanged(old, now) || old!.key !== now!.key || Boolean(now!.hasMoved);
  };
  return base.children
    .filter(isAltered)
    .flatMap((old) =>
      side.children
        .filter((now) => now.id !== old.id && isAltered(now))
        .map((now): [Part, Part] => [old, now]),
    );
}

const LIMITS = {
  /** Something new has the key of what made way for it, or all its content, or an item's first field. */
  "takes over": (base, side) =>
    successions(base, side).some(([old, now]) =>
      base.kind === "object"
        ? old.key === now.key || !isChanged(old, now)
        : !isChanged(old.children[0] ?? old, now.children[0] ?? now),
    ),
  /** A copy of an item got a new id, and its original went. That looks like a changed id. */
  "new id": (base, side) =>
    successions(base, side).some(
      ([old, now]) =>
        !childOf(side, old.id) &&
        old.children[0]?.key === "id" &&
        old.children.slice(1).every((field, at) => !isChanged(field, now.children[at + 1])),
    ),
  /** A text went, and an unrelated key under another parent came with the same text. */
  "same text": (base, side) => {
    const [olds, news] = [base, side].map((root) => placesIn(root).map(({ part }) => part)) as [
      Part[],
      Part[],
    ];
    const onlyIn = (parts: Part[], others: Part[]): Part[] =>
      parts.filter(({ id }) => !others.some((other) => other.id === id));
    const isLong = ({ text }: Part): boolean => String(text).length >= LONG_TEXT;
    return onlyIn(olds, news).some(
      (old) => isLong(old) && onlyIn(news, olds).some((now) => now.text === old.text),
    );
  },
  /** An item moved or was added among items that equal it. */
  "equal items": (base, side) =>
    base.kind === "list" &&
    side.children.some(
      (now) =>
        (now.hasMoved || !childOf(base, now.id)) &&
        base.children.some((old) => old.id !== now.id && !isChanged(old, now)),
    ),
  /** A side's edits to something undo each other, and the other side deleted it. */
  "no trace": (base, side, other) =>
    base.children.some((old) => {
      const now = childOf(side, old.id);
      return (
        now &&
        !childOf(other, old.id) &&
        !isChanged(old, now) &&
        JSON.stringify(old) !== JSON.stringify(now)
      );
    }),
  /** A side moved more items than its new order shows, and the other side moved some too. */
  "other moves": (base, side, other) => {
    const positions = side.children.map(({ id }) =>
      base.children.findIndex((old) => old.id === id),
    );
    const { mayHaveMoved } = findMoves(positions.filter((position) => position >= 0));
    const isHidden = (item: Part, at: number): boolean =>
      item.hasMoved === true && !mayHaveMoved.has(positions[at]!);
    return side.children.some(isHidden) && other.children.some(({ hasMoved }) => hasMoved);
  },
  /** A key or an item that is not to be recognised counts as deleted, and the other side deleted or moved something. */
  rewritten: (base, side, other) =>
    base.children.some((old) => {
      const [now, theirs] = [childOf(side, old.id), childOf(other, old.id)];
      const isElsewhere = now && (base.kind === "list" || now.key !== old.key);
      const isTelling = typeof old.text !== "number" && typeof old.text !== "boolean";
      const haveBothMoved = now?.hasMoved && other.children.some(({ hasMoved }) => hasMoved);
      const isMet = theirs?.key !== old.key || (old.kind === "value" && haveBothMoved);
      return isElsewhere && (isChanged(old, now) || !isTelling) && isMet;
    }),
  /** A side left at most one field of an item, and not the first. The other put a new item beside it. */
  "rewritten neighbour": (base, side, other) =>
    base.kind === "list" &&
    other.children.some(({ id }, at) => {
      const [old, now] = [childOf(base, id), childOf(side, id)];
      if (!old || !now) return false;
      const kept = old.children.filter((field) => !isChanged(field, childOf(now, field.id)));
      const isRewritten = isChanged(old, now) && kept.length < 2 && kept[0] !== old.children[0];
      const neighbours = [other.children[at - 1], other.children[at + 1]];
      return isRewritten && neighbours.some((item) => item && !childOf(base, item.id));
    }),
  /** Both sides added one record, which has no id, and one changed what could tell it from a namesake. */
  namesake: (base, side, other) =>
    side.children.some((now) => {
      const twin = !childOf(base, now.id) && childOf(other, now.id);
      return twin && now.children[0]?.key === "name" && isChanged(now, twin);
    }),
  /** The sides came to the same content or key by different edits, and it counts once. */
  coincidence: (base, side, other) => {
    const isNew = (part: Part): boolean =>
      isChanged(part, childOf(base, part.id)) || part.key !== childOf(base, part.id)!.key;
    const idsOf = ({ children }: Part): string => String(children.map(({ id }) => id));
    return (
      (!isChanged(side, other) && idsOf(side) !== idsOf(other)) ||
      side.children.some((a) =>
        other.children.some(
          (b) =>
            a.id !== b.id &&
            isNew(a) &&
            isNew(b) &&
            (base.kind === "list" ? !isChanged(a, b) : a.key === b.key),
        ),
      )
    );
  },
} satisfies Record<string, Check>;

export type Limit = keyof typeof LIMITS;

export function findLimit(base: Part, ours: Part, theirs: Part): Limit | undefined {
  const isTouched = (side: Part): boolean => JSON.stringify(side) !== JSON.stringify(base);
  // What only one side has touched cannot go wrong.
  if (!isTouched(ours) || !isTouched(theirs)) return undefined;
  for (const [name, applies] of Object.entries(LIMITS))
    if (applies(base, ours, theirs) || applies(base, theirs, ours)) return name as Limit;
  for (const old of base.children) {
    const [our, their] = [childOf(ours, old.id), childOf(theirs, old.id)];
    const limit = our && their && findLimit(old, our, their);
    if (limit) return limit;
  }
  return undefined;
}
