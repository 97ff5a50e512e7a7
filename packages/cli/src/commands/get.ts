import { extract, type Path } from "@stache-backwards/core";
import { isContainer, lengthsIn, resolvePath } from "@stache-backwards/core/internal";
import { getInside, printJsonFile, readAnnotated } from "@stache-backwards/stringify/internal";
import type { Command } from "commander";
import { checkPath, loadSettings, type ReadFlags } from "../flags.js";
import { addReadFlags, examples, PATH } from "../help.js";
import { output, report } from "../io/terminal.js";
import { readTextFile, requireFile } from "../io/text-file.js";
import { noSuchValue } from "../look-alike.js";

export function define(command: Command): void {
  command
    .description("print a value: text as it is, anything else as JSON")
    .argument("<file>", "a file; - is standard input")
    .argument("[path]", `${PATH} (default: everything)`)
    .addHelpText("after", examples("get page.stache title", 'get page.stache "nav.links[0]"'))
    .action(get);
  addReadFlags(command);
}

export async function get(
  file: string,
  given: string | undefined,
  flags: ReadFlags,
): Promise<void> {
  if (given) checkPath(given);
  requireFile(file);
  const { codePage, blockName, escapers } = await loadSettings(flags);
  const { name, source } = await readTextFile(file, codePage);
  const data = extract(source.text, { file: name, blockName, escapers });
  const path = given ? resolvePath(given, lengthsIn(data)) : [];
  const has = (other: Path): boolean => getInside(data, other) !== undefined;
  if ("cause" in path || !has(path)) throw noSuchValue(has, given!, name);
  const value = getInside(data, path);
  if (typeof value === "string" && /\p{Cs}/u.test(value))
    report("warning", "The text holds a lone surrogate, which prints as U+FFFD.");
  // Only an object or a list needs the slower reading, which keeps the order of keys.
  const ordered = isContainer(value)
    ? getInside(readAnnotated(source, { blockName, escapers }).data, path)
    : value;
  await output(typeof value === "string" ? value : printJsonFile(ordered));
}
