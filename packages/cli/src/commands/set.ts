import { openSource, printable, toLineFeeds } from "@stache-backwards/core/internal";
import { asUsage, UsageError } from "../failure.js";
import { checkPath, loadSettings, type ReadFlags } from "../flags.js";
import { Warnings } from "../formats/warnings.js";
import { editFile } from "../io/edit.js";
import { report } from "../io/terminal.js";
import { readTextFile, requireFile, STDIN } from "../io/text-file.js";
import { nameLookAlike } from "../look-alike.js";

export interface SetFlags extends ReadFlags {
  json?: boolean;
}

export async function set(
  file: string,
  path: string,
  given: string,
  flags: SetFlags,
): Promise<void> {
  if (file === STDIN && given === STDIN)
    throw new UsageError("Standard input can be the file or the value, but not both.");
  requireFile(file);
  checkPath(path);
  const settings = await loadSettings(flags);
  const text = given === STDIN ? (await readTextFile(STDIN, settings.codePage)).source.text : given;
  const value = flags.json ? await parseValue(text) : text;

  await editFile(file, settings, (document) => {
    const old = document.get(path);
    const lookAlike = old === undefined ? nameLookAlike((other) => document.has(other), path) : "";
    if (lookAlike) report("warning", printable(`${path} is a new, nested value. ${lookAlike}`));
    document.set(path, value);
    if (!flags.json && typeof (old ?? "") !== "string") {
      report(
        "warning",
        `${printable(path)} was not text, and now is. For a typed value, add --json.`,
      );
    }
  });
}

async function parseValue(text: string): Promise<unknown> {
  const { readJson } = await import("../formats/read-json.js");
  return asUsage(() => {
    const source = openSource(toLineFeeds(text));
    const warnings = new Warnings(source);
    const { data } = readJson(source, { warnings });
    for (const message of warnings.messages()) report("warning", message);
    return data;
  });
}
