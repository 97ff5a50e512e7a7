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
  const lineOf = ({ first }: OutlineNode): number => file.rangeOf(first).start.line;
  const startsWithItem = (node: OutlineNode): boolean => {
    const [child] = node.children.values();
    if (!child || lineOf(child) !== lineOf(node)) return false;
    const { start, end } = file.rangeOf(spanOf(child));
    return (node.style !== undefined && end.line > start.line) || startsWithItem(child);
  };
  const addTree = (node: OutlineNode, isItem: boolean): void => {
    // A list has no line of its own, and an editor keeps only the outermost fold of a line.
    if (isItem || !startsWithItem(node)) add(spanOf(node));
    for (const child of node.children.values()) addTree(child, node.style !== undefined);
  };
  const { nodes, outline } = file.parsed;
  for (const node of outline.values()) addTree(node, false);
  for (const node of nodes) add(node, node.kind === "block" ? undefined : FoldingRangeKind.Comment);
  return [...folds.values()];
}
