import { FILE_HEADERS_ONLY, formatPatch, type StructuredPatch, structuredPatch } from "diff";
import { paint } from "./terminal.js";

// The search for the shortest diff is quadratic in its length.
const LONGEST_SEARCH = 2000;

/** A diff that `git apply` and `patch -p1` take. A text is absent if the file is new, or removed. */
export function unifiedDiff(
  name: string,
  old: string | undefined,
  now: string | undefined,
): string {
  const [before, after] = [old ?? "", now ?? ""];
  const oldFileName = old === undefined ? "/dev/null" : `a/${name}`;
  const newFileName = now === undefined ? "/dev/null" : `b/${name}`;
  const patch = structuredPatch(oldFileName, newFileName, before, after, undefined, undefined, {
    context: 3,
    maxEditLength: LONGEST_SEARCH,
  });
  const diff = formatPatch(
    patch ?? lineByLine(oldFileName, newFileName, before, after),
    FILE_HEADERS_ONLY,
  );
  // `patch` takes a name to end at its first space, unless a tab ends it.
  return name.includes(" ") ? diff.replace(/^(.*)\n(.*)\n/, "$1\t\n$2\t\n") : diff;
}

/** The lines of a text that differ, each after a - or a +. */
export function changedLines(before: string, after: string): string {
  const options = { context: 0, maxEditLength: LONGEST_SEARCH };
  const patch = structuredPatch("", "", `${before}\n`, `${after}\n`, undefined, undefined, options);
  const { hunks } = patch ?? lineByLine("", "", `${before}\n`, `${after}\n`);
  return hunks
    .flatMap(({ lines }) =>
      lines.filter((line) => /^[+-]/.test(line)).map((line) => `${line[0]} ${line.slice(1)}\n`),
    )
    .join("");
}

export function colourDiff(diff: string): string {
  return diff.replace(/^[+-].*/gm, (line) =>
    paint(line, line.startsWith("+") ? "added" : "removed", process.stdout),
  );
}

/** One hunk for the whole file, which pairs the lines by position. */
function lineByLine(
  oldFileName: string,
  newFileName: string,
  before: string,
  after: string,
): StructuredPatch {
  const old = before.split(/(?<=\n)/).filter(Boolean);
  const now = after.split(/(?<=\n)/).filter(Boolean);
  const lines: string[] = [];
  const add = (mark: string, line: string | undefined): void => {
    if (line?.endsWith("\n")) lines.push(mark + line.slice(0, -1));
    else if (line) lines.push(mark + line, "\\ No newline at end of file");
  };
  for (let index = 0; index < Math.max(old.length, now.length); index++) {
    if (old[index] === now[index]) {
      add(" ", old[index]);
    } else {
      add("-", old[index]);
      add("+", now[index]);
    }
  }
  const hunk = { oldStart: 1, oldLines: old.length, newStart: 1, newLines: now.length, lines };
  return { oldFileName, newFileName, oldHeader: undefined, newHeader: undefined, hunks: [hunk] };
}
