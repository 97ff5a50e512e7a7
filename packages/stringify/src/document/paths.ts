// Paths as callers give them, and where they lead in a document.
import { type Path, type Segment, StacheError } from "@stache-backwards/core";
import { describePath, MAX_DEPTH, parsePath, tooDeep } from "@stache-backwards/core/internal";
import { isNested } from "../walk.js";
import { getInside } from "./plain.js";
import { type Branch, childOf, holdsItems, isBranch, type TreeNode } from "./tree.js";

/** A path in the syntax of the `path` attribute, or its segments. */
export type PathLike = string | Path;

export function toPath(given: PathLike): Path {
  if (typeof given === "string") return parsePath(given);
  const isSegment = (segment: Segment): boolean =>
    typeof segment === "string" || (Number.isSafeInteger(segment) && segment >= 0);
  const segments: Path = given;
  if (!Array.isArray(given) || !Array.from(segments).every(isSegment)) {
    throw new StacheError(
      "BAD_PATH",
      "A path is a string, or an array of keys and of indexes from 0 up.",
    );
  }
  if (segments.length > MAX_DEPTH) throw tooDeep("The path");
  return segments.map((segment, depth) => (depth ? segment : String(segment)));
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

/** Throws unless a value can be added at `path`, where there is none. */
export function checkRoom(root: Branch, path: Path): void {
  const { node, depth: reached } = reach(root, path);
  let depth = reached;
  let length: number | undefined;
  if (isBranch(node)) {
    if (holdsItems(node)) length = node.children.size;
  } else {
    let host = node.value;
    for (let child; (child = getInside(host, [path[depth]!])) !== undefined; depth++) host = child;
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
