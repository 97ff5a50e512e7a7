// The fields of a list's items, as evidence of which item is which.
import { groupBy, isDate } from "@stache-backwards/core/internal";
import { isTelling, type Signatures } from "../signatures.js";
import type { Node } from "../tree.js";

/** A field identifies items if at least this share of them have a value of their own in it. */
const DISTINCT_SHARE = 0.75;

export interface Field {
  item: Node;
  /** The keys that lead to it from the item. */
  name: string;
  value: Node;
  /** The same for fields with the same name and value. */
  fact: string;
}

export class Fields {
  readonly #fields = new Map<Node, Field[]>();
  /** The names of the fields whose values repeat, such as a role or a country. */
  readonly #repeating = new Set<string>();

  /** `lists` are the versions of one list. */
  constructor(lists: Node[][], signatures: Signatures) {
    for (const items of lists) {
      const all = new Map(items.map((item) => [item, fieldsIn(item, item, "", signatures)]));
      for (const [item, fields] of all) this.#fields.set(item, fields.filter(saysSomething));
      // A copy of a whole item does not make each of its fields one that repeats.
      const distinct = new Map([...all].map(([item, fields]) => [signatures.data(item), fields]));
      for (const [name, fields] of groupBy([...distinct.values()].flat(), (field) => field.name)) {
        const holders = [...groupBy(fields.filter(saysSomething), ({ fact }) => fact).values()];
        const ownValues = holders.filter(({ length }) => length === 1).length;
        if (ownValues < DISTINCT_SHARE * fields.length) this.#repeating.add(name);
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
}

/** By its values alone, an id cannot be told from a shop or a title. So this one name counts. */
export function isCalledId({ name }: Field): boolean {
  return /^"(?:_?id|uuid)"$/i.test(name);
}

/** An inner list counts as one field. */
function fieldsIn(item: Node, node: Node, name: string, signatures: Signatures): Field[] {
  const { kind, list } = node.opened;
  if (kind === "object")
    return list.flatMap((child) =>
      fieldsIn(item, child, name + JSON.stringify(child.key), signatures),
    );
  return [{ item, name, value: node, fact: `${signatures.data(node)} ${name}` }];
}

function saysSomething({ value: node }: Field): boolean {
  const { value } = node;
  return isTelling(node) || typeof value === "number" || typeof value === "bigint" || isDate(value);
}
