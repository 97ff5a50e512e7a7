import {
  type CompletionItem,
  CompletionItemKind,
  InsertTextFormat,
  type CompletionParams,
} from "vscode-languageserver";
import { completeAt, type Completion } from "./authoring/complete.js";
import type { OpenFile } from "./open-file.js";

const KINDS: Record<Completion["kind"], CompletionItemKind> = {
  item: CompletionItemKind.Snippet,
  block: CompletionItemKind.Snippet,
  attribute: CompletionItemKind.Property,
  value: CompletionItemKind.EnumMember,
  path: CompletionItemKind.Reference,
};

/** A key of the author's must stay text, whatever it would mean in a snippet. */
function toSnippet(pieces: string[]): string {
  return pieces
    .map((piece, index) => (index ? `\${${index}}` : "") + piece.replace(/[$\\]/g, "\\$&"))
    .join("");
}

export function complete(
  file: OpenFile,
  { position, context }: CompletionParams,
  takesSnippets: boolean,
): CompletionItem[] {
  const { source } = file.parsed;
  const offset = file.offsetAt(position);
  // A space or a quote asks for an attribute. Between blocks, it is only the author typing.
  const wantsBlocks = (context?.triggerCharacter ?? "{") === "{";
  const completions = completeAt(file.parsed, offset, file.options).filter(
    ({ kind }) => wantsBlocks || (kind !== "item" && kind !== "block"),
  );
  return completions.map(({ kind, label, pieces, start, end }, index) => {
    const isSnippet = takesSnippets && pieces.length > 1;
    const braces = /^\W*/.exec(source.text.slice(start, offset))![0];
    return {
      label,
      kind: KINDS[kind],
      sortText: String(index).padStart(6, "0"),
      // Clients filter by what was typed, which for a whole block can start with braces.
      filterText:
        kind === "item" || kind === "block" ? braces + label.replace(/^\W*/, "") : undefined,
      insertTextFormat: isSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
      // Our Neovim plugin has no snippets, and finds the places to type between these.
      data: !takesSnippets && pieces.length > 1 ? { pieces } : undefined,
      textEdit: file.editOf({
        start,
        end,
        text: isSnippet ? toSnippet(pieces) : pieces.join(""),
      }),
    };
  });
}
