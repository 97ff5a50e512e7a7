// Reading that goes on after a fault, to find them all.
import { type Path, type Position, StacheError } from "@stache-backwards/core";
import {
  ContentBuilder,
  findNearClose,
  findNoBlocks,
  findOpeningTag,
  isNote,
  type Node,
  Scanner,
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

export function toFinding(error: StacheError, file: string): Finding {
  const { code, reason, line, column, path, message } = error;
  return { file, line, column, severity: "error", code, reason, path, message };
}

export function findFaults(
  source: Source,
  { blockName, escapers }: Settings,
): { findings: Finding[]; builder: ContentBuilder } {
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
  const builder = new ContentBuilder(source, blockName, (makeError) => add(makeError()), {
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
  if (isSyntaxSound) {
    builder.checkGaps();
    const otherKindOfFile = findNoBlocks(source, nodes, blockName);
    if (otherKindOfFile) add(otherKindOfFile);
    else findDoubts(source, nodes, warn);
  }
  return { findings, builder };
}

function findDoubts(
  { text }: Source,
  nodes: Node[],
  warn: (code: string, reason: string, offset: number) => void,
): void {
  if (!nodes.some(({ kind }) => kind === "block"))
    warn("EMPTY", "The file is empty: it has no blocks. Add one, or remove the file.", 0);
  for (const node of nodes) {
    if (node.kind === "text" && !isNote(text.slice(node.start, node.end))) {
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
  const scanner = new Scanner(source, blockName);
  const nodes: Node[] = [];
  for (let faults = 0; faults < MAX_SYNTAX_FAULTS;) {
    try {
      const node = scanner.next();
      if (!node) return nodes;
      nodes.push(node);
    } catch (error) {
      add(error);
      faults++;
      scanner.position = resumeAfterFault(source.text, scanner, blockName);
    }
  }
  add(
    source.error(
      "LIMIT",
      `Stopped after ${MAX_SYNTAX_FAULTS} syntax faults. Mend them, and check again.`,
      scanner.position,
    ),
  );
  return nodes;
}

/** Skips a broken block with its body, or else just the broken tag or line. */
function resumeAfterFault(text: string, { position, reach }: Scanner, blockName: string): number {
  const start = skipSpace(text, position);
  const isTag = text.startsWith("{{", start);
  const broken = isTag ? /(\{+)([ ~#/!]*)([^\s{}~]*)[^{}\n\r]*\}*/y : /./y;
  broken.lastIndex = isTag ? start : reach;
  const [, braces = "", sigil = "", word = ""] = broken.exec(text)!;
  const opensBlock = (braces.length > 2 || sigil.includes("#")) && !/[/!]/.test(sigil);
  if (!opensBlock) return broken.lastIndex;
  const next = findOpeningTag(text, broken.lastIndex, blockName);
  const close =
    findNearClose(text, broken.lastIndex, next, word) ??
    findNearClose(text, broken.lastIndex, next, blockName);
  return close?.end ?? next;
}
