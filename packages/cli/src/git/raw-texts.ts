// One side escapes every answer of a list, and the other adds an answer. The merge has both, and that one is raw.
import type { ReadOptions } from "@stache-backwards/core";
import {
  findAttribute,
  isEscaped,
  KEEP_STORED_TEXT,
  type Literal,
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

const ADVICE =
  "The merge has put these texts beside escaped ones, or in their place. Add the escape, unless they are meant to be raw.";

/** By path, the `escape` of each block that has one, be it only `escape=""`. */
function escapesIn(text: string, options: ReadOptions): Map<string, Literal> {
  if (!text.includes("escape")) return new Map();
  const { blocks } = parseFile(openSource(text), options, "syntax");
  return new Map(
    blocks.flatMap(({ path, tag }): [string, Literal][] => {
      const escape = findAttribute(tag.attributes, "escape");
      return escape ? [[spellPath(path!), escape.value]] : [];
    }),
  );
}

/** It updates each side that has added an escape to the merged data, and asks what `migrate` would warn of. */
export function warnOfRawTexts(
  base: TextFile,
  sides: TextFile[],
  merged: string,
  file: string,
  blockName: string,
): void {
  if (!merged.includes("escape") || sides.some(({ text }) => text === merged)) return;
  const options = { blockName, escapers: KEEP_STORED_TEXT };
  const old = escapesIn(base.text, options);
  const addsEscapes = ({ text }: TextFile): boolean =>
    [...escapesIn(text, options)].some(
      ([path, escape]) => isEscaped(escape) && !isEscaped(old.get(path)),
    );
  const escaping = sides.filter(addsEscapes);
  if (!escaping.length) return;

  const [result, settled] = [parseDocument(merged, options), escapesIn(merged, options)];
  const places = new Map<string, string>();
  for (const side of escaping) {
    const state = new DocumentState(openSource(side.text), options);
    new Document({ state: () => state }).update(result.toBlocks());
    for (const text of state.rawTexts([])) {
      const path = spellPath(text.path);
      // If the base had an escape there, a side has taken it away on purpose.
      if (settled.has(path) || isEscaped(old.get(path))) continue;
      places.set(path, describeRawText(file, { ...text, ...result.locate(text.path) }));
    }
  }
  if (places.size) report("warning", printable(`${[...places.values()].join("; ")}. ${ADVICE}`));
}
