import type { Path } from "@stache-backwards/core";
import { checkBlockName, withinStringLimit } from "@stache-backwards/core/internal";
import type { Leaf } from "./data/plain.js";
import { forEachLeaf } from "./data/walk.js";
import { checkListStyle, type ListOptions } from "./lists.js";
import { AddressPrinter } from "./print/address.js";
import { printLeaf } from "./print/leaf.js";

export interface StringifyOptions extends ListOptions {
  /**
   * The name of the blocks.
   * @default "content"
   */
  blockName?: string;
}

/**
 * Writes an object as the canonical content file that `extract` reads back to it.
 *
 * @throws {StacheError} For a value that no file can hold, such as a function, a `Map` or a cycle. It names the path.
 * @example
 * writeFileSync("faq.stache", stringify({ faq: [{ q: "Why?" }] }, { lists: "unnumbered" }));
 */
export function stringify(data: object, options?: StringifyOptions): string {
  return printLeaves(data, options, printLeaf);
}

/** `print` gives the text for one leaf. `opening` is its tag up to the end of the address. */
export function printLeaves(
  data: object,
  options: StringifyOptions | undefined,
  print: (name: string, opening: string, value: Leaf, path: Path) => string,
): string {
  const name = checkBlockName(options?.blockName);
  const addresses = new AddressPrinter(name, checkListStyle(options));
  let output = "";
  forEachLeaf(data, [], (value, path) => {
    // Not around the whole walk, which calls the user's getters and `toJSON`.
    output = withinStringLimit(
      () => (output && output + "\n\n") + print(name, addresses.open(path), value, path),
    );
  });
  return output && withinStringLimit(() => `${output}\n`);
}
