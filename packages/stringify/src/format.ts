import type { SourceOptions } from "@stache-backwards/core";
import {
  type Attribute,
  ATTRIBUTE_NAMES,
  type Block,
  checkBlockName,
  type DecodedBlock,
  droppedByTags,
  isAddress,
  isEscaped,
  openSource,
  readSyntax,
  readValue,
  type Source,
  type Span,
  type Splice,
  withinStringLimit,
  type WrittenPath,
} from "@stache-backwards/core/internal";
import { isEqual } from "./data/plain.js";
import { type Group, groupNodes } from "./groups.js";
import { checkListStyle, type ListOptions, respellLists } from "./lists.js";
import { addressOf } from "./print/address.js";
import { GUARD, needsGuard, printAttribute, printBlock } from "./print/block.js";
import { isIgnoreComment } from "./print/comment.js";

const ENCODING_RANK = ATTRIBUTE_NAMES.indexOf("encoding");

export interface FormatOptions extends SourceOptions, ListOptions {}

/** A block's text that another formatter may change. */
export interface BodyToFormat {
  text: string;
  lang?: string;
  isJson: boolean;
  /** The whole part with a new text. JSON keeps its old one unless the value is the same. */
  print(text: string): string;
}

/** A part of the source, with its canonical text. Blank lines go between the parts. */
export interface FormattedPart extends Splice {
  body?: BodyToFormat;
}

/** The canonical text of a content file. It changes no value and loses no comment. */
export function format(source: string | Uint8Array, options: FormatOptions = {}): string {
  const parts = formatParts(openSource(source, options?.file), options);
  return withinStringLimit(() =>
    parts.length ? `${parts.map(({ text }) => text).join("\n\n")}\n` : "",
  );
}

export function formatParts(source: Source, options?: FormatOptions): FormattedPart[] {
  const style = checkListStyle(options);
  const groups = groupNodes(source, readSyntax(source, checkBlockName(options?.blockName)));
  const ignored = findIgnoredBlocks(source, groups);
  const respelling =
    style &&
    respellLists(
      groups.flatMap(({ block }) => block ?? []),
      style,
      ignored,
    );
  const copy = ({ start, end }: Span): string => source.slice(start, end);

  const formatGroup = ({
    start,
    end,
    above,
    block,
    beside,
  }: Group<DecodedBlock>): FormattedPart => {
    if (!block) return { start, end, text: copy(above[0]!) };
    const before = above.map((remark) => `${copy(remark)}\n`).join("");
    const comments = beside.map(copy).filter((comment) => comment !== GUARD);
    const after = comments.length ? ` ${comments.join(" ")}` : "";
    const address = respelling?.addresses.get(block) ?? block.written;
    const print = (text: string): string =>
      before + reprint(source, block.tag, address, text, after);
    if (!ignored.has(block))
      return { start, end, text: print(block.text), body: bodyToFormat(block, print) };
    return {
      start,
      end,
      text: canStartLine(source, block)
        ? before + asWritten(source, block, after)
        : print(block.text),
    };
  };
  return withinStringLimit(() => groups.map(formatGroup));
}

function bodyToFormat(
  { tag, text }: DecodedBlock,
  print: (text: string) => string,
): BodyToFormat | undefined {
  if (tag.attributes.length < 2) return undefined;
  const [type, escape, lang, encoding] = ["type", "escape", "lang", "encoding"].map(
    (wanted) => tag.attributes.find(({ name }) => name === wanted)?.value,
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

/** The blocks that come next after a `prettier-ignore`. */
function findIgnoredBlocks(source: Source, groups: Group<DecodedBlock>[]): Set<DecodedBlock> {
  const isIgnore = ({ start, end }: Span): boolean => isIgnoreComment(source.slice(start, end));
  const ignored = new Set<DecodedBlock>();
  let isWaiting = false;
  for (const { above, block, beside } of groups) {
    isWaiting ||= above.some(isIgnore);
    if (!block) continue;
    if (isWaiting) ignored.add(block);
    isWaiting = beside.some(isIgnore);
  }
  return ignored;
}

/** Whether the block as written keeps its text at the start of a line. */
function canStartLine({ text }: Source, { tag, textStart, bodyEnd }: DecodedBlock): boolean {
  return tag.end + droppedByTags(text.slice(tag.end, bodyEnd)).lead === textStart;
}

function asWritten(source: Source, block: DecodedBlock, beside: string): string {
  const { tag, textEnd, bodyEnd } = block;
  const keepsSpaces = textEnd === bodyEnd && needsGuard(source.slice(tag.end, bodyEnd));
  return source.slice(block.start, block.end) + (beside || (keepsSpaces ? GUARD : ""));
}

function rank({ name }: Attribute): number {
  const index = ATTRIBUTE_NAMES.indexOf(name);
  return index < 0 ? ATTRIBUTE_NAMES.length : index;
}

function reprint(
  source: Source,
  tag: Block["tag"],
  address: WrittenPath | undefined,
  text: string,
  beside: string,
): string {
  const isUsual = address && tag.attributes.length === 1;
  if (isUsual)
    return printBlock(
      tag.name,
      `{{{{${tag.name}${printAttribute(...addressOf(address))}`,
      text,
      "",
      beside,
    );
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
  for (const attribute of [...tag.attributes].sort((a, b) => rank(a) - rank(b))) {
    if (rank(attribute) < ENCODING_RANK) opening += print(attribute);
    else if (rank(attribute) > ENCODING_RANK) ownAttributes += print(attribute);
  }
  return printBlock(tag.name, opening, text, ownAttributes, beside);
}
