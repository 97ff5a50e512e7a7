import { extract, type Path, type Segment } from "@stache-backwards/core";
import {
  createAddressReader,
  isContainer,
  type Remark,
  type Source,
} from "@stache-backwards/core/internal";
import {
  commentText,
  forEachLeaf,
  formatPath,
  getInside,
  GUARD,
  isDate,
  printBlock,
  printComment,
  printLeaf,
  scanGroups,
  TagOpener,
} from "@stache-backwards/stringify/internal";
import { type Context, rememberSpelling, type Sheet, spellDate } from "./sheet.js";

export function readStache(source: Source, context: Context): Sheet {
  const { blockName, escapers } = context;
  const data = extract(source.text, { file: source.file, blockName, escapers });
  const sheet: Sheet = { data, comments: [] };
  const readAddress = createAddressReader(source);
  const textsOf = (remarks: Remark[]): string[] =>
    remarks.flatMap(({ kind, start, end }) => {
      const remark = source.slice(start, end);
      return remark === GUARD ? [] : kind === "comment" ? commentText(remark) : remark;
    });
  const unconverted = new Map<string, number>();
  let detached: string[] = [];

  for (const { above, block, beside } of scanGroups(source, blockName)) {
    if (!block) {
      detached.push(...textsOf(above));
      continue;
    }
    // Detached comments go with the block below them, but for those at the top.
    sheet.header ??= detached.splice(0).join("\n\n");
    const path = [...readAddress(block.tag)];
    const text = [...detached, ...textsOf(above), ...textsOf(beside)].join("\n");
    detached = [];
    if (text) sheet.comments.push({ path, text });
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
  return { ...sheet, footer: detached.join("\n\n") };
}

export function writeStache(
  { data, comments, header, footer }: Sheet,
  { blockName }: Context,
): string {
  const byLeaf = new Map<string, string>();
  for (const { path, text } of comments) {
    const spelling = formatPath(firstLeaf(data, path));
    byLeaf.set(spelling, `${byLeaf.get(spelling) ?? ""}${printComment(text)}\n`);
  }

  const tags = new TagOpener(blockName);
  let output = "";
  const add = (part: string): string => (output += output ? `\n${part}\n` : `${part}\n`);
  if (header) add(printComment(header));
  forEachLeaf(data, [], (value, path) => {
    const spelling = formatPath(path);
    const opening = tags.open(path);
    const block = isDate(value)
      ? printBlock(blockName, `${opening} type="date"`, spellDate(value))
      : printLeaf(blockName, opening, value);
    add((byLeaf.get(spelling) ?? "") + block);
    byLeaf.delete(spelling);
  });
  // Only an empty root leaves any.
  for (const comment of byLeaf.values()) add(comment.trimEnd());
  if (footer) add(printComment(footer));
  return output;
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
