import { StacheError } from "@stache-backwards/core";
import type { TextEdit } from "vscode-languageserver";
import { formatEdits } from "./authoring/format-edits.js";
import type { OpenFile } from "./open-file.js";

/** A file whose syntax is broken gets no edits. Its diagnostics say why. */
export function formatFile(file: OpenFile): TextEdit[] {
  const { source } = file.parsed;
  // The source stops at such a fault, and the rest of the file is not in it.
  if (file.faults.some(({ code }) => code === "ENCODING")) return [];
  try {
    const splices = formatEdits(source, file.options);
    const bom = { start: -source.bom.length, end: 0, text: "" };
    return [...(source.bom ? [bom] : []), ...splices].map((splice) => file.editOf(splice));
  } catch (error) {
    if (!(error instanceof StacheError)) throw error;
    return [];
  }
}
