// Calls that JavaScript would let pass, and that would lose something.
import type { Path } from "@stache-backwards/core";
import { describePath } from "@stache-backwards/core/internal";
import { hasChildren } from "../data/plain.js";
import { describeHiddenMembers, jsonSourceAt } from "./json/json.js";
import { jsonOf } from "./model/block-text.js";
import { canHaveHeading } from "./model/headings.js";
import type { Branch, TreeNode } from "./model/model.js";
import { isBranch } from "./model/tree.js";
import { reach, refuse, valueAt } from "./paths.js";

const ONE_PATH = 'Write a path as one argument: "seo.title" or ["seo", "title"].';

const USAGE = {
  delete: `takes one path. ${ONE_PATH} To delete several values, call it for each.`,
  set: `takes a path and one value. ${ONE_PATH}`,
  update: "takes the whole data, and nothing else. To change one value, use set(path, value).",
  insert: "takes a path, an index and one value. To add several items, call it for each.",
  rename: `takes two paths. ${ONE_PATH}`,
  setAttributes: `takes a path and one object. ${ONE_PATH}`,
  setComment: `takes a path and one text. ${ONE_PATH}`,
  setHeading: `takes a path and one text. ${ONE_PATH}`,
};

/** `paths.forEach(doc.delete, doc)` also passes an index and the array, which mean nothing. */
function isFromCallback(extra: unknown[]): boolean {
  return extra.length === 2 && (Array.isArray(extra[1]) || extra[1] instanceof Set);
}

export function refuseExtraArguments(method: keyof typeof USAGE, extra: unknown[]): void {
  if (extra.every((argument) => argument === undefined)) return;
  if ((method === "delete" || method === "update") && isFromCallback(extra)) return;
  throw new TypeError(`${method}() ${USAGE[method]}`);
}

/** `get("seo", "title")` would give all of `seo`. */
export function refuseExtraSegments(root: Branch, path: Path, extra: unknown[]): void {
  const isSegment = typeof extra[0] === "string" || typeof extra[0] === "number";
  if (isSegment && !isFromCallback(extra) && hasChildren(valueAt(root, path)))
    throw new TypeError(`The argument after ${describePath(path)} would be ignored. ${ONE_PATH}`);
}

/** `node` is absent for a member of a JSON block. */
export function checkHeadingOwner(node: TreeNode | undefined, path: Path): void {
  if (node && canHaveHeading(node)) return;
  const cause = node
    ? "is no key that holds an object or a list, and has no heading. Use setComment()."
    : "is inside a JSON block, which has no room for a heading. Give it to the block's key.";
  throw refuse("BAD_PATH", path, cause);
}

/** Throws unless `to`, which holds `from`, holds nothing else. */
export function checkUnwrap(root: Branch, from: Path, to: Path): void {
  if (!to.length)
    throw refuse("BAD_PATH", from, "cannot become the root. Pass its value to update().");
  const holdsMore = from
    .slice(to.length)
    .some((_, at) => Object.keys(valueAt(root, from.slice(0, to.length + at))!).length > 1);
  if (holdsMore || hidesMembers(root, from, to)) {
    throw refuse(
      "DUPLICATE",
      to,
      `holds more than ${describePath(from)}, and the rest would be lost. Rename or delete the rest first, or choose another name.`,
    );
  }
}

/** Whether the JSON around `from` repeats a key, as in `{ "a": "a note", "a": 1 }`. */
function hidesMembers(root: Branch, from: Path, to: Path): boolean {
  const { node, depth } = reach(root, from);
  if (isBranch(node) || depth === from.length) return false;
  const countAt = (path: Path): number =>
    describeHiddenMembers(jsonSourceAt(jsonOf(node.entry.block), path.slice(depth))).length;
  return countAt(to) > countAt(from);
}
