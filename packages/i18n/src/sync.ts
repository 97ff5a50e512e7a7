// Makes a locale's files follow the source.
import type { Path, Segment } from "@stache-backwards/core";
import { type Container, groupBy, isContainer, Tree } from "@stache-backwards/core/internal";
import { isBlockValue } from "@stache-backwards/stringify/internal";
import { idOf } from "./expected-keys.js";
import { fillerFor, type Refill, refill } from "./fillers.js";
import { type Placement, type Plan, staysPut } from "./follow/plan.js";
import type { Held, Place } from "./follow/trees.js";
import { liftComments } from "./moved-comments.js";
import { copyUntranslated, KeyOrder } from "./placing.js";
import { isUntranslated } from "./source.js";
import { isTranslation } from "./stamps.js";
import { isInList, Texts } from "./texts.js";
import type { Translation } from "./translation.js";

/** Removing over half of a locale's texts is taken for a slip if that is more than this. */
const FEW_REMOVALS = 10;

/** How many translations a plan removes, and of how many, if that is too many to do unasked. */
export function findMassRemoval({
  removed,
  placements,
}: Plan): { lost: number; total: number } | undefined {
  const count = (blocks: Held[]): number =>
    new Set(blocks.filter(({ block }) => isTranslation(block) && !isUntranslated(block))).size;
  const lost = count(removed);
  const total = lost + count(placements.flatMap(({ from }) => from));
  const isTooMany = lost === total || (lost > total / 2 && lost > FEW_REMOVALS);
  return lost && isTooMany ? { lost, total } : undefined;
}

/** Whether a plan gives any translation another address, or removes one. */
export function movesOrRemoves(
  { placements, removed }: Plan,
  translations: Translation[],
): boolean {
  return (
    translations.some(({ respellings }) => respellings.length) ||
    placements.some((placement) => !staysPut(placement) && isTranslation(placement.block)) ||
    removed.some(({ block }) => isTranslation(block))
  );
}

export interface Synced {
  /** The objects whose keys were put in order. */
  reordered: Place[];
  refilled: Refill[];
  /** The files that are left with nothing. */
  emptied: Translation[];
}

/** Edits the documents. Those of a parent locale must have their turn before a region's. */
export function applyPlan(plan: Plan, translations: Translation[]): Synced {
  const arriving = groupBy(plan.placements, ({ translation }) => translation);
  const destinations = groupBy(
    plan.placements.flatMap((placement) => placement.from.map((held) => ({ held, placement }))),
    ({ held }) => idOf(held.path) + held.translation.name,
  );
  const placementsOf = ({ translation, path }: Place): Placement[] =>
    destinations.get(idOf(path) + translation.name)?.map(({ placement }) => placement) ?? [];
  const emptied = translations.filter((own) => !own.source && !plan.stranded.has(own));
  const putBackComments = liftComments(plan, emptied, (place) => placementsOf(place)[0]);
  const reordered = translations.flatMap((translation) => {
    if (emptied.includes(translation)) return [];
    rearrange(translation, arriving.get(translation) ?? [], (path) =>
      placementsOf({ translation, path }),
    );
    const moved = arriving.get(translation)?.filter((placement) => !staysPut(placement));
    copyUntranslated(translation, moved?.map(({ path }) => path) ?? []);
    return sortKeys(translation).map((path) => ({ translation, path }));
  });
  putBackComments();
  return { reordered, refilled: translations.flatMap(refill), emptied };
}

