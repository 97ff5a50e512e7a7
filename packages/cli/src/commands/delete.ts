import type { Command } from "commander";
import { checkPath, loadSettings, type ReadFlags } from "../flags.js";
import { addReadFlags, examples, PATH } from "../help.js";
import { editFile } from "../script/edit-file.js";
import { nameOf, requireFile } from "../io/text-file.js";
import { noSuchValue } from "../look-alike.js";

export function define(command: Command): void {
  command
    .description("remove a value with its comments, and leave the rest of the file as it is")
    .argument("<file>", "a file; - is standard input, and prints the result")
    .argument("<path>", PATH)
    .addHelpText("after", examples("delete page.stache draft", 'delete page.stache "faq[2]"'))
    .action(deleteValue);
  addReadFlags(command);
}

async function deleteValue(file: string, path: string, flags: ReadFlags): Promise<void> {
  requireFile(file);
  checkPath(path);
  await editFile(file, await loadSettings(flags), (document) => {
    if (!document.delete(path))
      throw noSuchValue((other) => document.has(other), path, nameOf(file));
  });
}
