import type { Path } from "@stache-backwards/core";
import {
  AUTHOR_ATTRIBUTES,
  type Block,
  forEachJsonToken,
  isContainer,
  isDate,
  isDirective,
  isOwnAttribute,
  type Source,
  spellPath,
  storedText,
  valuesStartingAt,
} from "@stache-backwards/core/internal";
import { block } from "@stache-backwards/stringify";
import {
  type Decoration,
  joinComments,
  printComment,
  readAnnotated,
  stringifyAnnotated,
} from "@stache-backwards/stringify/internal";
import { type Comment, CommentIndex, type Context, type Dataset } from "../shared/dataset.js";
import { rememberSpelling, spellDate } from "../shared/dates.js";
import type { Warnings } from "../shared/warnings.js";

export function readStache(source: Source, context: Context): Dataset {
  const { blockName, escapers, warnings } = context;
  const { data, annotations } = readAnnotated(source, { blockName, escapers });
  const comments: Comment[] = [];
  const unconverted = new Map<string, number>();
  let apart: string[] = [];
  const started = new Set<unknown>();
  let headings: Comment[] = [];

  for (const { block, comments: texts, under, headingOf } of annotations) {
    if (!block) {
      if (headingOf?.length)
        headings.push(...texts.map((text) => ({ path: headingOf, text: fromHeading(text) })));
      else apart.push(...texts);
      continue;
    }
    const path = block.path!;
    // A comment that is set apart goes above the outermost value that starts with this block.
    const starting = valuesStartingAt(path, data, started);
    for (const text of apart) comments.push({ path: starting[0]!.path, text, isApart: true });
    comments.push(...headings, ...texts.map((text) => ({ path, text })));
    for (const text of under) comments.push({ path, text, isUnder: true });
    apart = [];
    headings = [];

    noteSpelling(source, block, starting.at(-1)!.value, warnings);
    for (const { name, value, start } of block.tag.attributes) {
      const isKept =
        name === "lang" &&
        value === context.bodyLang &&
        path.length === 1 &&
        path[0] === context.bodyKey;
      const isLost = isOwnAttribute(name) || (name !== "type" && AUTHOR_ATTRIBUTES.includes(name));
      if (isLost && !isKept && !unconverted.has(name)) unconverted.set(name, start);
    }
  }
  for (const [name, offset] of unconverted) {
    warnings.warn(
      `The attribute ${name} is ${name === "escape" ? "applied to the text, and then " : ""}left out.`,
      offset,
    );
  }
  return { data, comments: [...comments, ...apart.map((text) => ({ text, isApart: true }))] };
}

/** A comment that speaks to Prettier cannot be a heading, so there it keeps a marker. */
function toHeading(text: string): string {
  return isDirective(printComment(text)) ? `# ${text}` : text;
}

function fromHeading(text: string): string {
  const bare = text.slice("# ".length);
  return toHeading(bare) === text ? bare : text;
}

function noteSpelling(source: Source, block: Block, value: unknown, warnings: Warnings): void {
  if (typeof value === "string") return;
  const text = storedText(source, block);
  const start = block.textStart + text.length - text.trimStart().length;
  if (isDate(value)) rememberSpelling(value, text.trim());
  else if (typeof value === "number" || typeof value === "bigint")
    warnings.checkNumber(text.trim(), value, start);
  else if (isContainer(value)) {
    forEachJsonToken(text, (token, offset) => {
      if (/^[-\d]/.test(token))
        warnings.checkNumber(token, Number(token), block.textStart + offset);
    });
  }
}

export function writeStache(
  { data, comments, body }: Dataset,
  { blockName, lists }: Context,
): string {
  const index = new CommentIndex({ data, comments });
  const bodyPath = body && spellPath(body.path);
  const decorate = (leaf: unknown, path: Path, startsFile: boolean): Decoration => {
    const under = index.takeUnder(path).map(({ text }) => text);
    const around = { ...commentsAbove(leaf, path, startsFile, index), under };
    if (isDate(leaf)) return { ...around, value: block(spellDate(leaf), { type: "date" }) };
    const isBody = body && path.length === body.path.length && spellPath(path) === bodyPath;
    return { ...around, value: isBody ? block(leaf as string, { lang: body.lang }) : undefined };
  };
  return stringifyAnnotated(data as object, { blockName, lists }, decorate, () =>
    index.takeRest().map(({ text }) => text),
  );
}

/** The comments of a block, and of the values that start with it. */
function commentsAbove(
  leaf: unknown,
  path: Path,
  startsFile: boolean,
  index: CommentIndex,
): Pick<Decoration, "apart" | "above"> {
  const comments = index.takeWithParents(path);
  if (!comments.length) return { above: [] };
  const textsAt = (length: number): string[] =>
    comments.flatMap((one) => (!one.isApart && one.path!.length === length ? one.text : []));
  const ownerless = comments.flatMap(({ isApart, text }) => (isApart ? text : []));
  // The comment of `tags: []` is a heading, like that of any other list.
  const isPlain = !isContainer(leaf);
  const file = startsFile ? joinComments(...textsAt(0)) || (ownerless.shift() ?? "") : undefined;
  const headingAt = (length: number): string =>
    isPlain && length === path.length ? "" : toHeading(joinComments(...textsAt(length)));
  return {
    apart: { startsFile, file, ownerless, headingAt },
    above: isPlain ? textsAt(path.length) : [],
  };
}
