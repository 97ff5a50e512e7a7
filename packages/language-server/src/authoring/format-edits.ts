import type { Source, Splice } from "@stache-backwards/core/internal";
import type { FormatOptions } from "@stache-backwards/stringify";
import { formatParts } from "@stache-backwards/stringify/internal";

/** The edits that turn a source into what `format` gives, each about as small as its change. */
export function formatEdits(source: Source, options: FormatOptions): Splice[] {
  const { text } = source;
  const parts = formatParts(source, options);
  return (parts.length ? parts : [{ start: 0, end: text.length, text: "" }]).flatMap((splice) =>
    narrow(text, splice),
  );
}

const linesOf = (text: string): string[] => text.split(/(?<=\n|\r(?!\n))/);

/** Leaves out the lines that stay, by pairing them from both ends, and then the characters. */
function narrow(source: string, { start, end, text }: Splice): Splice[] {
  const old = source.slice(start, end);
  if (old === text) return [];
  const [before, after] = [linesOf(old), linesOf(text)];
  const pairs = Math.min(before.length, after.length) - 1;
  // The lines that have no partner go with the first one that differs in more than its end.
  const differing = before.findIndex(
    (line, index) => index >= pairs || (index > 0 && line.trimEnd() !== after[index]!.trimEnd()),
  );
  const [oldLines, newLines] = [before, after].map((lines) => {
    const extra = lines.length - pairs;
    return lines.toSpliced(differing, extra, lines.slice(differing, differing + extra).join(""));
  });

  let lineStart = start;
  return oldLines!.flatMap((line, index) => {
    lineStart += line.length;
    return line === newLines![index] ? [] : trim(line, newLines![index]!, lineStart - line.length);
  });
}

/** An editor has no place inside a CRLF or a surrogate pair. */
function splitsPair(text: string, at: number): boolean {
  return at > 0 && /^(?:\r\n|[\ud800-\udbff][\udc00-\udfff])$/.test(text.slice(at - 1, at + 1));
}

function trim(old: string, text: string, offset: number): Splice {
  const most = Math.min(old.length, text.length);
  let same = 0;
  while (same < most && old[same] === text[same]) same++;
  if (splitsPair(old, same)) same--;
  let sameAtEnd = 0;
  while (same + sameAtEnd < most && old.at(-sameAtEnd - 1) === text.at(-sameAtEnd - 1)) sameAtEnd++;
  if (splitsPair(old, old.length - sameAtEnd)) sameAtEnd--;
  return {
    start: offset + same,
    end: offset + old.length - sameAtEnd,
    text: text.slice(same, text.length - sameAtEnd),
  };
}
