// Plain data: what is left of a value once `toJSON` and `undefined` are dealt with.
import type { Path, Segment } from "@stache-backwards/core";
import {
  type Container,
  getOwn,
  MAX_DEPTH,
  setOwn,
  tooDeep,
} from "@stache-backwards/core/internal";
import { isDate } from "../leaf.js";
import { forEachLeaf, isNested } from "../walk.js";

/** A checked copy of a value that is to stand at `base`. */
export function toPlain(value: unknown, base: Path): unknown {
  const holder: Container = base.length ? {} : { value: {} };
  forEachLeaf(value, base, (leaf, path) =>
    putInside(holder, ["value", ...path.slice(base.length)], clone(leaf)),
  );
  return holder.value;
}

export function entriesOf(container: Container): [Segment, unknown][] {
  return Array.isArray(container) ? [...container.entries()] : Object.entries(container);
}

export function hasChildren(value: unknown): value is Container {
  return isNested(value) && (Array.isArray(value) ? value : Object.keys(value)).length > 0;
}

export function fromEntries(isArray: boolean, entries: [Segment, unknown][]): Container {
  return (isArray ? entries.map(([, item]) => item) : Object.fromEntries(entries)) as Container;
}

export function clone(value: unknown): unknown {
  if (isDate(value)) return new Date(value.getTime());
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
export function checkDepth(depth: number, value: unknown): void {
  if (depth + depthOf(value) > MAX_DEPTH) throw tooDeep("The new path");
}

export function getInside(value: unknown, path: Path): unknown {
  return path.reduce<unknown>(
    (inner, key) =>
      Array.isArray(inner) && typeof key === "string" ? undefined : getOwn(inner, key),
    value,
  );
}

export function putInside(value: unknown, path: Path, item: unknown): void {
  let container = value as Container;
  let depth = 0;
  for (; depth < path.length - 1 && Object.hasOwn(container, path[depth]!); depth++) {
    container = container[path[depth]!] as Container;
  }
  setOwn(container, path[depth]!, nest(path.slice(depth + 1), item));
}

export function removeKey(container: Container, key: Segment): void {
  if (Array.isArray(container)) container.splice(key as number, 1);
  else Reflect.deleteProperty(container, key);
}
