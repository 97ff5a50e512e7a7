// The comments that are set apart above a block, for those who write a whole file anew.
import type { Path } from "@stache-backwards/core";
import { layOutOwners, type Paragraph, takesHeading } from "@stache-backwards/core/internal";
import { holdsContainer, type Leaf } from "../data/plain.js";
import { joinComments, printComment } from "./comment.js";

/** A value that starts with some block, and the heading that it was given. */
export interface Start {
  takesHeading: boolean;
  heading: string | undefined;
}

/**
 * Gives out the headings of the values that start with one block. An item or a plain value cannot
 * have one, so its text passes to its first field, or becomes the block's `comment`.
 */
export function handDown(
  starts: Start[],
  join: (handed: string, own?: string) => string = joinComments,
): { headings: (string | undefined)[]; comment: string } {
  const headings: (string | undefined)[] = [];
  let comment = "";
  for (const { takesHeading, heading } of starts) {
    if (takesHeading) headings.push(comment ? join(comment, heading) : heading);
    comment = takesHeading ? "" : joinComments(comment, heading);
  }
  return { headings, comment };
}

/** What is set apart above a block. An empty text stands for a placeholder. */
export interface Above {
  startsFile: boolean;
  file?: string;
  ownerless: string[];
  /** The heading of the value at the first `length` segments of the block's path. */
  headingAt(length: number): string | undefined;
  /** Respells a text that ends up as a heading, and not as the block's comment. */
  asHeading?: (text: string) => string;
}

/** The text up to a leaf's own comments. The values on its path start with it from `firstNew` on. */
export function printAbove(leaf: Leaf, path: Path, firstNew: number, above: Above): string {
  const { startsFile, file, ownerless, asHeading = (text) => text } = above;
  const { headings, comment } = handDown(
    path.slice(firstNew).map((key, at, { length }) => ({
      takesHeading: takesHeading(key, at < length - 1 || holdsContainer(leaf)),
      heading: above.headingAt(firstNew + at + 1),
    })),
  );
  const laidOut = layOutOwners(
    {
      file: ifGiven(file),
      ownerless: ownerless.map(toParagraph),
      headings: headings.map((text) => ifGiven(text && asHeading(text))),
    },
    startsFile,
    toParagraph(""),
  );
  const apart = [laidOut.file, ...laidOut.ownerless, ...laidOut.headings].map((paragraph) =>
    paragraph ? `${paragraph.remarks[0]!.text}\n\n` : "",
  );
  return apart.join("") + (comment && `${printComment(comment)}\n`);
}

function toParagraph(text: string): Paragraph {
  return { remarks: [{ text: printComment(text), space: "" }] };
}

function ifGiven(text: string | undefined): Paragraph | undefined {
  return text === undefined ? undefined : toParagraph(text);
}
