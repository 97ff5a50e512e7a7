// What reads without an error, but is probably a slip.
import type { ParsedFile } from "../file/parse-file.js";
import { isOnlyNotes } from "../syntax/no-blocks.js";
import type { Block, Node } from "../syntax/nodes.js";
import type { Source, Span, Splice } from "../text/source.js";
import type { FaultList } from "./fault.js";
import { findListWarnings } from "./list-warnings.js";

export function findWarnings({ source, nodes, outline, faults }: ParsedFile): void {
  const { text } = source;
  if (!nodes.some(({ kind }) => kind === "block")) {
    faults.addWarning(
      "EMPTY",
      "The file is empty: it has no blocks. Add one, or remove the file.",
      { start: 0, end: 0 },
    );
  }
  for (const node of nodes) {
    if (node.kind === "block") checkBody(source, node, faults);
    if (node.kind === "text" && !isOnlyNotes(text.slice(node.start, node.end))) {
      const reason =
        "Loose text outside a block is ignored. Move it into a block, or make it a {{! comment }}.";
      faults.addWarning("LOOSE_TEXT", reason, node);
    }
  }
  if (text.includes("<<<<<<<")) findMergeConflicts(source, nodes, faults);
  findListWarnings(outline, faults);
  const lost = text.indexOf("\ufffd");
  if (lost >= 0) {
    const reason =
      "U+FFFD stands where a program once lost a character. Type that character again.";
    faults.addWarning("LOST_CHARACTER", reason, { start: lost, end: lost + 1 });
  }
}

function checkBody({ text }: Source, { bodyEnd }: Block, faults: FaultList): void {
  if (text[bodyEnd - 1] === "{") {
    const brace = { start: bodyEnd - 1, end: bodyEnd };
    const reason =
      "The text ends in {. If the closing tag has a brace too many, remove it; if not, format the file.";
    faults.addWarning("FINAL_BRACE", reason, brace, { fix: { ...brace, text: "" } });
  }
}

/** Git's three markers in a body, in order. A conflict can also run on into later bodies. */
function findMergeConflicts(source: Source, nodes: Node[], faults: FaultList): void {
  let opening: Span | undefined;
  let sawMiddle = false;
  for (const { text: marker, start, end } of nodes.flatMap((node) => markersIn(source, node))) {
    if (marker.startsWith("<")) {
      opening = { start, end };
      sawMiddle = false;
    } else if (marker.startsWith("=")) {
      sawMiddle = true;
    } else if (opening && sawMiddle) {
      const reason =
        "Git left a merge conflict in this text. Keep one side, and remove the three markers.";
      faults.addWarning("MERGE_CONFLICT", reason, opening);
      opening = undefined;
    }
  }
}

function markersIn({ text }: Source, node: Node): Splice[] {
  if (node.kind !== "block") return [];
  const body = text.slice(node.tagEnd, node.bodyEnd);
  // Git gives each its own lines, so one on a tag's line only counts in a text that has several.
  if (!/[\n\r]/.test(body)) return [];
  return Array.from(
    body.matchAll(/^(?:<{7}(?= |$)|={7}(?=[ \t]*$)|>{7}(?= |$))/gm),
    ({ 0: marker, index }) => {
      const start = node.tagEnd + index;
      return { start, end: start + marker.length, text: marker };
    },
  );
}
