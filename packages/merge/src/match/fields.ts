// The fields of a list's items, as evidence of which item is which.
import { groupBy, isDate } from "@stache-backwards/core/internal";
import { isTelling, type Signatures } from "../signatures.js";
import type { Node } from "../tree.js";

/** A field identifies items if at least this share of them have a value of their own in it. */
const DISTINCT_SHARE = 0.75;
/** It is a key if so many of all items do, counting those that lack it. An organiser's links are no keys. */
const KEY_SHARE = 0.9;

export interface Field {
  item: Node;
  /** The keys that lead to it from the item. */
  name: string;
  /** How many those are. */
  depth: number;
  value: Node;
  /** The same for fields with the same name and value. */
  fact: string;
}

export class Fields {
  readonly #fields = new Map<Node, Field[]>();
  /** The names of the fields whose values repeat, such as a role or a country. */
  readonly #repeating = new Set<string>();
  readonly #notKeys = new Set<string>();
  readonly #signatures: Signatures;

  /** `lists` are the versions of one list. */
  constructor(lists: Node[][], signatures: Signatures) {
    this.#signatures = signatures;
    for (const items of lists) {
      const all = new Map(items.map((item) => [item, fieldsIn(item, item, "", 0, signatures)]));
      for (const [item, fields] of all) this.#fields.set(item, fields.filter(saysSomething));
      // A copy of a whole item does not make each of its fields one that repeats.
      const distinct = new Map([...all].map(([item, fields]) => [signatures.data(item), fields]));
      for (const [name, fields] of groupBy([...distinct.values()].flat(), (field) => field.name)) {
        const holders = [...groupBy(fields.filter(saysSomething), ({ fact }) => fact).values()];
        const ownValues = holders.filter(({ length }) => length === 1).length;
        if (ownValues < DISTINCT_SHARE * fields.length) this.#repeating.add(name);
        if (ownValues < KEY_SHARE * distinct.size) this.#notKeys.add(name);
      }
    }
  }

  /** In the order of the file. Flags, nulls and empty texts are left out. */
  of(item: Node): Field[] {
    return this.#fields.get(item)!;
  }

  /** Whether it tells the items apart, as an id or a name does. */
  identifies({ name }: Field): boolean {
    return !this.#repeating.has(name);
  }

  /** Whether nearly every item has a value of its own in it, as with a slug or a title. */
  isKey({ name }: Field): boolean {
    return !this.#notKeys.has(name);
  }

  /** The share of this field that `item` has still: all or none, or of an inner list that of its members. */
  shareKept({ name, fact, value }: Field, item: Node): number {
    const now = this.of(item).find((field) => field.name === name);
    if (!now || now.fact === fact) return now ? 1 : 0;
    const members = new Set(now.value.opened.list.map((member) => this.#signatures.data(member)));
    const { list } = value.opened;
    const kept = list.filter((member) => members.has(this.#signatures.data(member)));
    return kept.length && kept.length / list.length;
  }
}

/** By its values alone, an id cannot be told from a shop or a title. So this one name counts. */
function isCalledId({ name }: Field): boolean {
  return /(?:^|")"(?:_?id|uuid)"$/i.test(name);
}

/** Only an id at the top is surely the item's own, and not that of its `author`. */
export function isOwnId(field: Field): boolean {
  return field.depth === 1 && isCalledId(field);
}

/** The ids that may be the item's own: those nearest to its top, such as `sys.id`. */
export function idsAmong(fields: Field[]): Field[] {
  const ids = fields.filter(isCalledId);
  return ids.filter((id) => ids.every(({ depth }) => depth >= id.depth));
}

/** An inner list counts as one field. */
function fieldsIn(
  item: Node,
  node: Node,
  name: string,
  depth: number,
  signatures: Signatures,
): Field[] {
  const { kind, list } = node.opened;
  if (kind === "object")
    return list.flatMap((child) =>
      fieldsIn(item, child, name + JSON.stringify(child.key), depth + 1, signatures),
    );
  return [{ item, name, depth, value: node, fact: `${signatures.data(node)} ${name}` }];
}

function saysSomething({ value: node }: Field): boolean {
  const { value } = node;
  return isTelling(node) || typeof value === "number" || typeof value === "bigint" || isDate(value);
}
