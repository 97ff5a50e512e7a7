import type { Path } from "@stache-backwards/core";
import { isContainer, isDate, unicodeEscape } from "@stache-backwards/core/internal";
import { entriesOf } from "@stache-backwards/stringify/internal";
import { Document, type Node, Pair, Scalar, type ScalarTag, YAMLMap, YAMLSeq } from "yaml";
import {
  type Comment,
  CommentIndex,
  commentLines,
  liftFromInside,
  lineEnding,
  linesUnder,
  withTop,
} from "../shared/comments.js";
import type { Dataset } from "../shared/dataset.js";
import { PORTABLE_DATE, spellDate } from "../shared/dates.js";
import { mayNotBeText } from "./version-1.1.js";

/** A scalar whose spelling we choose. */
class Spelt {
  constructor(readonly text: string) {}
}

const SPELT: ScalarTag = {
  tag: "tag:yaml.org,2002:timestamp",
  default: true,
  identify: (value) => value instanceof Spelt,
  // Text that matches gets quotes.
  test: PORTABLE_DATE,
  resolve: (text) => text,
  stringify: ({ value }) => (value as Spelt).text,
};

/** What YAML 1.1 readers refuse, or take for a line break, unless it is escaped. */
const UNSAFE_CHARACTERS = /[^\P{Cc}\n\t]|[\u2028\u2029\ufeff\ufffe\uffff\p{Cs}]/gu;
/** Whitespace that is only safe in double quotes: at the start, on a blank line, or a tab in a single line. */
const FRAGILE_SPACE = /^\s|\n[ \t]+(?:\n|$)|^[^\n]*\t[^\n]*$/;

export function spellYamlNumber(value: number): string {
  if (!Number.isFinite(value))
    return String(value).replace("NaN", ".nan").replace("Infinity", ".inf");
  // In YAML 1.1, a number with an exponent needs a point.
  return Object.is(value, -0) ? "-0.0" : String(value).replace(/^(-?\d+)e/, "$1.0e");
}

function toScalar(value: unknown): Scalar {
  if (isDate(value)) return new Scalar(new Spelt(spellDate(value)));
  if (typeof value === "number") return new Scalar(new Spelt(spellYamlNumber(value)));
  // An empty one. As a collection, it could have no comment on its line.
  if (isContainer(value)) return new Scalar(new Spelt(Array.isArray(value) ? "[]" : "{}"));
  if (typeof value !== "string") return new Scalar(value);
  const needsQuotes =
    value.search(UNSAFE_CHARACTERS) >= 0 || FRAGILE_SPACE.test(value) || mayNotBeText(value);
  return new Scalar(
    needsQuotes
      ? new Spelt(JSON.stringify(value).replace(UNSAFE_CHARACTERS, unicodeEscape))
      : value,
  );
}

function toKey(key: string): Scalar {
  // Ruby takes even "<<" in quotes for the merge key, so it needs the tag.
  return key === "<<" ? new Scalar(new Spelt('!!str "<<"')) : toScalar(key);
}

// The library cannot indent a comment further than the key below it. So it gets a numbered stand-in,
// and we write the lines. After a key that is too long for `key:`, the stand-in follows a lone colon.
const STAND_IN_ABOVE = /^([ :-]*)#\0above(\d+)\n/gm;
const STAND_IN_ON_LINE = / #\0line(\d+)$/gm;

const toText = (lines: string[]): string => lines.map((line) => `${line}\n`).join("");

export function writeYaml({ data, comments }: Dataset): string {
  const index = new CommentIndex(data, comments);
  const standIns: ((indent: string) => string[])[] = [];
  const endings: string[] = [];
  /** The comments under the last value, which wait for what comes next. */
  let waiting: string[] = [];
  let keepsLineBreaks = false;

  /** Returns the lines between the last value and the next, whose comments these are. */
  function linesBefore(own: Comment[], isFirst: boolean): (indent: string) => string[] {
    // After a text that keeps its last line breaks, a blank line would be one more of them.
    const under = waiting;
    const skipsBlank = isFirst || (under.length ? under.at(-1) === "" : keepsLineBreaks);
    [waiting, keepsLineBreaks] = [[], false];
    return (indent) => {
      const lines = commentLines(own, "#", indent);
      return [...under, ...lines.slice(skipsBlank && lines[0] === "" ? 1 : 0)];
    };
  }

  /** The first key of an item shares the line of its dash, so its comments go above that. */
  function takeForItem(value: unknown, path: Path): Comment[] {
    const [first] = isContainer(value) ? entriesOf(value) : [];
    const own = index.take(path);
    if (!first) return own;
    const [key, child] = first;
    const firstPath = [...path, key];
    const ofFirst = Array.isArray(value) ? takeForItem(child, firstPath) : index.take(firstPath);
    return [...own, ...ofFirst.map(liftFromInside)];
  }

  function toNode(value: unknown, path: Path, isLastInside: boolean): Node {
    const children = isContainer(value) ? entriesOf(value) : [];
    if (!children.length) {
      const indent = "  ".repeat(Math.max(path.length - 1, 0));
      const under = index.takeUnder(path);
      keepsLineBreaks = typeof value === "string" && value.endsWith("\n\n");
      // Such a text ends in a blank line, so only an indent can tie a comment to it. Two spaces would be text.
      waiting =
        keepsLineBreaks && !isLastInside
          ? commentLines(under, "#", `${indent} `)
          : linesUnder(under, value, indent, isLastInside);
      const [scalar, ending] = [toScalar(value), lineEnding(index.takeOnLine(path), "#")];
      if (ending) scalar.comment = `\0line${endings.push(ending) - 1}`;
      return scalar;
    }
    const collection = Array.isArray(value) ? new YAMLSeq() : new YAMLMap();
    children.forEach(([key, child], at) => {
      const childPath = [...path, key];
      const own = typeof key === "number" ? takeForItem(child, childPath) : index.take(childPath);
      const lines = own.length || waiting.length ? linesBefore(own, at === 0) : undefined;
      const node = toNode(child, childPath, path.length > 0 && at === children.length - 1);
      const first = typeof key === "number" ? node : toKey(key);
      if (lines) first.commentBefore = `\0above${standIns.push(lines) - 1}`;
      (collection.items as unknown[]).push(first === node ? node : new Pair(first, node));
    });
    return collection;
  }

  const [top, header] = [index.takeTop(), commentLines(index.take([]), "#")];
  // `compat` quotes text such as `On`, which a YAML 1.1 reader takes for a boolean.
  const document = new Document(null, { customTags: [SPELT], compat: "yaml-1.1" });
  document.contents = toNode(data, [], false);
  const text = document
    .toString({ lineWidth: 0, blockQuote: "literal", doubleQuotedMinMultiLineLength: Infinity })
    .replace(STAND_IN_ON_LINE, (_, at: string) => endings[Number(at)]!)
    .replace(STAND_IN_ABOVE, (_, lead: string, at: string) => {
      const lines = standIns[Number(at)]!(" ".repeat(lead.length));
      return toText(lead.trim() ? [lead.trimEnd(), ...lines] : lines);
    });
  const body = text === "{}\n" && comments.length ? "" : text;
  const rest = index.takeRest();
  const footer = linesBefore(rest, !body)("");
  const end = toText(footer.at(-1) === "" ? footer.slice(0, -1) : footer);
  return withTop(top, toText(header).trimStart() + body + end);
}
