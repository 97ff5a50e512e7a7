// Which values can be written, and as what.
import { type Path, type Segment, StacheError } from "@stache-backwards/core";
import {
  checkDepth,
  type Container,
  describePath,
  isDate,
  Tree,
  writeTyped,
} from "@stache-backwards/core/internal";
import { checkCopy, isBlockValue } from "../block.js";
import { type GivenHeading, givenHeading } from "../heading.js";
import { copyDate, localTimeOf } from "./dates.js";
import { hasKeyOrder, keysOf, orderKeys } from "./key-order.js";
import { clone, holdsContainer, isNested, isRawJson, type Leaf } from "./plain.js";

/** `path` is reused, so copy it to keep it. From `firstNew` on, it differs from that of the leaf before. */
export type LeafVisitor = (value: Leaf, path: Path, firstNew: number) => void;

export function unsupported(path: Path, cause: string): StacheError {
  return new StacheError("UNSUPPORTED_VALUE", `${describePath(path)} ${cause}`, {
    path: [...path],
  });
}

function applyToJson(value: unknown, key: Segment): unknown {
  if (typeof value !== "object" || value === null) return value;
  const { toJSON } = value as { toJSON?: unknown };
  return typeof toJSON === "function" && !isDate(value) ? toJSON.call(value, String(key)) : value;
}

function checkLeaf(value: unknown, path: Path): Leaf {
  if (typeof value === "function" || typeof value === "symbol") {
    throw unsupported(path, `is a ${typeof value}, which a file cannot hold. Leave it out.`);
  }
  if (isBlockValue(value)) return checkCopy(value);
  if (isDate(value)) {
    if (Number.isNaN(Date.prototype.getTime.call(value)))
      throw unsupported(path, "is an invalid date. Mend it, or leave it out.");
    return localTimeOf(value) ?? value;
  }
  if (typeof value === "object" && !writeTyped(value)) {
    throw notPlain(value!, path);
  }
  return value as Leaf;
}

function notPlain(value: object, path: Path): StacheError {
  if (typeof (value as { then?: unknown }).then === "function")
    return unsupported(path, "is a promise. Await it first.");
  const name = (value.constructor as { name?: string } | undefined)?.name || "a class";
  return unsupported(
    path,
    `is an instance of ${name}. Make it a plain object or array, or give it a toJSON method.`,
  );
}

/** A value without `toJSON` and `undefined`, and the headings that it came with. */
export interface Plain {
  value: unknown;
  headings: GivenHeading[];
}

/** A checked copy of a value that is to stand at `base`. */
export function toPlain(value: unknown, base: Path): Plain {
  const holder: Container = base.length ? {} : { value: {} };
  const tree = new Tree(holder);
  const paths: Path[] = [];
  const headings: GivenHeading[] = [];
  const visit: LeafVisitor = (leaf, path) => {
    paths.push(["value", ...path.slice(base.length)]);
    tree.put(paths.at(-1)!, isDate(leaf) ? copyDate(leaf) : clone(leaf));
  };
  forEachLeaf(value, base, visit, (heading) => headings.push(heading));
  orderKeys(holder, paths);
  return { value: holder.value, headings };
}

/**
 * Visits the leaves of a value that is to stand at `base`, in order. The root has to be an object.
 * `onHeading` hears of a heading before the first leaf under it.
 */
export function forEachLeaf(
  data: unknown,
  base: Path,
  visit: LeafVisitor,
  onHeading: (heading: GivenHeading) => unknown,
  sortsKeys = false,
): void {
  const path = [...base];
  let firstNew = 0;
  const ancestors: object[] = [];

  const nameThePath = ({ code, reason }: StacheError): StacheError =>
    new StacheError(code, `${describePath(path)}: ${reason}`, { path });

  function walk(value: unknown): void {
    const holdsOthers = isNested(value);
    const heading = (holdsOthers || holdsContainer(value)) && givenHeading(value as object, path);
    if (heading) onHeading(heading);
    if (!holdsOthers) return visit(checkLeaf(value, path), path, firstNew);
    if (isRawJson(value))
      throw unsupported(path, "is from JSON.rawJSON(). Pass a bigint, a number or a text instead.");
    if (ancestors.includes(value)) throw unsupported(path, "contains itself. Break the cycle.");

    ancestors.push(value);
    let isEmpty = true;
    if (Array.isArray(value)) {
      isEmpty = !value.length;
      for (let index = 0; index < value.length; index++)
        walkChild(index, applyToJson(value[index], index) ?? null);
    } else if (sortsKeys || hasKeyOrder(value)) {
      for (const key of sortsKeys ? Object.keys(value).sort() : keysOf(value))
        if (walkProperty(key, value[key])) isEmpty = false;
    } else {
      // V8 reads properties in this form of loop without looking each one up, unless a closure uses `value`.
      for (const key in value)
        if (Object.prototype.hasOwnProperty.call(value, key) && walkProperty(key, value[key]))
          isEmpty = false;
    }
    ancestors.pop();
    if (isEmpty && path.length) visit(Array.isArray(value) ? [] : {}, path, firstNew);
  }

  /** Tells whether the property is written. */
  function walkProperty(key: string, given: unknown): boolean {
    const child = applyToJson(given, key);
    if (child !== undefined) walkChild(key, child);
    return child !== undefined;
  }

  function walkChild(key: Segment, child: unknown): void {
    path.push(key);
    checkDepth(path.length, "The data", nameThePath);
    if (typeof child === "string") visit(child, path, firstNew);
    else walk(child);
    path.pop();
    firstNew = path.length;
  }

  const root = applyToJson(data, base.at(-1) ?? "");
  if (!base.length && (!isNested(root) || Array.isArray(root))) {
    // Wrapping only helps a value that a file can hold.
    checkLeaf(Array.isArray(root) ? null : root, base);
    throw unsupported(base, "is not a plain object. Wrap it in one: { items: value }.");
  }
  if (root === undefined) throw unsupported(base, "cannot be undefined. Use null, or delete it.");
  walk(root);
}
