// Merges one block: its value, its labels and its comments, each for itself.
import type { Path } from "@stache-backwards/core";
import {
  GUESS,
  isAddress,
  isContainer,
  type Literal,
  NONE,
  parseAttributes,
  type Remark,
  STAMP,
  storedText,
  toLineFeeds,
  VALUE_ATTRIBUTES,
} from "@stache-backwards/core/internal";
import {
  describeHiddenMembers,
  getAttribute,
  setInJson,
  withAttributes,
  withText,
} from "@stache-backwards/stringify/internal";
import { contentOf, copyValue } from "./copy.js";
import { hasConflict, linesOf, mergeLines, sideOf } from "./lines.js";
import {
  agreed,
  type Content,
  type Context,
  dataOf,
  type MergedValue,
  type Outcome,
  pick,
  settle,
  type Side,
  SIDES,
  type Trio,
} from "./outcome.js";
import { labelsOf, wordingOf } from "./signatures.js";
import type { Node, Part } from "./tree.js";

type Nodes = Trio<Node> & Record<Side, Node>;

/** A value, the side whose block it is written into, and its new text if that side does not have it already. */
interface Choice {
  side: Side;
  value: unknown;
  text?: string;
}

function writtenText({ source, entry }: Part): string {
  return source.slice(entry.start, entry.end);
}

/** `base` can be a container that both sides have replaced. */
export function mergeValues(given: Nodes, path: Path, context: Context): Outcome {
  const nodes = given.base?.kind === "value" ? given : { ...given, base: undefined };
  const { base, ours, theirs } = nodes;
  const { lineEnd, conflicts } = context;
  const parts = { base: base?.part, ours: ours.part, theirs: theirs.part };
  if (ours.part) {
    const [old, our, their] = [
      base?.part && writtenText(base.part),
      writtenText(ours.part),
      writtenText(theirs.part!),
    ];
    const sides = settle(old, our, their);
    if (sides.ours === sides.theirs) {
      const side = sides.ours === our ? "ours" : "theirs";
      return agreed(copyValue(nodes[side], side, lineEnd, parts));
    }
  }

  const conflictsBefore = conflicts.length;
  const { choices, differsInLines } = chooseValue(nodes, path, context);
  const contents =
    ours.part && mergeContents(nodes, choices, conflicts.length === conflictsBefore, path, context);
  const toValue = (side: Side): MergedValue => ({
    kind: "value",
    value: choices[side].value,
    content: contents?.[side],
    parts,
    differsInLines,
  });
  return conflicts.length === conflictsBefore
    ? agreed(toValue("ours"))
    : { ours: toValue("ours"), theirs: toValue("theirs") };
}

const textOf = ({ part }: Node): string => storedText(part!.source, part!.entry.block!);

const tagOf = ({ part }: Node): string =>
  part!.source.slice(part!.entry.block!.start, part!.entry.block!.tagEnd);

const bodyOf = ({ part }: Node): string =>
  part!.source.slice(part!.entry.block!.tagEnd, part!.entry.block!.bodyEnd);

/** Its `escape` and `type`. If one side changes these and the other the text, that is a conflict. */
const readingOf = (node: Node): string =>
  `${node.escape} ${node.part ? String(getAttribute(tagOf(node), "type")) : ""}`;

/** JSON's way to write a comment is a key that repeats, such as "//". */
const hiddenMembersOf = (node: Node): string =>
  isContainer(node.value) ? describeHiddenMembers(textOf(node).trim()).join("\n") : "";

function each<Result>(
  { base, ours, theirs }: Nodes,
  read: (node: Node) => Result,
): [Result | undefined, Result, Result] {
  return [base && read(base), read(ours), read(theirs)];
}

function chooseValue(
  nodes: Nodes,
  path: Path,
  context: Context,
): { choices: Record<Side, Choice>; differsInLines?: boolean } {
  const { base, ours, theirs } = nodes;
  const take = (side: Side): Choice => ({ side, value: nodes[side].value });
  const [old, our, their] = each(
    nodes,
    (node) => `${context.signatures.data(node)} ${readingOf(node)} ${hiddenMembersOf(node)}`,
  );
  if (our === their) {
    const isRespelt =
      ours.part && base && bodyOf(ours) === bodyOf(base) && bodyOf(theirs) !== bodyOf(base);
    return { choices: agreed(take(isRespelt ? "theirs" : "ours")) };
  }
  if (our === old || their === old)
    return { choices: agreed(take(our === old ? "theirs" : "ours")) };

  const readings = new Set(each(nodes, readingOf));
  const merged =
    readings.size === 1 &&
    (mergeJson(nodes as Required<Nodes>, path, context) ??
      mergeText(nodes as Required<Nodes>, path, context));
  if (merged) return merged;
  const reason = base
    ? "Each side gave it another value."
    : "Both sides added it, with different values.";
  context.conflicts.push({ path, reason });
  return { choices: { ours: take("ours"), theirs: take("theirs") } };
}

type Chosen = ReturnType<typeof chooseValue>;

function mergeText(nodes: Required<Nodes>, path: Path, context: Context): Chosen | undefined {
  const texts = each(nodes, ({ value }) => value);
  const isPlainText = !nodes.ours.part || getAttribute(tagOf(nodes.ours), "type") === undefined;
  if (!isPlainText || !texts.every((text) => typeof text === "string")) return undefined;
  const [base, ours, theirs] = (texts as string[]).map(linesOf) as [string[], string[], string[]];
  if (ours.length < 2 && theirs.length < 2) return undefined;
  const stretches = mergeLines(base, ours, theirs);
  if (hasConflict(stretches))
    context.conflicts.push({ path, reason: "Both sides changed the same lines of its text." });
  const choose = (side: Side): Choice => {
    const text = sideOf(stretches, side).join("");
    return { side: "ours", value: text, text };
  };
  return { choices: { ours: choose("ours"), theirs: choose("theirs") }, differsInLines: true };
}

