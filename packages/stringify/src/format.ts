import type { Path, SourceOptions } from "@stache-backwards/core";
import {
  afterStandaloneOpen,
  type Attribute,
  ATTRIBUTE_NAMES,
  type Block,
  createAddressReader,
  decodeText,
  findAttribute,
  isAddress,
  type OpeningTag,
  openSource,
  placeError,
  skipSpace,
  type Source,
  type Span,
  withinStringLimit,
} from "@stache-backwards/core/internal";
import { checkBlockName } from "./block-name.js";
import { isIgnoreComment } from "./comment.js";
import { scanGroups } from "./groups.js";
import { addressOf, GUARD, needsGuard, printAttribute, printBlock } from "./printer.js";

/** A part of the source, and its canonical text. Blank lines go between the parts. */
export interface FormattedPart extends Span {
  text: string;
}

const ENCODING_RANK = ATTRIBUTE_NAMES.indexOf("encoding");

/** The canonical text of a content file. It changes no value and loses no comment. */
export function format(source: string | Uint8Array, options?: SourceOptions): string {
  const parts = formatParts(openSource(source, options?.file), checkBlockName(options?.blockName));
  return withinStringLimit(() =>
    parts.length ? `${parts.map(({ text }) => text).join("\n\n")}\n` : "",
  );
}

export function formatParts(source: Source, blockName: string): FormattedPart[] {
  const readAddress = createAddressReader(source);
  let ignoreNext = false;
  const copy = ({ start, end }: Span): string => {
    const remark = source.slice(start, end);
    ignoreNext ||= remark.startsWith("{{") && isIgnoreComment(remark);
    return remark;
  };

  return withinStringLimit(() =>
    scanGroups(source, blockName).map(({ start, end, above, block, beside }) => {
      const lines = above.map(copy);
      if (block) {
        const isIgnored = ignoreNext;
        ignoreNext = false;
        const comments = beside.map(copy).filter((comment) => comment !== GUARD);
        const after = comments.length ? ` ${comments.join(" ")}` : "";
        // Printed in any case, so that an ignored block's faults are not missed.
        const canonical = reprint(source, readAddress, block, blockName, after);
        lines.push((isIgnored && asWritten(source, block, after)) || canonical);
      }
      return { start, end, text: lines.length === 1 ? lines[0]! : lines.join("\n") };
    }),
  );
}

/** The block as it was, unless starting a line would change its text. */
function asWritten(source: Source, block: Block, after: string): string | undefined {
  const { tag, textStart, textEnd, bodyEnd } = block;
  if (afterStandaloneOpen(source.text, tag.end) !== textStart) return undefined;
  const keepsSpaces = textEnd === bodyEnd && needsGuard(source.slice(tag.end, bodyEnd));
  return source.slice(block.start, block.end) + (after || (keepsSpaces ? GUARD : ""));
}

function rank({ name }: Attribute): number {
  const index = ATTRIBUTE_NAMES.indexOf(name);
  return index < 0 ? ATTRIBUTE_NAMES.length : index;
}

function reprint(
  source: Source,
  readAddress: (tag: OpeningTag) => Path,
  block: Block,
  blockName: string,
  beside: string,
): string {
  const { tag } = block;
  const addresses = tag.attributes.filter(isAddress);
  const path = addresses.length || tag.name === blockName ? readAddress(tag) : [];
  let opening = `{{{{${tag.name}`;
  let lastAttributes = "";
  for (const attribute of [...tag.attributes].sort((a, b) => rank(a) - rank(b))) {
    const { name, value, valueStart, end } = attribute;
    const printed =
      // With two addresses, respelling one could change which of them wins.
      addresses.length === 1 && attribute === addresses[0]
        ? printAttribute(...addressOf(path))
        : typeof value === "string"
          ? printAttribute(name, value)
          : ` ${name}=${source.slice(valueStart, end)}`;
    if (rank(attribute) < ENCODING_RANK) opening += printed;
    else if (rank(attribute) > ENCODING_RANK) lastAttributes += printed;
  }

  const encoding = findAttribute(tag.attributes, "encoding");
  let text: string;
  try {
    text = decodeText(source.slice(block.textStart, block.textEnd), encoding?.value);
  } catch (error) {
    const offset =
      encoding?.value === "backslash" ? skipSpace(source.text, block.textStart) : encoding!.start;
    throw placeError(source, error, offset, path);
  }
  return printBlock(tag.name, opening, text, { lastAttributes, beside });
}
