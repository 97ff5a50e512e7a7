import type { Path } from "@stache-backwards/core";
import { isContainer, spellPath, spellSegment } from "@stache-backwards/core/internal";
import { entriesOf, isDate } from "@stache-backwards/stringify/internal";
import { Document, type Node, Pair, Scalar, type ScalarTag, YAMLMap, YAMLSeq } from "yaml";
import { type Dataset, PORTABLE_DATE, spellDate } from "./dataset.js";

const DATE: ScalarTag = {
  tag: "tag:yaml.org,2002:timestamp",
  default: true,
  identify: isDate,
  // Text that matches gets quotes.
  test: PORTABLE_DATE,
  resolve: (text) => text,
  stringify: ({ value }) => spellDate(value as Date),
};

// Outside double quotes, readers disagree on these, or the library itself loses whitespace.
const NEEDS_DOUBLE_QUOTES = /^\s|[^\P{Cc}\n\t]|[\ufeff\u2028\u2029\p{Cs}]|\n[ \t]+(?:\n|$)|^<<$/u;

function toComment(text: string | undefined): string | undefined {
  return text ? text.replace(/^/gm, " ") : undefined;
}

function toScalar(value: unknown): Scalar {
  const scalar = new Scalar(value);
  if (typeof value === "string" && NEEDS_DOUBLE_QUOTES.test(value)) scalar.type = "QUOTE_DOUBLE";
  return scalar;
}

export function writeYaml({ data, comments, header, footer }: Dataset): string {
  const byPath = new Map<string, string>();
  const add = (path: Path, text: string): void => {
    const spelling = spellPath(path);
    byPath.set(spelling, byPath.has(spelling) ? `${byPath.get(spelling)}\n${text}` : text);
  };
  for (const { path, text } of comments) add(path, text);
  const takeComment = (spelling: string): string | undefined => {
    const text = byPath.get(spelling);
    byPath.delete(spelling);
    return toComment(text);
  };

  function toNode(value: unknown, spelling: string): Node {
    if (!isContainer(value)) return toScalar(value);
    const collection = Array.isArray(value) ? new YAMLSeq() : new YAMLMap();
    for (const [key, child] of entriesOf(value)) {
      const childSpelling = spelling + spellSegment(key, !spelling);
      const node = toNode(child, childSpelling);
      const first = typeof key === "number" ? node : toScalar(key);
      first.commentBefore = takeComment(childSpelling);
      (collection.items as unknown[]).push(first === node ? node : new Pair(first, node));
    }
    return collection;
  }

  // `compat` quotes text such as `On`, which a YAML 1.1 reader takes for a boolean.
  const document = new Document(null, { customTags: [DATE], compat: "yaml-1.1" });
  document.contents = toNode(data, "");
  document.commentBefore =
    toComment([header, ...byPath.values()].filter(Boolean).join("\n")) ?? null;
  document.comment = toComment(footer) ?? null;
  return document.toString({
    lineWidth: 0,
    blockQuote: "literal",
    doubleQuotedMinMultiLineLength: Infinity,
  });
}
