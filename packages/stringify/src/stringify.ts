import { withinStringLimit } from "@stache-backwards/core/internal";
import { checkBlockName } from "./block-name.js";
import { printLeaf } from "./leaf.js";
import { TagOpener } from "./tag-opener.js";
import { forEachLeaf } from "./walk.js";

export interface StringifyOptions {
  /** The name of the blocks. The default is `content`. */
  blockName?: string;
}

/** Writes an object as the canonical content file that `extract` reads back to it. */
export function stringify(data: object, options?: StringifyOptions): string {
  const name = checkBlockName(options?.blockName);
  const tags = new TagOpener(name);
  return withinStringLimit(() => {
    let output = "";
    forEachLeaf(data, [], (value, path) => {
      output = (output && output + "\n\n") + printLeaf(name, tags.open(path), value);
    });
    return output && `${output}\n`;
  });
}
