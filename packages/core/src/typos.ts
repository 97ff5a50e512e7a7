// Errors for broken syntax: each guesses what was meant, and shows it mended.
import type { StacheError } from "./error.js";
import type { OpeningTag, Span } from "./nodes.js";
import { quote, shorten } from "./printable.js";
import type { Source } from "./source.js";
import { resembles } from "./spelling.js";
import { type BrokenTag, closingTag, findOpeningTag } from "./tag.js";

/** How far past a fault we look to explain it. */
export const TYPO_REACH = 256;

function example(name: string, attributes: string): string {
  return `{{{{${name} ${attributes}}}}}…${closingTag(name)}`;
}

/** A `{{` that starts neither a comment nor a tag with a name. */
export function strayBraces(source: Source, start: number, blockName: string): StacheError {
  const [, braces = "", sigil = "", word = "", rest = ""] =
    /^(\{+)([\s~#/]*)([^\s{}~]*)([^{}~]*)/.exec(source.slice(start, start + TYPO_REACH))!;
  const isOurs = resembles(word, blockName);
  const isRaw = braces.length > 3;
  const attributes = shorten(rest.trim());
  const fix = example(blockName, attributes || `key=${quote(isOurs || !word ? "name" : word)}`);
  const view = "A template, such as a CanJS view, is not a content file.";
  let reason = `A Handlebars expression stands outside any block. Move it into one: ${example(blockName, 'key="name"')}. ${view}`;
  if (sigil.includes("/")) {
    if (isRaw || isOurs)
      reason =
        "This closing tag has no opening tag. Remove it, or look for an unended comment above.";
  } else if (isRaw || isOurs) {
    reason = `A tag starts with exactly four braces and the block's name. Write ${fix}.`;
    if (!isRaw && sigil.includes("#")) reason += " Only handlebars.extract reads ordinary blocks.";
  } else if (word && !attributes && (braces.length === 3 || sigil.includes("#"))) {
    reason = `Blocks have no short form. Write ${fix}. ${view}`;
  }
  return source.error(isRaw ? "BAD_TAG" : "TEMPLATE_SYNTAX", reason, start);
}

export function brokenTag(source: Source, tag: BrokenTag): StacheError {
  const fail = (reason: string, offset: number): StacheError =>
    source.error("BAD_TAG", reason, offset);
  // Without its closing quote, a value runs on to the opening quote of a later one.
  const runaway = tag.attributes.find(({ value }) => /\}\}\}|=$/.test(String(value)));
  const start = runaway?.start ?? tag.attributeStart;
  const [found, name = "", equals = "", opening = "", rest = ""] =
    /^([^\s=:{}"'“”‘’„«]*)\s*([=:]?)\s*(["'“”‘’„«]?)([^\n{}]*)/.exec(
      source.slice(start, start + TYPO_REACH),
    )!;
  const value = rest.split(/["'“”‘’»]|\s[\w-]+=/)[0]!.trim();
  const fix = `Write ${shorten(name) || "key"}=${quote(value || "…")}.`;

  if (!runaway && !opening && tag.expected === "attribute") {
    return fail("An opening tag ends with exactly four braces. Write }}}} here.", start);
  }
  let cause = "A value needs quotes on both sides.";
  if (/[“”‘’„«»]/.test(found)) cause = "Curly quotes are not quotes here.";
  else if (runaway || tag.expected === "quote") cause = "The closing quote is missing.";
  else if (equals !== "=") cause = "An attribute is a name, = and a value.";
  return fail(`${cause} ${equals || opening ? fix : 'Write key="name".'}`, start);
}

export function wrongName(source: Source, tag: OpeningTag, blockName: string): StacheError {
  const first = tag.attributes[0];
  const attributes = first
    ? shorten(source.slice(first.start, tag.end - 4).trim())
    : `key=${quote(resembles(tag.name, blockName) ? "name" : tag.name)}`;
  const reason = `The block is named ${quote(tag.name)}. Write ${example(blockName, attributes)}, or set the blockName option.`;
  return source.error("BAD_TAG", reason, tag.start);
}

/** The first thing in `start` to `end` that was probably meant to close a block of this name. */
export function findNearClose(
  text: string,
  start: number,
  end: number,
  name: string,
): Span | undefined {
  const candidates = /\{{1,5}[ ~]{0,4}[/\\][ ~]{0,4}([^\s{}~]{0,64})[ ~]{0,4}\}{0,5}/g;
  for (const { 0: found, 1: word = "", index } of text.slice(start, end).matchAll(candidates)) {
    if (resembles(word, name)) return { start: start + index, end: start + index + found.length };
  }
  return undefined;
}

export function unclosedBlock(source: Source, tag: OpeningTag): StacheError {
  const { text } = source;
  const next = findOpeningTag(text, tag.end, tag.name);
  const slashless = `{{{{${tag.name}}}}}`;
  const near = text.startsWith(slashless, next)
    ? { start: next, end: next + slashless.length }
    : findNearClose(text, tag.end, next, tag.name);
  const closing = closingTag(shorten(tag.name));
  let mend = `Add ${closing} after its text`;
  if (near) {
    const { line, column } = source.locate(near.start);
    mend = `Change ${shorten(text.slice(near.start, near.end))} on line ${line}, column ${column}, to ${closing}`;
  } else if (next < text.length) {
    mend += `, before the opening tag on line ${source.locate(next).line}`;
  }
  return source.error("UNCLOSED", `This block is never closed. ${mend}.`, tag.start);
}
