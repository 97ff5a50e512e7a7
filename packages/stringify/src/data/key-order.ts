// JavaScript puts keys such as "2024" first, and in rising order. An object can carry the order that its file had.
import type { Path, Segment } from "@stache-backwards/core";
import type { Container } from "@stache-backwards/core/internal";

// Registered, because a migration script and the CLI can each load their own copy of this file.
const KEY_ORDER = Symbol.for("stache-backwards.key-order");

type Ordered = { [KEY_ORDER]?: readonly string[] };

/** Gives an object the order in which it is written. Programs that loop over it see no difference. */
export function withKeyOrder<Target extends object>(
  object: Target,
  keys: readonly string[],
): Target {
  const isNatural = Object.keys(object).every((key, index) => key === keys[index]);
  return isNatural
    ? object
    : Object.defineProperty(object, KEY_ORDER, { value: keys, configurable: true });
}

export function hasKeyOrder(object: object): boolean {
  return (object as Ordered)[KEY_ORDER] !== undefined;
}

/** The keys in the order in which they are written. Those added later come last. */
export function keysOf(object: object): string[] {
  const order = (object as Ordered)[KEY_ORDER];
  const keys = Object.keys(object);
  return order
    ? [...new Set([...order.filter((key) => Object.hasOwn(object, key)), ...keys])]
    : keys;
}

export function orderedObject(entries: [Segment, unknown][]): Container {
  return withKeyOrder(
    Object.fromEntries(entries),
    entries.map(([key]) => String(key)),
  );
}

/** Gives each object in `data` the order in which the paths reach its keys. */
export function orderKeys(data: Container, paths: Path[]): void {
  const orders = new Map<Container, Set<string>>();
  for (const path of paths) {
    let container = data;
    for (const key of path) {
      if (!Array.isArray(container))
        orders.set(container, (orders.get(container) ?? new Set<string>()).add(String(key)));
      container = container[key] as Container;
    }
  }
  for (const [object, keys] of orders) withKeyOrder(object, [...keys]);
}
