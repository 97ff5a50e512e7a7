import { textsIn } from "../data/content.js";
import { describePath } from "../data/path.js";
import { type ParsedFile, storedText } from "../file/parse-file.js";
import type { Block } from "../syntax/nodes.js";
import { findAttribute, type Literal } from "../syntax/tag.js";
import type { Source, Span } from "../text/source.js";
import { readValue } from "../values/attributes.js";

export function isTemplateLang(lang: Literal | undefined): boolean {
  return lang === "handlebars" || lang === "hbs";
}

/** A quick no for most files, which then need neither their tags taken apart nor Handlebars loaded. */
export function mayHaveTemplates({ source }: ParsedFile): boolean {
  return /handlebars|hbs/.test(source.text);
}

/** How deep a template or a message may be nested. Handlebars' parser takes time by the square of that. */
export const MAX_NESTING = 500;

// What is never closed runs to the end of the text, so that no part is searched twice.
const COMMENT = /\{\{~?!(?:--[^]*?(?:--~?\}\}|$)|[^]*?(?:\}\}|$))/;
const RAW_BLOCK = /\{{4}[^]*?(?:\{{4}\/|$)/;
const ESCAPED_TAG = /(?<!\\)\\\{\{/;
const STRING = /"[^]*?(?:(?<!\\)"|$)|'[^]*?(?:(?<!\\)'|$)|\[[^]*?(?:(?<!\\)\]|$)/g;
const TAG = new RegExp(`\\{\\{~?((?:[^{}"'[]+|${STRING.source}|\\{(?!\\{)|\\}(?!\\}))*)`);
/** The first three are only passed over: a `{{/if}}` in one of them, or in a string, closes nothing. */
const TOKEN = new RegExp(
  [COMMENT, RAW_BLOCK, ESCAPED_TAG, TAG].map(({ source }) => source).join("|"),
  "g",
);

/** The offset of the first tag in a Handlebars template that is nested too deep, if one is. */
export function findTooDeep(template: string): number | undefined {
  /** For each open block, the depth outside it. Each `{{else if …}}` in it is one more level. */
  const outside: number[] = [];
  let depth = 0;
  for (const { 1: inside = "", index } of template.matchAll(TOKEN)) {
    if (/^(?:#|\^\s*[^\s~])/.test(inside)) outside.push(depth++);
    else if (/^\s*else\s+[^\s~]/.test(inside)) depth++;
    else if (inside.startsWith("/")) depth = outside.pop() ?? 0;
    let parentheses = 0;
    for (const [mark] of inside.replace(STRING, "").matchAll(/[()]/g))
      if ((parentheses += mark === "(" ? 1 : -1) > MAX_NESTING) return index;
    if (depth > MAX_NESTING) return index;
  }
  return undefined;
}

/** Why a text cannot be rendered. */
export interface Flaw {
  /** The line of the text, counted from 1. */
  line: number;
  /** The cause and the way out. */
  reason: string;
}

/** Gives the check for the texts of a block, or `undefined` if they are no templates. */
export type TemplateCheck = (attributes: {
  lang?: Literal;
  escape?: Literal;
}) => ((text: string) => Flaw | undefined) | undefined;

/** Warns of each text in which its check finds a flaw. Of a JSON block, it checks the strings. */
export function findBadTemplates(
  { source, nodes, faults }: ParsedFile,
  checkFor: TemplateCheck,
): void {
  for (const block of nodes) {
    if (block.kind !== "block" || !block.path) continue;
    const [lang, type, escape] = ["lang", "type", "escape"].map((name) =>
      block.isBare ? undefined : findAttribute(block.tag.attributes, name)?.value,
    );
    const check = checkFor({ lang, escape });
    if (!check) continue;
    let value: unknown;
    try {
      value = readValue(storedText(source, block), { type });
    } catch {
      // A broken encoding or value is already among the errors.
      continue;
    }
    for (const [path, text] of textsIn(value, block.path)) {
      const flaw = check(text);
      if (!flaw) continue;
      const [reason, place] =
        type === undefined
          ? [flaw.reason, lineOf(source, block, flaw.line)]
          : [`${describePath(path)}: ${flaw.reason}`, block.tag];
      faults.addWarning("BAD_TEMPLATE", reason, place, { path });
    }
  }
}

/** A line of a block's text, counted from 1. */
function lineOf({ text }: Source, { textStart, textEnd }: Block, line: number): Span {
  const lines = text.slice(textStart, textEnd).split(/(?<=\n|\r(?!\n))/, line);
  const last = lines.pop() ?? "";
  const start = textStart + lines.join("").length;
  return { start, end: start + last.trimEnd().length };
}
