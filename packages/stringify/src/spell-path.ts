import type { Path, Segment } from "@stache-backwards/core";
import { replaceEach, unicodeEscape } from "@stache-backwards/core/internal";

const PLAIN_WORD = /^[A-Za-z_][\w-]*$/;
const NEEDS_QUOTES = /^\d*$|[\s.[\]'"\\\p{Cc}\p{Cs}\ufffd]/u;
const NEEDS_ESCAPE = /[\\'\p{Cc}\p{Cs}\ufffd]/gu;

/** Whether a segment is written after a dot, rather than in brackets. */
export function isBare(segment: Segment): boolean {
  return typeof segment === "string" && (PLAIN_WORD.test(segment) || !NEEDS_QUOTES.test(segment));
}

/** The canonical spelling of `parent`, which may be empty, with one more segment. */
export function appendSegment(parent: string, segment: Segment): string {
  if (typeof segment === "number") return `${parent}[${segment}]`;
  if (isBare(segment)) return parent ? `${parent}.${segment}` : segment;
  const escaped = replaceEach(segment, NEEDS_ESCAPE, (character) =>
    character === "\\" || character === "'" ? `\\${character}` : unicodeEscape(character),
  );
  return `${parent}['${escaped}']`;
}

export function formatPath(path: Path): string {
  return path.reduce<string>(appendSegment, "");
}
