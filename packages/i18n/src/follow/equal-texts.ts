// Several translations of one text have lost their keys, and the source has that text at several new ones.
// Each stays in its own object and file where it can. That is a guess,
// unless the translations agree, or the name of its key pairs it in the same way.
import { addTo, groupBy } from "@stache-backwards/core/internal";
import { asPluralForm } from "../expected-keys.js";
import { isTranslation } from "../stamps.js";
import type { Node } from "./trees.js";

export interface Share {
  to: Node;
  /** Several only if they say the same. */
  movers: Node[];
  /** Whether no translation with other words could be meant for this key, and no other key for these. */
  isClear: boolean;
}

type Group = [olds: Node[], places: Node[]];

/** `objectOf` gives the source's object that an old value's parent has become. */
export function shareOut(
  olds: Node[],
  places: Node[],
  objectOf: (old: Node) => Node | undefined,
): Share[] {
  const paired = pairUp(olds, places, objectOf);
  const moving = new Set(paired.values());
  const byName = groupByName(olds, places);
  const named = new Set(byName.flatMap(([, targets]) => targets));
  const unnamed: Group = [[], places.filter((to) => !named.has(to))];
  return [...byName, unnamed].flatMap(([group, targets]) => {
    const [members, doAgree] = [new Set(group), agree(group)];
    const hasMorePlaces = places.length > olds.length || targets.length > group.length;
    return targets.flatMap((to, index) => {
      // A key that is left over gets a copy, and the translations that are left over become one.
      const own = paired.get(to) ?? group.at(-1);
      if (!own) return [];
      const isUnrivalled = doAgree && members.has(own);
      const isLast = index === targets.length - 1;
      const spare = isUnrivalled && isLast ? group.filter((old) => !moving.has(old)) : [];
      return { to, movers: [own, ...spare], isClear: isUnrivalled && !hasMorePlaces };
    });
  });
}

/** Gives each place at most one value, and each value at most one place. */
function pairUp(
  olds: Node[],
  places: Node[],
  objectOf: (old: Node) => Node | undefined,
): Map<Node, Node> {
  const paired = new Map<Node, Node>();
  const taken = new Set<Node>();
  const free = (): Group => [
    olds.filter((old) => !taken.has(old)),
    places.filter((to) => !paired.has(to)),
  ];
  const pairInOrder = ([group, targets]: Group): void =>
    targets.slice(0, group.length).forEach((to, at) => {
      paired.set(to, group[at]!);
      taken.add(group[at]!);
    });
  const groupFree = (ofOld: (old: Node) => unknown, ofPlace = ofOld): Group[] => {
    const [freeOlds, freePlaces] = free();
    const byKey = groupBy(freePlaces, ofPlace);
    return Array.from(groupBy(freeOlds, ofOld), ([key, group]) => [group, byKey.get(key) ?? []]);
  };
  const nearby = [
    (): Group[] => groupFree(objectOf, ({ parent }) => parent),
    (): Group[] => groupFree((node) => JSON.stringify([node.translation.name, nameOf(node)])),
    (): Group[] => groupFree(({ translation }) => translation),
  ];
  // First the groups with as many keys as translations, in which none is left over. In the others, one may
  // have gone to another file. Its key's name can show which, so names come before the pass that fills those.
  for (const groups of [...nearby, (): Group[] => groupFree(nameOf)])
    groups()
      .filter(([group, targets]) => group.length === targets.length)
      .forEach(pairInOrder);
  for (const groups of nearby) groups().forEach(pairInOrder);
  groupByName(...free()).forEach(pairInOrder);
  return paired;
}

/** Each name's values with the places of that name, and then all other values with the places that are left. */
function groupByName(olds: Node[], places: Node[]): Group[] {
  const [oldsByName, placesByName] = [groupBy(olds, nameOf), groupBy(places, nameOf)];
  const groups = new Map<string | undefined, Node[]>();
  const others = places.filter((to) => !oldsByName.has(nameOf(to)));
  for (const [name, named] of oldsByName) {
    const room = placesByName.get(name)?.length ?? 0;
    // Translations that differ cannot become one, so those that are left over try the other places.
    const allStay = room > 0 && (!others.length || agree(named));
    named.forEach((old, at) => addTo(groups, allStay || at < room ? name : undefined, old));
  }
  return Array.from(groups, ([name, group]) => [
    group,
    name === undefined ? others : placesByName.get(name)!,
  ]);
}

export function agree(values: Node[]): boolean {
  const wordings = values
    .filter(({ blocks }) => isTranslation(blocks[0]!.block))
    .map(({ blocks }) => JSON.stringify(blocks.map(({ block }) => block.text)));
  return new Set(wordings).size < 2;
}

/** The last key, without indexes and plural forms. */
export function nameOf({ path }: Node): string {
  return String(
    (asPluralForm(path)?.plural.bare ?? path).findLast((key) => typeof key === "string"),
  );
}
