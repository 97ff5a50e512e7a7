import { extract } from "@stache-backwards/core";
import { resolvePath } from "@stache-backwards/core/internal";
import { getInside } from "@stache-backwards/stringify/internal";
import { checkPath, loadSettings, type ReadFlags } from "../flags.js";
import { toJsonText } from "../formats/print-json.js";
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
  const { name, text } = await readTextFile(file, codePage);
  const data = extract(text, { file: name, blockName, escapers });
  const path = given ? resolvePath(given, (list) => lengthOf(getInside(data, list))) : [];
  const value = path.includes(-1) || path.includes(NaN) ? undefined : getInside(data, path);
  if (value === undefined) throw noSuchValue(data, given!, name);
  if (typeof value === "string" && /\p{Cs}/u.test(value))
    report("warning", "The text holds a lone surrogate, which prints as U+FFFD.");
  await output(typeof value === "string" ? value : toJsonText(value));
}

function lengthOf(value: unknown): number {
  return Array.isArray(value) ? value.length : NaN;
}
