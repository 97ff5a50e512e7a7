// Paths as callers give them, and where they lead in a document.
import { type Path, type Segment, StacheError } from "@stache-backwards/core";
import {
  checkDepth,
  type DeadEnd,
  describePath,
  quote,
  resolvePath,
} from "@stache-backwards/core/internal";
import { clone, getInside, isNested, startsWith } from "../data/plain.js";
import type { Branch, TreeNode } from "./model/model.js";
import { childOf, holdsItems, isBranch, valueOf } from "./model/tree.js";

/** A path in the syntax of the `path` attribute, or its segments. */
export type PathLike = string | Path;

/** A path to look up, or `undefined` if a `[+]` or `[=]` in it has no list or no item to stand for. */
export function toLookup(given: PathLike, root: Branch): Path | undefined {
  const path = toPath(given, root);
  return "cause" in path ? undefined : path;
}

function toPath(given: PathLike, root: Branch): Path | DeadEnd {
  if (typeof given === "string")
    return resolvePath(given, (list) => lengthAt(root, list) ?? (find(root, list) ? undefined : 0));
  const isSegment = (segment: Segment): boolean =>
    typeof segment === "string" || (Number.isSafeInteger(segment) && segment >= 0);
  const segments: Path = given;
  if (!Array.isArray(given) || segments.findIndex((segment) => !isSegment(segment)) >= 0) {
    throw new StacheError(
      "BAD_PATH",
      "A path is a string, or an array of keys and of indexes from 0 up.",
    );
  }
  checkDepth(segments.length, "The path");
  return segments.map((segment, depth) => (depth ? segment : String(segment)));
}

/** A path to put a value at. */
export function toTarget(given: PathLike, root: Branch): Path {
  const path = toPath(given, root);
  if (!("cause" in path)) return path;
  const { list, cause } = path;
  if (cause === "noItem")
    throw refuse("BAD_PATH", list, "has no item for [=] to continue. Write [+] to start one.");
  throw refuse("CONFLICT", list, "is not an array, and has no items. Use a key, or replace it.");
}

export function refuse(
  code: "BAD_PATH" | "CONFLICT" | "DUPLICATE" | "GAP",
  path: Path,
  cause: string,
): StacheError {
  return new StacheError(code, `${describePath(path)} ${cause}`, { path });
}

export function missing(path: Path): StacheError {
  return refuse("BAD_PATH", path, "does not exist. Ask has() first.");
}

/** The deepest node on a path, and how many segments lead to it. */
export interface Reached {
  node: TreeNode;
  depth: number;
}

export function reach(root: Branch, path: Path): Reached {
  let node: TreeNode = root;
  let depth = 0;
  for (; depth < path.length && isBranch(node); depth++) {
    const child = childOf(node, path[depth]!);
    if (!child) break;
    node = child;
  }
  return { node, depth };
}

/** The node that is the value at `path`, or whose JSON holds it. */
export function find(root: Branch, path: Path): TreeNode | undefined {
  const { node, depth } = reach(root, path);
  const exists = isBranch(node)
    ? depth === path.length
    : getInside(node.value, path.slice(depth)) !== undefined;
  return exists ? node : undefined;
}

/** A copy of the value at `path`, or `undefined`. */
export function valueAt(root: Branch, path: Path): unknown {
  const { node, depth } = reach(root, path);
  if (!isBranch(node)) return clone(getInside(node.value, path.slice(depth)));
  return depth === path.length ? valueOf(node) : undefined;
}

/** The length of the array at `path`, if that is one. */
export function lengthAt(root: Branch, path: Path): number | undefined {
  const { node, depth } = reach(root, path);
  if (isBranch(node))
    return depth === path.length && holdsItems(node) ? node.children.size : undefined;
  const value = getInside(node.value, path.slice(depth));
  return Array.isArray(value) ? value.length : undefined;
}

/** Throws unless a value can be added at `path`, where there is none. */
export function checkRoom(root: Branch, path: Path): void {
  const { node, depth: reached } = reach(root, path);
  let depth = reached;
  let length: number | undefined;
  if (isBranch(node)) {
    if (holdsItems(node)) length = node.children.size;
  } else {
    let host = node.value;
    while (getInside(host, [path[depth]!]) !== undefined) {
      host = getInside(host, [path[depth]!]);
      depth++;
    }
    if (!isNested(host)) {
      throw refuse(
        "CONFLICT",
        path.slice(0, depth),
        "is a value, and cannot hold others. Delete it or rename it first.",
      );
    }
    if (Array.isArray(host)) length = host.length;
  }
  if (length === undefined) return checkIndexes(path, depth + 1, 0);
  if (typeof path[depth] === "string") {
    throw refuse(
      "CONFLICT",
      path.slice(0, depth),
      "is an array, and cannot take a key. Use an index, or replace the array.",
    );
  }
  checkIndexes(path, depth, length);
}

/** Throws if the segment at `depth` is an index past `length`, or a later one is past 0. */
export function checkIndexes(path: Path, depth: number, length: number): void {
  for (; depth < path.length; depth++, length = 0) {
    const key = path[depth];
    if (typeof key !== "number" || key <= length) continue;
    const asKey = describePath([...path.slice(0, depth), String(key)]);
    throw refuse(
      "GAP",
      path.slice(0, depth + 1),
      `would leave a gap: the next index is ${length}. If the number is a key, write ${asKey}.`,
    );
  }
}

/** The key of a sibling of `path`, which a caller gives as its whole path, or as its key or index alone. */
export function toSiblingKey(root: Branch, path: Path, given: PathLike | number): Segment {
  const parent = path.slice(0, -1);
  const candidates: (Path | undefined)[] = [];
  try {
    if (typeof given !== "number") candidates.push(toLookup(given, root));
  } catch (error) {
    // A key need not be a sound path.
    if (typeof given !== "string") throw error;
  }
  if (typeof given !== "object") candidates.push(toLookup([...parent, given], root));
  const sibling = candidates.find(
    (other) => other?.length === path.length && startsWith(other, parent) && find(root, other),
  );
  if (sibling) return sibling.at(-1)!;
  throw refuse(
    "BAD_PATH",
    path,
    `has no sibling ${quote(String(given))}. Name one that exists, or use rename() to give it another parent.`,
  );
}
