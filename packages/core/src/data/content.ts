// The data of a file, and the paths into it.

/** A string is an object key, and a number is an array index. */
export type Segment = string | number;
export type Path = readonly Segment[];

export type Value = string | number | bigint | boolean | null | Date | Value[] | Content;

export interface Content {
  [key: string]: Value;
}

/** An object or an array, seen as something to index. */
export type Container = Record<Segment, unknown>;

/** True for arrays and plain objects, from any realm. */
export function isContainer(value: unknown): value is Container {
  if (typeof value !== "object" || value === null) return false;
  if (Array.isArray(value)) return true;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function getOwn(container: unknown, key: Segment): unknown {
  return isContainer(container) && Object.hasOwn(container, key) ? container[key] : undefined;
}

/** Like `container[key] = value`, except that `__proto__` is an ordinary key. */
export function setOwn(container: Container, key: Segment, value: unknown): void {
  if (!(key in container) || Object.hasOwn(container, key)) container[key] = value;
  else
    Object.defineProperty(container, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
}

/** Each text in a value, with its path. `path` is that of the value itself. */
export function textsIn(value: unknown, path: Path): [Path, string][] {
  if (typeof value === "string") return [[path, value]];
  if (!isContainer(value)) return [];
  const children = Array.isArray(value) ? [...value.entries()] : Object.entries(value);
  return children.flatMap(([key, child]) => textsIn(child, [...path, key]));
}
