// Lists that read without an error, but probably not as they were meant.
import { addTo } from "../data/groups.js";
import type { OutlineNode } from "../data/outline.js";
import { describePath, SAME_ITEM, spellPath } from "../data/path.js";
import type { Path } from "../data/content.js";
import { quote } from "../errors/printable.js";
import { addressAttributeOf } from "../syntax/tag.js";
import type { FaultList } from "./fault.js";

interface List {
  path: Path;
  items: OutlineNode[];
}

type KeyPairTest = (a: string, b: string) => boolean;

export function findListWarnings(top: Map<string, OutlineNode>, faults: FaultList): void {
  // Lists such as `parts[0].faq` and `parts[1].faq` are of one kind, so their items have the same keys.
  const unnumberedByKind = new Map<string, List[]>();
  const visit = (siblings: Map<string, OutlineNode>, parent: Path): void => {
    for (const { key, style, children } of siblings.values()) {
      if (!children.size) continue;
      const list = { path: [...parent, key], items: [...children.values()] };
      if (style === "numbered") checkOrder(list, faults);
      if (style === "unnumbered") {
        const kind = spellPath(list.path.map((step) => (typeof step === "number" ? 0 : step)));
        addTo(unnumberedByKind, kind, list);
      }
      visit(children, list.path);
    }
  };
  visit(top, []);
  for (const lists of unnumberedByKind.values()) {
    const goTogether = keyPairTest(lists.flatMap(({ items }) => items));
    for (const list of lists) checkSplits(list, goTogether, faults);
  }
}

function keysOf(item: OutlineNode): string[] {
  return item.style ? [] : [...item.children.keys()];
}

function checkOrder({ path: list, items }: List, faults: FaultList): void {
  const late = items.findIndex(({ key }, index) => index > 0 && key < items[index - 1]!.key);
  if (late < 0) return;
  const { key, first } = items[late]!;
  const path = [...list, key];
  const other = describePath([...list, items[late - 1]!.key]);
  const reason = `${describePath(path)} stands below ${other}, but the numbers decide the order. To take the order of the file, run stache renumber.`;
  faults.addWarning("OUT_OF_ORDER", reason, first.tag, { path });
}

/** Tells whether one of these items has both of two keys. */
function keyPairTest(items: OutlineNode[]): KeyPairTest {
  const holders = new Map<string, OutlineNode[]>();
  for (const item of items) {
    for (const key of keysOf(item)) addTo(holders, key, item);
  }
  const answers = new Map<string, boolean>();
  return (a, b) => {
    const pair = JSON.stringify([a, b]);
    const [rare, other] = holders.get(a)!.length < holders.get(b)!.length ? [a, b] : [b, a];
    if (!answers.has(pair))
      answers.set(
        pair,
        holders.get(rare)!.some(({ children }) => children.has(other)),
      );
    return answers.get(pair)!;
  };
}

/** Finds one item that a `[+]` has cut in two: `{ q }` and then `{ a }`, where another item is `{ q, a }`. */
function checkSplits(
  { path: list, items }: List,
  goTogether: KeyPairTest,
  faults: FaultList,
): void {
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
