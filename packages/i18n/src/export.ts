// The rows that go to a translator.
import { printable, spellPath } from "@stache-backwards/core/internal";
import {
  type ExchangeFormat,
  keyHashOf,
  printTicket,
  readTicket,
  type ReturnedRow,
  type Row,
  unitsByKey,
} from "./exchange/rows.js";
import { ruleTypeOf } from "./expected-keys.js";
import type { Place } from "./follow/trees.js";
import { findWaiting } from "./follow/waiting.js";
import { isForFractions, listSome, numbersOf } from "./locales.js";
import { hashOfText, isBlank, isFiller, isMereFiller, stampIn } from "./stamps.js";
import { counts, isOutdated, type State, type Translation, type Unit } from "./translation.js";

const LONGEST_NOTE = 4000;

export interface ExportOptions {
  /** Also the texts that are done. */
  all?: boolean;
}

/** `waiting` are the texts that are left out because `sync` has to move their translations first. */
export function toRows(
  translations: Translation[],
  format: ExchangeFormat,
  { all }: ExportOptions,
): { rows: Row[]; waiting: Place[] } {
  const waitingUnits = findWaiting(translations);
  const rows: Row[] = [];
  const waiting: Place[] = [];
  for (const translation of translations) {
    for (const unit of translation.units) {
      const isOffered = all && isOptionalForm(unit, translation);
      const state =
        translation.stateOf(unit) ??
        (isOffered || (all && unit.isRequired) ? "missing" : undefined);
      if (!state) continue;
      if (waitingUnits.has(unit)) waiting.push({ translation, path: unit.path });
      else if (state !== "done" || all) rows.push(toRow(unit, state, translation, format));
    }
  }
  return { rows, waiting };
}

/** The source's `zero`, which a runtime uses for 0 in any language, and the forms that only fractions take. */
function isOptionalForm({ plural, form }: Unit, { locale }: Translation): boolean {
  if (!plural || !form || plural.forms.size < 2) return false;
  if (form === "zero" && plural.forms.has("zero")) return true;
  return ruleTypeOf(plural) === "cardinal" && isForFractions(form, locale);
}

function toRow(unit: Unit, state: State, translation: Translation, format: ExchangeFormat): Row {
  const { name: file, locale } = translation;
  const { original, block } = unit;
  const source = original.block.text;
  // Someone may have translated a filler by hand, and not accepted it yet.
  const text = isFiller(block) && !isMereFiller(block, source) ? block!.text : unit.text;
  const path = spellPath(translation.fullPath(unit.path));
  const { lang } = original.block;
  const isHtml = lang === "html" || (lang !== "markdown" && /<\/[a-z]|<(?:br|img)\b/i.test(source));
  const id = printTicket({
    locale,
    key: keyHashOf(file, path),
    source: original.hash,
    translation: hashOfText(text),
  });
  const problems = state === "broken" ? translation.problemsOf(unit) : [];
  const note = [
    original.block.comment,
    describeForm(unit, translation),
    stampIn(block)?.isGuess && "The previous translation is a guess or a draft.",
    !unit.isRequired && !text && "This form is optional.",
    unit.isInherited && "Leave it empty to use the translation of the main language.",
    ...problems.map(({ phrase }) => `The previous translation ${phrase}.`),
  ]
    .filter(Boolean)
    .join("\n")
    .slice(0, LONGEST_NOTE);
  // A note does not come back, so it need not be exact.
  const safeNote = format.refuses(note) ? note.split("\n").map(printable).join("\n") : note;
  return { id, file, path, note: safeNote, source, text, state, isHtml };
}

function describeForm({ plural, form }: Unit, { locale, source }: Translation): string | undefined {
  if (!plural || !form || !counts(plural, source!)) return undefined;
  const numbers = numbersOf(form, locale, ruleTypeOf(plural));
  // i18next takes `zero` for 0 in any language.
  const examples = listSome(form === "zero" && !numbers.length ? [0] : numbers);
  return `Plural form ${form}${examples && `: ${examples}`}.`;
}

/** Why a format cannot carry a row, if it cannot. */
export function findUnfit(row: Row, format: ExchangeFormat): string | undefined {
  const fields = { path: row.file + row.path, source: row.source, translation: row.text };
  for (const [field, text] of Object.entries(fields)) {
    const cause = format.refuses(text);
    if (cause) return `Its ${field} ${cause}`;
  }
  return undefined;
}

/** Whether a returned file has work that the translations lack. */
export function holdsNewWork(rows: ReturnedRow[], translations: Translation[]): boolean {
  const units = unitsByKey(translations);
  const pairs = new Set(
    translations.flatMap((file) =>
      file.units.map(({ block, text }) => `${stampIn(block)?.hash} ${text}`),
    ),
  );
  return rows.some(({ id, text, fault, skip, isDraft }) => {
    if (fault) return true;
    if (skip ?? isBlank(text)) return false;
    const ticket = readTicket(id);
    const unit = ticket && units.get(ticket.key)?.unit;
    if (!ticket) return true;
    if (unit?.text === text)
      return !isDraft && isOutdated(unit) && unit.original.hash === ticket.source;
    if (hashOfText(text) === ticket.translation) return false;
    // Only if its source has left that key may the translation have followed it to another.
    return unit?.original.hash === ticket.source || !pairs.has(`${ticket.source} ${text}`);
  });
}
