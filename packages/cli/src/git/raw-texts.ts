// One side escapes every answer of a list, and the other adds an answer. The merge has both, and that one is raw.
import type { ReadOptions } from "@stache-backwards/core";
import {
  findAttribute,
  KEEP_STORED_TEXT,
  openSource,
  parseFile,
  printable,
  spellPath,
} from "@stache-backwards/core/internal";
import { parseDocument } from "@stache-backwards/stringify";
import { Document, DocumentState } from "@stache-backwards/stringify/internal";
import { report } from "../io/terminal.js";
import type { TextFile } from "../io/text-file.js";
import { describeRawText } from "../script/escapes.js";
import { stockOf } from "../script/stock.js";

const escapedTagsIn = ({ text }: TextFile): string[] =>
  text.match(/\{{4}[^{}]*\sescape\s*=/g) ?? [];

function addsEscapes(base: TextFile, side: TextFile): boolean {
  const isOld = stockOf(escapedTagsIn(base));
  return !escapedTagsIn(side).every(isOld);
}

/** The paths of the blocks that have an `escape`, or say with `escape=""` that they need none. */
function settledIn(text: string, options: ReadOptions): Set<string> {
  const { blocks } = parseFile(openSource(text), options, "syntax");
  const settled = blocks.filter(({ tag }) => findAttribute(tag.attributes, "escape"));
  return new Set(settled.map(({ path }) => spellPath(path!)));
}

/** It updates each side that has added an escape to the merged data, and asks what `migrate` would warn of. */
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
    if (!addsEscapes(base, side) || side.text === merged) continue;
    const result = parseDocument(merged, options);
    const state = new DocumentState(openSource(side.text), options);
    new Document({ state: () => state }).update(result.toBlocks());
    for (const text of state.rawTexts([]))
      places.set(
        spellPath(text.path),
        describeRawText(file, { ...text, ...result.locate(text.path) }),
      );
  }
  for (const path of places.size ? settledIn(merged, options) : []) places.delete(path);
  if (!places.size) return;
  const advice =
    "The other side has escaped such texts meanwhile. Add the escape, unless they are meant to be raw.";
  report("warning", printable(`${[...places.values()].join("; ")}. ${advice}`));
}
