// Formats the text of blocks with Prettier's other parsers, on request.
import type { BodyToFormat } from "@stache-backwards/stringify/internal";
import type { Doc, Options, Plugin } from "prettier";
import type { StacheOptions } from "./options.js";
import { holdsTemplateTags } from "./template-tags.js";

type TextToDoc = (text: string, options: Options) => Promise<Doc>;

/** It may part the text from what a program joins it to. */
const SPACE_AT_AN_END = /^\n*[^\S\n]|[^\S\n]\n*$/;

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
  const { text, isJson, lang } = body;
  const language = isJson ? "json" : lang;
  if (language === undefined || !stacheBodies.includes(language)) return undefined;
  const isLeft = !text.trim() || SPACE_AT_AN_END.test(text) || holdsTemplateTags(text, language);
  return isLeft ? undefined : language;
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
  // Loaded only here, so that the plugin needs nothing from Prettier unless bodies are formatted.
  const { printer } = await import("prettier/doc");
  const layout = { ...options, endOfLine: "lf" as const };
  const ending = body.text.endsWith("\n") ? "\n" : "";

  const format = async (text: string): Promise<string> => {
    const { formatted } = printer.printDocToString(await textToDoc(text, { parser }), layout);
    return formatted.replace(/\n$/, "") + ending;
  };

  try {
    const formatted = await format(body.text);
    // Prettier closes each open element, though a partial may leave that to another.
    if (MARKUP_PARSERS.includes(parser) && tagsOf(formatted) !== tagsOf(body.text))
      return undefined;
    // If a second pass differs, Prettier has misread one of the two texts.
    return formatted === body.text || (await format(formatted)) === formatted
      ? formatted
      : undefined;
  } catch {
    // It does not parse, or its parser is not loaded.
    return undefined;
  }
}
