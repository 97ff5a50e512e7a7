// Plain data: what is left of a value once `toJSON` and `undefined` are dealt with.
import type { Path, Segment } from "@stache-backwards/core";
import { checkDepth, type Container, isContainer, isDate } from "@stache-backwards/core/internal";
import { type BlockValue, isBlockValue } from "../block.js";
import { keysOf } from "./key-order.js";

/** What one block can hold. An array or an object is a leaf only when it is empty. */
export type Leaf = string | number | bigint | boolean | null | Date | BlockValue | object;

/** Whether a value holds others, rather than being a block's. */
export function isNested(value: unknown): value is Container {
  return isContainer(value) && !isBlockValue(value);
}

/** Whether it is an object or a list, also as the JSON of a `block()`. */
export function holdsContainer(value: unknown): boolean {
  if (!isBlockValue(value)) return isContainer(value);
  return value.type === "json" && /^\s*[[{]/.test(value.text);
}

/** A value from `JSON.rawJSON()` looks like a plain object with the key `rawJSON`. Node 20 has no such values. */
export function isRawJson(value: object): boolean {
  return (JSON as { isRawJSON?: (value: object) => boolean }).isRawJSON?.(value) === true;
}

export function entriesOf(container: Container): [Segment, unknown][] {
  return Array.isArray(container)
    ? [...container.entries()]
    : keysOf(container).map((key) => [key, container[key]]);
}

export function hasChildren(value: unknown): value is Container {
  return isNested(value) && (Array.isArray(value) ? value : Object.keys(value)).length > 0;
}

export function fromEntries(isArray: boolean, entries: [Segment, unknown][]): Container {
  return (isArray ? entries.map(([, item]) => item) : Object.fromEntries(entries)) as Container;
}

export function clone(value: unknown): unknown {
  if (isDate(value)) return new Date(value);
  if (!isNested(value)) return value;
  return fromEntries(
    Array.isArray(value),
    entriesOf(value).map(([key, child]) => [key, clone(child)]),
  );
}

/** Deep equality, whatever the order of keys. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (isDate(a) && isDate(b)) return a.getTime() === b.getTime();
  if (!isNested(a) || !isNested(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && isEqual(a[key], b[key]))
  );
}

function depthOf(value: unknown): number {
  return isNested(value)
    ? Object.values(value).reduce<number>((most, child) => Math.max(most, depthOf(child) + 1), 0)
    : 0;
}

/** The value inside as many new containers as `path` has segments. */
export function nest(path: Path, value: unknown): unknown {
  return path.reduceRight(
    (inner, key) => fromEntries(typeof key === "number", [[key, inner]]),
    value,
  );
}

/** Throws if `value`, at a path of `depth` segments, would need too long a path. */
export function checkValueDepth(depth: number, value: unknown): void {
  checkDepth(depth + depthOf(value), "The new path");
}

export function startsWith(path: Path, start: Path): boolean {
  return start.every((key, depth) => String(key) === path[depth]?.toString());
}

export function getInside(value: unknown, path: Path): unknown {
  for (const key of path) {
    const isKeyOnArray = Array.isArray(value) && typeof key === "string";
    if (!isNested(value) || isKeyOnArray || !Object.hasOwn(value, key)) return undefined;
    value = value[key];
  }
  return value;
}
