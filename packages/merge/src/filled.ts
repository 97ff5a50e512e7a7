// An empty `{}` or `[]` passes its comments to the first child that it gets. If each side gives
// it another child, both have a copy of them, and the result should have only one.
import { type Remark, toLineFeeds } from "@stache-backwards/core/internal";
import {
  type Content,
  type Merged,
  type MergedContainer,
  type MergedValue,
  otherSide,
  type Side,
  SIDES,
} from "./outcome.js";
import { wordingOf } from "./signatures.js";
import type { Part } from "./tree.js";

function valuesIn(merged: Merged): MergedValue[] {
  if (merged.kind === "value") return [merged];
  return merged.children.flatMap(({ outcome: { ours, theirs } }) =>
    ours && ours === theirs ? valuesIn(ours) : [],
  );
}

const commentsOf = ({ above, beside }: Omit<Content, "block">): string[] =>
  wordingOf([...above, ...beside]);

function without(content: Content, comment: string): Content {
  const { above, beside } = content;
  const copy = [...above, ...beside].find(({ text }) => toLineFeeds(text) === comment);
  const isOther = (remark: Remark): boolean => remark !== copy;
  return { ...content, above: above.filter(isOther), beside: beside.filter(isOther) };
}

/** `empty` is the block that the base has where `filled` now stands. */
export function dropSecondCopies(empty: Part, filled: MergedContainer): void {
  for (const comment of commentsOf(empty.entry)) {
    const holders = valuesIn(filled).filter(({ content }) =>
      commentsOf(content!).includes(comment),
    );
    const isFrom = (side: Side, { parts: { [side]: part } }: MergedValue): boolean =>
      part !== undefined && commentsOf(part.entry).includes(comment);
    const [ours, theirs] = SIDES.map((side) =>
      holders.find((holder) => !isFrom(otherSide(side), holder)),
    );
    if (ours && theirs) theirs.content = without(theirs.content!, comment);
  }
}
