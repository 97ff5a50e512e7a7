// Which syntax a text has, where the project has not said.
import { isTemplateLang } from "@stache-backwards/core/internal";
import type { BlockValue } from "@stache-backwards/stringify";
import { findNamed, readMustaches } from "./interpolation.js";
import { withoutCode } from "./markdown.js";
import type { Message } from "./message.js";
import { findDirectives, isDateFormat } from "./printf.js";
import { Syntax } from "./syntax.js";

/** What only one syntax has. `d'{name}` is sound in vue-i18n and not in ICU, so the source's other texts have a say. */
const SIGNS = {
  icu: /(?<!\{)\{\s*[^\s{},]+\s*,\s*(?:plural|select|selectordinal|number|date|time)\b|\{\s*[^\s{},]+\s*,\s*(?:plural|select)/,
  vue: /(?<![\w@])@(?:\.\w+)?:[\w({]|\{'[^']+'\}/,
  handlebars: /\{\{~?[#>{^]/,
  i18next: /\$t\(|\{\{-|\{\{[\w. ]+,\s*\w/,
};
type Sign = keyof typeof SIGNS;

export class Guesser {
  readonly #signs = new Set<Sign>();
  readonly #own: RegExp[];
  readonly #patterns: Syntax;
  #icu?: { withTags: Syntax; withoutTags: Syntax; usesTags: (source: string) => boolean };
  #handlebars?: Syntax;
  #vue?: Syntax;

  /** `own` match the project's own placeholders. */
  constructor(own: RegExp[] = []) {
    this.#own = own;
    this.#patterns = this.#toSyntax("", readMustaches);
  }

  /** Takes the source's texts, and loads only the parsers that they can need. */
  static async for(blocks: BlockValue[], own: RegExp[]): Promise<Guesser> {
    const guesser = new Guesser(own);
    const signs = guesser.#signs;
    const texts = blocks
      .map((block) => withoutCode(block, block.text))
      .filter((text) => /[{@$]/.test(text));
    for (const [sign, pattern] of Object.entries(SIGNS))
      if (texts.some((text) => pattern.test(text))) signs.add(sign as Sign);
    if (blocks.some(({ lang }) => isTemplateLang(lang))) signs.add("handlebars");

    if (texts.some((text) => /(?<!\{)\{(?!\{)/.test(text))) {
      const { readIcu, usesTags } = await import("./icu.js");
      guesser.#icu = {
        withTags: guesser.#toSyntax("ICU with tags", (text) => readIcu(text, true)),
        withoutTags: guesser.#toSyntax("ICU", (text) => readIcu(text, false)),
        usesTags,
      };
    }
    if (signs.has("handlebars") || texts.some((text) => text.includes("{{"))) {
      const { readHandlebars } = await import("./handlebars.js");
      guesser.#handlebars = guesser.#toSyntax("Handlebars", (text) => readHandlebars(text));
    }
    if (signs.has("vue"))
      guesser.#vue = guesser.#toSyntax("vue-i18n", (await import("./vue.js")).readVue);
    return guesser;
  }

  /**
   * Several where the source could be either, and none where the two cannot differ in any.
   * Broken tags are left to the check of the markup.
   */
  syntaxesOf(source: BlockValue, text: string, hasBrokenTags: boolean): Syntax[] {
    const has = (sign: Sign): boolean => this.#signs.has(sign);
    const hasOtherMarks =
      (has("icu") && source.text.includes("<")) || (this.#vue && /[@|]/.test(text));
    if (!hasOtherMarks && hasSameTags(source.text, text)) return [];

    const shows = (sign: Sign): boolean => SIGNS[sign].test(source.text);
    const reads = (syntax: Syntax | undefined): syntax is Syntax =>
      syntax?.readSource(source.text) !== undefined;
    const [icu, handlebars] = [this.#icu, this.#handlebars];

    if ((isTemplateLang(source.lang) || shows("handlebars")) && reads(handlebars))
      return [handlebars];
    const isVue = !has("i18next") && !shows("icu") && (shows("vue") || !has("icu"));
    if (isVue && reads(this.#vue)) return [this.#vue];
    const mayBeIcu =
      !source.text.includes("{{") && ((has("icu") && !has("vue")) || SIGNS.icu.test(text));
    if ((shows("icu") || mayBeIcu) && reads(icu?.withoutTags)) {
      const hasTags = !hasBrokenTags && icu.usesTags(source.text) && reads(icu.withTags);
      return [hasTags ? icu.withTags : icu.withoutTags];
    }
    const isI18next = has("i18next") || (!has("handlebars") && SIGNS.i18next.test(text));
    if (isI18next || !reads(handlebars)) return [this.#patterns];
    return has("handlebars") ? [handlebars] : [this.#patterns, handlebars];
  }

  /** With the placeholders that any syntax can have beside its own. */
  #toSyntax(name: string, read: (text: string, source: string) => Message): Syntax {
    // If `%1` is the project's own, then `%1s` is not printf's.
    const withoutOwn = (text: string): string =>
      this.#own.reduce((rest, pattern) => rest.replace(pattern, " "), text);
    return new Syntax(name, (text, source) => {
      const message = read(text, source);
      // In ICU, braces that are left were put in quotes, and are text.
      const named = findNamed(
        name.startsWith("ICU") ? message.rest.replace(/[{}]/g, "") : message.rest,
      );
      const directives = isDateFormat(source)
        ? []
        : findDirectives(withoutOwn(text), !findDirectives(withoutOwn(source)).length);
      return { ...message, parts: [...message.parts, ...named, ...directives] };
    });
  }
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
