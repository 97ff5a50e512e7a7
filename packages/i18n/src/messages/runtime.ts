// The syntax that a project names with `--syntax`: which texts it reads, and what it cannot render.
import {
  BUILT_IN_ESCAPERS,
  type Flaw,
  isTemplateLang,
  type Literal,
  type TemplateCheck,
} from "@stache-backwards/core/internal";
import { readI18next, withLostBraces } from "./interpolation.js";
import { Unparsable } from "./message.js";
import { Syntax } from "./syntax.js";

interface Engine {
  /** The syntax of a source text and of its translations. */
  syntaxOf(source: string): Syntax;
  /** The syntax of a text that is checked by itself, if that can be another. */
  syntaxAlone?(text: string, isMarkup: boolean): Syntax;
}

/** A text that is passed to the runtime as it is. A `lang` that is not here marks code, such as CSS. */
const PROSE = /^(?:text|)$/i;
const MARKUP = /^(?:html|mjml|markdown|md)$/i;

const onlySyntax = (syntax: Syntax): Engine => ({ syntaxOf: () => syntax });

/** With `checksCalls`, the helpers that come with Handlebars must be called as it demands. */
async function loadHandlebars(checksCalls: boolean): Promise<Engine> {
  const { readHandlebars } = await import("./handlebars.js");
  return onlySyntax(
    new Syntax("Handlebars", (text) => withLostBraces(readHandlebars(text, checksCalls))),
  );
}

async function loadIcu(): Promise<Engine> {
  const { readIcu, usesTags, mayUseTags } = await import("./icu.js");
  const withTags = new Syntax("ICU with tags", (text) => readIcu(text, true));
  const withoutTags = new Syntax("ICU", (text) => readIcu(text, false));
  return {
    syntaxOf: (source) =>
      usesTags(source) && withTags.readSource(source) ? withTags : withoutTags,
    syntaxAlone: (text, isMarkup) => (!isMarkup && mayUseTags(text) ? withTags : withoutTags),
  };
}

const ENGINES = {
  handlebars: (): Promise<Engine> => loadHandlebars(true),
  icu: loadIcu,
  i18next: (): Engine => onlySyntax(new Syntax("i18next", readI18next)),
  "vue-i18n": async (): Promise<Engine> =>
    onlySyntax(new Syntax("vue-i18n", (await import("./vue.js")).readVue)),
};

export type SyntaxName = keyof typeof ENGINES;
export const SYNTAX_NAMES = Object.keys(ENGINES) as SyntaxName[];

type Attributes = Parameters<TemplateCheck>[0];

export class Runtime {
  readonly #handlebars: Engine;
  readonly #named: Engine | undefined;

  constructor(handlebars: Engine, named: Engine | undefined) {
    this.#handlebars = handlebars;
    this.#named = named;
  }

  /** Without a name, it reads only `lang="handlebars"`. */
  static async load(name?: SyntaxName): Promise<Runtime> {
    return new Runtime(await loadHandlebars(name !== undefined), name && (await ENGINES[name]()));
  }

  /** `undefined` for code. */
  syntaxOf(source: string, lang: Literal | undefined): Syntax | undefined {
    return this.#engineOf(lang)?.syntaxOf(source);
  }

  readonly checkFor: TemplateCheck = (attributes) => {
    const engine = this.#engineOf(attributes.lang);
    return engine && ((text) => this.#findFlaw(engine, text, attributes));
  };

  #engineOf(lang: Literal = ""): Engine | undefined {
    if (isTemplateLang(lang)) return this.#handlebars;
    return PROSE.test(String(lang)) || MARKUP.test(String(lang)) ? this.#named : undefined;
  }

  #findFlaw(engine: Engine, stored: string, { lang = "", escape }: Attributes): Flaw | undefined {
    const failureOf = (text: string): (Unparsable & { syntax: string }) | undefined => {
      const syntax = engine.syntaxAlone?.(text, MARKUP.test(String(lang))) ?? engine.syntaxOf(text);
      const result = syntax.tryToRead(text, text);
      return result instanceof Unparsable
        ? Object.assign(result, { syntax: syntax.name })
        : undefined;
    };
    const text = this.#named ? asRendered(stored, escape) : stored;
    const failure = failureOf(text);
    if (!failure) return undefined;
    const advice =
      text !== stored && !failureOf(stored)
        ? 'That comes from escape="html", which is applied first. Remove the escape, or write the tag without quotes, & and >'
        : isTemplateLang(lang)
          ? "Mend it, or change the block's lang"
          : 'Mend it. If it is no template, give the block a lang that says what it is, such as "code"';
    return {
      line: failure.line ?? 1,
      reason: `${failure.syntax} cannot parse this template: ${failure.message.replace(/\.$/, "")}. ${advice}.`,
    };
  }
}

/** The text as the runtime gets it. `escape="html"` turns `{{t "Hi"}}` into `{{t &quot;Hi&quot;}}`. */
export function asRendered(text: string, escape: Literal | undefined): string {
  return escape === "html" ? BUILT_IN_ESCAPERS.html!(text) : text;
}
