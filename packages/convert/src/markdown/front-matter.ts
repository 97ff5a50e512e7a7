// Finds the fields at the top of a page, in each way that site generators write them.
import type { Source } from "@stache-backwards/core/internal";
import { createScanner } from "jsonc-parser";
import type { FrontMatterFormat } from "../shared/dataset.js";
import type { Warnings } from "../shared/warnings.js";

export interface FrontMatter {
  format: FrontMatterFormat;
  start: number;
  /** The text up to the end of the fields, with all else blanked rather than cut, so that errors keep their places. */
  fields: string;
  bodyStart: number;
}

const FENCE = /^(\+\+\+|;;;|---)[ \t]*([a-z]*)[ \t]*(?=\n|$)/i;
const CLOSINGS: Record<string, RegExp> = {
  "+++": /\n\+\+\+[ \t]*(?:\n|$)/g,
  ";;;": /\n;;;[ \t]*(?:\n|$)/g,
  "---": /\n(?:---|\.\.\.)[ \t]*(?:\n|$)/g,
};
const FORMATS_BY_OPENING: Record<string, FrontMatterFormat> = {
  "+++": "toml",
  ";;;": "json",
  "---": "yaml",
  "---yaml": "yaml",
  "---yml": "yaml",
  "---toml": "toml",
  "---json": "json",
};
/** Something like a fence, and then something like a field. */
const BROKEN_FENCE = /^(?:---|\+\+\+|;;;|[–—]|= yaml =)[^\n]*\n\s*[{"]?\s*"?[\w-]+"? ?[:=]/;
const BROKEN_JSON = /^\{\s*(?:["'“]?[\w-]+["'”]?\s*:|"[\w-]+"\s+["\d])/;
/** Hexo needs no opening fence: lines of YAML up to `---`, or a field and then `;;;`. */
const ONLY_CLOSED = [
  /^[^\s#-]\S*:(?: .*)?\n(?:(?:[^\s#-]\S*:(?: .*)?|[ \t#].*|-(?: .*)?|)\n)*?---[ \t]*(?:\n|$)/,
  /^"?[\w-]+"? ?:.*(?:\n.*)*?\n;;;[ \t]*(?:\n|$)/,
];
/** "iOS: known issues" by itself is a heading or a sentence. Only a key in small letters is a field there. */
const STARTS_WITH_PROSE = /^(?!"?[a-z_]+"?:).*\n(?:---|\n)/;
const CODE = /^---(?:js|javascript|ts|typescript|node|coffee|coffeescript|cson)$/;

const blank = (text: string): string => text.replace(/[^\n]/g, " ");

/** Whether the text starts like front matter, sound or not. */
export function startsLikeFrontMatter(text: string): boolean {
  return /^\s*(?:---|\+\+\+|;;;)/.test(text) || opensJsonObject(text.trimStart());
}

export function findFrontMatter(source: Source, warnings: Warnings): FrontMatter | undefined {
  const { text } = source;
  // Editors and heredocs leave blank lines at the top.
  const start = text.length - text.trimStart().length;
  if (opensJsonObject(text.slice(start))) return findBareJson(source, start, warnings);

  const [opening = "", fence = "", language = ""] = FENCE.exec(text.slice(start)) ?? [];
  const name = fence + language.toLowerCase();
  if (CODE.test(name)) {
    throw source.error(
      "BAD_VALUE",
      `This front matter is code (${language}), which stache never runs. Write its fields as YAML, TOML or JSON.`,
      start,
    );
  }
  const format = FORMATS_BY_OPENING[name];
  if (!format) {
    warnOfLookAlike(text, start, language !== "", warnings);
    return undefined;
  }

  const closing = CLOSINGS[fence]!;
  const fieldsStart = start + opening.length;
  closing.lastIndex = fieldsStart;
  const end = closing.exec(text)?.index;
  if (end === undefined)
    throw source.error(
      "UNCLOSED",
      `The front matter is never closed. Add a line of ${fence} after it.`,
      start,
    );
  const [before, inside] = [blank(text.slice(0, fieldsStart)), text.slice(fieldsStart, end + 1)];
  // Hexo leaves out the braces.
  const needsBraces = format === "json" && /^["]?$/.test(firstTokens(inside, 1)[0]!.slice(0, 1));
  return {
    format,
    start,
    fields: needsBraces ? `${before.slice(0, -1)}{${inside}}` : before + inside,
    bodyStart: closing.lastIndex,
  };
}

function warnOfLookAlike(
  text: string,
  start: number,
  namesLanguage: boolean,
  warnings: Warnings,
): void {
  const [top, page] = [text.slice(start, start + 256), text.slice(start, start + 16_384)];
  if (namesLanguage || BROKEN_FENCE.test(top)) {
    warnings.warn(
      "This looks like front matter, but that starts with a line of just ---, +++ or ;;;. It is read as text.",
      start,
    );
  } else if (ONLY_CLOSED.some((pattern) => pattern.test(page)) && !STARTS_WITH_PROSE.test(page)) {
    warnings.warn(
      "This looks like front matter without its first line, as Hexo writes it. It is read as text. If it is fields, put the same line of --- or ;;; above them.",
      start,
    );
  } else if (BROKEN_JSON.test(top)) {
    warnings.warn(
      'This looks like JSON front matter, but that starts with a key in straight quotes: { "title": …. It is read as text.',
      start,
    );
  }
}

function firstTokens(text: string, count: number): string[] {
  const scanner = createScanner(text, true);
  return Array.from({ length: count }, () => {
    scanner.scan();
    return text.slice(scanner.getTokenOffset(), scanner.getPosition());
  });
}

/** MDX, Liquid and Hugo's shortcodes start with a brace too, but not with a key in quotes. */
function opensJsonObject(text: string): boolean {
  if (!text.startsWith("{")) return false;
  const [, key = "", colon] = firstTokens(text, 3);
  return (key.startsWith('"') && colon === ":") || /^\{\s*\}[ \t]*(?:\n|$)/.test(text);
}

/** Hugo's way: a JSON object without fences. */
function findBareJson(source: Source, start: number, warnings: Warnings): FrontMatter | undefined {
  const { text } = source;
  const scanner = createScanner(text, true);
  scanner.setPosition(start);
  let depth = 0;
  do {
    if (scanner.getPosition() >= text.length)
      throw source.error(
        "UNCLOSED",
        "The JSON front matter is never closed. Add a } after it.",
        start,
      );
    scanner.scan();
    if (text[scanner.getTokenOffset()] === "{") depth++;
    if (text[scanner.getTokenOffset()] === "}") depth--;
  } while (depth > 0);

  const end = scanner.getPosition();
  const lineEnd = /^[ \t]*(?:\n|$)/.exec(text.slice(end));
  if (lineEnd)
    return {
      format: "json",
      start,
      fields: blank(text.slice(0, start)) + text.slice(start, end),
      bodyStart: end + lineEnd[0].length,
    };
  warnings.warn(
    "This looks like JSON front matter, but text follows on its last line. It is read as text.",
    start,
  );
  return undefined;
}
