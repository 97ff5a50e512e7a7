import { type Container, openSource, quote, type Source } from "@stache-backwards/core/internal";
import { entriesOf, orderedObject } from "@stache-backwards/stringify/internal";
import { readJson } from "../json/read.js";
import { writeJson } from "../json/write.js";
import { cannotWrite, type Context, type Dataset, isMapping } from "../shared/dataset.js";
import { readToml } from "../toml/read.js";
import { writeToml } from "../toml/write.js";
import { readYaml } from "../yaml/read.js";
import { writeYaml } from "../yaml/write.js";
import { findFrontMatter, startsLikeFrontMatter } from "./front-matter.js";

const FIELDS = {
  yaml: { read: readYaml, write: writeYaml, fence: "---\n" },
  toml: { read: readToml, write: writeToml, fence: "+++\n" },
  json: { read: readJson, write: writeJson, fence: "" },
};

export const extensionOf = (file: string): string =>
  /(?<=[^/\\])\.[^./\\]*$/.exec(file)?.[0].toLowerCase() ?? "";

/** The language of a page's text, by the name of its file. */
export function langOfPage(file: string): string {
  if (extensionOf(file) === ".mdx") return "mdx";
  return /^\.html?$/.test(extensionOf(file)) ? "html" : "markdown";
}

export function readMarkdown(source: Source, context: Context): Dataset {
  const { text, file = "" } = source;
  const { bodyKey, warnings } = context;
  const body = { path: [bodyKey], lang: langOfPage(file) };
  if (body.lang === "mdx" && context.to === "stache")
    warnings.warnOncePerRun(
      "mdx",
      'This page is MDX. Its text is kept, with lang="mdx", but nothing renders that from a .stache file, and the loader for Astro refuses it. Keep such pages as .mdx.',
      0,
    );
  const frontMatter = findFrontMatter(source, warnings);
  if (!frontMatter) return { data: { [bodyKey]: text }, comments: [], body };

  const { format, start, fields, bodyStart } = frontMatter;
  const { data, comments } = FIELDS[format].read(openSource(fields, source.file), context);
  if (!isMapping(data)) {
    throw source.error(
      "BAD_VALUE",
      "The front matter is not a list of fields. Write name: value, or start a rule with *** instead.",
      start,
    );
  }
  if (Object.hasOwn(data, bodyKey)) {
    throw source.error(
      "DUPLICATE",
      `The front matter has a field ${quote(bodyKey)}, which is the key for the text. Choose another with ${context.spellOption("bodyKey")}.`,
      start,
    );
  }
  const entries = entriesOf(data);
  if (!entries.length && !comments.length) {
    warnings.warnOncePerRun(
      "empty",
      "This front matter is empty, and will not be written back. If your site needs it, as Jekyll does, put a comment in it.",
      start,
    );
  }
  return {
    data: orderedObject([...entries, [bodyKey, text.slice(bodyStart)]]),
    // A comment at the end of the front matter stands above the page's text.
    comments: comments.map((comment) =>
      comment.place === "apart" ? { ...comment, path: comment.path ?? body.path } : comment,
    ),
    body,
  };
}

export function writeMarkdown({ data, comments }: Dataset, context: Context): string {
  const { bodyKey, warnings } = context;
  const entries = entriesOf(data as Container);
  const [, body = ""] = entries.find(([key]) => key === bodyKey) ?? [];
  if (typeof body !== "string")
    throw cannotWrite(
      [bodyKey],
      `is not text, so it cannot be the body. Choose another with ${context.spellOption("bodyKey")}.`,
    );
  const fields = entries.filter(([key]) => key !== bodyKey);
  if (fields.length === entries.length)
    warnings.warn(
      `There is no ${quote(bodyKey)}, so the body is empty. Name the text with ${context.spellOption("bodyKey")}.`,
    );

  const { write, fence } = FIELDS[context.frontMatter];
  const text = write({ data: orderedObject(fields), comments }, context);
  const isEmpty = text === "" || text === "{}\n";
  // Even empty, the fences keep a body that starts with a rule from passing for front matter.
  if (isEmpty && !startsLikeFrontMatter(body) && !body.startsWith("\ufeff")) return body;
  return fence + (isEmpty && fence ? "" : text) + fence + body;
}
