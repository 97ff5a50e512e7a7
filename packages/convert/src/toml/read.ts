import type { Path } from "@stache-backwards/core";
import {
  checkDepth,
  type Container,
  describePath,
  setOwn,
  type Source,
  type Splice,
  valuesStartingAt,
} from "@stache-backwards/core/internal";
import { getInside, orderKeys } from "@stache-backwards/stringify/internal";
import { parse, TomlDate, TomlError } from "smol-toml";
import { attachComments, type Member } from "../shared/attach-comments.js";
import type { Comment } from "../shared/comments.js";
import type { Context, Dataset } from "../shared/dataset.js";
import { readDate } from "../shared/dates.js";
import { syntaxError } from "../shared/syntax-error.js";
import type { Warnings } from "../shared/warnings.js";
import { skipTomlString, TomlLayout } from "./layout.js";

// Past our own limit, so that ours is the one that a file meets, and low enough for the stack.
const PARSER_DEPTH = 1000;

export function readToml(source: Source, { warnings }: Context): Dataset {
  const data = parseToml(source);
  const { members, comments, words } = new TomlLayout(source);
  orderKeys(
    data,
    members.map(({ path }) => path),
  );

  for (const word of words) {
    const { path, text, start } = word;
    const value = getInside(data, path);
    if (typeof value === "number" || typeof value === "bigint")
      warnings.checkNumber(text, value, start);
    if (value instanceof TomlDate)
      setOwn(
        getInside(data, path.slice(0, -1)) as Container,
        path.at(-1)!,
        settleDate(value, word, source, warnings),
      );
  }
  const attached = attachComments(source.text, members, comments);
  return { data, comments: shareLines(attached, members, data) };
}

/**
 * One line can start several values: `a.x = 1` starts `a` and `x`, and the first `[[l]]` a list and
 * its item. If it has a comment on it, the one above it is about the outermost of them.
 */
function shareLines(comments: Comment[], members: Member[], data: Container): Comment[] {
  const commented = new Set(
    comments.flatMap(({ path, place }) => (place === "line" ? [path] : [])),
  );
  if (!commented.size) return comments;
  const started = new Set<unknown>();
  const outermost = new Map<Path | undefined, Path>();
  for (const { path } of members) {
    const [first] = valuesStartingAt(path, data, started);
    if (first && commented.has(path)) outermost.set(path, first.path);
  }
  return comments.map((comment) => {
    const isAbove = comment.place === "above" || comment.place === "apart";
    return isAbove && outermost.has(comment.path)
      ? { ...comment, path: outermost.get(comment.path) }
      : comment;
  });
}

function parseToml(source: Source): Container {
  try {
    return parse(source.text, { integersAsBigInt: "asNeeded", maxDepth: PARSER_DEPTH });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.split("\n")[0]!.replace("Invalid TOML document: ", "");
    const offset = source.text
      .split("\n", error.line - 1)
      .reduce((sum, line) => sum + line.length + 1, error.column - 1);
    checkDepth(nestingAt(source.text, offset), "The TOML", (limit) => source.place(limit, offset));
    throw syntaxError(source, "TOML", cause, offset);
  }
}

/** How many brackets are open at an offset. */
function nestingAt(text: string, offset: number): number {
  const tokens = /["'[\]{}]|#.*/g;
  let depth = 0;
  for (let match = tokens.exec(text); match && match.index < offset; match = tokens.exec(text)) {
    if (/^["']/.test(match[0])) tokens.lastIndex = skipTomlString(text, match.index);
    else if (/^[[{]/.test(match[0])) depth++;
    else if (/^[\]}]/.test(match[0])) depth--;
  }
  return depth;
}

/** The parser drops digits, and rolls 30 February over, without a word. */
function settleDate(
  value: TomlDate,
  { path, text, start }: Splice & { path: Path },
  source: Source,
  warnings: Warnings,
): Date | string {
  try {
    if (!value.isTime()) readDate(text.slice(0, "2024-02-30".length));
  } catch (error) {
    throw source.place(error, start);
  }
  if (value.isLocal() && !value.isDate()) {
    warnings.warn(`${describePath(path)} is a time without an offset, and becomes text.`, start);
    return text;
  }
  if (/\.\d{3}\d*?[1-9]/.test(text))
    warnings.warn("This time is cut to milliseconds. Quote it to keep every digit.", start);
  return readDate(value.toISOString().replace(".000", ""));
}
