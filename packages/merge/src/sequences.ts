// Lining up two sequences, such as the lines of two texts, with Myers' algorithm.
import { diffArrays } from "diff";

/** The search takes time in the square of the edits that it finds. */
const MOST_EDITS = 2000;
/** Where members repeat, each edit can also cost a walk along the whole sequence. */
const MOST_STEPS = 5e7;

/**
 * The indexes of the members that both sequences keep, in order. If they differ too much to search,
 * only their common start and end are lined up, and all between counts as changed.
 */
export function align<Member>(before: Member[], after: Member[]): [number, number][] {
  const [head, tail] = commonEnds(before, after);
  // A member that the other sequence lacks cannot be kept, so the search need not see it.
  const candidates = (own: Member[], other: Member[]): number[] => {
    const known = new Set(other.slice(head, other.length - tail));
    return [...own.keys()].slice(head, own.length - tail).filter((at) => known.has(own[at]!));
  };
  const [olds, news] = [candidates(before, after), candidates(after, before)];
  const changes = diffArrays(
    olds.map((at) => before[at]!),
    news.map((at) => after[at]!),
    { maxEditLength: Math.min(MOST_EDITS, Math.ceil(MOST_STEPS / (olds.length + 1))) },
  );

  const pairs = Array.from({ length: head }, (_, at): [number, number] => [at, at]);
  let [old, now] = [0, 0];
  for (const { added, removed, count } of changes ?? []) {
    if (added) now += count;
    else if (removed) old += count;
    else for (let left = count; left > 0; left--) pairs.push([olds[old++]!, news[now++]!]);
  }
  for (let back = tail; back > 0; back--) pairs.push([before.length - back, after.length - back]);
  return pairs;
}

/** How many members two sequences share at their start, and how many more at their end. */
export function commonEnds<Member>(
  a: Member[],
  b: Member[],
  isSame = (first: Member, second: Member): boolean => first === second,
): [head: number, tail: number] {
  const most = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < most && isSame(a[head]!, b[head]!)) head++;
  while (head + tail < most && isSame(a.at(-tail - 1)!, b.at(-tail - 1)!)) tail++;
  return [head, tail];
}
