import { groupBy } from "@stache-backwards/core/internal";
import { type Form, FORMS } from "./expected-keys.js";

/** The highest count whose form a locale must have. French has one more for millions. */
const HIGHEST_COUNT = 200;

export const LOCALE = "[A-Za-z]{2,3}(?:[-_][A-Za-z\\d]{2,8})*";

export function isLocale(name: string): boolean {
  return new RegExp(`^${LOCALE}$`).test(name);
}

/** What all spellings of a locale share. */
export function foldLocale(name: string): string {
  return name.replaceAll("_", "-").toLowerCase();
}

function parse(name: string): Intl.Locale | undefined {
  try {
    // Bokmål is what `no` nearly always means.
    return new Intl.Locale(foldLocale(name).replace(/^no\b/, "nb"));
  } catch {
    return undefined;
  }
}

/** Whether a file's key names its locale, in full or by its language, as `pt` does for `pt-BR`. */
export function namesLocale(key: string, locale: string): boolean {
  return foldLocale(key) === foldLocale(locale) || (isLocale(key) && mayMean(key, locale));
}

/** Whether a tool may have written `name` for `locale`. It may add or drop a region, but not change one, or the script. */
export function mayMean(name: string, locale: string): boolean {
  const [said, meant] = [parse(name), parse(locale)];
  if (!said || !meant) return foldLocale(name).split("-")[0] === foldLocale(locale).split("-")[0];
  if (said.language !== meant.language) return false;
  if (!said.script && !said.region) return true;
  const isOtherRegion = said.region && meant.region && said.region !== meant.region;
  return !isOtherRegion && said.maximize().script === meant.maximize().script;
}

const RIGHT_TO_LEFT = ["Adlm", "Arab", "Hebr", "Mand", "Nkoo", "Rohg", "Syrc", "Thaa"];

export function isRightToLeft(locale: string): boolean {
  return RIGHT_TO_LEFT.includes(parse(locale)?.maximize().script ?? "");
}

const WHOLE_NUMBERS = Array.from({ length: HIGHEST_COUNT + 1 }, (_, count) => count);
const FRACTIONS = [0.1, 0.2, 0.5, 1.1, 1.5, 2.5, 5.5];
const knownForms = new Map<string, Map<string, number[]>>();

/** The forms that these numbers take, each with its numbers. */
function numbersByForm(
  locale: string,
  type: Intl.PluralRuleType,
  numbers: number[],
): Map<string, number[]> {
  const id = `${locale} ${type} ${numbers.length}`;
  if (!knownForms.has(id)) {
    // Rules depend on the language, and only for Portuguese on the region.
    const folded = foldLocale(locale);
    const tag = /^pt-pt\b/.test(folded) ? "pt-PT" : folded.split("-")[0]!;
    // For a language that it does not know, Intl would give the rules of this machine's.
    const rules = Intl.PluralRules.supportedLocalesOf(tag).length
      ? new Intl.PluralRules(tag, { type })
      : undefined;
    knownForms.set(
      id,
      groupBy(numbers, (number) => rules?.select(number) ?? "other"),
    );
  }
  return knownForms.get(id)!;
}

/** The forms that a locale must have. */
export function formsOf(locale: string, type: Intl.PluralRuleType): Form[] {
  const used = numbersByForm(locale, type, WHOLE_NUMBERS);
  return FORMS.filter((form) => form === "other" || used.has(form));
}

/** The whole numbers that take a form, or if there are none, some fractions. */
export function numbersOf(form: string, locale: string, type: Intl.PluralRuleType): number[] {
  const fractions = type === "cardinal" ? FRACTIONS : [];
  return (
    numbersByForm(locale, type, WHOLE_NUMBERS).get(form) ??
    numbersByForm(locale, type, fractions).get(form) ??
    []
  );
}

/** The whole numbers that take a form, if they are too many for words such as "one" or "a pair" to stand for. */
export function manyNumbersOf(form: string, locale: string, type: Intl.PluralRuleType): number[] {
  const numbers = numbersByForm(locale, type, WHOLE_NUMBERS).get(form) ?? [];
  return numbers.length > 2 ? numbers : [];
}

/** A few of them, for people: "2, 3, 4, 22". */
export const listSome = (numbers: number[]): string => numbers.slice(0, 4).join(", ");

export function isForFractions(form: Form, locale: string): boolean {
  return numbersByForm(locale, "cardinal", FRACTIONS).has(form);
}

/** The forms that the cases of an ICU plural lack. `=1` serves as `one` where that is only for 1. */
export function missingForms(cases: string[], locale: string, type: Intl.PluralRuleType): Form[] {
  const numbers = numbersByForm(locale, type, WHOLE_NUMBERS);
  return formsOf(locale, type).filter(
    (form) =>
      !cases.includes(form) && numbers.get(form)?.some((number) => !cases.includes(`=${number}`)),
  );
}