function rearrange(
  translation: Translation,
  arriving: Placement[],
  placementsOf: (path: Path) => Placement[],
): void {
  respell(translation);
  const leaving = (translation.texts?.paths() ?? []).filter(
    (path) => !placementsOf(path).some(staysPut),
  );
  const isUnchanged = (placement: Placement): boolean =>
    staysPut(placement) &&
    !placement.isGuess &&
    placement.block.comment === (placement.from[0]!.block.comment ?? "");
  if (!translation.respellings.length && !leaving.length && arriving.every(isUnchanged)) return;

  const texts = translation.open();
  const { document } = texts;
  const deleted: Path[] = [];
  for (const path of leaving) {
    const to = placementsOf(path).find((placement) => placement.translation === translation)?.path;
    // `update` moves items, and `rename` keys, with every byte.
    if (to && isInList(path) && isInList(to)) continue;
    if (to && canRename(texts, path, to)) document.rename(texts.at(path), texts.at(to));
    else deleted.push(path);
  }
  // From the end, because a list closes up. And before `update`, which could hand their comments to other blocks.
  for (const path of deleted.sort(comparePaths).reverse()) document.delete(texts.at(path));

  const data: Container = {};
  const tree = new Tree(data);
  for (const { path, block } of arriving) tree.put(path, block);
  document.set(texts.root, withoutHoles(data, [], translation));
}

/** Gives blocks the source's spelling of their address. One that cannot be renamed is written anew by the caller. */
function respell(translation: Translation): void {
  const { respellings, root } = translation;
  if (!respellings.length) return;
  const texts = (translation.texts = new Texts(translation.texts!.document, root));
  const deleted: Path[] = [];
  for (const { written, path } of respellings) {
    if (canRename(texts, written, path)) texts.document.rename(texts.at(written), texts.at(path));
    else deleted.push(written);
  }
  for (const path of deleted.sort(comparePaths).reverse()) texts.document.delete(texts.at(path));
}

function canRename(texts: Texts, from: Path, to: Path): boolean {
  if (isInList(from) || isInList(to) || texts.has(to)) return false;
  return (
    to.every(
      (_, depth) =>
        !depth || !texts.getBlock(to.slice(0, depth)) || idOf(to.slice(0, depth)) === idOf(from),
    ) && !to.some((_, depth) => Array.isArray(depth && texts.get(to.slice(0, depth))))
  );
}

function comparePaths(a: Path, b: Path): number {
  const at = a.findIndex((key, depth) => key !== b[depth]);
  return at < 0 ? 0 : a[at]! < b[at]! ? -1 : 1;
}

function withoutHoles(value: unknown, path: Path, translation: Translation): unknown {
  // A file without a source has nothing to fill a hole with, so there its list closes up.
  if (value === undefined) return translation.source && fillerFor(translation, path);
  if (!isContainer(value) || isBlockValue(value)) return value;
  const fill = (child: unknown, key: Segment): unknown =>
    withoutHoles(child, [...path, key], translation);
  return Array.isArray(value)
    ? Array.from(value, fill).filter((item) => item !== undefined)
    : Object.fromEntries(Object.entries(value).map(([key, child]) => [key, fill(child, key)]));
}

/** Returns the objects that were out of order. */
function sortKeys(translation: Translation): Path[] {
  const { source, texts } = translation;
  if (!source || !texts) return [];
  const order = new KeyOrder(translation);
  const objects = new Map<string, { path: Path; keys: Set<string> }>();
  for (const path of texts.paths()) {
    path.forEach((key, depth) => {
      const parent = path.slice(0, depth);
      if (typeof key === "string" && !objects.get(idOf(parent))?.keys.add(key))
        objects.set(idOf(parent), { path: parent, keys: new Set([key]) });
    });
  }
  return [...objects.values()].flatMap(({ path, keys }) => {
    // A key that only this locale has stays after the key before it.
    const [rankIn, ranks] = [order.rankingIn(path), new Map<string, number>()];
    let rank = -1;
    for (const key of keys) ranks.set(key, (rank = rankIn(key) ?? rank));
    const rankOf = (key: string): number => ranks.get(key)!;
    if ([...keys].every((key, at, all) => !at || rankOf(all[at - 1]!) <= rankOf(key))) return [];
    texts.document.sort(texts.at(path), (a, b) => rankOf(a) - rankOf(b));
    return [path];
  });
}
