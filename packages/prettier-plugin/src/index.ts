// Only types come from Prettier: importing it would break `prettier/standalone` bundles.
import type { Doc, Parser, Printer, SupportLanguage } from "prettier";
import { formatBody } from "./bodies.js";
import { options, type StacheOptions } from "./options.js";
import { type Node, parse } from "./parse.js";
import { hasIgnorePragma, hasPragma, insertPragma } from "./pragma.js";

/** Tells Prettier which files are ours. */
export const languages: SupportLanguage[] = [
  { name: "Stache", parsers: ["stache"], extensions: [".stache"], vscodeLanguageIds: ["stache"] },
];

/** The parser `stache`. */
export const parsers: Record<"stache", Parser> = {
  stache: {
    astFormat: "stache",
    parse,
    hasPragma,
    hasIgnorePragma,
    locStart: (node: Node) => node.start,
    locEnd: (node: Node) => node.end,
  },
};

/** Prettier's `hardline`, which trims the line that it ends. */
const HARDLINE: Doc = [{ type: "line", hard: true }, { type: "break-parent" }];

/** In a list or a quote, Markdown indents each line of a fence, and would leave that on the empty ones. */
function withBareEmptyLines(text: string): Doc {
  return text.split(/(?<=\n)\n/).flatMap((piece, at) => (at ? [HARDLINE, piece] : [piece]));
}

const printer: Printer<Node> = {
  // Plain strings, because `hardline` would trim the spaces at the end of a body's lines.
  print(path, { cursorOffset, parentParser }, print) {
    const { text, parts = [] } = path.node;
    if (text !== undefined) return text;
    // Prettier measures the width of every string but the last, which takes far longer than formatting.
    const tracksCursor = typeof cursorOffset === "number" && cursorOffset >= 0;
    if (tracksCursor) return path.map(print, "parts" as never);
    const whole = parts.map((part) => part.text).join("");
    return parentParser ? withBareEmptyLines(whole) : whole;
  },
  // The parts take their new text, and are then printed as always.
  embed(path, options) {
    const parts = (path.node as Node).parts?.filter(({ body }) => body);
    if (!parts?.length) return null;
    return async (textToDoc) => {
      for (const part of parts) {
        const text = await formatBody(part.body!, textToDoc, options as StacheOptions);
        if (text !== undefined) part.text = part.body!.print(text);
      }
      return undefined;
    };
  },
  insertPragma,
  getVisitorKeys: (node) => (node.parts ? ["parts"] : []),
  // --debug-check compares the trees of the input and the output, whose offsets differ.
  massageAstNode(_original, copy: Partial<Node>) {
    delete copy.start;
    delete copy.end;
    if (copy.body) delete copy.text;
    delete copy.body;
  },
};

/** Prints the canonical text, as `format` does. */
export const printers: Record<"stache", Printer> = { stache: printer };

export { options };

/** The plugin, for the `plugins` setting of Prettier. */
const plugin = { languages, options, parsers, printers };

export default plugin;
