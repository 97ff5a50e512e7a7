// Reads a source text and its translation as their runtime will, and tells what would go wrong.
import { findTooDeep, isTemplateLang, MAX_NESTING } from "@stache-backwards/core/internal";
import type { BlockValue } from "@stache-backwards/stringify";
import { missingForms } from "../locales.js";
import type { SourceFile } from "../source.js";
import { findCasesWithoutCount } from "./count.js";
import { findNamed, readMustaches } from "./interpolation.js";
import { withoutCode } from "./markdown.js";
import { compareMarkup, readMarkup } from "./markup.js";
import {
  choicesIn,
  compare,
  COUNT,
  type Leeway,
  type Message,
  namesIn,
  type Problem,
  Unparsable,
} from "./message.js";
import { findDirectives, isDateFormat } from "./printf.js";

interface Syntax {
  name: string;
  read(text: string, source: string): Message;
}

/** What only one syntax has. `d'{name}` is sound in vue-i18n and not in ICU, so the source's other texts have a say. */
const SIGNS = {
  icu: /(?<!\{)\{\s*[^\s{},]+\s*,\s*(?:plural|select|selectordinal|number|date|time)\b|\{\s*[^\s{},]+\s*,\s*(?:plural|select)/,
  vue: /(?<![\w@])@(?:\.\w+)?:[\w({]|\{'[^']+'\}/,
  handlebars: /\{\{~?[#>{^]/,
  i18next: /\$t\(|\{\{-|\{\{[\w. ]+,\s*\w/,
};
type Sign = keyof typeof SIGNS;

/** In ICU, the brace in `'}'` is text, and closes nothing. */
const ICU_QUOTE = /''|'[{}<>#](?:[^']|'')*'?/g;

const PATTERNS: Syntax = { name: "", read: readMustaches };

const isTemplate = ({ lang }: BlockValue): boolean => isTemplateLang(lang);

export class Checker {
  readonly #signs = new Set<Sign>();
  readonly #sources = new Map<string, Message | undefined>();
  #icu: Record<"withTags" | "withoutTags", Syntax> | undefined;
  #handlebars: Syntax | undefined;
  #vue: Syntax | undefined;

  /** Loads only the parsers that these texts can need. */
  static async for(sources: SourceFile[]): Promise<Checker> {
    const checker = new Checker();
    const blocks = sources.flatMap(({ originals }) => originals.map(({ block }) => block));
    const texts = blocks
      .map((block) => withoutCode(block, block.text))
      .filter((text) => /[{@$]/.test(text));
    for (const [sign, pattern] of Object.entries(SIGNS))
      if (texts.some((text) => pattern.test(text))) checker.#signs.add(sign as Sign);
    if (blocks.some(isTemplate)) checker.#signs.add("handlebars");

    if (texts.some((text) => /(?<!\{)\{(?!\{)/.test(text))) {
      const { readIcu } = await import("./icu.js");
      checker.#icu = {
        withTags: { name: "ICU with tags", read: (text) => readIcu(text, true) },
        withoutTags: { name: "ICU", read: (text) => readIcu(text, false) },
      };
    }
    if (checker.#signs.has("handlebars") || texts.some((text) => text.includes("{{")))
      checker.#handlebars = {
        name: "Handlebars",
        read: (await import("./handlebars.js")).readHandlebars,
      };
    if (checker.#signs.has("vue"))
      checker.#vue = { name: "vue-i18n", read: (await import("./vue.js")).readVue };
    return checker;
  }

  /** `otherForms` are the source's texts for all the plural forms, if it is one. */
  check(source: BlockValue, text: string, locale: string, otherForms?: string[]): Problem[] {
    const [sourceProse, prose] = [source.text, text].map((own) => withoutCode(source, own)) as [
      string,
      string,
    ];
    if (sourceProse === source.text && prose === text)
      return this.#check(source, text, locale, otherForms);
    const forms = otherForms?.map((form) => withoutCode(source, form));
    const problems = this.#check({ ...source, text: sourceProse }, prose, locale, forms);
    // A translator may add or drop the backticks around a placeholder.
    return problems.length && this.#check(source, text, locale, otherForms).length ? problems : [];
  }

  #check(source: BlockValue, text: string, locale: string, otherForms?: string[]): Problem[] {
    const tooDeep = [text, source.text, ...(otherForms ?? [])].findIndex(isTooDeep);
    if (tooDeep >= 0) {
      const what = tooDeep ? "cannot be checked, because its source is" : "is";
      return [
        {
          code: "PLACEHOLDER",
          phrase: `${what} nested more than ${MAX_NESTING} deep. Flatten it, or split it`,
        },
      ];
    }
    const problems: Problem[] = [];
    const report = (code: Problem["code"], phrases: string[]): unknown =>
      phrases.length && problems.push({ code, phrase: phrases.join(", and ") });
    const markup = /<|\]\(/.test(source.text + text)
      ? compareMarkup(readMarkup(source.text), readMarkup(text), (otherForms ?? []).map(readMarkup))
      : [];

    const hasOtherMarks =
      (this.#signs.has("icu") && source.text.includes("<")) || (this.#vue && /[@|]/.test(text));
    if (hasOtherMarks || !hasSameTags(source.text, text)) {
      for (const syntax of this.#syntaxesOf(source, text, markup.length > 0)) {
        const { phrases, message } = this.#compareAs(syntax, source.text, text, otherForms);
        if (!phrases.length)
          phrases.push(
            ...findCasesWithoutCount(this.#readSource(syntax, source.text)!, message!, locale),
          );
        report("PLACEHOLDER", phrases);
        if (phrases.length) break;
        report("MISSING_KEY", findMissingForms(message!, locale));
      }
    }
    report("MARKUP", markup);
    return problems;
  }

  /** Several where the source could be either. Broken tags are left to the check of the markup. */
  #syntaxesOf(source: BlockValue, text: string, hasBrokenTags: boolean): Syntax[] {
    const has = (sign: Sign): boolean => this.#signs.has(sign);
    const shows = (sign: Sign): boolean => SIGNS[sign].test(source.text);
    const reads = (syntax: Syntax | undefined): syntax is Syntax =>
      syntax !== undefined && this.#readSource(syntax, source.text) !== undefined;
    const [icu, handlebars] = [this.#icu, this.#handlebars];

    if ((isTemplate(source) || shows("handlebars")) && reads(handlebars)) return [handlebars];
    const isVue = !has("i18next") && !shows("icu") && (shows("vue") || !has("icu"));
    if (isVue && reads(this.#vue)) return [this.#vue];
    const mayBeIcu =
      !source.text.includes("{{") && ((has("icu") && !has("vue")) || SIGNS.icu.test(text));
    if ((shows("icu") || mayBeIcu) && reads(icu?.withoutTags)) {
      const hasTags = !hasBrokenTags && /<\/\w/.test(source.text) && reads(icu.withTags);
      return [hasTags ? icu.withTags : icu.withoutTags];
    }
    const isI18next = has("i18next") || (!has("handlebars") && SIGNS.i18next.test(text));
    if (isI18next || !reads(handlebars)) return [PATTERNS];
    return has("handlebars") ? [handlebars] : [PATTERNS, handlebars];
  }

  #compareAs(
    syntax: Syntax,
    source: string,
    text: string,
    otherForms: string[] | undefined,
  ): { phrases: string[]; message?: Message } {
    const wanted = this.#readSource(syntax, source)!;
    const forms = otherForms?.flatMap((form) => this.#readSource(syntax, form) ?? []).map(namesIn);
    const leeway: Leeway = {
      mayLack: (name) =>
        forms !== undefined && (COUNT.test(name) || forms.some((form) => !form.has(name))),
      mayAdd: (name) =>
        forms !== undefined && (name.includes("{count}") || forms.some((form) => form.has(name))),
    };
    try {
      const message = read(syntax, text, source);
      return { phrases: compare(wanted, message, leeway), message };
    } catch (error) {
      if (!(error instanceof Unparsable)) throw error;
      return { phrases: [`does not parse as ${syntax.name}: ${error.message}`] };
    }
  }

  /** `undefined` if it is not of that syntax. */
  #readSource(syntax: Syntax, text: string): Message | undefined {
    const key = `${syntax.name} ${text}`;
    if (!this.#sources.has(key)) {
      try {
        this.#sources.set(key, read(syntax, text, text));
      } catch (error) {
        if (!(error instanceof Unparsable)) throw error;
        this.#sources.set(key, undefined);
      }
    }
    return this.#sources.get(key);
  }
}

/** With the placeholders that any syntax can have beside its own. */
function read(syntax: Syntax, text: string, source: string): Message {
  const message = syntax.read(text, source);
  // In ICU, braces that are left were put in quotes, and are text.
  const named = findNamed(
    syntax.name.startsWith("ICU") ? message.rest.replace(/[{}]/g, "") : message.rest,
  );
  const directives = isDateFormat(source)
    ? []
    : findDirectives(text, !findDirectives(source).length);
  return { ...message, parts: [...message.parts, ...named, ...directives] };
}

/** The parsers call themselves for each level, and would take minutes or overflow the stack. */
function isTooDeep(text: string): boolean {
  if (text.length < MAX_NESTING) return false;
  return [text, text.replace(ICU_QUOTE, "")].some(hasDeepBraces) || findTooDeep(text) !== undefined;
}

function hasDeepBraces(text: string): boolean {
  let depth = 0;
  for (const [brace] of text.matchAll(/[{}]/g)) {
    depth = Math.max(0, depth + (brace === "{" ? 1 : -1));
    if (depth > MAX_NESTING) return true;
  }
  return false;
}

/** A quick yes for most texts: they have no placeholder, or the same few, spelt alike and in one order. */
function hasSameTags(source: string, translation: string): boolean {
  const tagsOf = (text: string): string =>
    /[{}%$@]/.test(text)
      ? (text.match(/\{\{[\w .]+\}\}|[{}%\\]|\$t\(|@[.:]/g)?.join("") ?? "")
      : "";
  const tags = tagsOf(source);
  return tags === tagsOf(translation) && /^(?:\{\{[\w .]+\}\})*$/.test(tags);
}

function findMissingForms({ parts }: Message, locale: string): string[] {
  const phrases = choicesIn(parts).flatMap(({ by, cases, plural }) => {
    const forms = plural ? missingForms([...cases.keys()], locale, plural) : [];
    return forms.length ? `lacks the plural form ${forms.join(", ")} of ${by}` : [];
  });
  return [...new Set(phrases)];
}
