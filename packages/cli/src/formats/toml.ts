import type { Path } from "@stache-backwards/core";
import {
  checkDepth,
  describePath,
  isContainer,
  setOwn,
  type Source,
} from "@stache-backwards/core/internal";
import { entriesOf } from "@stache-backwards/stringify/internal";
import { parse, TomlDate, TomlError } from "smol-toml";
import { count } from "../io/terminal.js";
import { type Dataset, readDate, rememberSpelling, type Warner, warnIfRounded } from "./dataset.js";
import { syntaxError } from "./syntax-error.js";

// Past our own limit, so that ours is the one that a file meets, and low enough for the stack.
const PARSER_DEPTH = 1000;

export function readToml(source: Source, warner: Warner): Dataset {
  let data: unknown;
  try {
    data = parse(source.text, { integersAsBigInt: "asNeeded", maxDepth: PARSER_DEPTH });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.split("\n")[0]!.replace("Invalid TOML document: ", "");
    const offset = source.text
      .split("\n", error.line - 1)
      .reduce((sum, line) => sum + line.length + 1, error.column - 1);
    checkDepth(nestingAt(source.text, offset), "The TOML", (limit) => source.place(limit, offset));
    throw syntaxError(source, "TOML", cause, offset);
  }
  reportLosses(source, warner);
  return { data: settleDates(data, [], warner), comments: [] };
}

/** How many brackets are open at an offset. */
function nestingAt(text: string, offset: number): number {
  let depth = 0;
  for (const { token } of tokensOf(text.slice(0, offset))) {
    if (token === "[" || token === "{") depth++;
    if (token === "]" || token === "}") depth--;
  }
  return depth;
}

/** The comments, words and brackets that lie between the strings. */
function* tokensOf(text: string): Generator<{ token: string; index: number }> {
  const tokens = /"""|'''|["']|#[^\n]*|[\w.:+-]+|[[\]{}]/g;
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const { 0: token, index } = match;
    if (/^["']/.test(token)) tokens.lastIndex = skipString(text, index, token);
    else yield { token, index };
  }
}

function settleDates(value: unknown, path: Path, warner: Warner): unknown {
  checkDepth(path.length, "The TOML");
  if (value instanceof TomlDate) {
    const text = value.toISOString().replace(".000", "");
    if (value.isDate() || !value.isLocal()) return rememberSpelling(readDate(text), text);
    warner.warn(`${describePath(path)} is a time without an offset, and becomes text.`);
    return text;
  }
  if (isContainer(value)) {
    for (const [key, child] of entriesOf(value))
      setOwn(value, key, settleDates(child, [...path, key], warner));
  }
  return value;
}

/** The parser drops comments and digits, and rolls 30 February over, without a word. So look at what lies between the strings. */
function reportLosses(source: Source, warner: Warner): void {
  const { text } = source;
  const comments: number[] = [];
  for (const { token, index } of tokensOf(text)) {
    const end = index + token.length;
    if (token[0] === "#") comments.push(index);
    else if (/^[ \t]*[=.]/.test(text.slice(end, end + 64))) continue;
    else if (/:\d\d\.\d{3}\d*?[1-9]/.test(token))
      warner.warn("This time is cut to milliseconds. Quote it to keep every digit.", index);
    else if (/^\d{4}-\d\d-\d\d/.test(token)) checkDay(token.slice(0, 10), source, index);
    else if (/^[+-]?[\d_]+[.e]/i.test(token))
      warnIfRounded(token.replaceAll("_", ""), index, warner);
  }
  if (comments.length)
    warner.warn(
      `TOML comments are not converted: ${count(comments.length, "comment")} left out.`,
      comments[0],
    );
}

function checkDay(day: string, source: Source, offset: number): void {
  try {
    readDate(day);
  } catch (error) {
    throw source.place(error, offset);
  }
}

function skipString(text: string, start: number, mark: string): number {
  let at = start + mark.length;
  while (at < text.length && !text.startsWith(mark, at))
    at += text[at] === "\\" && mark[0] === '"' ? 2 : 1;
  // A multi-line string may end in quotes of its own.
  while (mark.length === 3 && text[at + 3] === mark[0]) at++;
  return at + mark.length;
}
