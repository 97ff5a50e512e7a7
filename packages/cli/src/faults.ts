// Reading that goes on after a fault, to find them all.
import { type Content, type Path, type Position, StacheError } from "@stache-backwards/core";
import {
  type Builder,
  createBuilder,
  findNearTag,
  findNoBlocks,
  isOnlyNotes,
  nextNode,
  type Node,
  skipSpace,
  type Source,
} from "@stache-backwards/core/internal";
import type { Settings } from "./flags.js";

export interface Finding extends Partial<Position> {
  file: string;
  severity: "error" | "warning";
  code: string;
  reason: string;
  path?: Path;
  /** The place, the reason and an excerpt. */
  message: string;
}

// Past so many, the file is of another kind, and the rest would only repeat them.
const MAX_SYNTAX_FAULTS = 1000;
// Each unclosed block or comment costs a search to the end of the file, so those are bounded too.
const MAX_SEARCHED = 100e6;

export function toFinding(error: StacheError, file: string): Finding {
  const { code, reason, line, column, path, message } = error;
  return { file, line, column, severity: "error", code, reason, path, message };
}

/** `data` is there if the file has no error. */
export function findFaults(
  source: Source,
  { blockName, escapers }: Settings,
): { findings: Finding[]; builder: Builder; data?: Content } {
  const file = source.file!;
  const findings: Finding[] = [];
  const add = (error: unknown): void => {
    if (!(error instanceof StacheError)) throw error;
    findings.push(toFinding(error, file));
  };
  const warn = (code: string, reason: string, offset: number): void => {
    findings.push({
      ...toFinding(source.error("BAD_TAG", reason, offset), file),
      severity: "warning",
      code,
    });
  };

  const nodes = scanPastFaults(source, blockName, add);
  const isSyntaxSound = !findings.length;
  const builder = createBuilder(source, blockName, (makeError) => add(makeError()), {
    escapers,
  });
  for (const node of nodes) {
    try {
      if (node.kind === "block") builder.add(node);
    } catch (error) {
      add(error);
    }
  }
  // After broken syntax, what looks like a gap or loose text is mostly its debris.
  if (!isSyntaxSound) return { findings, builder };
  const data = builder.finish();
  const otherKindOfFile = findNoBlocks(source, nodes, blockName);
  if (otherKindOfFile) add(otherKindOfFile);
  const isSound = !findings.length;
  if (!otherKindOfFile) findDoubts(source, nodes, warn);
  return { findings, builder, data: isSound ? data : undefined };
}

function findDoubts(
  { text }: Source,
  nodes: Node[],
  warn: (code: string, reason: string, offset: number) => void,
): void {
  if (!nodes.some(({ kind }) => kind === "block"))
    warn("EMPTY", "The file is empty: it has no blocks. Add one, or remove the file.", 0);
  for (const node of nodes) {
    if (node.kind === "text" && !isOnlyNotes(text.slice(node.start, node.end))) {
      warn(
        "LOOSE_TEXT",
        "Loose text outside a block is ignored. Move it into a block, or make it a {{! comment }}.",
        node.start,
      );
    }
    if (node.kind === "block" && text[node.bodyEnd - 1] === "{") {
      warn(
        "FINAL_BRACE",
        "The text ends in {. If the closing tag has a brace too many, remove it; if not, format the file.",
        node.bodyEnd - 1,
      );
    }
  }
  const replacement = text.indexOf("\ufffd");
  if (replacement >= 0) {
    warn(
      "LOST_CHARACTER",
      "U+FFFD stands where a program once lost a character. Type that character again.",
      replacement,
    );
  }
}

function scanPastFaults(source: Source, blockName: string, add: (error: unknown) => void): Node[] {
  const { text } = source;
  const cursor = { position: 0 };
  const nodes: Node[] = [];
  for (
    let faults = 0, searched = 0;
    faults < MAX_SYNTAX_FAULTS && searched < MAX_SEARCHED + text.length;
  ) {
    const start = skipSpace(text, cursor.position);
    try {
      const node = nextNode(source, cursor, blockName);
      if (!node) return nodes;
      nodes.push(node);
    } catch (error) {
      add(error);
      faults++;
      const isTag = text.startsWith("{{", start);
      searched += (isTag ? cursor.position : text.length) - start;
      cursor.position = isTag
        ? skipBrokenTag(text, start, blockName)
        : skipSpace(text, cursor.position) + 1;
    }
  }
  add(
    source.error(
      "LIMIT",
      "Stopped after too many syntax faults. Mend them, and check again.",
      cursor.position,
    ),
  );
  return nodes;
}

/** Skips a broken block with its body, or else just the broken tag. */
function skipBrokenTag(text: string, start: number, blockName: string): number {
  const broken = /(\{+)([ ~#/!]*)([^\s{}~]*)[^{}\n\r]*\}*/y;
  broken.lastIndex = start;
  const [, braces = "", sigil = "", word = ""] = broken.exec(text)!;
  const end = broken.lastIndex;
  if ((braces.length < 3 && !sigil.includes("#")) || /[/!]/.test(sigil)) return end;
  const ours = findNearTag(text, end, blockName);
  const near = findNearTag(text.slice(0, ours?.index), end, word) ?? ours;
  if (!near) return text.length;
  return /[/}]/.test(near[0]) ? near.index + near[0].length : near.index;
}
