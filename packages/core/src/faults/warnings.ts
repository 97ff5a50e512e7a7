// What reads without an error, but is probably a slip.
import type { ParsedFile } from "../file/parse-file.js";
import { findConflicts } from "../syntax/conflicts.js";
import { isOnlyNotes } from "../syntax/no-blocks.js";
import type { Block, Node } from "../syntax/nodes.js";
import type { Source } from "../text/source.js";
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
function findMergeConflicts({ text }: Source, nodes: Node[], faults: FaultList): void {
  const blocks = nodes.filter((node) => node.kind === "block");
  // Git gives each marker its own line, so one on a tag's line only counts in a text that has several.
  const bodies = blocks
    .map(({ tagEnd, bodyEnd }) => ({ start: tagEnd, text: text.slice(tagEnd, bodyEnd) }))
    .filter((body) => /[\n\r]/.test(body.text));
  // Only the bodies, each at its own offset, with line breaks in place of all else.
  let masked = "";
  for (const body of bodies) masked += "\n".repeat(body.start - masked.length) + body.text;
  for (const { start, size } of findConflicts(masked)) {
    const reason =
      "Git left a merge conflict in this text. Keep one side, and remove the three markers.";
    faults.addWarning("MERGE_CONFLICT", reason, { start, end: start + size });
  }
}
