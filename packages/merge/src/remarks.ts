// Merges what is set apart: a heading, which is a part of its key, or a remark without an owner.
import type { Path } from "@stache-backwards/core";
import { NONE, toLineFeeds } from "@stache-backwards/core/internal";
import { withLineEnds } from "@stache-backwards/stringify/internal";
import { contentOf } from "./copy.js";
import { hasConflict, linesOf, mergeLines, sideOf } from "./lines.js";
import {
  agreed,
  type Content,
  type Context,
  type MergedApart,
  settle,
  SIDES,
  type Trio,
} from "./outcome.js";
import { headingOf } from "./signatures.js";
import type { Node, Part } from "./tree.js";

const textOf = (part: Part | undefined): string | undefined =>
  part && toLineFeeds(part.source.slice(part.entry.start, part.entry.end));

/** The sides are one object unless they are in conflict. */
export function mergeApart(parts: Trio<Part>, lineEnd: string): MergedApart {
  const [base, ours, theirs] = [parts.base, parts.ours, parts.theirs].map(textOf);
  let texts = settle(base, ours, theirs);
  if (texts.ours !== texts.theirs && base && ours && theirs) {
    const stretches = mergeLines(linesOf(base), linesOf(ours), linesOf(theirs));
    // Marks of two kinds of comment would not fit together.
    const marks = new Set([base, ours, theirs].map((text) => /^\{*~?!?-*/.exec(text)![0]));
    if (marks.size === 1 && !hasConflict(stretches))
      texts = agreed(sideOf(stretches, "ours").join(""));
  }
  const toContent = (text: string | undefined): Content | undefined => {
    if (text === undefined) return undefined;
    const side = SIDES.find((each) => text === textOf(parts[each]));
    if (side) return contentOf(parts[side]!, side, lineEnd);
    const above = [{ text: withLineEnds(text, lineEnd), space: "" }];
    return { above, block: undefined, beside: NONE };
  };
  return texts.ours === texts.theirs
    ? { ...agreed(toContent(texts.ours)), parts }
    : { ours: toContent(texts.ours), theirs: toContent(texts.theirs), parts };
}

export function mergeHeadings(
  nodes: Trio<Node>,
  path: Path,
  { lineEnd, conflicts }: Context,
): MergedApart | undefined {
  const { base, ours, theirs } = nodes;
  if (!ours?.heading && !theirs?.heading) return undefined;
  const withWords = (node?: Node): Part | undefined =>
    headingOf(node) ? node!.heading : undefined;
  const parts = { base: withWords(base), ours: withWords(ours), theirs: withWords(theirs) };
  const merged = mergeApart(parts, lineEnd);
  if (merged.ours !== merged.theirs) {
    const what = path.length ? "it another heading" : "the file another comment";
    conflicts.push({ path, reason: `Each side gave ${what}.` });
  }
  if (merged.ours ?? merged.theirs) return merged;
  // A placeholder is no change. It stays, in case a comment above it still needs it.
  const side = SIDES.find((each) => nodes[each]!.heading && !parts[each]);
  return side && mergeApart({ [side]: nodes[side]!.heading }, lineEnd);
}
