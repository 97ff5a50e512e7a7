import type { SourceOptions } from "@stache-backwards/core";
import {
  type Attribute,
  ATTRIBUTE_NAMES,
  checkBlockName,
  type DecodedBlock,
  droppedByTags,
  isAddress,
  openSource,
  readSyntax,
  type Source,
  type Span,
  type Splice,
  withinStringLimit,
} from "@stache-backwards/core/internal";
import { type Group, groupNodes } from "./groups.js";
import { addressOf } from "./print/address.js";
import { GUARD, needsGuard, printAttribute, printBlock } from "./print/block.js";
import { isIgnoreComment } from "./print/comment.js";

const ENCODING_RANK = ATTRIBUTE_NAMES.indexOf("encoding");

/** The canonical text of a content file. It changes no value and loses no comment. */
export function format(source: string | Uint8Array, options: SourceOptions = {}): string {
  const parts = formatParts(openSource(source, options?.file), options);
  return withinStringLimit(() =>
    parts.length ? `${parts.map(({ text }) => text).join("\n\n")}\n` : "",
  );
}

/** Each part of the source, with its canonical text. Blank lines go between the parts. */
export function formatParts(source: Source, options?: SourceOptions): Splice[] {
  const groups = groupNodes(source, readSyntax(source, checkBlockName(options?.blockName)));
  const ignored = findIgnoredBlocks(source, groups);
  const copy = ({ start, end }: Span): string => source.slice(start, end);

  return withinStringLimit(() =>
    groups.map(({ start, end, above, block, beside }) => {
      const lines = above.map(copy);
      if (block) {
        const comments = beside.map(copy).filter((comment) => comment !== GUARD);
        const after = comments.length ? ` ${comments.join(" ")}` : "";
        const isKept = ignored.has(block) && canStartLine(source, block);
        lines.push(isKept ? asWritten(source, block, after) : reprint(source, block, after));
      }
      return { start, end, text: lines.join("\n") };
    }),
  );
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

function reprint(source: Source, { tag, path, text }: DecodedBlock, beside: string): string {
  const addresses = tag.attributes.filter(isAddress);
  const print = (attribute: Attribute): string => {
    const { name, value, valueStart, end } = attribute;
    // With two addresses, respelling one could change which of them wins.
    if (addresses.length === 1 && attribute === addresses[0])
      return printAttribute(...addressOf(path!));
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
