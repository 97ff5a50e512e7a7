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
