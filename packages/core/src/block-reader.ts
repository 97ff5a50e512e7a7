import {
  ATTRIBUTE_NAMES,
  findAttribute,
  missingAddress,
  readValue,
  suggest,
} from "./attributes.js";
import type { Path, Value } from "./content.js";
import type { Escapers } from "./escapers.js";
import type { Attribute, Block, OpeningTag } from "./nodes.js";
import type { Tolerate } from "./options.js";
import { createPathReader } from "./path.js";
import { quote, shorten } from "./printable.js";
import { placeError, type Source } from "./source.js";
import { wrongOpening } from "./typos.js";
import { skipSpace } from "./whitespace.js";

/** Checks a tag's names, and tells whether its block is content. */
export function checkTag(
  source: Source,
  tag: OpeningTag,
  blockName: string,
  tolerate: Tolerate,
): boolean {
  const { attributes } = tag;
  if (tag.name !== blockName) {
    tolerate(() => wrongOpening(source, tag.start, blockName));
    return false;
  }
  if (attributes.length === 1 && isAddress(attributes[0]!)) return true;
  const seen = new Set<string>();
  for (const attribute of attributes) {
    const { name, value, start } = attribute;
    const role = isAddress(attribute) ? "key or path" : name;
    const reason = seen.has(role)
      ? `${shorten(role)} is set twice. Remove one.`
      : !ATTRIBUTE_NAMES.includes(name) &&
        !name.startsWith("data-") &&
        `${quote(name)} is unknown. Write ${suggest(name, [...ATTRIBUTE_NAMES, "data-*"])}=${quote(String(value))}.`;
    if (reason) tolerate(() => source.error("BAD_ATTRIBUTE", reason, start));
    seen.add(role);
  }
  return true;
}

export function isAddress({ name }: Attribute): boolean {
  return name === "path" || name === "key";
}

/** Makes a reader of the tags' addresses. Its result is reused by the next call, so copy it to keep it. */
export function createAddressReader(source: Source): (tag: OpeningTag) => Path {
  const readPath = createPathReader();
  return ({ attributes, start }) => {
    const address = findAttribute(attributes, "path") ?? findAttribute(attributes, "key");
    try {
      if (!address) throw missingAddress();
      return address.name === "key" ? [String(address.value)] : readPath(String(address.value));
    } catch (error) {
      throw placeError(source, error, address?.valueStart ?? start);
    }
  };
}

export function readBlockValue(
  source: Source,
  block: Block,
  path: Path,
  escapers?: Escapers,
): Value {
  const text = source.slice(block.textStart, block.textEnd);
  const { attributes } = block.tag;
  if (attributes.length === 1) return text;
  try {
    return readValue(text, (name) => findAttribute(attributes, name)?.value, escapers);
  } catch (error) {
    // The fault is in the body, unless the message starts with an attribute.
    const blamed = attributes.find(({ name }) => (error as Error).message?.startsWith(`${name}=`));
    throw placeError(source, error, blamed?.start ?? skipSpace(source.text, block.textStart), path);
  }
}
