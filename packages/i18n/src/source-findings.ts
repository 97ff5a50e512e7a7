// What is wrong in the source itself, whatever its translations say.
import type { Path, ReadOptions } from "@stache-backwards/core";
import { count, findBadTemplates, inspect, spellPath } from "@stache-backwards/core/internal";
import type { Runtime } from "./messages/runtime.js";
import type { SourceFile } from "./source.js";

export interface SourceFinding {
  line: number;
  path: Path;
  code: "BAD_TEMPLATE" | "UNCHECKED";
  reason: string;
}

/** The same as `stache check` finds, at the same lines. */
export function findBrokenTexts(
  { texts: { document } }: SourceFile,
  runtime: Runtime,
  options: ReadOptions,
): SourceFinding[] {
  const parsed = inspect(String(document), options);
  findBadTemplates(parsed, runtime.checkFor);
  return parsed.faults.inFileOrder().flatMap(({ code, line, path = [], reason }) => {
    if (code !== "BAD_TEMPLATE") return [];
    // The reason for a text in a JSON block starts with its path already.
    const named = document.getBlock(path) ? `${spellPath(path)}: ${reason}` : reason;
    return { line, path, code, reason: named };
  });
}

export function findFoldedTexts({ texts, folded }: SourceFile): SourceFinding[] {
  return folded.map(({ path: own, texts: inner }) => {
    const path = texts.at(own);
    const first = JSON.stringify(spellPath(texts.at(inner[0]!)));
    const reason = `${spellPath(path)} is a JSON block with ${count(inner.length, "text")}, which no translation is checked or exported for. Unfold it in a migration, with doc.set(${first}, block(doc.get(${first}))), or mark it data-translate="no".`;
    return { line: texts.document.locate(path)!.line, path, code: "UNCHECKED", reason };
  });
}
