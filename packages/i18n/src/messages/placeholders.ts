// The places in a text that a program fills in.
import { parse, type Token } from "@messageformat/parser";

const MUSTACHE = /\{\{!--[^]*?--\}\}|\{\{\{?[^{}]*\}\}\}?/g;
const BRACED =
  /(%?)\{\s*([\p{L}\p{N}_][\p{L}\p{M}\p{N}_.]*)\s*(?:,\s*(?:number|date|time|duration|ordinal|spellout)\b[^{}]*)?\}/gu;
const ICU_CHOICE = /\{\s*([\p{L}\p{N}_.]+)\s*,\s*(?:plural|select|selectordinal)\b/gu;
// Not the percent sign of "100%sure", and not a byte of an address, as in %d0%9f.
const PRINTF =
  /%%|(?<=\d)%(?=\p{L}{2})|(?:%[\da-f]{2}){2,}|%(\d+\$)?(?:0\d|\.\d+)?l{0,2}([sdif@])/giu;
const COUNT = /^(?:%?\{+(?:count|smart_count|n|num|number)\}+|%(?:\d+\$)?[di])$/i;
const BROKEN_CHOICE = "a plural or select that does not parse";

const NONE: ReadonlySet<string> = new Set();

export function placeholdersOf(text: string): ReadonlySet<string> {
  if (!/[{%]/.test(text)) return NONE;
  const found = new Set<string>();
  const rest = readChoices(text, found).replace(MUSTACHE, (tag) => {
    const name = spellMustache(tag);
    if (name) found.add(name);
    return " ";
  });
  for (const [, percent, name] of rest.matchAll(BRACED)) found.add(`${percent}{${name}}`);
  for (const [, position = "", letter] of rest.matchAll(PRINTF))
    if (letter && letter === letter.toLowerCase()) found.add(`%${position}${letter}`);
  return found;
}

/** Reads an ICU message, in which `{{name}}` can be a branch with an argument. Returns the text that is left. */
function readChoices(text: string, found: Set<string>): string {
  const choices = [...text.matchAll(ICU_CHOICE)];
  if (!choices.length) return text;
  const visit = (token: Token): string => {
    if (token.type === "content") return token.value;
    if (token.type === "octothorpe") return " ";
    found.add(`{${token.arg}}`);
    return "cases" in token
      ? token.cases.flatMap(({ tokens }) => tokens.map(visit)).join(" ")
      : " ";
  };
  try {
    return parse(text, { strictPluralKeys: false }).map(visit).join(" ");
  } catch {
    for (const [, name] of choices) found.add(`{${name}}`);
    found.add(BROKEN_CHOICE);
    return text;
  }
}

/** Without its spaces, its format and the texts in it, which a translator may change. */
function spellMustache(tag: string): string | undefined {
  const isRaw = tag.startsWith("{{{") && tag.endsWith("}}}");
  const inside = tag.replace(/^\{+~?|~?\}+$/g, "").trim();
  if (!inside || inside.startsWith("!")) return undefined;
  const name = inside
    .replace(/"[^"]*"|'[^']*'/g, '"…"')
    .replace(/,.*/s, "")
    .replace(/\s*([^\p{L}\p{N}_\s"])\s*/gu, "$1")
    .replace(/\s+/g, " ");
  return isRaw ? `{{{${name}}}}` : `{{${name}}}`;
}

/** A quick yes for most texts: they have no placeholder, or the same few, spelt alike and in one order. */
function hasSameTags(source: string, translation: string): boolean {
  const tagsOf = (text: string): string =>
    /[{%]/.test(text) ? text.match(/\{\{[\w .]+\}\}|[{}%]/g)!.join("") : "";
  const tags = tagsOf(source);
  return tags === tagsOf(translation) && /^(?:\{\{[\w .]+\}\})*$/.test(tags);
}

/**
 * How a translation's placeholders differ from its source's, or "". `otherForms` are the source's
 * texts for the other plural forms, if it is one.
 */
export function describeMismatch(
  source: string,
  translation: string,
  otherForms?: string[],
): string {
  if (hasSameTags(source, translation)) return "";
  let [wanted, found] = [placeholdersOf(source), placeholdersOf(translation)];
  let forms = (otherForms ?? []).map(placeholdersOf);
  // `%s` says nothing of its position, so then only the kinds can be compared.
  if ([...wanted, ...found].some((name) => /^%[^\d{]/.test(name))) {
    const unnumbered = (names: ReadonlySet<string>): Set<string> =>
      new Set(Array.from(names, (name) => name.replace(/^%\d+\$/, "%")));
    [wanted, found, forms] = [unnumbered(wanted), unnumbered(found), forms.map(unnumbered)];
  }
  const mayBeLeftOut = (name: string): boolean =>
    otherForms !== undefined && (COUNT.test(name) || forms.some((form) => !form.has(name)));
  const mayBeAdded = (name: string): boolean =>
    otherForms !== undefined && (/\{count\}/.test(name) || forms.some((form) => form.has(name)));
  const lacking = [...wanted].filter(
    (name) => !found.has(name) && !mayBeLeftOut(name) && name !== BROKEN_CHOICE,
  );
  const added = [...found].filter((name) => !wanted.has(name) && !mayBeAdded(name));
  return [
    lacking.length && `lacks ${lacking.join(", ")}`,
    added.length && `has ${added.join(", ")}, which the source lacks`,
  ]
    .filter(Boolean)
    .join(", and ");
}
