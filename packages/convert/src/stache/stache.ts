import type { Path } from "@stache-backwards/core";
import {
  AUTHOR_ATTRIBUTES,
  type Block,
  forEachJsonToken,
  isContainer,
  isDate,
  isOwnAttribute,
  layOutHeadings,
  type Source,
  spellPath,
  storedText,
} from "@stache-backwards/core/internal";
import { block } from "@stache-backwards/stringify";
import {
  type Decoration,
  getInside,
  keysStartingAt,
  readAnnotated,
  startsWith,
  stringifyAnnotated,
} from "@stache-backwards/stringify/internal";
import { type Comment, CommentIndex, type Context, type Dataset } from "../shared/dataset.js";
import { rememberSpelling, spellDate } from "../shared/dates.js";
import type { Warnings } from "../shared/warnings.js";

/** An empty comment, which holds the place of a heading. */
const FILLER = [""];

export function readStache(source: Source, context: Context): Dataset {
  const { blockName, escapers, warnings } = context;
  const { data, annotations } = readAnnotated(source, { blockName, escapers });
  const comments: Comment[] = [];
  const unconverted = new Map<string, number>();
  let apart: string[] = [];
  const opened = new Set<unknown>([data]);
  let headings: Comment[] = [];

  for (const { block, comments: texts, headingOf } of annotations) {
    if (!block) {
      if (headingOf) headings.push(...texts.map((text) => ({ path: headingOf, text })));
      else apart.push(...texts);
      continue;
    }
    const path = block.path!;
    // A comment that is set apart goes above the outermost value that starts with this block.
    const values = path.map((_, depth) => getInside(data, path.slice(0, depth + 1)));
    const depth = values.findIndex((value, at) => at === path.length - 1 || !opened.has(value));
    for (const parent of values.slice(0, -1)) opened.add(parent);
    for (const text of apart)
      comments.push({ path: path.slice(0, depth + 1), text, isApart: true });
    // A comment about `tags: []` would be a heading. So if that starts an item, one directly above it is the item's.
    const item = path.findLastIndex((key) => typeof key === "number");
    const owner = isContainer(values.at(-1)) && item >= depth ? path.slice(0, item + 1) : path;
    comments.push(...headings, ...texts.map((text) => ({ path: owner, text })));
    apart = [];
    headings = [];

    noteSpelling(source, block, values.at(-1), warnings);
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
  const index = new CommentIndex(comments);
  const bodyPath = body && spellPath(body.path);
  let previous: Path | undefined;
  const decorate = (leaf: unknown, path: Path): Decoration => {
    const { apart, above } = commentsAbove(path, previous, data, index);
    previous = [...path];
    if (isDate(leaf)) return { apart, above, value: block(spellDate(leaf), { type: "date" }) };
    const isBody = body && path.length === body.path.length && spellPath(path) === bodyPath;
    return { apart, above, value: isBody ? block(leaf as string, { lang: body.lang }) : undefined };
  };
  return stringifyAnnotated(data as object, { blockName, lists }, decorate, () =>
    index.takeRest().map(({ text }) => text),
  );
}

/** The comments of a block and of the values that start with it. `previous` is the path of the block before. */
function commentsAbove(
  path: Path,
  previous: Path | undefined,
  data: unknown,
  index: CommentIndex,
): Pick<Decoration, "apart" | "above"> {
  const comments = index.takeWithParents(path);
  if (!comments.length) return { apart: [], above: [] };
  const keys = keysStartingAt(data, path, (key) => !previous || !startsWith(previous, key));
  const isOf = (key: Path, comment: Comment): boolean => comment.path!.length === key.length;
  const textsOf = (some: Comment[]): string[] => some.map(({ text }) => text);

  const direct = comments.filter(({ isApart }) => !isApart);
  const above = textsOf(direct.filter((comment) => !keys.some((key) => isOf(key, comment))));
  const apart = textsOf(comments.filter(({ isApart }) => isApart)).map((text) => [text]);
  const given = keys
    .map((key) => textsOf(direct.filter((comment) => isOf(key, comment))))
    .map((texts) => (texts.length ? texts : undefined));
  // The first comment of a file is the file's, and no heading.
  const top = previous ? [] : apart.splice(0, 1);
  if (keys.length) given[0] ??= apart.pop();
  const headings = layOutHeadings(given, apart.length > 0);
  // One heading can serve as the file's comment. Of several, each would then pass to the wrong key.
  if (!previous && !top.length && headings.length > 1) top.push(FILLER);
  return { apart: [...top, ...apart, ...headings.map((texts) => texts ?? FILLER)], above };
}
