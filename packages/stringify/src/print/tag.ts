// Edits to an opening tag, as splices, so that the rest of it stays as written.
import {
  type Attribute,
  findAttribute,
  isAddress,
  type Literal,
  parseAttributes,
  rankOf,
  type WrittenPath,
} from "@stache-backwards/core/internal";
import { addressOf } from "./address.js";
import { printAttribute, printLiteral } from "./block.js";

export function getAttribute(tag: string, name: string): Literal | undefined {
  return tag.includes(name) ? findAttribute(parseAttributes(tag), name)?.value : undefined;
}

function rewrite(tag: string, old: Attribute, name: string, value: Literal): string {
  const mark = tag[old.valueStart] === "'" && !String(value).includes("'") ? "'" : '"';
  const equals = tag.slice(old.start + old.name.length, old.valueStart);
  return tag.slice(0, old.start) + name + equals + printLiteral(value, mark) + tag.slice(old.end);
}

function remove(tag: string, name: string): string {
  return parseAttributes(tag).reduceRight((text, { name: found, start, end }) => {
    if (found !== name) return text;
    const before = text.slice(0, start);
    return (/[\s}]/.test(text[end]!) ? before.trimEnd() : before) + text.slice(end);
  }, tag);
}

/** Sets an attribute where it stands, or else at its canonical place. `undefined` removes it. */
export function setAttribute(tag: string, name: string, value: Literal | undefined): string {
  if (getAttribute(tag, name) === value) return tag;
  if (value === undefined) return remove(tag, name);
  const attributes = parseAttributes(tag);
  const old = findAttribute(attributes, name);
  if (old) return rewrite(tag, old, name, value);
  const { end } = attributes.findLast((attribute) => rankOf(attribute.name) <= rankOf(name))!;
  return tag.slice(0, end) + printAttribute(name, value) + tag.slice(end);
}

/** A tag with only an address and perhaps a type, as we write it. */
const USUAL_TAG = /^(\{{4}\w+) (?:key|path)="[^"\\]*"((?: type="\w+")?\}{4})$/;

export function setAddress(tag: string, path: WrittenPath): string {
  const [name, value] = addressOf(path);
  // A new first item gives every block of a numbered list another address, so this saves much parsing.
  const usual = USUAL_TAG.exec(tag);
  if (usual) return usual[1] + printAttribute(name, value) + usual[2];
  const addresses = parseAttributes(tag).filter(isAddress);
  // A file that is not strict can have several, and any of them might win.
  return addresses.reduceRight((text, old) => rewrite(text, old, name, value), tag);
}
