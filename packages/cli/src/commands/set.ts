import {
  isContainer,
  isDate,
  openSource,
  printable,
  toLineFeeds,
  type TypeName,
  TYPES,
  withPlace,
} from "@stache-backwards/core/internal";
import { block } from "@stache-backwards/stringify";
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
  type?: TypeName;
}

export function define(command: Command): void {
  command
    .description("set a value, and leave the rest of the file as it is")
    .argument("<file>", "a file; - is standard input, and prints the result")
    .argument("<path>", PATH)
    .argument("<value>", "the text; - reads it from standard input")
    .option("--json", "read the value as JSON")
    .addOption(
      command
        .createOption("--type <type>", "check the value, and give it this type")
        .choices(Object.keys(TYPES))
        .conflicts("json"),
    )
    .addHelpText(
      "after",
      examples(
        'set page.stache title "About us"',
        "set page.stache body - < body.html",
        "set page.stache draft false --json",
        "set page.stache published 2026-02-02 --type date",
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
  const value = await toValue(text, flags);

  await editFile(file, settings, (document) => {
    const old = document.get(path);
    const lookAlike = old === undefined ? nameLookAlike((other) => document.has(other), path) : "";
    if (lookAlike) report("warning", printable(`${path} is a new, nested value. ${lookAlike}`));
    document.set(path, value);
    if (turnsDateToText(old, value))
      report(
        "warning",
        `${printable(path)} had a date, which is now text. Set it with --type date.`,
      );
    else if (!flags.json && !flags.type && typeof (old ?? "") !== "string")
      report(
        "warning",
        `${printable(path)} was not text, and now is. For a typed value, add --json.`,
      );
  });
}

function turnsDateToText(old: unknown, value: unknown): boolean {
  if (!isContainer(old) || !isContainer(value)) return isDate(old) && typeof value === "string";
  return Object.entries(old).some(([key, child]) => turnsDateToText(child, value[key]));
}

async function toValue(text: string, { json, type }: SetFlags): Promise<unknown> {
  if (type) return asUsage(() => block(toLineFeeds(text).trim(), { type }));
  return json ? parseJson(text) : text;
}

async function parseJson(text: string): Promise<unknown> {
  const { readJson, Warnings } = await import("@stache-backwards/convert/internal");
  return asUsage(() => {
    const source = openSource(toLineFeeds(text));
    const warnings = new Warnings(source);
    const { data } = readJson(source, { warnings });
    for (const { reason, ...place } of warnings.all()) report("warning", withPlace(reason, place));
    return data;
  });
}
