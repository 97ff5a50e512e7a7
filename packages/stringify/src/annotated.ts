// Data with its comments, as converters take it from a file and give it back.
import type { Content, Path, ReadOptions } from "@stache-backwards/core";
import {
  type Block,
  readContent,
  type Source,
  withinStringLimit,
} from "@stache-backwards/core/internal";
import { isDate } from "./data/plain.js";
import { groupNodes } from "./groups.js";
import { GUARD, printBlock } from "./print/block.js";
import { commentText, isComment, printComment } from "./print/comment.js";
import { printLeaf } from "./print/leaf.js";
import { printLeaves, type StringifyOptions } from "./stringify.js";

export interface Annotation {
  /** Absent for a comment that stands apart. */
  block?: Block;
  comments: string[];
}

export function readAnnotated(
  source: Source,
  options: ReadOptions,
): { data: Content; annotations: Annotation[] } {
  const { data, nodes } = readContent(source, options);
  const annotations = groupNodes(source, nodes).map(({ above, block, beside }) => {
    const remarks = [...above, ...beside].map(({ start, end }) => source.slice(start, end));
    const comments = remarks
      .filter((remark) => remark !== GUARD)
      .map((remark) => (isComment(remark) ? commentText(remark) : remark));
    return { block, comments };
  });
  return { data, annotations };
}

export interface Annotations {
  header?: string;
  /** The comments to stand above a leaf. */
  commentsOf(path: Path): string[];
  spellDate(date: Date): string;
  footers: string[];
}

export function stringifyAnnotated(
  data: object,
  options: StringifyOptions,
  annotations: Annotations,
): string {
  const { header, footers } = annotations;
  const blocks = printLeaves(data, options, (name, opening, value, path) => {
    const block = isDate(value)
      ? printBlock(name, `${opening} type="date"`, annotations.spellDate(value))
      : printLeaf(name, opening, value);
    return [...annotations.commentsOf(path).map(printComment), block].join("\n");
  });
  const apart = (comment: string): string => `${printComment(comment)}\n`;
  const parts = [header && apart(header), blocks, ...footers.map(apart)];
  return withinStringLimit(() => parts.filter(Boolean).join("\n"));
}
