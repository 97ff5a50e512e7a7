import { extract, type SourceOptions, StacheError } from "@stache-backwards/core";
import { checkBlockName, spellPath, toLineFeeds } from "@stache-backwards/core/internal";
import { isEqual, withLineEnds } from "@stache-backwards/stringify/internal";
import { mark } from "./lines.js";
import { mergeNodes } from "./nodes.js";
import { type Conflict, type Context, dataOf, type MergedContainer, pick } from "./outcome.js";
import { withApart } from "./print/apart.js";
import { toPieces } from "./print/pieces.js";
import { printPieces } from "./print/text.js";
import { Signatures } from "./signatures.js";
import { readVersion, standIns, type Version } from "./tree.js";

type Input = string | Uint8Array;

export interface MergeResult {
  /** With git's markers around each conflict. */
  text: string;
  conflicts: Conflict[];
}

/** Merges two versions of a file by address. Where it cannot be sure, it reports a conflict. Throws if one does not read. */
export function merge(
  base: Input,
  ours: Input,
  theirs: Input,
  options: SourceOptions = {},
): MergeResult {
  const { text, conflicts } = mergeInDetail(base, ours, theirs, options);
  return { text, conflicts };
}

export function mergeInDetail(
  baseInput: Input,
  ourInput: Input,
  theirInput: Input,
  options: SourceOptions & { markerSize?: number },
): MergeResult & Pick<Context, "renames"> {
  const [base, ours, theirs] = [baseInput, ourInput, theirInput].map((input) =>
    readVersion(input, options),
  ) as [Version, Version, Version];
  const [oldText, ourText, theirText] = [base, ours, theirs].map(
    ({ source }) => source.bom + source.text,
  ) as [string, string, string];
  if (new Set([oldText, ourText, theirText]).size < 3)
    return { text: pick(oldText, ourText, theirText), conflicts: [], renames: [] };

  const lineEnd = /[\n\r]/.test(ourText) ? ours.lineEnd : theirs.lineEnd;
  const context: Context = {
    signatures: new Signatures(),
    lineEnd,
    conflicts: [],
    renames: [],
    mergeNodes: (nodes, path) => mergeNodes(nodes, path, context),
  };
  const root = context.mergeNodes({ base: base.root, ours: ours.root, theirs: theirs.root }, [])
    .ours as MergedContainer;
  const blockName = checkBlockName(options.blockName);
  const pieces = withApart(
    toPieces(root, blockName, !context.conflicts.length),
    { base, ours, theirs },
    context,
  );
  const markers = { size: options.markerSize ?? 7, lineEnd };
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
    text: bom + mark(ours.source.text, theirs.source.text, markers),
    conflicts: [{ path: [], reason: "The merged text would not read back as the merged data." }],
    renames: [],
  };
}

/** The same whichever side is ours. */
function inOrder(conflicts: Conflict[]): Conflict[] {
  const named = new Map(
    conflicts.map((conflict) => [`${spellPath(conflict.path)} ${conflict.reason}`, conflict]),
  );
  return [...named.keys()].sort().map((name) => named.get(name)!);
}

/** The data with each text as it is stored, or `undefined` if the text does not read. */
function readStored(text: string, blockName: string | undefined): unknown {
  try {
    return extract(text, { blockName, escapers: standIns(text) });
  } catch (error) {
    if (error instanceof StacheError) return undefined;
    throw error;
  }
}

export function holdSameData(a: string, b: string, { blockName }: SourceOptions): boolean {
  return isEqual(readStored(a, blockName), readStored(b, blockName));
}
