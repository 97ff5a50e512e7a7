// For blocks that another engine has found, as Handlebars does for the original's API.
import { AddressReader, missingAddress } from "./data/address.js";
import { Tree } from "./data/tree.js";
import type { Literal } from "./syntax/tag.js";
import { toLineFeeds } from "./text/whitespace.js";
import { readValue } from "./values/attributes.js";
import { ENCODINGS } from "./values/backslash.js";
import { TYPES } from "./values/types.js";

/** Takes a block's text and attributes. */
export type Collect = (
  text: string,
  attributes: Record<string, Literal | null | undefined>,
) => void;

/** Stores blocks in `target`, as leniently as the original did. Its errors have no place. */
export function createCollector(target: object): Collect {
  const addresses = new AddressReader();
  const tree = new Tree(target);
  return (text, { key, path, type, escape, encoding }) => {
    if (path !== undefined && path !== null) addresses.readPath(String(path));
    else if (key !== undefined && key !== null) addresses.readKey(String(key));
    else throw missingAddress();

    // The original ignored `type` and `encoding`, so its users may have their own use for them.
    const attributes = {
      type: Object.hasOwn(TYPES, String(type)) ? String(type) : undefined,
      encoding: Object.hasOwn(ENCODINGS, String(encoding)) ? String(encoding) : undefined,
      escape: escape || undefined,
    };
    // An encoded text spells out its own CRs, so a raw one came from a checkout.
    tree.put(addresses.path, readValue(attributes.encoding ? toLineFeeds(text) : text, attributes));
  };
}
