// Which block each comment belongs to.
import type { Block, Remark, Source, Span } from "@stache-backwards/core/internal";

/** A block with the comments and loose text that belong to it, or one detached remark. */
export interface Group<Content = Block> extends Span {
  above: readonly Remark[];
  block?: Content;
  beside: readonly Remark[];
}

/** Most blocks have no remarks, and share this list. */
export const NONE: readonly never[] = [];

/** Counts up to two, which make a blank line. */
export function countLineBreaks(whitespace: string): 0 | 1 | 2 {
  let count: 0 | 1 = 0;
  for (let at = 0; at < whitespace.length; at++) {
    const isBreak =
      whitespace[at] === "\n" || (whitespace[at] === "\r" && whitespace[at + 1] !== "\n");
    if (isBreak && count) return 2;
    if (isBreak) count = 1;
  }
  return count;
}

export function detachedGroup<Content>(remark: Remark): Group<Content> {
  return { start: remark.start, end: remark.end, above: [remark], block: undefined, beside: NONE };
}

export function groupNodes<Content extends Block>(
  source: Source,
  nodes: (Content | Remark)[],
): Group<Content>[] {
  const groups: Group<Content>[] = [];
  let above: Remark[] = [];
  let previousEnd = 0;
  const detach = (): void => {
    for (const remark of above) groups.push(detachedGroup(remark));
    above = [];
  };
  for (const node of nodes) {
    const last = groups.at(-1);
    const gapMatters = above.length > 0 || node.kind === "comment";
    const lineBreaks = gapMatters ? countLineBreaks(source.text.slice(previousEnd, node.start)) : 1;
    if (lineBreaks === 2) detach();
    if (node.kind === "block") {
      groups.push({
        start: (above[0] ?? node).start,
        end: node.end,
        above: above.length ? above : NONE,
        block: node,
        beside: NONE,
      });
      if (above.length) above = [];
    } else if (node.kind === "comment" && !lineBreaks && last?.block && !above.length) {
      if (last.beside === NONE) last.beside = [];
      (last.beside as Remark[]).push(node);
      last.end = node.end;
    } else {
      above.push(node);
    }
    previousEnd = node.end;
  }
  detach();
  return groups;
}
