import type { Path } from "@stache-backwards/core";
import {
  AUTHOR_ATTRIBUTES,
  type Block,
  forEachJsonToken,
  isContainer,
  isDate,
  isOwnAttribute,
  type Source,
  spellPath,
  storedText,
} from "@stache-backwards/core/internal";
import { block } from "@stache-backwards/stringify";
import {
  type Decoration,
  getInside,
  readAnnotated,
  stringifyAnnotated,
} from "@stache-backwards/stringify/internal";
import { CommentIndex, liftFromInside } from "../shared/comments.js";
import type { Context, Dataset } from "../shared/dataset.js";
import { rememberSpelling } from "../shared/dates.js";
import type { Warnings } from "../shared/warnings.js";
import { readComments, takeComments } from "./comments.js";

export function readStache(source: Source, context: Context): Dataset {
  const { blockName, escapers, warnings } = context;
  const { data, annotations } = readAnnotated(source, { blockName, escapers });
  const unconverted = new Map<string, number>();
  for (const { block } of annotations) {
    if (!block) continue;
    const path = block.path!;
    noteSpelling(source, block, getInside(data, path), warnings);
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
  return { data, comments: readComments(annotations, data) };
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
  const index = new CommentIndex(data, comments.map(liftFromInside));
  const bodyPath = body && spellPath(body.path);
  const decorate = (leaf: unknown, path: Path, startsFile: boolean): Decoration => {
    const around = takeComments(leaf, path, startsFile, index);
    const isBody = body && path.length === body.path.length && spellPath(path) === bodyPath;
    return { ...around, value: isBody ? block(leaf as string, { lang: body.lang }) : undefined };
  };
  return stringifyAnnotated(data as object, { blockName, lists }, decorate, () =>
    index.takeRest().map(({ text }) => text),
  );
}
