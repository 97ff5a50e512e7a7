import { skipQuoted, unescape } from "./backslash.js";
import type { Path, Segment } from "./content.js";
import { StacheError } from "./error.js";
import { MAX_DEPTH, tooDeep } from "./limits.js";
import { quote } from "./printable.js";

const UNQUOTED_SEGMENT = /(?:^|(?!^)\.)[^.[\]'"][^.[\]]*|\[(?:0|[1-9]\d*)\]/y;
const OPENING_BRACKET = 0x5b;

/** Too many digits for a number to keep can only be a key. */
export function isIndex(text: string): boolean {
  return text.charCodeAt(0) < 0x3a && /^(?:0|[1-9]\d{0,14})$/.test(text);
}

/**
 * Makes a parser for a run of paths. Neighbours share most segments, so it reads only what
 * differs. Its result is reused by the next call, so copy it to keep it.
 */
export function createPathReader(): (text: string) => Path {
  const segments: Segment[] = [];
  /** For each segment that another follows, the path's text up to and with the next separator. */
  const prefixes: string[] = [];

  return (text) => {
    // `indexOf` is quicker in V8 than `startsWith`, for a prefix that is not a constant.
    while (prefixes.length && text.indexOf(prefixes[prefixes.length - 1]!)) prefixes.pop();
    while (segments.length > prefixes.length) segments.pop();
    for (
      let at = prefixes.length && prefixes[prefixes.length - 1]!.length - 1;
      ;
      prefixes.push(text.slice(0, at + 1))
    ) {
      if (segments.length === MAX_DEPTH) throw tooDeep("The path");
      at = readSegment(text, at, segments);
      if (at === text.length) return segments;
    }
  };
}

export function parsePath(text: string): Path {
  return createPathReader()(text);
}

/** Adds the segment at `start` to `segments`, and returns where it ends. */
function readSegment(text: string, start: number, segments: Segment[]): number {
  const isBracketed = text.charCodeAt(start) === OPENING_BRACKET;
  UNQUOTED_SEGMENT.lastIndex = start;
  if (UNQUOTED_SEGMENT.test(text)) {
    const end = UNQUOTED_SEGMENT.lastIndex;
    const word = isBracketed ? text.slice(start + 1, end - 1) : text.slice(start && start + 1, end);
    segments.push(start && isIndex(word) ? +word : word);
    return end;
  }
  const end = skipQuoted(text, start + 1);
  if (!isBracketed || !/['"]/.test(text[start + 1]!) || text[end] !== "]") malformed(text);
  segments.push(
    unescape(text.slice(start + 2, end - 1), (character) =>
      character === "u" ? malformed(text) : character,
    ),
  );
  return end + 1;
}

function malformed(text: string): never {
  throw new StacheError(
    "BAD_PATH",
    `${quote(text)} is a malformed path. Write a.b, a[0] or a['any key'].`,
  );
}
