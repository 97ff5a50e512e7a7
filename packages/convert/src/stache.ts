import type { Path } from "@stache-backwards/core";
import {
  AUTHOR_ATTRIBUTES,
  type Block,
  forEachJsonToken,
  isContainer,
  isOwnAttribute,
  type Source,
  spellPath,
  storedText,
} from "@stache-backwards/core/internal";
import { block } from "@stache-backwards/stringify";
import {
  type Decoration,
  getInside,
  isDate,
  readAnnotated,
  stringifyAnnotated,
} from "@stache-backwards/stringify/internal";
import { type Comment, CommentIndex, type Context, type Dataset } from "./dataset.js";
import { rememberSpelling, spellDate } from "./dates.js";
import type { Warnings } from "./warnings.js";

export function readStache(source: Source, context: Context): Dataset {
  const { blockName, escapers, warnings } = context;
  const { data, annotations } = readAnnotated(source, { blockName, escapers });
  const comments: Comment[] = [];
  const unconverted = new Map<string, number>();
  let apart: string[] = [];
  const opened = new Set<unknown>([data]);

  for (const { block, comments: texts } of annotations) {
    if (!block) {
      apart.push(...texts);
      continue;
    }
    const path = block.path!;
    // A heading goes above the outermost value that starts with this block.
    const values = path.map((_, depth) => getInside(data, path.slice(0, depth + 1)));
    const depth = values.findIndex((value, at) => at === path.length - 1 || !opened.has(value));
    for (const parent of values.slice(0, -1)) opened.add(parent);
    for (const text of apart)
      comments.push({ path: path.slice(0, depth + 1), text, isApart: true });
    for (const text of texts) comments.push({ path, text });
    apart = [];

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
  const decorate = (leaf: unknown, path: Path): Decoration => {
    const own = index.takeWithParents(path);
    // A parent's comment has only this block to stand above, so it comes below the headings of its first child.
    const apart = own.filter(({ isApart }) => isApart).map(({ text }) => text);
    const above = own.filter(({ isApart }) => !isApart).map(({ text }) => text);
    if (isDate(leaf)) return { apart, above, value: block(spellDate(leaf), { type: "date" }) };
    const isBody = body && path.length === body.path.length && spellPath(path) === bodyPath;
    return { apart, above, value: isBody ? block(leaf as string, { lang: body.lang }) : undefined };
  };
  return stringifyAnnotated(data as object, { blockName, lists }, decorate, () =>
    index.takeRest().map(({ text }) => text),
  );
}
