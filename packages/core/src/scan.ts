import type { StacheError } from "./error.js";
import type { Node } from "./nodes.js";
import { Scanner } from "./scanner.js";
import type { Source } from "./source.js";
import { skipSpace } from "./whitespace.js";

/** Tells a content file with nothing in it from another kind of file, node by node. */
export class NoBlocksCheck {
  private sawBlock = false;
  private inNote = false;
  private suspect?: { source: Source; offset: number };

  see(source: Source, node: Node): void {
    if (node.kind === "block") this.sawBlock = true;
    if (node.kind !== "text" || this.sawBlock) return;
    const text = source.text.slice(node.start, node.end);
    for (let at = 0; at < text.length && (this.inNote || !this.suspect);) {
      if (this.inNote) {
        const end = text.indexOf("--}", at);
        if (end < 0) return;
        this.inNote = false;
        this.suspect = undefined;
        at = skipSpace(text, end + 3);
      } else {
        // A note is suspect too, until it ends.
        this.suspect = { source, offset: node.start + at };
        this.inNote = text.startsWith("{!--", at);
      }
    }
  }

  fault(blockName: string): StacheError | undefined {
    if (this.sawBlock) return undefined;
    const reason = `There is text but no block, so this is probably another kind of file. Content goes in {{{{${blockName} key="name"}}}}…{{{{/${blockName}}}}}.`;
    return this.suspect?.source.error("NO_BLOCKS", reason, this.suspect.offset);
  }
}

/** All the nodes of a source. */
export function scan(source: Source, blockName: string): Node[] {
  const scanner = new Scanner(source, blockName);
  const nodes: Node[] = [];
  for (let node; (node = scanner.next());) nodes.push(node);
  return nodes;
}

export function findNoBlocks(
  source: Source,
  nodes: Node[],
  blockName: string,
): StacheError | undefined {
  const check = new NoBlocksCheck();
  for (const node of nodes) check.see(source, node);
  return check.fault(blockName);
}

/** Whether loose text is one `{!-- --}` note, which is how the original's manual writes comments. */
export function isNote(text: string): boolean {
  return text.startsWith("{!--") && text.indexOf("--}") === text.length - 3;
}
