import { groupBy } from "@stache-backwards/core/internal";

/** The members of two lists that have a key which no other member of either has. */
export function soleMatches<Member, Key>(
  before: Iterable<Member>,
  after: Iterable<Member>,
  keyOf: (member: Member) => Key,
): [Member, Member][] {
  const later = groupBy(after, keyOf);
  const matches: [Member, Member][] = [];
  for (const [key, old] of groupBy(before, keyOf)) {
    const now = later.get(key);
    if (old.length === 1 && now?.length === 1) matches.push([old[0]!, now[0]!]);
  }
  return matches;
}
