// Stamps translations as current.
import type { Path } from "@stache-backwards/core";
import { groupBy } from "@stache-backwards/core/internal";
import { startsWith } from "@stache-backwards/stringify/internal";
import { idOf } from "./expected-keys.js";
import type { Place } from "./follow/trees.js";
import { findWaiting } from "./follow/waiting.js";
import { COPY, isBlank, isMereFiller, stamped, stampIn } from "./stamps.js";
import { isOutdated, type Translation, type Unit } from "./translation.js";
import { lackedEscape, WAIVER, waiverFor } from "./waivers.js";

export interface AcceptOptions {
  /** Only the texts at or under this path. */
  under?: Path;
  /** The same locale in an earlier commit. Only what was current there is accepted. */
  earlier?: Translation[];
  /** Also say that their findings are meant. */
  force?: boolean;
}

export interface Acceptance {
  /** How many translations were chosen, and how many of them got a new stamp. */
  seen: number;
  stamped: number;
  /** How many of those were guesses or drafts. */
  guesses: number;
  /** How many had a finding that is now marked as meant. */
  waived: number;
  /** How many were left because they were not current in the earlier commit. */
  notCurrent: number;
  /** Those that were left because `sync` has to move them first. */
  waiting: Place[];
}

/** `translations` are all the files of one locale. */
export function accept(
  translations: Translation[],
  { under, earlier, force }: AcceptOptions,
): Acceptance {
  const result: Acceptance = {
    seen: 0,
    stamped: 0,
    guesses: 0,
    waived: 0,
    notCurrent: 0,
    waiting: [],
  };
  const waiting = findWaiting(translations);
  const wasCurrent = earlier ? currentIn(earlier) : (): boolean => true;
  for (const translation of translations) {
    for (const unit of translation.units) {
      const { path, block, original, base } = unit;
      if (!block || block.type || isBlank(block.text)) continue;
      if (under && !isUnder(under, unit, translation)) continue;
      // What only fills a hole in a list is no translation, unless it is named.
      if (isMereFiller(block, original.block.text) && !under) continue;
      result.seen++;
      const needsStamp = !stampIn(block) || isOutdated(unit);
      const needsWaiver = force && translation.problemsOf({ ...unit, text: block.text }).length > 0;
      if (waiting.has(unit)) result.waiting.push({ translation, path });
      else if (!needsStamp && !needsWaiver) continue;
      else if (!wasCurrent(unit, translation)) result.notCurrent++;
      else {
        const texts = translation.open();
        texts.document.setAttributes(texts.at(path), {
          ...stamped({ hash: original.hash, isVariant: base !== undefined }),
          [COPY]: undefined,
          ...(needsWaiver && {
            [WAIVER]: waiverFor(
              original.block.text,
              block.text,
              lackedEscape(block, original.block),
            ),
          }),
        });
        if (needsStamp) result.stamped++;
        if (needsWaiver) result.waived++;
        if (stampIn(block)?.isGuess) result.guesses++;
      }
    }
  }
  return result;
}

/** The path can start with the key that holds all texts, or leave it out. */
function isUnder(
  under: Path,
  { path, plural, base }: Unit,
  { root, source }: Translation,
): boolean {
  return [[], root, source!.texts.root].some((start) =>
    [path, plural?.bare, base].some((own) => own && startsWith([...start, ...own], under)),
  );
}

/** A block is known by its key and its stamp, or by its stamp alone if a migration has renamed it. */
function currentIn(earlier: Translation[]): (unit: Unit, translation: Translation) => boolean {
  const keyOf = ({ path }: Unit, { name }: Translation): string => idOf(path) + name;
  const stampOf = ({ block }: Unit): string | undefined => JSON.stringify(stampIn(block));
  const waiting = findWaiting(earlier);
  const byKey = new Map(
    earlier.flatMap((file) => file.units.map((unit) => [keyOf(unit, file), unit])),
  );
  const translated = [...byKey.values()].filter(({ text }) => text);
  const byStamp = groupBy(translated, stampOf);
  const byText = groupBy(translated, ({ text }) => text);
  return (unit, translation) => {
    const own = byKey.get(keyOf(unit, translation));
    const others = stampOf(unit) ? byStamp.get(stampOf(unit)) : byText.get(unit.text);
    const olds = own?.text && stampOf(own) === stampOf(unit) ? [own] : (others ?? []);
    return (
      unit.text !== "" &&
      olds.length > 0 &&
      olds.every((old) => !isOutdated(old) && !waiting.has(old))
    );
  };
}
