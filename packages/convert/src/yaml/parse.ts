// From a YAML text to the library's nodes, or to an error that names the cause.
import type { StacheError } from "@stache-backwards/core";
import { checkDepth, quote, type Source, type Span } from "@stache-backwards/core/internal";
import { CST, type Document, Lexer, parseDocument, type Tags, visit, type YAMLError } from "yaml";
import { syntaxError } from "../shared/syntax-error.js";
import type { Warnings } from "../shared/warnings.js";

/** Under `%YAML 1.1` the library would make these into classes of its own, and roll 30 February over. */
const UNWANTED_TAGS = /:(?:timestamp|omap|pairs|set|binary)$/;

export function parseYaml(source: Source, warnings: Warnings): Document.Parsed {
  const document = parseDocument(source.text, {
    intAsBigInt: true,
    // The library's own check for repeated keys is quadratic.
    uniqueKeys: false,
    prettyErrors: false,
    resolveKnownTags: false,
    keepSourceTokens: true,
    customTags: (tags: Tags) =>
      tags.filter((tag) => typeof tag === "string" || !UNWANTED_TAGS.test(tag.tag)),
  });
  const [error] = document.errors;
  if (error) throw explain(error, document, source);
  for (const warning of document.warnings)
    warnings.warn(describeWarning(warning, source), warning.pos[0]);
  return document;
}

function describeWarning({ code, message, pos }: YAMLError, source: Source): string {
  if (code !== "TAG_RESOLVE_FAILED") return `${message.slice(0, 200)}.`;
  return `The tag ${quote(source.slice(...pos))} is left out, and its value is read as plain text, a list or a map. Check that value.`;
}

function explain(
  { code, message, pos: [offset] }: YAMLError,
  document: Document.Parsed,
  source: Source,
): StacheError {
  if (code === "RESOURCE_EXHAUSTION")
    checkDepth(Infinity, "The YAML", (limit) => source.place(limit, offset));
  if (code === "MULTIPLE_DOCS")
    return source.error(
      "BAD_VALUE",
      "A second YAML document starts here. Give each its own file.",
      offset,
    );
  if (code === "MISSING_CHAR" && goesOnUnindented(document, source.text, offset)) {
    const nextLine = offset + source.text.slice(offset).search(/\S/);
    return source.error(
      "BAD_VALUE",
      "This line goes on with the quoted value above, so YAML needs it to stand further in than its key. Indent it.",
      nextLine,
    );
  }
  // The library reports a tab in brackets at the end of the line above, or where the brackets close.
  const lineStart = source.text.lastIndexOf("\n", offset - 1) + 1;
  const tab = /^(?:[^\n]*\n(?: *\n)*)?? *(?=\t)/.exec(source.text.slice(lineStart, offset + 400));
  if (tab && (code === "BAD_INDENT" || code === "TAB_AS_INDENT"))
    return source.error(
      "BAD_VALUE",
      "This line is indented with a tab, which YAML does not allow. Use spaces.",
      lineStart + tab[0].length,
    );
  return syntaxError(source, "YAML", message, offset);
}

/** Whether a quoted value stops at `offset`, and the next quote of its kind ends a line. */
function goesOnUnindented(document: Document.Parsed, text: string, offset: number): boolean {
  let mark: string | undefined;
  visit(document, {
    Scalar(_, { type, range }) {
      if (type?.startsWith("QUOTE") && range![1] === offset) mark = text[range![0]];
    },
  });
  if (!mark) return false;
  const inside = mark === '"' ? /\\[^]|"/g : /''|'/g;
  inside.lastIndex = offset;
  let match = inside.exec(text);
  while (match && match[0] !== mark) match = inside.exec(text);
  return (
    match !== null && /^[ \t]*(?:#|\n|$)/.test(text.slice(inside.lastIndex, inside.lastIndex + 80))
  );
}

export function findYamlComments(text: string): Span[] {
  const comments: Span[] = [];
  let start = 0;
  let isScalar = false;
  for (const token of text.includes("#") ? new Lexer().lex(text) : []) {
    // These marks are the lexer's own, and take no room in the text.
    const isMark: boolean = !isScalar && [CST.SCALAR, CST.DOCUMENT, CST.FLOW_END].includes(token);
    if (!isScalar && token.startsWith("#")) comments.push({ start, end: start + token.length });
    if (!isMark) start += token.length;
    isScalar = isMark && token === CST.SCALAR;
  }
  return comments;
}
