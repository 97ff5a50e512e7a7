import { quote } from "@stache-backwards/core/internal";
import { type Form, FORMS } from "../checks/expected-keys.js";
import { UsageError } from "../failure.js";

/** The highest count whose form a locale must have. French has one more for millions. */
const HIGHEST_COUNT = 200;

export const LOCALE = "[A-Za-z]{2,3}(?:[-_][A-Za-z\\d]{2,8})*";

export function isLocale(name: string): boolean {
  return new RegExp(`^${LOCALE}$`).test(name);
}

export function checkLocale(name: string): string {
  if (isLocale(name)) return name;
  throw new UsageError(`${quote(name)} is not a locale. Write one such as de, pt-BR or pt_BR.`);
}

/** What all spellings of a locale share. */
export function foldLocale(name: string): string {
  return name.replaceAll("_", "-").toLowerCase();
}

const knownForms = new Map<string, Form[]>();

export function formsOf(locale: string, type: Intl.PluralRuleType): Form[] {
  const id = `${locale} ${type}`;
  if (!knownForms.has(id)) knownForms.set(id, findForms(foldLocale(locale), type));
  return knownForms.get(id)!;
}

function findForms(locale: string, type: Intl.PluralRuleType): Form[] {
  // Rules depend on the language, and only for Portuguese on the region.
  const tag = /^pt-pt\b/.test(locale) ? "pt-PT" : locale.split("-")[0]!;
  // For a language that it does not know, Intl would give the rules of this machine's.
  if (!Intl.PluralRules.supportedLocalesOf(tag).length) return ["other"];
  const rules = new Intl.PluralRules(tag, { type });
  const used = new Set(
    Array.from({ length: HIGHEST_COUNT + 1 }, (_, count) => rules.select(count)),
  );
  return FORMS.filter((form) => form === "other" || used.has(form));
}
