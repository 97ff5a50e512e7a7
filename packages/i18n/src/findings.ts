// What is missing, outdated, broken or extra in one locale.
import type { Path } from "@stache-backwards/core";
import { idOf } from "./expected-keys.js";
import { findWaiting } from "./follow/waiting.js";
import { isUntranslated } from "./source.js";
import { SPELLED_TWICE } from "./spellings.js";
import { stampIn } from "./stamps.js";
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
    return [["MISSING_KEY", (block ? "is not translated yet." : "is missing.") + advice]];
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