function mergeJson(nodes: Required<Nodes>, path: Path, context: Context): Chosen | undefined {
  const [base, ours, theirs] = each(nodes, ({ opened }) => opened);
  if (ours.kind === "value" || ours.kind !== theirs.kind || ours.kind !== base!.kind)
    return undefined;
  const [oldHidden, ourHidden, theirHidden] = each(nodes, hiddenMembersOf);
  const hidden = settle(oldHidden, ourHidden, theirHidden);
  if (hidden.ours !== hidden.theirs) return undefined;
  const outcome = context.mergeNodes({ base, ours, theirs }, path);
  const into = hidden.ours === ourHidden ? "ours" : "theirs";
  const choose = (side: Side): Choice => {
    const value = dataOf(outcome[side]!, side);
    return {
      side: into,
      value,
      text: setInJson(textOf(nodes[into]).trim(), nodes[into].value, [], value),
    };
  };
  return { choices: { ours: choose("ours"), theirs: choose("theirs") } };
}

function mergeContents(
  nodes: Nodes,
  choices: Record<Side, Choice>,
  isTextClean: boolean,
  path: Path,
  context: Context,
): Record<Side, Content> {
  const { lineEnd } = context;
  const written = {
    ours: contentOf(nodes.ours.part!, "ours", lineEnd),
    theirs: contentOf(nodes.theirs.part!, "theirs", lineEnd),
  };
  const labels = mergeLabels(nodes, path, isTextClean, context);
  const [above, beside] = (["above", "beside"] as const).map((place) =>
    mergeRemarks(
      nodes.base?.part!.entry[place] ?? NONE,
      written.ours[place],
      written.theirs[place],
    ),
  ) as [Record<Side, readonly Remark[]>, Record<Side, readonly Remark[]>];
  if (above.ours !== above.theirs || beside.ours !== beside.theirs)
    context.conflicts.push({ path, reason: "Each side gave it another comment." });
  const spelt = written[sideThatRespelt(nodes)].block!;

  const toContent = (side: Side): Content => {
    const { side: from, text } = choices[side];
    const body = written[from].block!;
    const ofValue = VALUE_ATTRIBUTES.map((name): [string, Literal | undefined] => [
      name,
      getAttribute(body.tag, name),
    ]);
    const tagged = spelt.with({ lead: body.lead, text: body.text, trail: body.trail });
    let block = withAttributes(tagged, [...ofValue, ...labels[side]]);
    if (text !== undefined)
      block = withText(
        block,
        { text, type: getAttribute(block.tag, "type") as string | undefined },
        lineEnd,
      );
    return { above: above[side], block, beside: beside[side] };
  };
  return { ours: toContent("ours"), theirs: toContent("theirs") };
}

/** The side that changed how the tag is written, such as its quotes. A tag that only got another address does not count. */
function sideThatRespelt(nodes: Nodes): Side {
  const [old, ours, theirs] = each(nodes, tagOf);
  if (ours === old) return "theirs";
  const withoutAddress = (tag: string): string => {
    const { valueStart, end } = parseAttributes(tag).find(isAddress)!;
    return tag.slice(0, valueStart + 1) + tag.slice(end);
  };
  const kept = pick(old && withoutAddress(old), withoutAddress(ours), withoutAddress(theirs));
  return kept === withoutAddress(ours) ? "ours" : "theirs";
}

function mergeLabels(
  nodes: Nodes,
  path: Path,
  isTextClean: boolean,
  { conflicts }: Context,
): Record<Side, [string, Literal | undefined][]> {
  const [base, ours, theirs] = each(nodes, ({ part }) => labelsOf(part!));
  const labels: Record<Side, [string, Literal | undefined][]> = { ours: [], theirs: [] };
  for (const name of new Set([...ours.keys(), ...theirs.keys()])) {
    const values = settle(base?.get(name), ours.get(name), theirs.get(name));
    // Each side made the translation fit its own source text. Nobody has seen it beside the merged one.
    if (name === STAMP && values.ours !== values.theirs) {
      for (const side of SIDES) labels[side].push([name, isTextClean ? GUESS : values[side]]);
      continue;
    }
    if (values.ours !== values.theirs)
      conflicts.push({ path, reason: `The sides disagree on its attribute ${name}.` });
    for (const side of SIDES) labels[side].push([name, values[side]]);
  }
  return labels;
}

function mergeRemarks(
  base: readonly Remark[],
  ours: readonly Remark[],
  theirs: readonly Remark[],
): Record<Side, readonly Remark[]> {
  const [old, our, their] = [base, ours, theirs].map(wordingOf) as [string[], string[], string[]];
  const isSame = (a: string[], b: string[]): boolean => JSON.stringify(a) === JSON.stringify(b);
  const layoutOf = (remarks: readonly Remark[]): string[] =>
    remarks.map(({ text, space }) => toLineFeeds(text + space));
  if (isSame(our, their)) return agreed(isSame(layoutOf(ours), layoutOf(base)) ? theirs : ours);
  if (isSame(our, old) || isSame(their, old)) return agreed(isSame(our, old) ? theirs : ours);
  const stretches = mergeLines(old, our, their);
  if (hasConflict(stretches)) return { ours, theirs };
  const known = new Map([...theirs, ...ours].map((remark) => [toLineFeeds(remark.text), remark]));
  return agreed(sideOf(stretches, "ours").map((text) => known.get(text)!));
}
