// Numbers that stand for content, so that comparing two nodes costs the same however large they are.
import {
  isAddress,
  isDate,
  type Literal,
  type Remark,
  toLineFeeds,
  VALUE_ATTRIBUTES,
} from "@stache-backwards/core/internal";
import { GUARD } from "@stache-backwards/stringify/internal";
import type { Node, Part } from "./tree.js";

/** What remarks say, whatever their layout. */
export function wordingOf(remarks: readonly Remark[]): string[] {
  return remarks.filter(({ text }) => text !== GUARD).map(({ text }) => toLineFeeds(text));
}

/** The attributes that have no bearing on a block's value. */
export function labelsOf({ entry }: Part): Map<string, Literal> {
  const attributes = entry.block!.isBare ? [] : entry.block!.tag.attributes;
  const isLabel = ({ name }: { name: string }): boolean =>
    !isAddress({ name }) && !VALUE_ATTRIBUTES.includes(name);
  return new Map(attributes.filter(isLabel).map(({ name, value }) => [name, value]));
}

/** A value's comments and labels, as one text that is empty if it has none. */
export function annotationsOf({ kind, part }: Node): string {
  if (kind !== "value" || !part) return "";
  const { above, beside, block } = part.entry;
  if (!above.length && !beside.length && block!.isBare) return "";
  const all = [wordingOf(above), wordingOf(beside), [...labelsOf(part)].sort()];
  return all.some(({ length }) => length) ? JSON.stringify(all) : "";
}

/** What its heading says, as one text that is empty if it has none. */
export function headingOf(node: Node | undefined): string {
  return node?.heading ? wordingOf(node.heading.entry.above).join("\n") : "";
}

/** Whether finding it twice is more than chance. A number, a flag or an empty text proves nothing. */
export function isTelling(node: Node): boolean {
  const { kind, value, children } = node.opened;
  if (kind === "value") return typeof value === "string" && value.trim() !== "";
  for (const child of children.values()) if (isTelling(child)) return true;
  return false;
}

/** A text of this length is seldom written twice by chance. */
export const LONG_TEXT = 20;

export function hasLongText({ opened: { value, list } }: Node): boolean {
  return typeof value === "string" ? value.trim().length >= LONG_TEXT : list.some(hasLongText);
}

/** A quick yes for most nodes that are the same, which saves giving them numbers. */
function arePlainCopies(a: Node, b: Node): boolean {
  if (a.kind !== b.kind || a.children.size !== b.children.size) return false;
  if (headingOf(a) !== headingOf(b)) return false;
  if (a.kind === "value")
    return (
      Object.is(a.value, b.value) && a.escape === b.escape && annotationsOf(a) === annotationsOf(b)
    );
  for (const [key, child] of a.children) {
    const other = b.children.get(key);
    if (!other || !arePlainCopies(child, other)) return false;
  }
  return true;
}

export class Signatures {
  readonly #texts = new Map<string, number>();
  readonly #others = new Map<string, number>();

  /** The same for nodes with the same stored data, in blocks or in JSON, whatever the order of their keys. */
  data(node: Node): number {
    return (node.dataId ??= this.#ofData(node.opened));
  }

  /** The same if their escapes, comments, headings and labels are the same too. */
  full(node: Node): number {
    return (node.fullId ??= headingOf(node)
      ? this.#intern(this.#others, `heading ${this.#ofAll(node)} ${headingOf(node)}`)
      : this.#ofAll(node));
  }

  /** Whether two lists are the same but for their own headings. */
  haveSameItems(a: Node, b: Node): boolean {
    return headingOf(a) === headingOf(b) ? this.isSame(a, b) : this.#ofAll(a) === this.#ofAll(b);
  }

  isSame(a: Node | undefined, b: Node | undefined): boolean {
    if (!a || !b) return a === b;
    const areKnown = a.fullId !== undefined && b.fullId !== undefined;
    return (!areKnown && arePlainCopies(a, b)) || this.full(a) === this.full(b);
  }

  /** For a node whose children have changed. */
  forget(node: Node | undefined): void {
    for (; node; node = node.parent) node.dataId = node.fullId = undefined;
  }

  #ofData(node: Node): number {
    const { kind, value } = node;
    if (kind !== "value") return this.#ofChildren(node, (child) => this.data(child));
    if (typeof value === "string") return this.#intern(this.#texts, value);
    const spelling = isDate(value) ? value.getTime() : Object.is(value, -0) ? "-0" : String(value);
    return this.#intern(this.#others, `${typeof value} ${spelling}`);
  }

  #ofAll(node: Node): number {
    if (node.kind !== "value") {
      const isPlain = node.list.every((child) => this.full(child) === this.data(child));
      return isPlain ? this.data(node) : this.#ofChildren(node, (child) => this.full(child));
    }
    const annotations = annotationsOf(node);
    return annotations || node.escape
      ? this.#intern(
          this.#others,
          `${this.data(node)} ${JSON.stringify(node.escape)}${annotations}`,
        )
      : this.data(node);
  }

  #ofChildren({ kind, list }: Node, idOf: (child: Node) => number): number {
    const ids =
      kind === "list"
        ? list.map(idOf)
        : list
            .map((child) => `${this.#intern(this.#texts, String(child.key))}:${idOf(child)}`)
            .sort();
    return this.#intern(this.#others, `${kind} ${ids.join()}`);
  }

  #intern(table: Map<string, number>, text: string): number {
    let id = table.get(text);
    if (id === undefined) table.set(text, (id = this.#texts.size + this.#others.size));
    return id;
  }
}
