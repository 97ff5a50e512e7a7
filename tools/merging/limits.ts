// The histories that three files cannot show, as docs/merging.md names them. Each check gives the
// parts that it is about, so that `check.ts` can see whether those explain a wrong result.
import { diffChars } from "diff";
import { findMoves } from "../../packages/merge/src/order.js";
import { LONG_TEXT } from "../../packages/merge/src/signatures.js";
import { type Part, placesIn, toData, toText } from "./model.js";
import { childOf } from "./oracle.js";

type Check = (base: Part, side: Part, other: Part) => Part[] | Part | undefined;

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

/** Whether an item has kept at most one field, and not its first. */
function isRewritten(old: Part, now: Part): boolean {
  const kept = old.children.filter((field) => !isChanged(field, childOf(now, field.id)));
  return isChanged(old, now) && kept.length < 2 && !kept.includes(old.children[0]!);
}

/** Whether two texts differ at their start, and in more than a typo there, which a merge can see. */
function isOtherText(a: string, b: string): boolean {
  const changes = diffChars(a, b).filter(({ added, removed }) => added || removed);
  const differing = changes.reduce((sum, { count }) => sum + count, 0);
  return a.slice(0, 3) !== b.slice(0, 3) && differing > (a.length + b.length) / 3;
}

const LIMITS = {
  /** Something new has the key of what made way for it, or all its content, or an item's first field. */
  "takes over": (base, side) =>
    successions(base, side).find(([old, now]) =>
      base.kind === "object"
        ? old.key === now.key || !isChanged(old, now)
        : !isChanged(old.children[0] ?? old, now.children[0] ?? now),
    ),
  /** A copy of an item got a new id, and its original went. That looks like a changed id. */
  "new id": (base, side) =>
    successions(base, side).find(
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
    return onlyIn(news, olds).find(
      (now) => isLong(now) && onlyIn(olds, news).some((old) => now.text === old.text),
    );
  },
  /** An item moved or was added among items that equal it. */
  "equal items": (base, side) =>
    side.children.find(
      (now) =>
        base.kind === "list" &&
        (now.hasMoved || !childOf(base, now.id)) &&
        base.children.some((old) => old.id !== now.id && !isChanged(old, now)),
    ),
  /** A side's edits to something undo each other, and the other side deleted it. */
  "no trace": (base, side, other) =>
    base.children.find((old) => {
      const now = childOf(side, old.id);
      const withComments = (part: Part): string =>
        toText({ id: 0, key: "", kind: "object", children: [{ ...part, key: "a" }] }, "numbered");
      return (
        now &&
        !childOf(other, old.id) &&
        withComments(old) === withComments(now) &&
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
    return other.children.some(({ hasMoved }) => hasMoved)
      ? side.children.find(isHidden)
      : undefined;
  },
  /** A key or an item that is not to be recognised counts as deleted, and the other side deleted or moved something. */
  rewritten: (base, side, other) =>
    base.children.find((old) => {
      const [now, theirs] = [childOf(side, old.id), childOf(other, old.id)];
      if (!now) return false;
      const isTelling = typeof old.text !== "number" && typeof old.text !== "boolean";
      const isLost =
        base.kind === "list"
          ? isRewritten(old, now) || !isTelling
          : now.key !== old.key && (isChanged(old, now) || !isTelling);
      const haveBothMoved = now.hasMoved && other.children.some(({ hasMoved }) => hasMoved);
      return isLost && (theirs?.key !== old.key || (old.kind === "value" && haveBothMoved));
    }),
  /** A side rewrote an item, and the other put a new item beside it. */
  "rewritten neighbour": (base, side, other) =>
    other.children.find(({ id }, at) => {
      const [old, now] = [childOf(base, id), childOf(side, id)];
      if (base.kind !== "list" || !old || !now || !isRewritten(old, now)) return false;
      const neighbours = [other.children[at - 1], other.children[at + 1]];
      return neighbours.some((item) => item && !childOf(base, item.id));
    }),
  /** Both sides added one item, which has no id, and one changed what could tell it from a namesake, or all its text. */
  namesake: (base, side, other) =>
    side.children.find((now) => {
      const twin = !childOf(base, now.id) && childOf(other, now.id);
      if (!twin || !isChanged(now, twin)) return false;
      if (now.kind === "value") return isOtherText(String(now.text), String(twin.text));
      return now.children[0]?.key === "name";
    }),
  /** The sides came to the same content or key by different edits, and it counts once. */
  coincidence: (base, side, other) => {
    const isNew = (part: Part): boolean =>
      isChanged(part, childOf(base, part.id)) || part.key !== childOf(base, part.id)!.key;
    return side.children.find((a, at) =>
      other.children.some((b, otherAt) => {
        if (a.id === b.id) return false;
        if (at === otherAt && !isChanged(side, other)) return true;
        return isNew(a) && isNew(b) && (base.kind === "list" ? !isChanged(a, b) : a.key === b.key);
      }),
    );
  },
} satisfies Record<string, Check>;

export type Limit = keyof typeof LIMITS;

/** The first limit that this history falls under, and the ids of the parts that it is about. */
export function findLimit(
  base: Part,
  ours: Part,
  theirs: Part,
): { limit: Limit; ids: number[] } | undefined {
  const isTouched = (side: Part): boolean => JSON.stringify(side) !== JSON.stringify(base);
  // What only one side has touched cannot go wrong.
  if (!isTouched(ours) || !isTouched(theirs)) return undefined;
  for (const [name, find] of Object.entries<Check>(LIMITS)) {
    const parts = find(base, ours, theirs) ?? find(base, theirs, ours);
    if (parts) return { limit: name as Limit, ids: [parts].flat().map(({ id }) => id) };
  }
  for (const old of base.children) {
    const [our, their] = [childOf(ours, old.id), childOf(theirs, old.id)];
    const found = our && their && findLimit(old, our, their);
    if (found) return found;
  }
  return undefined;
}
