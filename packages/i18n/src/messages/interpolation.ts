// Runtimes that replace patterns, and never throw: i18next's `{{name, format}}` and `$t(key)`,
// vue-i18n's `{name}` and `@:key`, and Ruby's `%{name}`. This also serves for what no parser here reads.
import type { Message } from "./message.js";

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
    ...Array.from(text.matchAll(NESTING), ([, key]) => `$t(${key})`),
    ...Array.from(
      text.matchAll(LINK),
      ([, quoted, bracketed, key]) => `@:${quoted ?? bracketed ?? key}`,
    ),
    ...Array.from(text.matchAll(BRACED), ([, percent, name]) => `${percent}{${name}}`),
  ];
}
