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
  let blockEnd = -1;
  return lines.map((line, at) => {
    if (marker === "//" && at > blockEnd) blockEnd = endOfBlock(lines, at);
    return at <= blockEnd ? line : withMarker(line, marker);
  });
}

/** The last line of the block comment that starts with this line, or -1 if those lines are not just one such comment. */
function endOfBlock(lines: string[], start: number): number {
  if (!lines[start]!.startsWith("/*")) return -1;
  for (let at = start; at < lines.length; at++) {
    const closing = lines[at]!.indexOf("*/", at === start ? "/*".length : 0);
    if (closing >= 0) return closing === lines[at]!.length - "*/".length ? at : -1;
  }
  return -1;
}
