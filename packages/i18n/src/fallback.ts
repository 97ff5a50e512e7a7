// A region's file need not repeat what its language has: a runtime shows `de` where `de-AT` has nothing.
import { idOf } from "./expected-keys.js";
import type { Translation, Unit } from "./translation.js";
import { servesAsBase } from "./variants.js";

/** The locales that one falls back to, nearest first: `zh-Hant` and `zh` for `zh-Hant-HK`. */
export function parentsOf(locale: string): string[] {
  return Array.from(locale.matchAll(/[-_]/g), ({ index }) => locale.slice(0, index)).reverse();
}

/** Stops `translations` from needing the texts that `parents` have. A region of the source's language needs none. */
export function fallBackTo(parents: Translation[] | "source", translations: Translation[]): void {
  const keyOf = ({ sourcePath, form }: Unit): string => idOf(sourcePath) + form;
  for (const { source, units } of translations) {
    const files = parents === "source" ? [] : parents.filter((parent) => parent.source === source);
    const translated = new Set(
      files.flatMap((file) =>
        file.units
          .filter(({ text, base, path }) => text && (!base || servesAsBase(path)))
          .map(keyOf),
      ),
    );
    // A filler or an empty text is there, and so hides the parent's.
    for (const unit of units)
      if (!unit.block && (parents === "source" || translated.has(keyOf(unit))))
        unit.isInherited = true;
  }
}
