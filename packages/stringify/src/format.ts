import type { SourceOptions } from "@stache-backwards/core";
import {
  type Attribute,
  type Block,
  checkBlockName,
  countLineBreaks,
  droppedByTags,
  type Entry,
  findAttribute,
  isAddress,
  isComment,
  isEscaped,
  openSource,
  parseFile,
  rankOf,
  readValue,
  type Remark,
  type Source,
  type Splice,
  storedText,
  toLineFeeds,
  withinStringLimit,
  wouldJoinAsProse,
  type WrittenPath,
} from "@stache-backwards/core/internal";
import { isEqual } from "./data/plain.js";
import { checkListStyle, type ListOptions, respellLists } from "./lists.js";
import { addressOf } from "./print/address.js";
import { followsEncoding, GUARD, needsGuard, printAttribute, printBlock } from "./print/block.js";

export interface FormatOptions extends SourceOptions, ListOptions {}

/** A block's text that another formatter may change. */
export interface BodyToFormat {
  text: string;
  lang?: string;
  isJson: boolean;
  /** The whole part with a new text. JSON keeps its old one unless the value is the same. */
  print(text: string): string;
}

/** An entry and the whitespace after it, with their canonical text. The parts of a file cover all of it. */
export interface FormattedPart extends Splice {
  body?: BodyToFormat;
}

/**
 * Returns the canonical text of a content file, with LF line ends. It changes no value and loses no comment.
 *
 * @throws {StacheError} If the syntax is broken. A duplicate or a bad value does not stop it.
 */
export function format(source: string | Uint8Array, options: FormatOptions = {}): string {
  const parts = formatParts(openSource(source, options?.file), options);
  return withinStringLimit(() => parts.map(({ text }) => text).join(""));
}

export function formatParts(source: Source, options?: FormatOptions): FormattedPart[] {
  const style = checkListStyle(options);
  const { entries } = parseFile(
    source,
    { blockName: checkBlockName(options?.blockName) },
    "syntax",
  );
  const respelling = style && respellLists(entries, style);
  const gaps = gapsAfter(entries);

  const formatEntry = (
    { above, block, beside, isIgnored }: Entry,
    index: number,
  ): FormattedPart => {
    const start = index && entries[index]!.start;
    const end = entries[index + 1]?.start ?? source.text.length;
    if (!block) return { start, end, text: toLineFeeds(above[0]!.text) + gaps[index]! };
    const before = above.length ? above.map(({ text }) => `${toLineFeeds(text)}\n`).join("") : "";
    const { onLine, under } = beside.length ? printBeside(beside) : NOTHING_BESIDE;
    const after = under + gaps[index]!;
    if (isIgnored && canStartLine(source, block))
      return { start, end, text: before + asWritten(source, block, onLine) + after };
    const address = respelling?.addresses.get(block) ?? block.written;
    const print = (text: string): string =>
      before + reprint(source, block, address, text, onLine) + after;
    const text = storedText(source, block);
    const body = isIgnored || block.isBare ? undefined : bodyToFormat(block, text, print);
    return { start, end, text: print(text), body };
  };
  return withinStringLimit(() => entries.map(formatEntry));
}

/**
 * A blank line, except under a remark that is set apart and touches what follows, since parting
 * the two could change its owner. Nor may a blank line join two loose texts into one.
 */
function gapsAfter(entries: Entry[]): string[] {
  return entries.map((entry, index) => {
    const next = entries[index + 1];
    if (!next) return "\n";
    const touchesNext = !entry.block && countLineBreaks(next.gap) < 2;
    return touchesNext || wouldJoinAsProse(entry, next) ? "\n" : "\n\n";
  });
}

const NOTHING_BESIDE = { onLine: "", under: "" };

/** Each remark stays on the line that it is on. The printer writes a guard again if one is needed. */
function printBeside(remarks: readonly Remark[]): { onLine: string; under: string } {
  const printed = { onLine: "", under: "" };
  let keepsGuards = false;
  for (const { text, space } of remarks) {
    const breaksLine = countLineBreaks(space) > 0;
    // After loose text, `{{!}}` has to stay: it keeps that text from joining the next.
    keepsGuards ||= breaksLine || !isComment(text);
    if (text === GUARD && !keepsGuards) continue;
    printed[breaksLine || printed.under ? "under" : "onLine"] +=
      (breaksLine ? "\n" : " ") + toLineFeeds(text);
  }
  return printed;
}

function bodyToFormat(
  { tag }: Block,
  text: string,
  print: (text: string) => string,
): BodyToFormat | undefined {
  const [type, escape, lang, encoding] = ["type", "escape", "lang", "encoding"].map(
    (name) => findAttribute(tag.attributes, name)?.value,
  );
  if (isEscaped(escape) || encoding !== undefined) return undefined;
  if (type === "json")
    return { text, isJson: true, print: (json) => print(isSameJson(text, json) ? json : text) };
  return type === undefined && typeof lang === "string"
    ? { text, lang, isJson: false, print }
    : undefined;
}

function isSameJson(a: string, b: string): boolean {
  try {
    return isEqual(readValue(a, { type: "json" }), readValue(b, { type: "json" }));
  } catch {
    return false;
  }
}

/** Whether the block as written keeps its text at the start of a line. */
function canStartLine({ text }: Source, { tag, textStart, bodyEnd }: Block): boolean {
  return tag.end + droppedByTags(text.slice(tag.end, bodyEnd)).lead === textStart;
}

function asWritten(source: Source, block: Block, beside: string): string {
  const { tag, textEnd, bodyEnd } = block;
  const keepsSpaces = textEnd === bodyEnd && needsGuard(source.slice(tag.end, bodyEnd));
  return source.slice(block.start, block.end) + (beside || (keepsSpaces ? GUARD : ""));
}

function reprint(
  source: Source,
  block: Block,
  address: WrittenPath | undefined,
  text: string,
  beside: string,
): string {
  const { name } = block;
  if (block.isBare)
    return printBlock(
      name,
      `{{{{${name}${printAttribute(...addressOf(address!))}`,
      text,
      "",
      beside,
    );
  const { tag } = block;
  const addresses = tag.attributes.filter(isAddress);
  const print = (attribute: Attribute): string => {
    const { name, value, valueStart, end } = attribute;
    // With two addresses, respelling one could change which of them wins.
    if (addresses.length === 1 && attribute === addresses[0])
      return printAttribute(...addressOf(address!));
    return typeof value === "string"
      ? printAttribute(name, value)
      : ` ${name}=${source.slice(valueStart, end)}`;
  };

  let opening = `{{{{${tag.name}`;
  let ownAttributes = "";
  for (const attribute of tag.attributes.toSorted((a, b) => rankOf(a.name) - rankOf(b.name))) {
    if (followsEncoding(attribute.name)) ownAttributes += print(attribute);
    else if (attribute.name !== "encoding") opening += print(attribute);
  }
  return printBlock(tag.name, opening, text, ownAttributes, beside);
}
