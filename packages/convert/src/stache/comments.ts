// From the comments of a .stache file to those of a dataset, and back.
import type { Path } from "@stache-backwards/core";
import {
  type Container,
  isContainer,
  isDirective,
  valuesStartingAt,
} from "@stache-backwards/core/internal";
import {
  type Annotation,
  type Decoration,
  joinComments,
  printComment,
} from "@stache-backwards/stringify/internal";
import type { Comment, CommentIndex, Place } from "../shared/comments.js";
import { isFileDirective, toCommentLines } from "../shared/markers.js";

/**
 * `{{! prettier-ignore }}` is about the next block, wherever it stands. So it cannot be a heading,
 * or belong to the block before it. In those places it keeps its marker: `{{! # prettier-ignore }}`.
 */
function shield(text: string): string {
  return isDirective(printComment(text.replace(/^(?:# )+/, ""))) ? `# ${text}` : text;
}

function unshield(text: string): string {
  const bare = text.slice("# ".length);
  return shield(bare) === text ? bare : text;
}

/** `--insert-pragma` puts `@format` above the file's comment, but `#cloud-config` works only as the first line. */
function withFirstLineFirst(comments: string[]): string[] {
  const [first, second, ...rest] = comments;
  const isPushedDown =
    second && isDirective(printComment(first!)) && isFileDirective(toCommentLines(second, "#")[0]!);
  return isPushedDown ? [second, first!, ...rest] : comments;
}

export function readComments(annotations: Annotation[], data: Container): Comment[] {
  const comments: Comment[] = [];
  const add = (texts: string[], place: Place, path?: Path): void => {
    for (const text of texts) comments.push({ path, place, text });
  };
  const top = annotations.flatMap(({ headingOf, above }) => (headingOf?.length === 0 ? above : []));
  add(withFirstLineFirst(top), "top");
  const started = new Set<unknown>();
  let paragraphs: string[] = [];
  for (const { block, above, onLine, under, touchesAbove, headingOf } of annotations) {
    if (block) {
      const path = block.path!;
      // A comment that is set apart goes above the outermost value that starts with this block.
      add(paragraphs.filter(Boolean), "apart", valuesStartingAt(path, data, started)[0]!.path);
      paragraphs = [];
      add(above, "above", path);
      add(onLine.map(unshield), "line", path);
      add(under.map(unshield), "under", path);
    } else if (headingOf?.length) add(above.map(unshield), "above", headingOf);
    else if (!headingOf)
      paragraphs.push(joinComments(touchesAbove ? paragraphs.pop() : undefined, ...above));
  }
  add(paragraphs.filter(Boolean), "apart");
  return comments;
}

/** The comments of a block, and of the values that start with it. */
export function takeComments(
  leaf: unknown,
  path: Path,
  startsFile: boolean,
  index: CommentIndex,
): Decoration {
  const onLine = index.takeOnLine(path);
  const after = {
    onLine: onLine && shield(onLine.text),
    under: index.takeUnder(path).map(({ text }) => shield(text)),
  };
  const comments = [...(startsFile ? index.takeTop() : []), ...index.takeWithParents(path)];
  if (!comments.length) return { ...after, above: [] };

  const textsAt = (length: number): string[] =>
    comments.flatMap(({ place, path = [], text }) =>
      place !== "apart" && path.length === length ? text : [],
    );
  // The comment above `tags: []` is a heading, like that of any other list.
  const isPlain = !isContainer(leaf);
  return {
    ...after,
    above: isPlain ? textsAt(path.length) : [],
    apart: {
      startsFile,
      file: startsFile ? joinComments(...textsAt(0)) : undefined,
      ownerless: comments.flatMap(({ place, text }) => (place === "apart" ? text : [])),
      headingAt: (length) =>
        isPlain && length === path.length ? "" : joinComments(...textsAt(length)),
      asHeading: shield,
    },
  };
}
