// The last step of every edit. A heading has no syntax of its own, so an edit near one could pass it to another key.
import {
  countLineBreaks,
  isPlaceholder,
  layOutOwners,
  type Paragraph,
  readOwners,
  toParagraphs,
} from "@stache-backwards/core/internal";
import { handDown } from "../../print/apart.js";
import { joinComments } from "../../print/comment.js";
import { readRemarks, remarkAbove, toRemark } from "../model/comments.js";
import type { EntryList } from "../model/entries.js";
import { addAtTop } from "../model/file-comment.js";
import { adopt, canHaveHeading, headingOf, newHeading, setHeading } from "../model/headings.js";
import { type Entry, type Heading, type TreeNode, walkToBlock } from "../model/model.js";
import { firstEntry, headingsAbove, nodesStartingAt } from "../model/tree.js";

/** Where the blocks of several keys are interleaved, an edit can make a block far away the first of its key. */
export function firstEntriesAround(node: TreeNode | undefined): Entry[] {
  return node?.parent ? [firstEntry(node), ...firstEntriesAround(node.parent)] : [];
}

/** What is further from a block than this many paragraphs cannot change whether they read as its headings. */
const NEAR = 3;

/** What started with each block when it was last settled. Each edit inside an object asks about its first block. */
const lastStarts = new WeakMap<Entry, unknown[]>();

/** Lays out the headings at each block that has new neighbours, and at the `others`. */
export function settle(entries: EntryList, others: Entry[]): void {
  entries.leftBehind.settle((entry) => entries.has(entry));
  const withNewNeighbours = new Set(
    Array.from(entries.touched, (entry) =>
      entry.block ? entry : walkToBlock(entry, "next", NEAR).found,
    ),
  );
  for (const entry of new Set([...withNewNeighbours, ...others]))
    if (entry?.block) settleIfChanged(entries, entry, withNewNeighbours.has(entry));
  const { first, last, touched } = entries;
  const isAllGone = first && first === last && !first.block && entries.hadBlocks;
  if (isAllGone && isPlaceholder({ remarks: first.above })) entries.takeOut(first);
  touched.clear();
}

function settleIfChanged(entries: EntryList, entry: Entry, hasNewNeighbours: boolean): void {
  const isBelowApart = entry.previous !== undefined && !entry.previous.block;
  if (!isBelowApart && !headingsAbove(entry).length) return;
  const nodes = nodesStartingAt(entry);
  const describeStarts = (): unknown[] =>
    nodes.flatMap((node) => [canHaveHeading(node), node.heading]);
  const [before, now] = [lastStarts.get(entry), describeStarts()];
  const isAsBefore = before?.length === now.length && now.every((part, at) => part === before[at]);
  if (isAsBefore && !hasNewNeighbours) return;
  settleAt(entries, entry, nodes, hasNewNeighbours);
  lastStarts.set(entry, describeStarts());
}

/**
 * Makes the headings at a block what the text would give if it were opened again. A placeholder
 * that is not needed only goes if the block `hasNewNeighbours`, or setting a value would remove it.
 */
function settleAt(
  entries: EntryList,
  entry: Entry,
  nodes: TreeNode[],
  hasNewNeighbours: boolean,
): void {
  const keys = nodes.filter(canHaveHeading);
  if (nodes.some((node) => node.heading && !keys.includes(node))) rehome(entries, entry, nodes);

  const { passed, found } = walkToBlock(entry, "previous", keys.length + NEAR);
  const startsFile = !found;
  let apart = toParagraphs(passed.reverse());
  if (countLineBreaks(entry.gap) === 2 && !keys.some(({ heading }) => heading)) {
    const { headings } = readOwners(apart, keys.length, startsFile);
    headings.forEach((paragraph, depth) => paragraph && adopt(entries, keys[depth]!, paragraph));
    apart = apart.filter((paragraph) => !headings.includes(paragraph));
  }

  const headings = keys.map(({ heading }) => heading);
  const written = [...apart, ...headings.flatMap((heading) => heading ?? [])];
  const read = readOwners<Paragraph>(written, keys.length, startsFile).headings;
  const isMisread = headings.some((heading, depth) => heading !== read[depth]);
  if (isMisread || hasNewNeighbours) {
    const file = startsFile ? apart.shift() : undefined;
    const owners = { file, ownerless: apart, headings };
    const laidOut = layOutOwners<Paragraph>(owners, startsFile, newHeading("", entries.lineEnd));
    keys.forEach((key, depth) => (key.heading = laidOut.headings[depth] as Heading | undefined));
    if (laidOut.file && !file) addAtTop(entries, "");
    if (file && !laidOut.file) for (const placeholder of file.entries) entries.takeOut(placeholder);
  }
  // Without a blank line above it, a heading would be read as a comment of the block before.
  if (keys.some(({ heading }) => heading)) entries.setApart(entry);
}

/** An edit can turn a node with a heading into an item or a plain value. */
function rehome(entries: EntryList, entry: Entry, nodes: TreeNode[]): void {
  const { headings, comment } = handDown(
    nodes.map((node) => ({ takesHeading: canHaveHeading(node), heading: headingOf(node) })),
    joinOnce,
  );
  for (const node of nodes) {
    const text = canHaveHeading(node) ? headings.shift() : undefined;
    if (text === undefined) node.heading = undefined;
    else setHeading(entries, node, text);
  }
  const own = readRemarks(entry).join("\n");
  if (!comment || joinOnce(comment, own) === own) return;
  const { text } = toRemark(comment, entries.lineEnd);
  entry.above = [remarkAbove({ ...entry, above: [] }, text, entries.lineEnd), ...entry.above];
}

/** An edit that is made twice must not hand the same text down twice. */
function joinOnce(handed: string, own = ""): string {
  return `${own}\n`.startsWith(`${handed}\n`) ? own : joinComments(handed, own);
}
