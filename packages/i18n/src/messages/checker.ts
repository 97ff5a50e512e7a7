// Reads a source text and its translation as their runtime will, and tells what would go wrong.
import { MAX_NESTING } from "@stache-backwards/core/internal";
import type { BlockValue } from "@stache-backwards/stringify";
import { missingForms } from "../locales.js";
import type { SourceFile } from "../source.js";
import { findCasesWithoutCount } from "./count.js";
import { Guesser } from "./guess.js";
import { withoutCode } from "./markdown.js";
import { compareMarkup, readMarkup } from "./markup.js";
import {
  choicesIn,
  compare,
  leewayAmong,
  type Message,
  type Problem,
  Unparsable,
} from "./message.js";
import { isTooDeep } from "./nesting.js";
import { asRendered, Runtime } from "./runtime.js";
import type { Syntax } from "./syntax.js";

export interface CheckerOptions {
  /** What the project has named as its syntax. Without it, the syntax is guessed. */
  runtime?: Runtime;
  /** Each matches a kind of placeholder that only the project knows. They have the flag `g`. */
  placeholders?: RegExp[];
}

/** A source text, its translation, and the source's texts for all plural forms, if it is one. */
interface Pair {
  source: string;
  text: string;
  forms: string[] | undefined;
}

/** Phrases that go on from "The translation", by the code of their finding. */
type Phrases = Partial<Record<Problem["code"], string[]>>;

const mapPair = ({ source, text, forms }: Pair, change: (text: string) => string): Pair => ({
  source: change(source),
  text: change(text),
  forms: forms?.map(change),
});

export class Checker {
  readonly #syntaxes: Runtime | Guesser;
  readonly #placeholders: RegExp[];

  constructor(syntaxes: Runtime | Guesser = new Guesser(), placeholders: RegExp[] = []) {
    this.#syntaxes = syntaxes;
    this.#placeholders = placeholders;
  }

  static async for(
    sources: SourceFile[],
    { runtime, placeholders = [] }: CheckerOptions = {},
  ): Promise<Checker> {
    const blocks = sources.flatMap(({ originals }) => originals.map(({ block }) => block));
    return new Checker(runtime ?? (await Guesser.for(blocks, placeholders)), placeholders);
  }

  /** `forms` are the source's texts for all the plural forms, if it is one. */
  check(source: BlockValue, text: string, locale: string, forms?: string[]): Problem[] {
    const whole = { source: source.text, text, forms };
    const prose = mapPair(whole, (own) => withoutCode(source, own));
    const problems = this.#check(source, prose, whole, locale);
    if (!problems.length || (prose.source === whole.source && prose.text === text)) return problems;
    // A translator may add or drop the backticks around a placeholder.
    return this.#check(source, whole, whole, locale).length ? problems : [];
  }

  /** `prose` may lack the code of Markdown. What the project has named is looked for in the `whole` texts. */
  #check(block: BlockValue, prose: Pair, whole: Pair, locale: string): Problem[] {
    const { source, text, forms = [] } = prose;
    const tooDeep = [text, source, ...forms].findIndex(isTooDeep);
    if (tooDeep >= 0) {
      const what = tooDeep ? "cannot be checked, because its source is" : "is";
      const phrase = `${what} nested more than ${MAX_NESTING} deep. Flatten it, or split it`;
      return [{ code: "PLACEHOLDER", phrase }];
    }
    const markup = /<|\]\(/.test(source + text)
      ? compareMarkup(readMarkup(source), readMarkup(text), forms.map(readMarkup))
      : [];
    const syntaxes = this.#syntaxes;
    const { PLACEHOLDER = [], MISSING_KEY = [] } =
      syntaxes instanceof Runtime
        ? compareAsNamed(syntaxes, block, whole, locale)
        : compareAsEach(
            syntaxes.syntaxesOf({ ...block, text: source }, text, markup.length > 0),
            prose,
            locale,
          );
    const found: Phrases = {
      PLACEHOLDER: [...new Set([...PLACEHOLDER, ...this.#compareOwnPlaceholders(whole)])],
      MISSING_KEY,
      MARKUP: markup,
    };
    return Object.entries(found).flatMap(([code, phrases]) =>
      phrases.length ? { code: code as Problem["code"], phrase: phrases.join(", and ") } : [],
    );
  }

  #compareOwnPlaceholders({ source, text, forms }: Pair): string[] {
    if (!this.#placeholders.length) return [];
    const read = (own: string): Message => ({
      parts: this.#placeholders.flatMap((pattern) => own.match(pattern) ?? []).filter(Boolean),
      asks: [],
      rest: "",
    });
    return compare(read(source), read(text), leewayAmong(forms?.map(read)));
  }
}

function compareAsNamed(
  runtime: Runtime,
  block: BlockValue,
  stored: Pair,
  locale: string,
): Phrases {
  const pair = mapPair(stored, (text) => asRendered(text, block.escape));
  const syntax = runtime.syntaxOf(pair.source, block.lang);
  return syntax ? compareAs(syntax, pair, locale) : {};
}

/** Stops at the first syntax in which a placeholder is wrong. */
function compareAsEach(syntaxes: Syntax[], pair: Pair, locale: string): Phrases {
  let phrases: Phrases = {};
  for (const syntax of syntaxes) {
    phrases = compareAs(syntax, pair, locale);
    if (phrases.PLACEHOLDER) break;
  }
  return phrases;
}

function compareAs(syntax: Syntax, { source, text, forms }: Pair, locale: string): Phrases {
  const message = syntax.tryToRead(text, source);
  if (message instanceof Unparsable) {
    const place = message.line && text.includes("\n") ? ` on line ${message.line}` : "";
    return { PLACEHOLDER: [`does not parse as ${syntax.name}: ${message.message}${place}`] };
  }
  const wanted = syntax.readSource(source);
  // A broken source is reported by itself, and is no measure for its translations.
  if (!wanted) return {};
  const leeway = leewayAmong(forms?.flatMap((form) => syntax.readSource(form) ?? []));
  const differences = compare(wanted, message, leeway);
  const wrong = differences.length ? differences : findCasesWithoutCount(wanted, message, locale);
  return wrong.length ? { PLACEHOLDER: wrong } : { MISSING_KEY: findMissingForms(message, locale) };
}

function findMissingForms({ parts }: Message, locale: string): string[] {
  const phrases = choicesIn(parts).flatMap(({ by, cases, plural }) => {
    const forms = plural ? missingForms([...cases.keys()], locale, plural) : [];
    return forms.length ? `lacks the plural form ${forms.join(", ")} of ${by}` : [];
  });
  return [...new Set(phrases)];
}
