// The comments, attributes and dates of a document, so that a command can tell which ones an edit has lost.
import type { Path } from "@stache-backwards/core";
import { instantOf, isDate, isDirective } from "@stache-backwards/core/internal";
import { attributesOf, type BlockValue } from "../../block.js";
import { printAttribute } from "../../print/block.js";
import { remarkTexts } from "../../print/comment.js";
import { hasEscape } from "../model/block-text.js";
import { readRemarks } from "../model/comments.js";
import type { EntryList } from "../model/entries.js";
import { headingOf } from "../model/headings.js";
import type { BlockEntry, Entry, LeafNode, TreeNode } from "../model/model.js";
import { apartInside } from "../model/spans.js";
import { childrenOf, isBranch } from "../model/tree.js";
import { toBlockValue } from "./to-blocks.js";

/** A comment, an attribute or a date, and what it belongs to. */
export interface Extra {
  /** `apart` is the file's comment, or one without an owner. `dateText` is a text that names an instant. */
  kind: "comment" | "heading" | "apart" | "attribute" | "date" | "dateText";
  /** What the comment says, or `lang="html"`, or the instant in milliseconds. */
  text: string;
  path: Path;
  /** If it belongs to a block: enough of that block's text to know it again. */
  blockText?: string;
  /** If it is set apart: the tag of the block under it. */
  tagBelow?: string;
  /** Where it or its block stood when the file was read. */
  offset?: number;
}

function toBlockText({ text }: BlockValue): string {
  return `${text.length} ${text.slice(0, 200)}`;
}

/** Whether the block that an extra belongs to has this text. */
export function isTextOf({ blockText }: Extra, block: BlockValue): boolean {
  return blockText === toBlockText(block);
}

export function extrasOfBlock(entry: BlockEntry, path: Path): Extra[] {
  if (!mayHaveExtras(entry)) return [];
  const value = toBlockValue(entry);
  const attributes = attributesOf(value).filter(
    // These only say what the value is.
    ([name, given]) => name !== "type" && !(value.type === "json" && given === "json"),
  );
  const owner = { path, blockText: toBlockText(value), offset: entry.origin };
  return [
    ...readRemarks(entry).map((text): Extra => ({ kind: "comment", text, ...owner })),
    ...attributes.map((attribute): Extra => ({
      kind: "attribute",
      text: printAttribute(...attribute).trim(),
      ...owner,
    })),
  ];
}

function datesOf({ value, entry }: LeafNode, path: Path): Extra[] {
  const instant = isDate(value) ? value.getTime() : typeof value === "string" && instantOf(value);
  if (typeof instant !== "number") return [];
  const kind = isDate(value) ? "date" : "dateText";
  return [{ kind, text: String(instant), path, offset: entry.origin }];
}

/** Those of a node, and of all that it holds. */
export function extrasUnder(top: TreeNode, topPath: Path): Extra[] {
  const extras: Extra[] = [];
  const visit = (node: TreeNode, path: Path): void => {
    const text = headingOf(node);
    if (text) extras.push({ kind: "heading", text, path, offset: node.heading!.origin });
    if (isBranch(node)) for (const [key, child] of childrenOf(node)) visit(child, [...path, key]);
    else extras.push(...datesOf(node, path), ...extrasOfBlock(node.entry, path));
  };
  visit(top, topPath);
  return extras;
}

/** Most blocks have only an address, and this saves reading their tags. */
function mayHaveExtras({ above, beside, block }: BlockEntry): boolean {
  return above.length + beside.length > 0 || /escape|lang|data-/.test(block.tag);
}

function extrasOfApart({ above, origin }: Entry, below: Entry | undefined): Extra[] {
  const [text] = remarkTexts(above);
  return text
    ? [{ kind: "apart", text, path: [], tagBelow: below?.block!.tag, offset: origin }]
    : [];
}

export function extrasApart({ last }: EntryList): Extra[] {
  const extras: Extra[] = [];
  let below: Entry | undefined;
  for (let entry = last; entry; entry = entry.previous) {
    if (entry.block) below = entry;
    else extras.push(...extrasOfApart(entry, below));
  }
  return extras.reverse();
}

/** The comments without an owner that go if the node is deleted. */
export function extrasInside(node: TreeNode): Extra[] {
  return apartInside(node).flatMap((pair) => extrasOfApart(...pair));
}

export function extrasLeftBehind({ leftBehind }: EntryList): Extra[] {
  return [...leftBehind.comments].flatMap(([comment, lost]) =>
    isDirective(comment.above[0]!.text) ? [] : extrasOfApart(comment, lost),
  );
}

/** The `escape` of each block of the file that is still there, and has lost it to a new value. */
export function extrasUnescaped({ unescaped }: EntryList): Extra[] {
  return [...unescaped].flatMap(([entry, block]) =>
    entry.leaf && entry.origin !== undefined && !hasEscape(entry.block)
      ? extrasOfBlock({ ...entry, block }, []).filter(isEscape)
      : [],
  );
}

export function isEscape({ kind, text }: Extra): boolean {
  return kind === "attribute" && text.startsWith("escape=");
}
