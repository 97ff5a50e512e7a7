// Merges what is set apart: a heading, which is a part of its key, or a remark without an owner.
import type { Path } from "@stache-backwards/core";
import { isPragma, NONE, toLineFeeds } from "@stache-backwards/core/internal";
import { withLineEnds } from "@stache-backwards/stringify/internal";
import { contentOf } from "./copy.js";
import { hasConflict, linesOf, mergeLines, sideOf } from "./lines.js";
import {
  agreed,
  type Content,
  type Context,
  type MergedApart,
  settle,
  type Side,
  SIDES,
  type Trio,
} from "./outcome.js";
import { headingOf } from "./signatures.js";
import type { Node, Part } from "./tree.js";

const textOf = (part: Part | undefined): string | undefined =>
  part && toLineFeeds(part.source.slice(part.entry.start, part.entry.end));

type Texts = Record<Side, string | undefined>;

function mergeTexts([base, ours, theirs]: (string | undefined)[]): Texts {
  const texts = settle(base, ours, theirs);
  if (texts.ours === texts.theirs || !base || !ours || !theirs) return texts;
  const stretches = mergeLines(linesOf(base), linesOf(ours), linesOf(theirs));
  // Marks of two kinds of comment would not fit together.
  const marks = new Set([base, ours, theirs].map((text) => /^\{*~?!?-*/.exec(text)![0]));
  return marks.size === 1 && !hasConflict(stretches)
    ? agreed(sideOf(stretches, "ours").join(""))
    : texts;
}

/** Prettier puts its pragma right above the file's comment, which is no edit of that. */
function mergeUnderPragma(parts: (Part | undefined)[]): Texts | undefined {
  const pragmas = parts.map((part) => {
    const first = part?.entry.above[0]!.text;
    return first && isPragma(first) ? toLineFeeds(first) : undefined;
  });
  if (!pragmas.some(Boolean)) return undefined;
  const rests = parts.map(
    (part, at) => textOf(part)?.slice(pragmas[at]?.length).trim() || undefined,
  );
  const merged = [pragmas, rests].map(mergeTexts);
  if (merged.some(({ ours, theirs }) => ours !== theirs)) return undefined;
  return agreed(merged.flatMap(({ ours }) => ours ?? []).join("\n") || undefined);
}

/** The sides are one object unless they are in conflict. */
export function mergeApart(parts: Trio<Part>, lineEnd: string): MergedApart {
  const versions = [parts.base, parts.ours, parts.theirs];
  let texts = mergeTexts(versions.map(textOf));
  if (texts.ours !== texts.theirs) texts = mergeUnderPragma(versions) ?? texts;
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
