// The `<<` keys of one mapping, each of which brings in the keys of others.
import {
  type Container,
  quote,
  setOwn,
  shorten,
  type Source,
} from "@stache-backwards/core/internal";
import { entriesOf, isEqual } from "@stache-backwards/stringify/internal";
import { isAlias, isSeq, type ParsedNode } from "yaml";
import { isMapping } from "../shared/dataset.js";

export class MergeKeys {
  readonly #source: Source;
  readonly #object: Container;
  /** What each `<<` names, as it would stand in a list. */
  readonly #names: string[] = [];
  /** The keys to which a later `<<` gives another value, and where that stands. */
  readonly #clashes: { key: string; offset: number }[] = [];

  constructor(source: Source, object: Container) {
    this.#source = source;
    this.#object = object;
  }

  /** Merges the value of one `<<` into the object, and returns the keys that it adds. */
  add(value: unknown, node: ParsedNode | null, offset: number): string[] {
    const offered = new Map<string, unknown>();
    for (const defaults of [value].flat()) {
      if (!isMapping(defaults)) {
        const reason = "<< merges mappings only. Quote it if it is a key.";
        throw this.#source.error("BAD_VALUE", reason, offset);
      }
      // In a list, the first wins for every reader.
      for (const [key, child] of entriesOf(defaults))
        if (!offered.has(String(key))) offered.set(String(key), child);
    }
    const nodes = isSeq(node) ? node.items : [node];
    this.#names.push(nodes.map((one) => (isAlias(one) ? `*${one.source}` : "{…}")).join(", "));

    const added: string[] = [];
    for (const [key, child] of offered) {
      if (!Object.hasOwn(this.#object, key)) {
        setOwn(this.#object, key, child);
        added.push(key);
      } else if (!isEqual(this.#object[key], child)) this.#clashes.push({ key, offset });
    }
    return added;
  }

  /** Of two `<<`, some readers take the first and others the last. A key of the mapping's own beats both. */
  refuseClash(ownKeys: Set<string>): void {
    const clash = this.#clashes.find(({ key }) => !ownKeys.has(key));
    if (!clash) return;
    const list = this.#names
      .toReversed()
      .map((name) => shorten(name))
      .join(", ");
    throw this.#source.error(
      "DUPLICATE",
      `This << and an earlier one both set ${quote(clash.key)}, and readers of YAML differ in which wins. Write one list, in which the first wins. PyYAML reads yours as <<: [${list}].`,
      clash.offset,
    );
  }
}
