// Errors for broken syntax: each guesses what was meant, and shows it mended.
import type { StacheError } from "../errors/error.js";
import { quote, shorten } from "../errors/printable.js";
import type { Hints, Source, Span, Splice } from "../text/source.js";
import { toLineFeeds } from "../text/whitespace.js";
import { closingTag } from "./names.js";

/** How far past a fault we look to explain it. */
export const TYPO_REACH = 256;
const FOUR_BRACES = "A tag has exactly four braces on each side.";
const LOOSE_TAG =
  /(?<braces>\{+)(?<sigil>[\s~#/]*)(?<word>[^\s{}~]*)\s*(?<rest>[^{}~]*)(?<ending>~?\}*)/;
const LOOSE_ATTRIBUTE =
  /(?<name>[^\s=:}]*)(?<joint>[\s=:"'“”‘’„]*)(?<value>.*?)(?:(?<mark>["'“”‘’])|(?=\}| \S+=|$))/m;

/** What slips into a tag: spaces of any kind, tildes, and characters that show as nothing. */
const STRAY = String.raw`\p{Zs}~\p{Cf}\p{Default_Ignorable_Code_Point}`;
const BRACE = String.raw`(?:\{\p{Cf}?)`;
const NEAR_TAG = String.raw`${BRACE}{2}(?:${BRACE}{2}|${BRACE}{0,3}[${STRAY}]{0,4}/)[{/${STRAY}]{0,8}([^\s{}~]{1,64})(?:[${STRAY}]*\}(?:\p{Cf}?\}){0,4})?`;

/** Whether `word` is `wanted` but for letter case, and one letter that is missing, extra, wrong or swapped. */
export function resembles(word: string, wanted: string): boolean {
  const [typed, meant] = [word.replace(/\p{Cf}/gu, "").toLowerCase(), wanted.toLowerCase()];
  let same = 0;
  while (same < typed.length && typed[same] === meant[same]) same++;
  const agreeAfter = (inTyped: number, inMeant: number): boolean =>
    typed.slice(same + inTyped) === meant.slice(same + inMeant);
  const isSwap = typed[same] === meant[same + 1] && typed[same + 1] === meant[same];
  return agreeAfter(1, 1) || agreeAfter(1, 0) || agreeAfter(0, 1) || (isSwap && agreeAfter(2, 2));
}

export function exampleBlock(name: string, attributes = 'key="name"'): string {
  return `{{{{${name} ${attributes}}}}}…${closingTag(name)}`;
}

/** A `{{` that starts neither a comment nor a block of our name. */
export function wrongOpening(
  source: Source,
  start: number,
  blockName: string,
  advice = "",
): StacheError {
  const match = LOOSE_TAG.exec(source.text.slice(start, start + TYPO_REACH))!;
  const { braces = "", sigil = "", word = "", rest = "", ending } = match.groups!;
  const tag = { start, end: start + match[0].length };
  const isRaw = braces.length > 3;
  const isOurs = resembles(word, blockName);
  const code = isRaw ? "BAD_TAG" : "TEMPLATE_SYNTAX";
  const guessedKey = isOurs ? undefined : `key=${quote(word)}`;
  const example = exampleBlock(
    blockName,
    rest.includes("=") ? shorten(toLineFeeds(rest)) : guessedKey,
  );

  if (!isRaw && !isOurs) {
    const reason = `A Handlebars expression stands outside any block. If this file is a CanJS view, it is not a content file. If it is content, write ${example}.`;
    return source.error(code, reason, tag);
  }
  if (sigil.includes("/")) {
    return source.error(
      code,
      "This closing tag has no opening tag. Remove it, or add the opening tag above its text.",
      tag,
    );
  }
  const found = word === blockName || !word ? "" : `, not ${quote(word)}`;
  const reason = `A block starts with exactly four braces and the name ${quote(blockName)}${found}. Write ${example}.${advice}`;
  const mended = `{{{{${blockName} ${rest.trimEnd()}}}}}`;
  return source.error(code, reason, tag, {
    fix: isOurs && ending ? { ...tag, text: mended } : undefined,
  });
}

/** What stands at `offset` in an opening tag is neither an attribute nor the tag's end. */
export function brokenAttribute(
  source: Source,
  offset: number,
  sound: (Span & { value: unknown })[],
): StacheError {
  // Without its closing quote, a value runs on to the opening quote of a later one.
  const runaway = sound.find(({ value }) => /\}\}\}|=$/.test(String(value)));
  const start = runaway?.start ?? offset;
  const ahead = source.text.slice(start, start + TYPO_REACH);
  const match = LOOSE_ATTRIBUTE.exec(ahead)!;
  const { name = "", joint = "", value = "", mark = "" } = match.groups!;
  const invisible = /^[^"']*?(\p{Cf})/u.exec(match[0] || ahead.slice(0, 5));
  if (invisible) {
    const end = start + invisible[0].length;
    const character = { start: end - invisible[1]!.length, end };
    return source.error(
      "BAD_TAG",
      `The invisible character ${invisible[1]} stands in this tag. Remove it.`,
      { start, end },
      { fix: { ...character, text: "" } },
    );
  }
  if (!name) {
    const braces = { start, end: start + /^\}*/.exec(ahead)![0].length };
    const fix = braces.end > start ? { ...braces, text: "}}}}" } : undefined;
    return source.error("BAD_TAG", `${FOUR_BRACES} End this one with }}}}.`, braces, { fix });
  }
  const span = { start, end: start + match[0].length };
  const reason = `${describeSlip(joint, mark)} Write ${shorten(name)}=${quote(value)}.`;
  const fix = value ? { ...span, text: `${name}="${value}"` } : undefined;
  return source.error("BAD_TAG", reason, span, { fix });
}

/** `joint` is what stands between an attribute's name and its value, and `mark` is what ends the value. */
function describeSlip(joint: string, mark: string): string {
  if (/[“”‘’„]/.test(joint + mark))
    return "This attribute has a curly quote, where a tag needs a straight one.";
  if (!joint.includes("=")) return "An attribute needs = between its name and its value.";
  if (/["']/.test(joint)) return "The closing quote of this attribute is missing.";
  return mark
    ? "The opening quote of this attribute is missing."
    : "An attribute's value needs quotes.";
}

export function longOpeningTag(source: Source, tagEnd: number): StacheError {
  const brace = { start: tagEnd, end: tagEnd + 1 };
  const reason = `${FOUR_BRACES} Remove this fifth one. If it is text, put it on the next line.`;
  return source.error("BAD_TAG", reason, brace, { fix: { ...brace, text: "" } });
}

export function longClosingTag(source: Source, tag: Span, name: string): StacheError {
  const text = closingTag(name);
  const hasBraceBefore = source.text[tag.start - 1] === "{";
  const fix = { start: hasBraceBefore ? tag.start - 1 : tag.start, end: tag.end, text };
  return source.error("BAD_TAG", `${FOUR_BRACES} Write ${text}.`, tag, { fix });
}

/** Something that looks like a tag of a given name. */
export interface NearTag extends Splice {
  /** It has a slash, or it has no attributes. */
  looksClosing: boolean;
}

export function findNearTag(text: string, from: number, name: string): NearTag | undefined {
  const candidates = new RegExp(NEAR_TAG, "gu");
  candidates.lastIndex = from;
  for (const { 0: tag, 1: word = "", index: start } of text.matchAll(candidates)) {
    if (resembles(word, name))
      return { start, end: start + tag.length, text: tag, looksClosing: /[/}]/.test(tag) };
  }
  return undefined;
}

export function unclosedBlock(
  source: Source,
  tag: Span & { name: string },
  blockName: string,
): StacheError {
  const usualClosing = closingTag(blockName);
  const nextTag = source.text.indexOf("{{{{", tag.end);
  if (tag.name !== blockName && nextTag >= 0 && source.text.startsWith(usualClosing, nextTag)) {
    const reason = `This block is never closed: it opens as ${quote(tag.name)}, but the next tag is ${usualClosing}. Name both tags ${quote(blockName)}.`;
    return source.error("UNCLOSED", reason, tag);
  }
  const near = findNearTag(source.text, tag.end, tag.name);
  const text = closingTag(tag.name);
  const advice = `This block is never closed. Write ${closingTag(shorten(tag.name))}`;
  const closeBefore = (limit: number): Hints => ({
    fix: closingAt(source.text, tag.end, limit, text),
  });
  if (!near)
    return source.error(
      "UNCLOSED",
      `${advice} after its text.`,
      tag,
      closeBefore(source.text.length),
    );

  const { line } = source.locate(near.start);
  if (!near.looksClosing)
    return source.error(
      "UNCLOSED",
      `${advice} before the tag on line ${line}.`,
      tag,
      closeBefore(near.start),
    );
  const fix = near.text === text ? undefined : { start: near.start, end: near.end, text };
  return source.error(
    "UNCLOSED",
    `${advice} in place of ${shorten(near.text)} on line ${line}.`,
    tag,
    { fix },
  );
}

/** Where a missing closing tag goes: after the body's last text, and above the comments of the next block. */
function closingAt(text: string, bodyStart: number, limit: number, closing: string): Splice {
  let body = text.slice(bodyStart, limit).trimEnd();
  for (let comment = body.lastIndexOf("{{!"); comment > 0; comment = body.lastIndexOf("{{!")) {
    const isAlone =
      /[\n\r]$/.test(body.slice(comment - 1, comment)) &&
      body.indexOf("}}", comment) === body.length - 2;
    if (!isAlone) break;
    body = body.slice(0, comment).trimEnd();
  }
  // A text that starts below its tag ends with a line break.
  const lineBreak = /^[ \t]*(\r\n?|\n)/.exec(body)?.[1] ?? "";
  const end = bodyStart + body.length;
  return { start: end, end, text: lineBreak + closing };
}
