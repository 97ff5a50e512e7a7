import { openSource, printable, toLineFeeds, withPlace } from "@stache-backwards/core/internal";
import type { Command } from "commander";
import { asUsage, UsageError } from "../failure.js";
import { checkPath, loadSettings, type ReadFlags } from "../flags.js";
import { addReadFlags, examples, PATH } from "../help.js";
import { editFile } from "../script/edit-file.js";
import { report } from "../io/terminal.js";
import { readTextFile, requireFile, STDIN } from "../io/text-file.js";
import { nameLookAlike } from "../look-alike.js";

interface SetFlags extends ReadFlags {
  json?: boolean;
}

export function define(command: Command): void {
  command
    .description("set a value, and leave the rest of the file as it is")
    .argument("<file>", "a file; - is standard input, and prints the result")
    .argument("<path>", PATH)
    .argument("<value>", "the text; - reads it from standard input")
    .option("--json", "read the value as JSON")
    .addHelpText(
      "after",
      examples(
        'set page.stache title "About us"',
        "set page.stache body - < body.html",
        "set page.stache draft false --json",
        'set page.stache note -- "--starts with a dash"',
      ),
    )
    .action(set);
  addReadFlags(command);
}

async function set(file: string, path: string, given: string, flags: SetFlags): Promise<void> {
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
  const { readJson, Warnings } = await import("@stache-backwards/convert/internal");
  return asUsage(() => {
    const source = openSource(toLineFeeds(text));
    const warnings = new Warnings(source);
    const { data } = readJson(source, { warnings });
    for (const { reason, ...place } of warnings.all()) report("warning", withPlace(reason, place));
    return data;
  });
}
