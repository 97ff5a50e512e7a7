// For blocks that another engine has found, as Handlebars does for the original's API.
import type { Path } from "./data/content.js";
import { AddressReader, missingAddress } from "./data/address.js";
import { describeMixedStyles } from "./data/clashes.js";
import { lengthsIn, noItemYet, resolvePath } from "./data/list-counter.js";
import { describePath, parsePath, spellSegment } from "./data/path.js";
import { Tree } from "./data/tree.js";
import { StacheError } from "./errors/error.js";
import type { Literal } from "./syntax/tag.js";
import { toLineFeeds } from "./text/whitespace.js";
import { readValue } from "./values/attributes.js";
import { ENCODINGS } from "./values/backslash.js";
import { TYPES } from "./values/types.js";

/** Stores a block's text in `target`, as leniently as the original did. Its errors have no place. */
export type Collect = (
  target: object,
  text: string,
  attributes: Record<string, Literal | null | undefined>,
) => void;

/** If it gets the blocks of one whole file, `[+]` counts from 0. Otherwise it adds to the list that `target` holds. */
export function createCollector(isForOneFile: boolean): Collect {
  const addresses = new AddressReader();
  // The file's own blocks without the target's values, to see the style of each list.
  const shape = new Tree({}, Infinity);
  const trees = new WeakMap<object, Tree>();

  function numberInFile(text: string): Path {
    addresses.readPath(text);
    const { path, written } = addresses;
    const clash = shape.put(path, null, 0, written);
    if (clash?.kind === "mixedStyles")
      throw new StacheError("CONFLICT", describeMixedStyles(path, written, clash.depth));
    return path;
  }

  return (target, text, { key, path: pathText, type, escape, encoding }) => {
    let path: Path;
    if (pathText !== undefined && pathText !== null) {
      const respelt = respellBrackets(String(pathText));
      path = isForOneFile ? numberInFile(respelt) : numberInTarget(respelt, target);
    } else if (key !== undefined && key !== null) path = [String(key)];
    else throw missingAddress();

    // The original ignored `type` and `encoding`, so its users may have their own use for them.
    const attributes = {
      type: Object.hasOwn(TYPES, String(type)) ? String(type) : undefined,
      encoding: Object.hasOwn(ENCODINGS, String(encoding)) ? String(encoding) : undefined,
      escape: escape || undefined,
    };
    if (!trees.has(target)) trees.set(target, new Tree(target));
    // An encoded text spells out its own CRs, so a raw one came from a checkout.
    trees
      .get(target)!
      .put(path, readValue(attributes.encoding ? toLineFeeds(text) : text, attributes));
  };
}

/** The original also took `a[b]`, `a[-1]`, `a.[0]` and `a[0]b`. A path that is sound as it is stays the same. */
function respellBrackets(path: string): string {
  const brackets = /\.?\[(?:(["'])(?:\\[^]|(?!\1)[^\\])*\1|[^[\]"'][^[\]]*)\](?=([^.[]?))/g;
  return path
    .replace(brackets, (match: string, mark: string | undefined, next: string) => {
      const bracketed = match.replace(/^\./, "");
      const inside = bracketed.slice(1, -1);
      const isSound = mark !== undefined || /^(?:[+=]|0|[1-9]\d*)$/.test(inside);
      const keys = /^-?\d+(?:\.\d+)?$/.test(inside) ? [inside] : inside.split(".");
      return (
        (isSound ? bracketed : keys.map((key) => spellSegment(key, false)).join("")) +
        (next ? "." : "")
      );
    })
    .replace(/^\./, path.startsWith("[") ? "" : ".");
}

function numberInTarget(text: string, target: object): Path {
  const path = resolvePath(text, lengthsIn(target));
  if (!("cause" in path)) return path;
  if (path.cause === "noItem") throw noItemYet(parsePath(text), path.list.length);
  throw new StacheError(
    "CONFLICT",
    `${describePath(path.list)} is not a list, and cannot take an item. Change this block's address.`,
  );
}
