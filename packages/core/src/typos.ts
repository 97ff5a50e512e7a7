// Errors for broken syntax: each guesses what was meant, and shows it mended.
import type { StacheError } from "./error.js";
import type { Attribute, OpeningTag } from "./nodes.js";
import { quote, shorten } from "./printable.js";
import type { Source } from "./source.js";
import { resembles } from "./spelling.js";

/** How far past a fault we look to explain it. */
export const TYPO_REACH = 256;
export const FOUR_BRACES = "A tag has exactly four braces on each side.";

export function closingTag(name: string): string {
  return name === "content" ? "{{{{/content}}}}" : `{{{{/${name}}}}}`;
}

export function example(name: string, attributes = 'key="name"'): string {
  return `Write {{{{${name} ${attributes}}}}}…${closingTag(name)}.`;
}

/** A `{{` that starts neither a comment nor a block of our name. */
export function wrongOpening(source: Source, start: number, blockName: string): StacheError {
  const [, braces = "", sigil = "", word = "", rest = ""] =
    /(\{+)([\s~#/]*)([^\s{}~]*)\s*([^{}~]*)/.exec(source.slice(start, start + TYPO_REACH))!;
  const isRaw = braces.length > 3;
  const isOurs = resembles(word, blockName);
  const fix = example(
    blockName,
    rest.includes("=") ? shorten(rest) : isOurs ? undefined : `key=${quote(word)}`,
  );
  const reason =
    !isRaw && !isOurs
      ? `A Handlebars expression stands outside any block, as in a CanJS view. ${fix}`
      : sigil.includes("/")
        ? "This closing tag has no opening tag. Remove it."
        : `A block starts with exactly four braces and the name ${quote(blockName)}. ${fix}`;
  return source.error(isRaw ? "BAD_TAG" : "TEMPLATE_SYNTAX", reason, start);
}

export function brokenAttribute(source: Source, offset: number, sound: Attribute[]): StacheError {
  // Without its closing quote, a value runs on to the opening quote of a later one.
  const start = sound.find(({ value }) => /\}\}\}|=$/.test(String(value)))?.start ?? offset;
  const [, name, value = ""] = /([^\s=:}]*)[\s=:"'“”‘’„]*(.*?)(?:["'“”‘’}]| \S+=|$)/m.exec(
    source.slice(start, start + TYPO_REACH),
  )!;
  const reason = name
    ? `A quote or = is missing, or a quote is curly. Write ${shorten(name)}=${quote(value)}.`
    : `${FOUR_BRACES} Write }}}}.`;
  return source.error("BAD_TAG", reason, start);
}

/** The first thing after `start` that looks like a tag of this name, opening or closing. */
export function findNearTag(
  text: string,
  start: number,
  name: string,
): RegExpExecArray | undefined {
  const candidates = /\{\{(?:\{\{|\{{0,3}[ ~]{0,4}\/)[{ ~/]{0,8}([^\s{}~]{1,64})(?:[ ~]*\}{1,5})?/g;
  candidates.lastIndex = start;
  for (let match; (match = candidates.exec(text));) if (resembles(match[1]!, name)) return match;
}

export function unclosedBlock(source: Source, { name, start, end }: OpeningTag): StacheError {
  const near = findNearTag(source.text, end, name);
  const where = near
    ? `${/[/}]/.test(near[0]) ? `in place of ${shorten(near[0])}` : "before the tag"} on line ${source.locate(near.index).line}`
    : "after its text";
  return source.error(
    "UNCLOSED",
    `This block is never closed. Write ${closingTag(shorten(name))} ${where}.`,
    start,
  );
}
