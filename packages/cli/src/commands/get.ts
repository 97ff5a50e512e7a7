import { extract, StacheError } from "@stache-backwards/core";
import { describePath, parsePath } from "@stache-backwards/core/internal";
import { getInside } from "@stache-backwards/stringify/internal";
import { asUsage } from "../failure.js";
import { loadSettings, type ReadFlags } from "../flags.js";
import { toJsonText } from "../formats/print-json.js";
import { output, report } from "../io/terminal.js";
import { readTextFile, requireFile } from "../io/text-file.js";

export async function get(
  file: string,
  given: string | undefined,
  flags: ReadFlags,
): Promise<void> {
  const path = given ? asUsage(() => parsePath(given)) : [];
  requireFile(file);
  const { codePage, blockName, escapers } = await loadSettings(flags);
  const { name, text } = await readTextFile(file, codePage);
  const value = getInside(extract(text, { file: name, blockName, escapers }), path);
  if (value === undefined) {
    throw new StacheError(
      "BAD_PATH",
      `${describePath(path)} does not exist. Leave the path out to see what does.`,
      { file: name },
    );
  }
  if (typeof value === "string" && /\p{Cs}/u.test(value))
    report("warning", "The text holds a lone surrogate, which prints as U+FFFD.");
  await output(typeof value === "string" ? value : toJsonText(value));
}
