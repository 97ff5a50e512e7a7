import { StacheError } from "@stache-backwards/core";
import { isMark, printable, spellPath } from "@stache-backwards/core/internal";
import {
  type Hover,
  LSPErrorCodes,
  MarkupKind,
  type Position,
  type Range,
  ResponseError,
  type WorkspaceEdit,
} from "vscode-languageserver";
import { addressPartAt, findKey, renameKey } from "./authoring/keys.js";
import type { OpenFile } from "./open-file.js";

/** Shows the numbers of an unnumbered address. */
export function hover(file: OpenFile, position: Position): Hover | null {
  const block = addressPartAt(file.parsed, file.offsetAt(position))?.block;
  if (!block?.written?.some(isMark)) return null;
  return {
    contents: { kind: MarkupKind.PlainText, value: printable(spellPath(block.path!)) },
    range: file.rangeOf({ start: block.start, end: block.tagEnd }),
  };
}

/** A refusal is for the author to read. */
function withRefusals<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof StacheError
      ? new ResponseError(LSPErrorCodes.RequestFailed, error.reason)
      : error;
  }
}

export function prepareRename(
  file: OpenFile,
  position: Position,
): { range: Range; placeholder: string } | null {
  const found = withRefusals(() => findKey(file.parsed, file.offsetAt(position)));
  return found ? { range: file.rangeOf(found), placeholder: found.key } : null;
}

export function rename(file: OpenFile, position: Position, name: string): WorkspaceEdit {
  const splices = withRefusals(() => renameKey(file.parsed, file.offsetAt(position), name));
  return { changes: { [file.document.uri]: splices.map((splice) => file.editOf(splice)) } };
}
