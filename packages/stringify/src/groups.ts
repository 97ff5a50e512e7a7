// Which block each comment belongs to.
import type { AddressedBlock, Remark, Source, Span } from "@stache-backwards/core/internal";

/** A block with the comments and loose text that belong to it, or one detached remark. */
export interface Group<Block = AddressedBlock> extends Span {
  above: Remark[];
  block?: Block;
  beside: Remark[];
}

/** Counts up to two, which make a blank line. */
export function countLineBreaks(whitespace: string): 0 | 1 | 2 {
  const lineBreak = /\r\n?|\n/g;
  if (!lineBreak.test(whitespace)) return 0;
  return lineBreak.test(whitespace) ? 2 : 1;
}

export function detachedGroup<Block>(remark: Remark): Group<Block> {
  return { start: remark.start, end: remark.end, above: [remark], block: undefined, beside: [] };
}

export function groupNodes<Block extends AddressedBlock>(
  source: Source,
  nodes: (Block | Remark)[],
): Group<Block>[] {
  const groups: Group<Block>[] = [];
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
        above,
        block: node,
        beside: [],
      });
      above = [];
    } else if (node.kind === "comment" && !lineBreaks && last?.block && !above.length) {
      last.beside.push(node);
      last.end = node.end;
    } else {
      above.push(node);
    }
    previousEnd = node.end;
  }
  detach();
  return groups;
}
