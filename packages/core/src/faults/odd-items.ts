// Items whose keys or escapes are not those of their list. That is often meant, so only those who ask hear of it.
import { addTo } from "../data/groups.js";
import { quote } from "../errors/printable.js";
import type { OutlineNode } from "../data/outline.js";
import { describePath, spellSegment } from "../data/path.js";
import type { Path } from "../data/content.js";
import type { ParsedFile } from "../file/parse-file.js";
import type { Literal } from "../syntax/tag.js";
import { isEscaped, valueAttributesOf } from "../values/attributes.js";

/** A key is usual if at least so many items have it, and only this share of them, or a single one, does not. */
const LEAST_USUAL = 3;
const MOST_ODD = 0.2;

/** Adds a warning for each to the file's faults. */
export function findOddItems(file: ParsedFile): void {
  const mayHaveEscapes = file.source.text.includes("escape");
  const told = new Set<OutlineNode>();
  const visit = (siblings: Map<string, OutlineNode>, parent: Path): void => {
    for (const { key, style, children } of siblings.values()) {
      if (style) checkItems([...children.values()], [...parent, key], file);
      if (style && mayHaveEscapes)
        checkEscapes([...children.values()], [...parent, key], file, told);
      if (children.size) visit(children, [...parent, key]);
    }
  };
  // After broken syntax, blocks may be missing.
  if (file.isWhole) visit(file.outline, []);
}

/** The keys of an item and of the objects in it, each with the node that it leads to. */
function keysOf(node: OutlineNode, way = ""): [string, OutlineNode][] {
  if (node.style || !node.children.size) return way ? [[way, node]] : [];
  return [...node.children].flatMap(([key, child]) => keysOf(child, way + spellSegment(key, !way)));
}

function checkItems(items: OutlineNode[], list: Path, { faults }: ParsedFile): void {
  const keys = items.map((item) => new Map(keysOf(item)));
  const shapes = keys.map((own) => JSON.stringify([...own.keys()].sort()));
  const counts = new Map<string, number>();
  for (const shape of shapes) counts.set(shape, (counts.get(shape) ?? 0) + 1);
  const [usualShape, usualCount] = [...counts].reduce((a, b) => (b[1] > a[1] ? b : a));
  if (usualCount < LEAST_USUAL || items.length - usualCount > Math.max(1, items.length * MOST_ODD))
    return;

  const usual = keys[shapes.indexOf(usualShape)]!;
  items.forEach((item, index) => {
    if (shapes[index] === usualShape) return;
    const own = keys[index]!;
    const lacking = [...usual.keys()].filter((key) => !own.has(key));
    const added = [...own.keys()].filter((key) => !usual.has(key));
    const difference = [
      lacking.length && `lacks ${lacking.join(", ")}`,
      added.length && `has ${added.join(", ")}`,
    ].filter(Boolean);
    const path = [...list, item.key];
    const reason = `${describePath(path)} ${difference.join(" and ")}, unlike ${usualCount} of the ${items.length} items. Check the spelling, and that each block stands in its own item.`;
    faults.addWarning("ODD_ITEM", reason, (own.get(added[0]!) ?? item).first.tag, { path });
  });
}

/** A text without the `escape` that its field has in the other items reaches readers raw. `told` has those with a warning. */
function checkEscapes(
  items: OutlineNode[],
  list: Path,
  { faults }: ParsedFile,
  told: Set<OutlineNode>,
): void {
  const fields = new Map<string, { node: OutlineNode; path: Path; escape?: Literal }[]>();
  const visit = (node: OutlineNode, path: Path, field: string): void => {
    for (const child of node.children.values())
      visit(
        child,
        [...path, child.key],
        field + (node.style ? "[]" : spellSegment(String(child.key), false)),
      );
    const { type, escape } = valueAttributesOf(node.first.tag);
    if (!node.children.size && type === undefined) addTo(fields, field, { node, path, escape });
  };
  for (const item of items) visit(item, [...list, item.key], "");

  for (const texts of fields.values()) {
    const escaped = texts.filter(({ escape }) => isEscaped(escape));
    // `escape=""` says that a text is meant to be raw.
    const raw = texts.filter(({ escape }) => escape === undefined);
    if (!escaped.length || (raw.length > 1 && raw.length >= escaped.length)) continue;
    const attribute = `escape=${quote(String(escaped[0]!.escape))}`;
    for (const { node, path } of raw.filter(({ node }) => !told.has(node))) {
      told.add(node);
      const reason = `${describePath(path)} lacks the ${attribute} that ${escaped.length} of the ${texts.length} texts in this field have. Add it, or write escape="" if the text is meant to be raw.`;
      faults.addWarning("ODD_ITEM", reason, node.first.tag, { path });
    }
  }
}
