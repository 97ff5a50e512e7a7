// What is missing, outdated, broken or extra in one locale.
import type { Path } from "@stache-backwards/core";
import { idOf } from "./expected-keys.js";
import { findWaiting } from "./follow/waiting.js";
import { isUntranslated } from "./source.js";
import { SPELLED_TWICE } from "./spellings.js";
import { isFiller, isMarkedCopy, stampIn } from "./stamps.js";
import { isOutdated, type Translation, type Unit } from "./translation.js";

export type FindingCode = "MISSING_KEY" | "OUTDATED" | "PLACEHOLDER" | "MARKUP" | "EXTRA_KEY";

export interface Finding {
  translation: Translation;
  path: Path;
  code: FindingCode;
  /** A sentence that goes on from the path. */
  reason: string;
  /** The block to point at: its own, or the one that it should follow. */
  at: Path | undefined;
}

export interface Status {
  findings: Finding[];
  /** How many texts the locale needs or has, and how many of them have no finding. */
  total: number;
  done: number;
  /** Whether a translation stands at the wrong key. */
  needsSync: boolean;
}

export function statusOf(translations: Translation[]): Status {
  const waiting = findWaiting(translations);
  const status: Status = { findings: [], total: 0, done: 0, needsSync: waiting.size > 0 };
  for (const translation of translations) {
    // Nobody knows whether these are done.
    for (const { texts } of translation.source?.folded ?? []) status.total += texts.length;
    let previous: Path | undefined;
    for (const unit of translation.units) {
      const { path, text, block, isRequired } = unit;
      if (block || text) previous = path;
      if (!text && !isRequired) continue;
      const found = faultsOf(unit, translation, waiting.has(unit));
      for (const [code, reason] of found)
        status.findings.push({ translation, path, code, reason, at: previous });
      status.total++;
      if (!found.length) status.done++;
    }
    const twice = new Set(translation.spelledTwice.map(({ written }) => idOf(written)));
    for (const path of translation.extra) {
      if (isUntranslated(translation.texts!.getBlock(path)!)) continue;
      const reason = twice.has(idOf(path))
        ? SPELLED_TWICE
        : "is not in the source. Run stache i18n sync, which follows it or removes it.";
      status.findings.push({ translation, path, code: "EXTRA_KEY", reason, at: path });
    }
  }
  return status;
}

function faultsOf(
  unit: Unit,
  translation: Translation,
  isWaiting: boolean,
): [FindingCode, string][] {
  const { text, block } = unit;
  if (unit.isInherited) return [];
  if (!text) {
    const advice = isWaiting ? " Run stache i18n sync first." : "";
    const missing = (reason: string): [FindingCode, string] => ["MISSING_KEY", reason + advice];
    if (!block || isWaiting || !isFiller(block) || block.text === unit.original.block.text)
      return [missing(block ? "is not translated yet." : "is missing.")];
    // Readers get these words, which are a parent locale's, an older source's, or someone's translation.
    const wrong = translation
      .problemsOf({ ...unit, text: block.text })
      .filter(({ code }) => code === "PLACEHOLDER");
    return [
      missing(`is not translated yet.${isMarkedCopy(block) ? "" : " If it is, accept it."}`),
      ...wrong.map(({ code, phrase }): [FindingCode, string] => [code, `${phrase}.`]),
    ];
  }
  const faults: [FindingCode, string][] = [];
  if (isWaiting) {
    faults.push(["OUTDATED", "may belong to another text of the source. Run stache i18n sync."]);
  } else if (isOutdated(unit)) {
    const cause = stampIn(block)!.isGuess
      ? "is a guess or a draft"
      : "was translated from an older source";
    faults.push(["OUTDATED", `${cause}. Export it again, or accept it.`]);
  }
  for (const { code, phrase } of translation.problemsOf(unit)) faults.push([code, `${phrase}.`]);
  return faults;
}
