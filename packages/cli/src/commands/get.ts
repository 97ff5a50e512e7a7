import { extract, type Path } from "@stache-backwards/core";
import { isContainer, lengthsIn, resolvePath } from "@stache-backwards/core/internal";
import { getInside, readAnnotated } from "@stache-backwards/stringify/internal";
import { checkPath, loadSettings, type ReadFlags } from "../flags.js";
import { toJsonText } from "../formats/write-json.js";
import { output, report } from "../io/terminal.js";
import { readTextFile, requireFile } from "../io/text-file.js";
import { noSuchValue } from "../look-alike.js";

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
  await output(typeof value === "string" ? value : toJsonText(ordered));
}
