import {
  type OutlineNode,
  printable,
  type Span,
  spellSegment,
} from "@stache-backwards/core/internal";
import {
  type DocumentSymbol,
  type FoldingRange,
  FoldingRangeKind,
  type SymbolInformation,
  SymbolKind,
} from "vscode-languageserver";
import type { OpenFile } from "./open-file.js";

const PREVIEW_LENGTH = 60;

const spanOf = ({ first, last }: OutlineNode): Span => ({ start: first.start, end: last.end });

export function findSymbols(file: OpenFile): DocumentSymbol[] {
  const { source, outline } = file.parsed;
  const toSymbol = (node: OutlineNode, isItem: boolean): DocumentSymbol => {
    const { key, first, style, children } = node;
    const preview = source.text.slice(
      first.textStart,
      Math.min(first.textEnd, first.textStart + PREVIEW_LENGTH),
    );
    const containerKind = style ? SymbolKind.Array : SymbolKind.Object;
    return {
      // Clients refuse a name that is empty or blank.
      name: printable(!isItem && String(key).trim() ? String(key) : spellSegment(key, true)),
      detail: children.size ? undefined : printable(preview.replace(/\s+/g, " ").trim()),
      kind: children.size ? containerKind : SymbolKind.Property,
      range: file.rangeOf(spanOf(node)),
      selectionRange: file.rangeOf({ start: first.start, end: first.tagEnd }),
      children: [...children.values()].map((child) => toSymbol(child, style !== undefined)),
    };
  };
  return [...outline.values()].map((node) => toSymbol(node, false));
}

/** For a client that takes no tree. */
export function flattenSymbols(
  symbols: DocumentSymbol[],
  uri: string,
  containerName?: string,
): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, containerName, location: { uri, range } },
    ...flattenSymbols(children, uri, name),
  ]);
}

export function findFolds(file: OpenFile): FoldingRange[] {
  const folds = new Map<string, FoldingRange>();
  const add = (span: Span, kind?: string): void => {
    const { start, end } = file.rangeOf(span);
    if (end.line > start.line)
      folds.set(`${start.line} ${end.line}`, { startLine: start.line, endLine: end.line, kind });
  };
  const addTree = (node: OutlineNode): void => {
    add(spanOf(node));
    node.children.forEach(addTree);
  };
  const { nodes, outline } = file.parsed;
  outline.forEach(addTree);
  for (const node of nodes) add(node, node.kind === "block" ? undefined : FoldingRangeKind.Comment);
  return [...folds.values()];
}
