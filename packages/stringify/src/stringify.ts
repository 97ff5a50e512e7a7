import { checkBlockName, withinStringLimit } from "@stache-backwards/core/internal";
import { printLeaf } from "./leaf.js";
import { addressOf, printAttribute } from "./printer.js";
import { forEachLeaf } from "./walk.js";

export interface StringifyOptions {
  /** The name of the blocks. The default is `content`. */
  blockName?: string;
}

/** Writes an object as the canonical content file that `extract` reads back to it. */
export function stringify(data: object, options?: StringifyOptions): string {
  const name = checkBlockName(options?.blockName);
  return withinStringLimit(() => {
    let output = "";
    forEachLeaf(data, [], (value, path, spelling) => {
      const printed = printLeaf(name, printAttribute(...addressOf(path, spelling)), value);
      output += output ? `\n\n${printed}` : printed;
    });
    return output && `${output}\n`;
  });
}
