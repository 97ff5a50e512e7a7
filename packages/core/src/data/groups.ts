export function addTo<Key, Member>(groups: Map<Key, Member[]>, key: Key, member: Member): void {
  const group = groups.get(key);
  if (group) group.push(member);
  else groups.set(key, [member]);
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Member, Key>(
  members: Iterable<Member>,
  keyOf: (member: Member) => Key,
): Map<Key, Member[]> {
  const groups = new Map<Key, Member[]>();
  for (const member of members) addTo(groups, keyOf(member), member);
  return groups;
}

/** Pairs the members of two sets that have the same key, in their order, and takes them out of both. */
export function takePairs<Member>(
  olds: Set<Member>,
  news: Set<Member>,
  keyOf: (member: Member) => unknown,
): [Member, Member][] {
  if (!olds.size) return [];
  const waiting = groupBy([...news].reverse(), keyOf);
  return [...olds].flatMap((old): [Member, Member][] => {
    const now = waiting.get(keyOf(old))?.pop();
    if (now === undefined) return [];
    olds.delete(old);
    news.delete(now);
    return [[old, now]];
  });
}
