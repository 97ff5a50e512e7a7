// Formats the text of blocks with Prettier's other parsers, on request.
import type { BodyToFormat } from "@stache-backwards/stringify/internal";
import type { Doc, Options, Plugin } from "prettier";
import type { StacheOptions } from "./options.js";

type TextToDoc = (text: string, options: Options) => Promise<Doc>;

/** Some of Prettier's printers need a second pass to settle. */
const MOST_PASSES = 4;

const MARKUP_PARSERS = ["html", "vue", "angular", "lwc", "mjml"];

const tagsOf = (markup: string): string =>
  markup
    .match(/<\/?[a-z][\w:-]*/gi)
    ?.join("")
    .toLowerCase() ?? "";

/** The language to format a body as, if the user has asked for that. */
export function languageOf(
  body: BodyToFormat,
  { stacheBodies = [] }: StacheOptions,
): string | undefined {
  if (body.text.includes("{{") || !body.text.trim()) return undefined;
  const language = body.isJson ? "json" : body.lang;
  return language !== undefined && stacheBodies.includes(language) ? language : undefined;
}

function parserFor(language: string, { plugins }: StacheOptions): string | undefined {
  const known = plugins.flatMap((plugin) => (plugin as Plugin).languages ?? []);
  const found =
    known.find(({ name }) => name.toLowerCase() === language) ??
    known.find(({ aliases }) => aliases?.includes(language)) ??
    known.find(({ extensions }) => extensions?.includes(`.${language}`));
  return found?.parsers[0];
}

/** The formatted text, or `undefined` if the body has to stay as it is. */
export async function formatBody(
  body: BodyToFormat,
  textToDoc: TextToDoc,
  options: StacheOptions,
): Promise<string | undefined> {
  const language = languageOf(body, options);
  if (language === undefined) return undefined;
  // A standalone build can have a parser without the list of its languages.
  const parser = parserFor(language, options) ?? language;
  const isMarkup = MARKUP_PARSERS.includes(parser);
  // In markup, the spaces around a fragment part it from its neighbours.
  if (isMarkup && /^[^\S\n]|[^\S\n]\n?$/.test(body.text)) return undefined;
  // Loaded only here, so that the plugin needs nothing from Prettier unless bodies are formatted.
  const { printer } = await import("prettier/doc");
  const layout = { ...options, endOfLine: "lf" as const };
  const ending = body.text.endsWith("\n") ? "\n" : "";

  let { text } = body;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    let formatted: string;
    try {
      formatted = printer.printDocToString(await textToDoc(text, { parser }), layout).formatted;
    } catch {
      // It does not parse, or its parser is not loaded.
      return undefined;
    }
    formatted = formatted.replace(/\n$/, "") + ending;
    // Prettier closes each open element, though a partial may leave that to another.
    if (isMarkup && tagsOf(formatted) !== tagsOf(text)) return undefined;
    if (formatted === text) return text;
    text = formatted;
  }
  return undefined;
}
