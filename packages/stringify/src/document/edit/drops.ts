// The comments and attributes that went with replaced values, for the command to tell of.
import type { Path } from "@stache-backwards/core";
import type { Literal } from "@stache-backwards/core/internal";
import { attributesOf, type BlockValue } from "../../block.js";
import { printAttribute } from "../../print/block.js";
import { readRemarks } from "../model/comments.js";
import type { BlockEntry } from "../model/model.js";
import { pathOf } from "../model/tree.js";
import { toBlockValue } from "../output/to-blocks.js";

/** A comment or an attribute. Its `mark` is the same wherever it is written, so that one can tell that it was carried over. */
export interface Extra {
  kind: "comment" | "attribute";
  /** What the comment says, or `lang="html"`. */
  text: string;
  mark: string;
}

export interface Drop extends Extra {
  /** The block's address and offset in the text that was read. A block that was added since has no offset. */
  path: Path;
  offset?: number;
}

export function extrasOf(value: BlockValue): Extra[] {
  const attributes = attributesOf(value).filter(
    // These only say what the value is.
    ([name, given]) => name !== "type" && !(value.type === "json" && given === "json"),
  );
  const extras = attributes.map(([name, given]) => toExtra(name, given, value.text));
  const { comment } = value;
  return comment ? [{ kind: "comment", text: comment, mark: comment }, ...extras] : extras;
}

function toExtra(name: string, value: Literal, blockText: string): Extra {
  const text = printAttribute(name, value).trim();
  return { kind: "attribute", text, mark: `${text} ${blockText}` };
}

function placeOf({ origin, leaf }: BlockEntry): Pick<Drop, "path" | "offset"> {
  return { path: origin?.path ?? pathOf(leaf!), offset: origin?.start };
}

/** What goes with a block that is removed. */
export function dropsOf(entry: BlockEntry): Drop[] {
  // As a value, a block has one comment, which joins those that it has in the file.
  const each = (extra: Extra): Extra[] =>
    extra.kind === "comment" ? readRemarks(entry).map((text) => ({ ...extra, text })) : [extra];
  return extrasOf(toBlockValue(entry))
    .flatMap(each)
    .map((extra) => ({ ...extra, ...placeOf(entry) }));
}

export function droppedEscape(entry: BlockEntry, escape: Literal): Drop {
  // No other block makes up for it: this one's text now reaches readers unescaped.
  return { ...toExtra("escape", escape, ""), mark: "", ...placeOf(entry) };
}
