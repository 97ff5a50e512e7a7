// One side escapes every answer of a list, and the other adds an answer. The merge has both, and that one is raw.
import {
  KEEP_STORED_TEXT,
  openSource,
  printable,
  spellPath,
} from "@stache-backwards/core/internal";
import { parseDocument } from "@stache-backwards/stringify";
import { Document, DocumentState } from "@stache-backwards/stringify/internal";
import { report } from "../io/terminal.js";
import type { TextFile } from "../io/text-file.js";
import { describeRawText } from "../script/escapes.js";

const countEscapes = ({ text }: TextFile): number => text.match(/\sescape\s*=/g)?.length ?? 0;

/** For each side that has added escapes, it sees the rest of a clean merge as a migration of that side. */
export function warnOfRawTexts(
  base: TextFile,
  sides: TextFile[],
  merged: string,
  file: string,
  blockName: string,
): void {
  const options = { blockName, escapers: KEEP_STORED_TEXT };
  const places = new Map<string, string>();
  for (const side of sides) {
    if (countEscapes(side) <= countEscapes(base) || side.text === merged) continue;
    const result = parseDocument(merged, options);
    const state = new DocumentState(openSource(side.text), options);
    new Document({ state: () => state }).update(result.toBlocks());
    for (const text of state.rawTexts([]))
      places.set(
        spellPath(text.path),
        describeRawText(file, { ...text, ...result.locate(text.path) }),
      );
  }
  if (!places.size) return;
  const advice =
    "The other side has escaped such texts meanwhile. Add the escape, unless they are meant to be raw.";
  report("warning", printable(`${[...places.values()].join("; ")}. ${advice}`));
}
