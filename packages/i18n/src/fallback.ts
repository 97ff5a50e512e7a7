// A region's file need not repeat what its language has: a runtime shows `de` where `de-AT` has nothing.
import { idOf } from "./expected-keys.js";
import { isFiller } from "./stamps.js";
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
    // The nearest parent comes last, and so wins.
    const translated = new Map(
      files
        .toReversed()
        .flatMap((file) =>
          file.units
            .filter(({ text, base, path }) => text && (!base || servesAsBase(path)))
            .map((unit) => [keyOf(unit), unit.text]),
        ),
    );
    for (const unit of units) {
      const inherited = translated.get(keyOf(unit));
      // An empty text, or a filler with other words, is there and hides the parent's.
      unit.isInherited = unit.block
        ? isFiller(unit.block) && unit.block.text === inherited
        : parents === "source" || inherited !== undefined;
    }
  }
}
