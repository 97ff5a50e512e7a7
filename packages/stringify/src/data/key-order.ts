// JavaScript puts keys such as "2024" first, and in rising order. An object can carry the order that its file had.
import type { Path, Segment } from "@stache-backwards/core";
import type { Container } from "@stache-backwards/core/internal";

// Registered, because a migration script and the CLI can each load their own copy of this file.
const KEY_ORDER = Symbol.for("stache-backwards.key-order");

type Ordered = { [KEY_ORDER]?: readonly string[] };

/** Gives an object the order in which it is written. A spread takes it along, and a loop over the keys sees no difference. */
export function withKeyOrder<Target extends object>(
  object: Target,
  keys: readonly string[],
): Target {
  const isNatural = Object.keys(object).every((key, index) => key === keys[index]);
  return isNatural ? object : Object.assign(object, { [KEY_ORDER]: keys });
}

export function hasKeyOrder(object: object): boolean {
  return (object as Ordered)[KEY_ORDER] !== undefined;
}

/** The keys in the order in which they are written. The object's own order holds for all that JavaScript does not move. */
export function keysOf(object: object): string[] {
  const order = (object as Ordered)[KEY_ORDER];
  const keys = Object.keys(object);
  if (!order) return keys;
  const known = new Set(order.filter((key) => Object.hasOwn(object, key)));
  // Each number stands before the name that followed it, and those at the end after the last name.
  const around = new Map<string, string[]>();
  let numbers: string[] = [];
  for (const key of known) {
    numbers.push(key);
    if (isMoved(key)) continue;
    around.set(key, numbers);
    numbers = [];
  }
  const last = [...around.values()].at(-1);
  if (last) for (const key of numbers.splice(0)) last.push(key);
  const names = keys.filter((key) => !isMoved(key)).flatMap((key) => around.get(key) ?? key);
  return [...numbers, ...names, ...keys.filter((key) => isMoved(key) && !known.has(key))];
}

/** Whether JavaScript takes a key for the index of an array. */
function isMoved(key: string): boolean {
  return String(Number(key) >>> 0) === key && key !== "4294967295";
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
