import {
  type Block,
  findNoBlocks,
  type Remark,
  scan,
  type Source,
  type Span,
} from "@stache-backwards/core/internal";

/** A block with the comments and loose text that belong to it, or one detached remark. */
export interface Group extends Span {
  above: Remark[];
  block?: Block;
  beside: Remark[];
}

export function countLineBreaks(whitespace: string): 0 | 1 | 2 {
  const first = /\r\n?|\n/g;
  return !first.test(whitespace) ? 0 : first.test(whitespace) ? 2 : 1;
}

export function scanGroups(source: Source, blockName: string): Group[] {
  const nodes = scan(source, blockName);
  const otherKindOfFile = findNoBlocks(source, nodes, blockName);
  if (otherKindOfFile) throw otherKindOfFile;

  const groups: Group[] = [];
  let above: Remark[] = [];
  let previousEnd = 0;
  const detach = (): void => {
    for (const remark of above)
      groups.push({ start: remark.start, end: remark.end, above: [remark], beside: [] });
    above = [];
  };
  for (const node of nodes) {
    const last = groups.at(-1);
    const needsGap = above.length > 0 || node.kind === "comment";
    const lineBreaks = needsGap ? countLineBreaks(source.text.slice(previousEnd, node.start)) : 1;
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
