// The texts that `sync` has to settle first. Any other command would work on the wrong pair of source and translation.
import { idOf } from "../expected-keys.js";
import { copiedHashOf, isFiller, stampIn } from "../stamps.js";
import { isInList } from "../texts.js";
import type { Translation, Unit } from "../translation.js";
import { Plan, staysPut } from "./plan.js";
import type { Place } from "./trees.js";

/** `translations` are all the files of one locale. */
export function findWaiting(translations: Translation[]): Set<Unit> {
  if (!mayHaveMoved(translations)) return new Set();
  const { placements, removed } = new Plan(translations);
  const places: Place[] = [...removed];
  for (const placement of placements) {
    if (staysPut(placement) && !placement.isGuess) continue;
    places.push(...placement.from);
    // A free key that would get a mere guess may as well get a real translation.
    if (!placement.isGuess || isInList(placement.path)) places.push(placement);
  }
  const keyOf = ({ translation, path }: Place): string => idOf(path) + translation.name;
  const keys = new Set(places.map(keyOf));
  const listOf = ({ translation, path }: Place): string =>
    keyOf({
      translation,
      path: path.slice(
        0,
        path.findIndex((key) => typeof key === "number"),
      ),
    });
  // Until its items have moved, a new text in such a list could land in the wrong one.
  const lists = new Set(places.filter(({ path }) => isInList(path)).map(listOf));
  return new Set(
    translations.flatMap((translation) =>
      translation.units.filter(({ path, text }) => {
        const place = { translation, path };
        return keys.has(keyOf(place)) || (!text && isInList(path) && lists.has(listOf(place)));
      }),
    ),
  );
}

/** A quick no for a locale whose blocks all stand at their own texts. */
function mayHaveMoved(translations: Translation[]): boolean {
  if (translations.some(({ extra }) => extra.length)) return true;
  const strays = new Set<string>();
  for (const { units } of translations) {
    for (const { block, original, path } of units) {
      const hash = isFiller(block) ? copiedHashOf(block!) : stampIn(block)?.hash;
      if (!block || hash === original.hash) continue;
      if (isInList(path)) return true;
      if (hash) strays.add(hash);
    }
  }
  return translations.some(
    (translation) =>
      (strays.size > 0 && translation.units.some(({ original }) => strays.has(original.hash))) ||
      hasOtherItemValues(translation),
  );
}

/** Whether an item differs from the source's in a value that is not translated, such as an id. */
function hasOtherItemValues({ expected, source, texts }: Translation): boolean {
  return expected.some(({ path, sourcePath }) => {
    const block = isInList(path) && !source!.originalAt(sourcePath) && texts?.getBlock(path);
    return block && block.text !== source!.texts.getBlock(sourcePath)!.text;
  });
}
