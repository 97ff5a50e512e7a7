// Runtimes that replace patterns, and never throw: i18next's `{{name, format}}` and `$t(key)`,
// vue-i18n's `{name}` and `@:key`, and Ruby's `%{name}`. This also serves for what no parser here reads.
import { type Message, namesIn, Unparsable } from "./message.js";

const MUSTACHE = /\{\{!--[^]*?--\}\}|\{\{\{[^{}]*\}\}\}|\{\{[^{}]*\}\}/g;
const NESTING = /\$t\(\s*([^,()\s][^,()\n]*?)\s*(?:,\s*\{(?:[^()\n]|\([^()]*\))*\}\s*)?\)/g;
const LINK =
  /(?<![\w@])@(?:\.\w+)?:(?:\{'([^']+)'\}|\(([^()]+)\)|([\p{L}\p{N}_-]+(?:\.[\p{L}\p{N}_-]+)*))/gu;
const BRACED =
  /(%?)\{\s*([\p{L}\p{N}_][\p{L}\p{M}\p{N}_.$-]*)\s*(?:,\s*(?:number|date|time|duration|ordinal|spellout)\b[^{}]*)?\}/gu;

export function readMustaches(text: string): Message {
  const parts: string[] = [];
  const rest = text.replace(MUSTACHE, (tag) => {
    if (!/^\{\{\s*(?:!|\}\})/.test(tag)) parts.push(spellMustache(tag));
    return "\0";
  });
  return { parts, asks: /\{[{\0]|\0\}/.test(rest) ? ["a stray brace"] : [], rest };
}

/** A placeholder that has lost a brace: `{{name}`, `{{name` or `{name}}`. */
const HALF_TAG = /\{\{(?![^{}\n]+\}\})|(?<!\{)\{[^{}\n"':;]+\}\}/;

/** i18next does not throw at a broken tag, but shows it to the reader. */
export function readI18next(text: string): Message {
  const broken = text.search(HALF_TAG);
  if (broken >= 0) {
    const line = text.slice(0, broken).split("\n").length;
    throw new Unparsable("a placeholder needs two braces on each side, on one line", line);
  }
  const { parts, rest } = readMustaches(text);
  return withLostBraces({ parts: [...parts, ...findNestings(rest)], asks: [], rest });
}

/** In `{{link}} or {link}`, no value is lacking, but readers would see the second as it is written. */
export function withLostBraces(message: Message): Message {
  if (!message.rest.includes("{")) return message;
  const tags = [...namesIn(message)].map((name) => /^\{+-?([^{}]+)\}/.exec(name)?.[1]);
  const names = new Set(tags);
  const lost = [...message.rest.matchAll(/\{\s*([^\s{}]+)\s*\}/g)].filter(([, name]) =>
    names.has(name),
  );
  return {
    ...message,
    asks: [...message.asks, ...lost.map(([, name]) => `{${name}} in single braces`)],
  };
}

const findNestings = (text: string): string[] =>
  Array.from(text.matchAll(NESTING), ([, key]) => `$t(${key})`);

/** Without its spaces, its format and the texts in it, which a translator may change. */
function spellMustache(tag: string): string {
  return tag
    .replace(/"[^"]*"|'[^']*'/g, '"…"')
    .replace(/,[^{}\n]*/, "")
    .replace(/(?<=^\{+-?)[ \t]+(?![ \t-])|[ \t]+(?=[|:}])|(?<=[|:])[ \t]+/g, "")
    .replace(/[ \t]+/g, " ");
}

/** The placeholders that can stand beside those of any other syntax. */
export function findNamed(text: string): string[] {
  return [
    ...findNestings(text),
    ...Array.from(
      text.matchAll(LINK),
      ([, quoted, bracketed, key]) => `@:${quoted ?? bracketed ?? key}`,
    ),
    ...Array.from(text.matchAll(BRACED), ([, percent, name]) => `${percent}{${name}}`),
  ];
}
