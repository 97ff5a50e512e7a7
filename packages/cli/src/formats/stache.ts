import type { Path, Segment } from "@stache-backwards/core";
import { isContainer, type Source, spellPath } from "@stache-backwards/core/internal";
import {
  getInside,
  isDate,
  readAnnotated,
  stringifyAnnotated,
} from "@stache-backwards/stringify/internal";
import { type Context, type Dataset, rememberSpelling, spellDate } from "./dataset.js";

export function readStache(source: Source, context: Context): Dataset {
  const { blockName, escapers } = context;
  const { data, annotations } = readAnnotated(source, { blockName, escapers });
  const dataset: Dataset = { data, comments: [] };

  const unconverted = new Map<string, number>();
  let detached: string[] = [];

  for (const { block, comments } of annotations) {
    if (!block) {
      detached.push(...comments);
      continue;
    }
    // Detached comments go with the block below them, but for those at the top.
    dataset.header ??= detached.splice(0).join("\n\n");
    const path = block.path!;
    const text = [...detached, ...comments].join("\n");
    detached = [];
    if (text) dataset.comments.push({ path, text });
    const value = getInside(data, path);
    if (isDate(value)) rememberSpelling(value, source.slice(block.textStart, block.textEnd).trim());
    for (const { name, start } of block.tag.attributes) {
      if (/^(?:lang$|escape$|data-)/.test(name) && !unconverted.has(name))
        unconverted.set(name, start);
    }
  }
  for (const [name, offset] of unconverted) {
    context.warn(
      `The attribute ${name} is ${name === "escape" ? "applied to the text, and then " : ""}left out.`,
      offset,
    );
  }
  return { ...dataset, footer: detached.join("\n\n") };
}

export function writeStache(
  { data, comments, header, footer }: Dataset,
  { blockName, lists }: Context,
): string {
  const byLeaf = new Map<string, string[]>();
  for (const { path, text } of comments) {
    const spelling = spellPath(firstLeaf(data, path));
    byLeaf.set(spelling, [...(byLeaf.get(spelling) ?? []), text]);
  }
  // Only an empty root has no leaf to take them.
  const footers = [...(byLeaf.get("") ?? []), ...(footer ? [footer] : [])];
  const commentsOf = (path: Path): string[] => byLeaf.get(spellPath(path)) ?? [];
  return stringifyAnnotated(
    data as object,
    { blockName, lists },
    { header, footers, commentsOf, spellDate },
  );
}

/** The leaf whose block a comment about `path` stands above. */
function firstLeaf(data: unknown, path: Path): Path {
  const leaf: Segment[] = [];
  for (let value = data; isContainer(value);) {
    const wanted = path[leaf.length];
    const key =
      wanted !== undefined && Object.hasOwn(value, wanted) ? wanted : Object.keys(value)[0];
    if (key === undefined) break;
    leaf.push(Array.isArray(value) ? Number(key) : String(key));
    value = value[key];
  }
  return leaf;
}
