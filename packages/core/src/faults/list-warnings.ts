// Lists that read without an error, but probably not as they were meant.
import type { OutlineNode } from "../data/outline.js";
import { describePath, SAME_ITEM, spellPath } from "../data/path.js";
import type { Path } from "../errors/error.js";
import { quote } from "../errors/printable.js";
import { addressAttributeOf } from "../syntax/tag.js";
import type { FaultList } from "./fault.js";

export function findListWarnings(
  siblings: Map<string, OutlineNode>,
  faults: FaultList,
  parent: Path = [],
): void {
  for (const node of siblings.values()) {
    if (!node.children.size) continue;
    const path = [...parent, node.key];
    const items = [...node.children.values()];
    if (node.style === "numbered") checkOrder(items, path, faults);
    if (node.style === "unnumbered") checkSplits(items, path, faults);
    findListWarnings(node.children, faults, path);
  }
}

function checkOrder(items: OutlineNode[], list: Path, faults: FaultList): void {
  const late = items.findIndex(({ key }, index) => index > 0 && key < items[index - 1]!.key);
  if (late < 0) return;
  const { key, first } = items[late]!;
  const path = [...list, key];
  const other = describePath([...list, items[late - 1]!.key]);
  const reason = `${describePath(path)} stands below ${other}, but the numbers decide the order. To take the order of the file, run stache renumber.`;
  faults.addWarning("OUT_OF_ORDER", reason, first.tag, { path });
}

/** Neighbours without a key in common, where another item has the keys on both sides of the cut. */
function checkSplits(items: OutlineNode[], list: Path, faults: FaultList): void {
  const keysOf = (item: OutlineNode): string[] => (item.style ? [] : [...item.children.keys()]);
  const holders = new Map<string, OutlineNode[]>();
  for (const item of items) {
    for (const key of keysOf(item)) {
      if (!holders.has(key)) holders.set(key, []);
      holders.get(key)!.push(item);
    }
  }
  const answers = new Map<string, boolean>();
  const goTogether = (a: string, b: string): boolean => {
    const pair = JSON.stringify([a, b]);
    const [rare, other] = holders.get(a)!.length < holders.get(b)!.length ? [a, b] : [b, a];
    if (!answers.has(pair))
      answers.set(
        pair,
        holders.get(rare)!.some(({ children }) => children.has(other)),
      );
    return answers.get(pair)!;
  };

  items.slice(1).forEach((item, index) => {
    const previous = items[index]!;
    const keys = keysOf(item);
    const [before, after] = [keysOf(previous).at(-1), keys[0]];
    if (before === undefined || after === undefined) return;
    if (keys.some((key) => previous.children.has(key)) || !goTogether(before, after)) return;
    const reason = `[+] starts a new item with ${quote(after)}, though another item has both ${quote(before)} and ${quote(after)}. To continue the item above, write [=].`;
    const { tag, written } = item.first;
    const { valueStart: start, end } = addressAttributeOf(tag)!;
    const continued = spellPath(written!.with(list.length, SAME_ITEM));
    const fix = { start, end, text: `"${continued.replaceAll('"', '\\"')}"` };
    faults.addWarning("SPLIT_ITEM", reason, tag, { path: [...list, item.key], fix });
  });
}
