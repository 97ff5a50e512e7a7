// From a comment as YAML, TOML or JSON has it to its text, and back. `# text` is just "text". Other
// programs read lines such as `## @param` or `#cloud-config`, so those keep their marker in the text.
import { unicodeEscape } from "@stache-backwards/core/internal";

export type Marker = "#" | "//";

/** A line that is written as it stands. `# #x` is one too, as without its first marker it would pass for `#x`. */
const HAS_MARKER: Record<Marker, RegExp> = {
  "#": /^(?:# )*#(?! \S)/,
  "//": /^(?:\/\/ )*\/\/(?:(?! \S)| \/\*)/,
};

/** To some readers, these end a line or are not allowed at all. */
const UNSAFE = /[^\P{Cc}\t\n]|[\u2028\u2029\ufeff\ufffe\uffff\p{Cs}]/gu;

/** First lines that tell a program what kind of file this is, or how to treat all of it. */
const FILE_DIRECTIVES = [
  // `#!/usr/bin/env tool`, `#:schema ./s.json` and `#%RAML 1.0`
  /^#[!:%]\S|^#! +\//,
  // `#cloud-config` and its kin
  /^#(?:[a-z]+(?:[-_][a-z]+)+|include)\s*$|^## *template: *jinja/,
  // `# yaml-language-server: $schema=…`, and the settings of editors
  /^# *(?:[\w-]+-language-server|\$schema|vim?|kate|SPDX-[\w-]+) *:|^# *code: *language=|-\*-.+-\*-/,
  // Prettier's pragmas, and a linter's switch for the whole file
  /^# *@(?:no)?(?:format|prettier)\s*$|^# *yamllint +(?:disable-file|disable(?:\s|$))/,
];

export function isFileDirective(line: string): boolean {
  return FILE_DIRECTIVES.some((pattern) => pattern.test(line));
}

function withMarker(line: string, marker: Marker): string {
  return (HAS_MARKER[marker].test(line) ? line : `${marker} ${line}`).trimEnd();
}

/** The text of comments that stand one under the other. */
export function toCommentText(written: string[]): string {
  const lines = written.map((comment, at) => {
    if (comment.startsWith("/*")) return fromBlock(comment);
    const line = comment.trimEnd();
    const marker = line.startsWith("#") ? "#" : "//";
    const text = line.slice(`${marker} `.length);
    // The whitespace at both ends of a comment in a .stache file is not part of its text.
    const isTrimmed = (at === 0 && !/^\S/.test(text)) || (at === written.length - 1 && !text);
    const opensBlock = marker === "//" && text.startsWith("/*");
    return isTrimmed || withMarker(text, marker) !== line || opensBlock ? line : text;
  });
  return lines.join("\n");
}

function fromBlock(comment: string): string {
  const text = /^\/\* (\S(?:.*\S)?) \*\/$/.exec(comment)?.[1];
  return text === undefined || text.startsWith("/") ? comment : text;
}

export function toCommentLines(text: string, marker: Marker): string[] {
  const lines = text.replace(UNSAFE, unicodeEscape).split("\n");
  const blockEnds = marker === "//" ? findBlockEnds(lines) : [];
  let blockEnd = -1;
  return lines.map((line, at) => {
    if (at > blockEnd) blockEnd = blockEnds[at] ?? -1;
    return at <= blockEnd ? line : withMarker(line, marker);
  });
}

/** For each line that opens a block comment, the line that closes it, if nothing follows it there. */
function findBlockEnds(lines: string[]): (number | undefined)[] {
  const ends = new Array<number | undefined>(lines.length);
  let endBelow: number | undefined;
  for (let at = lines.length - 1; at >= 0; at--) {
    const line = lines[at]!;
    const endFrom = (column: number): number | undefined => {
      const closing = line.indexOf("*/", column);
      if (closing < 0) return endBelow;
      return closing === line.length - "*/".length ? at : undefined;
    };
    if (line.startsWith("/*")) ends[at] = endFrom("/*".length);
    endBelow = endFrom(0);
  }
  return ends;
}
