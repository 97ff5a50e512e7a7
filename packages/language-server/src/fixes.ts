import { type Fault, type ListStyle, type Path, StacheError } from "@stache-backwards/core";
import {
  type Block,
  describePath,
  quote,
  shorten,
  type Splice,
} from "@stache-backwards/core/internal";
import { renumber } from "@stache-backwards/stringify/internal";
import { type CodeAction, CodeActionKind, type Range, type TextEdit } from "vscode-languageserver";
import { shownFaults, toDiagnostic } from "./diagnostics.js";
import type { OpenFile } from "./open-file.js";

const MENDED_BY_RENUMBERING = new Set(["GAP", "DUPLICATE", "OUT_OF_ORDER"]);

export function findFixes(file: OpenFile, range: Range): CodeAction[] {
  const { document } = file;
  const [start, end] = [document.offsetAt(range.start), document.offsetAt(range.end)];
  const toAction = (title: string, edits: TextEdit[], fault?: Fault): CodeAction => ({
    title,
    kind: fault ? CodeActionKind.QuickFix : CodeActionKind.RefactorRewrite,
    diagnostics: fault && [toDiagnostic(file, fault)],
    edit: { changes: { [document.uri]: edits } },
  });

  const actions: CodeAction[] = [];
  const lists = new Set<string>();
  const offerForList = (list: Path | undefined, fault?: Fault): void => {
    const name = list && describePath(list);
    if (!name || lists.has(name)) return;
    lists.add(name);
    const [mend = [], respelling] = [undefined, "unnumbered" as const].map((style) =>
      renumberList(file, list, style),
    );
    const toEdits = (splices: Splice[]): TextEdit[] => splices.map((splice) => file.editOf(splice));
    if (fault && mend.length)
      actions.push(toAction(`Renumber ${name} in the order of the file`, toEdits(mend), fault));
    // Without a fault at the cursor, the action must not change what the list means.
    if (respelling?.length && (fault || !mend.length))
      actions.push(toAction(`Make ${name} unnumbered`, toEdits(respelling), fault));
  };

  for (const fault of shownFaults(file)) {
    const touches = ({ start: from, end: to }: Fault["range"]): boolean =>
      from.offset <= end && start <= to.offset;
    const { fix } = fault;
    if (!touches(fault.range) && !(fix && touches(fix.range))) continue;
    if (fix) {
      const fixRange = file.rangeOfFault(fix.range);
      const title = titleOf(document.getText(fixRange), fix.text);
      actions.push({
        ...toAction(title, [{ range: fixRange, newText: fix.text }], fault),
        isPreferred: true,
      });
    }
    if (MENDED_BY_RENUMBERING.has(fault.code))
      offerForList(
        numberedListAt(file, file.offsetAt(file.rangeOfFault(fault.range).start)),
        fault,
      );
  }
  offerForList(numberedListAt(file, file.offsetAt(range.start)));
  return actions;
}

function titleOf(old: string, text: string): string {
  if (!text) return `Remove ${quote(old)}`;
  return `${old ? "Change to" : "Add"} ${shorten(text.trim())}`;
}

/** The outermost numbered list in the address of the block at an offset. */
function numberedListAt({ parsed }: OpenFile, offset: number): Path | undefined {
  const block = parsed.nodes.find(
    (node): node is Block => node.kind === "block" && node.start <= offset && offset < node.end,
  );
  const depth = block?.written?.findIndex((segment) => typeof segment === "number") ?? -1;
  return depth < 0 ? undefined : block!.path!.slice(0, depth);
}

/** `undefined` if the file's syntax is broken, or the list cannot take that style. */
function renumberList(
  { parsed, options }: OpenFile,
  list: Path,
  lists: ListStyle | undefined,
): Splice[] | undefined {
  try {
    const { splices, left } = renumber(parsed.source, { ...options, lists }, list);
    return left.length ? undefined : splices;
  } catch (error) {
    if (!(error instanceof StacheError)) throw error;
    return undefined;
  }
}
