// The comments, attributes and dates of a document, so that a command can tell which ones an edit has lost.
import type { Path } from "@stache-backwards/core";
import { instantOf, isDate, isDirective } from "@stache-backwards/core/internal";
import { attributesOf } from "../../block.js";
import { printAttribute } from "../../print/block.js";
import { remarkTexts } from "../../print/comment.js";
import { hasEscape, textOf } from "../model/block-text.js";
import { readRemarks } from "../model/comments.js";
import type { EntryList } from "../model/entries.js";
import { headingOf } from "../model/headings.js";
import type { BlockEntry, Entry, LeafNode, TreeNode } from "../model/model.js";
import { apartInside } from "../model/spans.js";
import { holdsItems, isBranch } from "../model/tree.js";
import { authorsAttributesIn } from "./to-blocks.js";

/** A comment, an attribute or a date, and what it belongs to. */
export interface Extra {
  /** `apart` is the file's comment, or one without an owner. `dateText` is a text that names an instant. */
  kind: "comment" | "heading" | "apart" | "attribute" | "date" | "dateText";
  /** What the comment says, `lang="html"`, or a date as it is written. */
  text: string;
  /** Of a date, in milliseconds. */
  instant?: number;
  /** Of a date: whether the script has given its text, so that no edit has chosen a day for it. */
  isSpelt?: boolean;
  path: Path;
  /** If it belongs to a block: enough of that block's text to know it again. */
  blockText?: string;
  /** If it is set apart: the tag of the block under it. */
  tagBelow?: string;
  /** Where it or its block stood when the file was read. */
  offset?: number;
}

function toBlockText(text: string): string {
  return `${text.length} ${text.slice(0, 200)}`;
}

/** Most blocks have only an address, and this saves reading their tags. */
function mayHaveAttributes({ block }: BlockEntry): boolean {
  return /escape|lang|data-/.test(block.tag);
}

function mayHaveExtras(entry: BlockEntry): boolean {
  return entry.above.length + entry.beside.length > 0 || mayHaveAttributes(entry);
}

function attributeTexts(entry: BlockEntry): string[] {
  if (!mayHaveAttributes(entry)) return [];
  const value = authorsAttributesIn(entry.block.tag);
  const saysWhatValueIs = ([name, given]: [string, unknown]): boolean =>
    name === "type" || (name === "lang" && given === "json" && value.type === "json");
  return attributesOf(value)
    .filter((attribute) => !saysWhatValueIs(attribute))
    .map((attribute) => printAttribute(...attribute).trim());
}

export function extrasOfBlock(entry: BlockEntry, path: Path): Extra[] {
  const [blockText, offset] = [toBlockText(textOf(entry.block)), entry.origin];
  const toExtras = (kind: Extra["kind"], texts: string[]): Extra[] =>
    texts.map((text) => ({ kind, text, path, blockText, offset }));
  return toExtras("comment", readRemarks(entry)).concat(
    toExtras("attribute", attributeTexts(entry)),
  );
}

function dateOf({ value, entry }: LeafNode, path: Path): Extra | undefined {
  const isText = typeof value === "string";
  const instant = isText ? instantOf(value) : isDate(value) ? value.getTime() : undefined;
  if (instant === undefined) return undefined;
  const kind = isText ? "dateText" : "date";
  const { origin: offset, isSpelt } = entry;
  return { kind, text: textOf(entry.block).trim(), instant, isSpelt, path: path.slice(), offset };
}

/** Those of a node, and of all that it holds. */
export function extrasUnder(top: TreeNode, topPath: Path): Extra[] {
  const extras: Extra[] = [];
  // One path serves the whole walk, since few nodes have an extra that needs a copy.
  const path = [...topPath];
  const visit = (node: TreeNode): void => {
    const text = headingOf(node);
    if (text) extras.push({ kind: "heading", text, path: [...path], offset: node.heading!.origin });
    if (!isBranch(node)) {
      const date = dateOf(node, path);
      if (date) extras.push(date);
      if (mayHaveExtras(node.entry)) extras.push(...extrasOfBlock(node.entry, [...path]));
      return;
    }
    const isList = holdsItems(node);
    node.children.values().forEach((child, index) => {
      path.push(isList ? index : child.key);
      visit(child);
      path.pop();
    });
  };
  visit(top);
  return extras;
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

/**
 * The escapes that edits have taken from blocks of the file. One does not count if a later edit has
 * deleted that block, or has given it an escape again.
 */
export function extrasUnescaped({ unescaped }: EntryList): Extra[] {
  return [...unescaped].flatMap(([entry, old]) =>
    entry.leaf && old.origin !== undefined && !hasEscape(entry.block)
      ? extrasOfBlock({ ...entry, ...old }, []).filter(isEscape)
      : [],
  );
}

export function isEscape({ kind, text }: Extra): boolean {
  return kind === "attribute" && text.startsWith("escape=");
}
