import type { Span } from "../text/source.js";

export type Literal = string | number | boolean;

export interface Attribute extends Span {
  name: string;
  value: Literal;
  valueStart: number;
}

export interface OpeningTag extends Span {
  name: string;
  attributes: Attribute[];
}

export interface Block extends Span {
  kind: "block";
  tag: OpeningTag;
  /** The body runs from the end of the opening tag to here. */
  bodyEnd: number;
  /** The text is the body without what standalone tags drop. */
  textStart: number;
  textEnd: number;
}

/** A comment, or loose text without the whitespace around it. */
export interface Remark extends Span {
  kind: "comment" | "text";
}

export type Node = Block | Remark;

export function findAttribute(
  attributes: readonly Attribute[],
  name: string,
): Attribute | undefined {
  return attributes.find((attribute) => attribute.name === name);
}
