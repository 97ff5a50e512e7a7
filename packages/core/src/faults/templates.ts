import { type ParsedFile, storedText } from "../file/parse-file.js";
import type { Block } from "../syntax/nodes.js";
import { findAttribute, type Literal } from "../syntax/tag.js";
import type { Source, Span } from "../text/source.js";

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

/** Warns of each `lang="handlebars"` body that `parse`, which is Handlebars' own, throws at. */
export function findBadTemplates(
  { source, nodes, faults }: ParsedFile,
  parse: (template: string) => unknown,
): void {
  for (const block of nodes) {
    if (block.kind !== "block" || !block.path) continue;
    if (!isTemplateLang(findAttribute(block.tag.attributes, "lang")?.value)) continue;
    let template: string;
    try {
      template = storedText(source, block);
    } catch {
      // A broken encoding is already among the errors.
      continue;
    }

    const tooDeep = findTooDeep(template);
    if (tooDeep !== undefined) {
      const reason = `This template is nested more than ${MAX_NESTING} deep, which Handlebars cannot parse in good time. Flatten it, or change the block's lang.`;
      const place = lineOf(source, block, template.slice(0, tooDeep).split("\n").length);
      faults.addWarning("BAD_TEMPLATE", reason, place, { path: block.path });
      continue;
    }
    try {
      parse(template);
    } catch (error) {
      const { message, lineNumber } = error as Error & { lineNumber?: number };
      // Its parser gives the line only in words, with the cause on the last line.
      const line = lineNumber ?? Number(/ on line (\d+)/.exec(message)?.[1] ?? 1);
      const cause = message.startsWith("Parse")
        ? message.split("\n").at(-1)!
        : message.split("\n")[0]!;
      const reason = `Handlebars cannot parse this template: ${cause.replace(/(?: - \d+:\d+|\.)$/, "").slice(0, 200)}. Mend it, or change the block's lang.`;
      faults.addWarning("BAD_TEMPLATE", reason, lineOf(source, block, line), { path: block.path });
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
