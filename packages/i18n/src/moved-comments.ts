// `sync` moves blocks one by one. That would leave an object's heading at its old key, and the
// comments without an owner inside it wherever they stood. So they are set aside until the blocks have arrived.
import type { Path } from "@stache-backwards/core";
import { groupBy } from "@stache-backwards/core/internal";
import { Document } from "@stache-backwards/stringify/internal";
import { idOf } from "./expected-keys.js";
import type { Plan } from "./follow/plan.js";
import type { Place } from "./follow/trees.js";
import type { Translation } from "./translation.js";

interface Lifted {
  paragraphs: string[][];
  /** The new place of the block under them. */
  to: Place;
}

/** Where a block goes, unless it is removed. */
type Destination = (block: Place) => Place | undefined;

/** Returns the function that puts them at the new places. `emptied` are the files that will be removed. */
export function liftComments(
  { movedParents }: Plan,
  emptied: Translation[],
  destinationOf: Destination,
): () => void {
  const headings = movedParents.flatMap(({ from, to }) => {
    const text = headingAt(from);
    return text === undefined ? [] : { from, to, text };
  });
  const fileComments = emptied.flatMap((file) => findFileComment(file, destinationOf) ?? []);
  const moving = [
    ...movedParents.map(({ from }) => from).filter(({ path }) => path.length),
    ...emptied.map((translation) => ({ translation, path: [] })),
  ];
  const ownerless = [...groupBy(moving, ({ translation }) => translation).values()].flatMap(
    (ofOneFile) => liftOwnerless(ofOneFile, destinationOf),
  );
  return () => {
    const arrived = headings.filter(({ to }) => takesHeadingAt(to));
    for (const { from, text } of arrived)
      if (headingAt(from) === text) setHeadingAt(from, undefined);
    for (const { to, text } of arrived) setHeadingAt(to, text);
    for (const { to, text } of fileComments) {
      const { document } = to.texts!;
      if (!document.getHeading([])) document.setHeading([], text);
    }
    for (const { paragraphs, to } of ownerless) {
      const texts = to.translation.texts!;
      Document.putOwnerless(texts.document, texts.at(to.path), paragraphs);
    }
  };
}

/** A file's comment goes to the file that gets its first block, if that is a new one. */
function findFileComment(
  translation: Translation,
  destinationOf: Destination,
): { to: Translation; text: string } | undefined {
  const { texts } = translation;
  const text = texts?.document.getHeading([]);
  if (!text) return undefined;
  const to = texts!
    .paths()
    .map((path) => destinationOf({ translation, path }))
    .find(Boolean)?.translation;
  return to && !to.texts ? { to, text } : undefined;
}

/** A comment above a block that is removed goes with the next one of its object, or else with the one before. */
function liftOwnerless(objects: Place[], destinationOf: Destination): Lifted[] {
  const { translation } = objects[0]!;
  const texts = translation.texts!;
  const moved = new Set(objects.map(({ path }) => idOf(path)));
  const paths = texts.paths();
  /** The outermost of those objects that holds a block. */
  const objectOf = (path: Path): string | undefined =>
    path.map((_, depth) => idOf(path.slice(0, depth))).find((id) => moved.has(id));
  const lifted: Lifted[] = [];
  for (const [object, indexes] of groupBy(paths.keys(), (at) => objectOf(paths[at]!))) {
    if (object === undefined) continue;
    const places = indexes.map((at) => destinationOf({ translation, path: paths[at]! }));
    indexes.forEach((at, own) => {
      const to = places[own] ?? places.slice(own).find(Boolean) ?? places.findLast(Boolean);
      // A block that fits nowhere stays in a file without a source, and so do its comments.
      if (!to?.translation.source) return;
      // One above the whole object does not leave the file. It is still set aside, or it would become the heading.
      const isInside = object === idOf([]) || indexes[own - 1] === at - 1;
      if (!isInside && to.translation !== translation) return;
      const paragraphs = Document.takeOwnerless(texts.document, texts.at(paths[at]!));
      if (paragraphs.length) lifted.push({ paragraphs, to });
    });
  }
  return lifted;
}

/** That of a whole file stays where it is. */
function headingAt({ translation: { texts }, path }: Place): string | undefined {
  return path.length ? texts?.document.getHeading(texts.at(path)) : undefined;
}

function takesHeadingAt({ translation: { texts }, path }: Place): boolean {
  return !!texts && path.length > 0 && Document.takesHeading(texts.document, texts.at(path));
}

function setHeadingAt({ translation: { texts }, path }: Place, text: string | undefined): void {
  texts!.document.setHeading(texts!.at(path), text);
}
