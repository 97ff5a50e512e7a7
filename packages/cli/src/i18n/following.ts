// Where each block of a locale belongs, now that the source has changed. Stamps tell, and parents take their other children along.
import type { Path } from "@stache-backwards/core";
import { addTo } from "@stache-backwards/core/internal";
import type { BlockValue } from "@stache-backwards/stringify";
import { asPluralForm, type ExpectedKey, idOf } from "../checks/expected-keys.js";
import { isInList, stampIn, type Translation, type Unit } from "./catalog.js";

export interface Place {
  translation: Translation;
  path: Path;
}

export interface Fate {
  from: Place;
  block: BlockValue;
  /** Absent if the source has no place for it. */
  to?: Place;
}

interface Slot extends Place {
  key: ExpectedKey;
  stamp: string | undefined;
}

const nameOf = ({ translation, path }: Place): string => `${idOf(path)}${translation.file}`;
const cut = ({ translation, path }: Place, length: number): Place => ({
  translation,
  path: path.slice(0, length),
});

export function findFates(translations: Translation[]): Fate[] {
  const slots = new Map<string, Slot>();
  const byStamp = new Map<string, Slot[]>();
  for (const translation of translations) {
    const units = new Map<string, Unit>(translation.units.map((unit) => [idOf(unit.path), unit]));
    for (const key of translation.expected) {
      const slot = {
        translation,
        path: key.path,
        key,
        stamp: units.get(idOf(key.path))?.original.stamp,
      };
      if (slots.has(nameOf(slot))) continue;
      slots.set(nameOf(slot), slot);
      if (slot.stamp) addTo(byStamp, slot.stamp, slot);
    }
  }
  const fates: Fate[] = translations.flatMap(
    (translation) =>
      translation.document?.paths().map((path) => ({
        from: { translation, path },
        block: translation.document!.getBlock(path)!,
      })) ?? [],
  );
  const taken = new Set<string>();
  /** Gives each open block the place that `find` names, unless another wants it too. */
  const settle = (find: (fate: Fate) => Place | undefined): void => {
    const claims = new Map<string, { fate: Fate; to: Place }[]>();
    for (const fate of fates) {
      const to = fate.to ? undefined : find(fate);
      if (to && !taken.has(nameOf(to))) addTo(claims, nameOf(to), { fate, to });
    }
    for (const [name, rivals] of claims) {
      const winner =
        rivals.length === 1 ? rivals[0] : rivals.find(({ fate }) => nameOf(fate.from) === name);
      if (!winner) continue;
      winner.fate.to = winner.to;
      taken.add(name);
    }
  };
  const fitting = ({ block, from }: Fate): Slot[] => {
    const all = byStamp.get(stampIn(block) ?? "") ?? [];
    const form = asPluralForm(from.path)?.form ?? "other";
    return all.filter(({ key }) => !key.plural || (key.form ?? "other") === form);
  };
  const sole = (found: Slot[]): Slot | undefined => (found.length === 1 ? found[0] : undefined);

  // Two keys with one text leave doubt: the one that is gone may be the one that moved.
  const stampCounts = new Map<Slot, number>();
  for (const fate of fates)
    for (const slot of fitting(fate).slice(0, 2))
      stampCounts.set(slot, (stampCounts.get(slot) ?? 0) + 1);
  settle((fate) => {
    const slot = sole(fitting(fate));
    return slot && stampCounts.get(slot) === 1 ? slot : undefined;
  });
  const inherited = followParents(fates);
  settle((fate) => {
    const slot = slots.get(nameOf(inherited(fate) ?? fate.from));
    return slot?.stamp && slot.stamp === stampIn(fate.block) && inherited(fate) ? slot : undefined;
  });
  // A text that changed where it stands must not pass for an older one that happens to say the same.
  settle((fate) =>
    sole(fitting(fate).filter((slot) => !taken.has(nameOf(slot)) && !holdsItsOwn(slot))),
  );
  const extra = new Set(
    translations.flatMap((translation) =>
      translation.extra.map((path) => nameOf({ translation, path })),
    ),
  );
  settle((fate) => {
    const to = inherited(fate);
    if (!to || slots.has(nameOf(to))) return to;
    return (
      nameOf(to) === nameOf(fate.from)
        ? !extra.has(nameOf(to))
        : to.translation.source?.document.has(to.path) && fate.block.type
    )
      ? to
      : undefined;
  });
  return fates;

  function holdsItsOwn({ translation, path }: Slot): boolean {
    const block = translation.document?.getBlock(path);
    return block !== undefined && block.text !== "" && stampIn(block) === undefined;
  }
}

/** Gives the place that a block has if it stays with its parent, or none if another item has taken its parent's place. */
function followParents(fates: Fate[]): (fate: Fate) => Place | undefined {
  /** Where each object or list went, or `null` if its blocks went different ways. */
  const parents = new Map<string, Place | null>();
  for (const { from, to } of fates) {
    if (!to) continue;
    for (let up = 1; up < Math.min(from.path.length, to.path.length); up++) {
      const [key, newKey] = [from.path.at(-up), to.path.at(-up)];
      if (key !== newKey && (typeof key !== "number" || typeof newKey !== "number")) break;
      const [name, place] = [nameOf(cut(from, -up)), cut(to, -up)];
      const known = parents.get(name);
      parents.set(
        name,
        known === undefined || (known && nameOf(known) === nameOf(place)) ? place : null,
      );
    }
  }
  const claimed = new Set([...parents.values()].flatMap((place) => (place ? nameOf(place) : [])));

  return ({ from }) => {
    let place: Place = cut(from, 0);
    for (const [depth, key] of from.path.entries()) {
      const own =
        depth < from.path.length - 1 ? parents.get(nameOf(cut(from, depth + 1))) : undefined;
      place = own ?? { translation: place.translation, path: [...place.path, key] };
      if (own === undefined && typeof key === "number" && claimed.has(nameOf(place)))
        return undefined;
    }
    // One key that left says nothing of its siblings, as long as the source has them where they were.
    const mayStay =
      !isInList(from.path) &&
      from.translation.source?.document.has(from.path) &&
      !place.translation.source?.document.has(place.path);
    return mayStay ? from : place;
  };
}
