import { extract, type SourceOptions, StacheError } from "@stache-backwards/core";
import {
  checkBlockName,
  KEEP_STORED_TEXT,
  spellPath,
  toLineFeeds,
} from "@stache-backwards/core/internal";
import { isEqual, withLineEnds } from "@stache-backwards/stringify/internal";
import { mark, type Markers } from "./markers.js";
import { headingsForMerge } from "./match/adopted.js";
import { RenameProof } from "./match/proof.js";
import { mergeNodes } from "./nodes.js";
import { type Conflict, type Context, dataOf, type MergedContainer, pick } from "./outcome.js";
import { withApart } from "./print/apart.js";
import { withHeadings } from "./print/headings.js";
import { toPieces } from "./print/pieces.js";
import { printPieces } from "./print/text.js";
import { Signatures } from "./signatures.js";
import { read, toVersion } from "./tree.js";

type Input = string | Uint8Array;

/** What `merge` returns. */
export interface MergeResult {
  /** The merged file, with git's markers around each conflict. */
  text: string;
  /** Empty if the merge is clean. */
  conflicts: Conflict[];
}

/**
 * Merges two versions of a file by address. Where it cannot be sure, it reports a conflict.
 *
 * @param base The version that both sides started from.
 * @param ours The version whose layout and line ends the result keeps.
 * @param theirs The version whose changes are brought in.
 * @throws {StacheError} If a version does not read.
 * @example
 * const { text, conflicts } = merge(base, ours, theirs);
 * for (const { path, reason } of conflicts) console.error(path.join("."), reason);
 */
export function merge(
  base: Input,
  ours: Input,
  theirs: Input,
  options: SourceOptions = {},
): MergeResult {
  const { text, conflicts } = mergeInDetail(base, ours, theirs, options);
  return { text, conflicts };
}

export interface DetailedOptions extends SourceOptions {
  markers?: Omit<Markers, "lineEnd"> | undefined;
}

export type DetailedResult = MergeResult & Pick<Context, "renames">;

export function mergeInDetail(
  baseInput: Input,
  ourInput: Input,
  theirInput: Input,
  options: DetailedOptions,
): DetailedResult {
  const readings = {
    base: read(baseInput, options),
    ours: read(ourInput, options),
    theirs: read(theirInput, options),
  };
  const [oldText, ourText, theirText] = Object.values(readings).map(
    ({ file: { source } }) => source.bom + source.text,
  ) as [string, string, string];
  if (new Set([oldText, ourText, theirText]).size < 3)
    return { text: pick(oldText, ourText, theirText), conflicts: [], renames: [] };

  const headings = headingsForMerge(readings);
  const base = toVersion({ ...readings.base, headings: headings.base });
  const ours = toVersion({ ...readings.ours, headings: headings.ours });
  const theirs = toVersion({ ...readings.theirs, headings: headings.theirs });
  const lineEnd = /[\n\r]/.test(ourText) ? ours.lineEnd : theirs.lineEnd;
  const signatures = new Signatures();
  const context: Context = {
    signatures,
    renameProofs: {
      ours: new RenameProof([base.root, ours.root], signatures),
      theirs: new RenameProof([base.root, theirs.root], signatures),
    },
    lineEnd,
    conflicts: [],
    renames: [],
    mergeNodes: (nodes, path) => mergeNodes(nodes, path, context),
  };
  const root = context.mergeNodes({ base: base.root, ours: ours.root, theirs: theirs.root }, [])
    .ours as MergedContainer;
  const blockName = checkBlockName(options.blockName);
  const blocks = toPieces(root, blockName, !context.conflicts.length);
  const placed = withApart(blocks, { base, ours, theirs }, context);
  const pieces = withHeadings(placed, root.heading, !context.conflicts.length);
  const markers = { size: 7, ...options.markers, lineEnd };
  const tail = pick(toLineFeeds(base.tail), toLineFeeds(ours.tail), toLineFeeds(theirs.tail));
  const { bom } = ours.source;
  const text =
    bom +
    printPieces(
      pieces,
      tail === toLineFeeds(ours.tail) ? ours.tail : withLineEnds(tail, lineEnd),
      markers,
    );

  const { conflicts, renames } = context;
  if (conflicts.length || isEqual(readStored(text, blockName), dataOf(root, "ours")))
    return { text, conflicts: inOrder(conflicts), renames };
  return {
    text: bom + mark(ours.source.text, theirs.source.text, base.source.text, markers),
    conflicts: [{ path: [], reason: "The merged text would not read back as the merged data." }],
    renames: [],
  };
}

/** Sorted and without repeats, so that the list does not depend on which side is ours. */
function inOrder(conflicts: Conflict[]): Conflict[] {
  const named = new Map(
    conflicts.map((conflict) => [`${spellPath(conflict.path)} ${conflict.reason}`, conflict]),
  );
  return [...named.keys()].sort().map((name) => named.get(name)!);
}

/** The data with each text as it is stored, or `undefined` if the text does not read. */
function readStored(text: string, blockName: string | undefined): unknown {
  try {
    return extract(text, { blockName, escapers: KEEP_STORED_TEXT });
  } catch (error) {
    if (error instanceof StacheError) return undefined;
    throw error;
  }
}

export function holdSameData(a: string, b: string, { blockName }: SourceOptions): boolean {
  const data = readStored(a, blockName);
  return data !== undefined && isEqual(data, readStored(b, blockName));
}
