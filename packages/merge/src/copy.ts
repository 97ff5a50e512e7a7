// Taking a value from one side as it is.
import { type Remark, toLineFeeds } from "@stache-backwards/core/internal";
import { BlockText, withLineEnds } from "@stache-backwards/stringify/internal";
import {
  agreed,
  type Content,
  type Context,
  type Merged,
  type MergedValue,
  type Outcome,
  type Side,
  type Trio,
} from "./outcome.js";
import type { Node, Part } from "./tree.js";

/** A side's entry as it is. Theirs takes our line ends. */
export function contentOf({ entry, source }: Part, side: Side, lineEnd: string): Content {
  const { above, beside } = entry;
  const block =
    entry.block && new BlockText(source.text, entry.block, entry.block.name, entry.block.written!);
  if (side === "ours" || (lineEnd === "\n" && !source.hasCarriageReturn))
    return { above, block, beside };
  const convert = (text: string): string => withLineEnds(toLineFeeds(text), lineEnd);
  const convertAll = (remarks: readonly Remark[]): Remark[] =>
    remarks.map(({ text, space }) => ({ text: convert(text), space: convert(space) }));
  return {
    above: convertAll(above),
    block: block?.with({
      tag: convert(block.tag),
      lead: convert(block.lead),
      text: convert(block.text),
    }),
    beside: convertAll(beside),
  };
}

export function copyValue(
  { value, part }: Node,
  side: Side,
  lineEnd: string,
  parts: Trio<Part> = { [side]: part },
): MergedValue {
  return { kind: "value", value, content: part && contentOf(part, side, lineEnd), parts };
}

/** The outcome of a conflict. */
export function copyEach({ base, ours, theirs }: Trio<Node>, context: Context): Outcome {
  const old = base ?? ours?.disputedAs ?? theirs?.disputedAs;
  return {
    base: old && [old],
    ours: ours && copy(ours, "ours", context),
    theirs: theirs && copy(theirs, "theirs", context),
  };
}

export function copy(node: Node, side: Side, context: Context): Merged {
  const heading = node.heading && {
    ...agreed(contentOf(node.heading, side, context.lineEnd)),
    parts: { [side]: node.heading },
  };
  if (node.kind === "value") return { ...copyValue(node, side, context.lineEnd), heading };
  const children = keysInOrder(node).map((child) => {
    const merged = copy(child, side, context);
    const outcome = child.disputedAs
      ? { [side]: merged, base: [child.disputedAs] }
      : agreed(merged);
    return { key: child.key, outcome, isNewHere: child.position === undefined };
  });
  return {
    kind: node.kind,
    heading,
    children,
    isUnnumbered: node.isUnnumbered,
    keepsOurOrder: side === "ours",
  };
}

export function keysInOrder({ list }: Node): Node[] {
  return list.sort((a, b) => (a.position ?? list.length) - (b.position ?? list.length));
}
