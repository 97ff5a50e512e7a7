import { extract } from "@stache-backwards/core";
import { applySplices, type ListOptions, renumber } from "@stache-backwards/stringify/internal";
import type { Command } from "commander";
import { describeFailure } from "../failure.js";
import { loadSettings, type ReadFlags, type Settings } from "../flags.js";
import { addReadFlags, examples, FILES, listsOption } from "../help.js";
import { type Edit, findFilesToEdit, finishEdits, isChange, toEdit } from "../io/edit.js";
import { foldersNamedBy } from "../io/inputs.js";
import { report, withProgress } from "../io/terminal.js";
import { nameOf, readTextFile, STDIN } from "../io/text-file.js";

interface RenumberFlags extends ReadFlags, ListOptions {
  dryRun?: boolean;
}

export function define(command: Command): void {
  command
    .description("mend the numbers of lists after a hand edit or a merge")
    .argument("<files...>", FILES)
    .option("--dry-run", "print a unified diff, and write nothing")
    .addOption(listsOption(command, "also write the lists in this style"))
    .addHelpText(
      "after",
      examples("renumber faq.stache", "renumber content --lists unnumbered --dry-run"),
    )
    .action(renumberFiles);
  addReadFlags(command);
}

async function renumberFiles(patterns: string[], flags: RenumberFlags): Promise<void> {
  const settings = await loadSettings(flags);
  const run = { dryRun: flags.dryRun, identity: { folders: foldersNamedBy(patterns) } };
  const inputs = await findFilesToEdit(patterns, run);
  if (!inputs) return;
  const edits: Edit[] = [];
  const failures: string[] = [];
  for (const { path } of withProgress("Renumbering", inputs)) {
    try {
      const edit = await renumberFile(path, settings, flags);
      if (isChange(edit) || path === STDIN) edits.push(edit);
    } catch (error) {
      failures.push(describeFailure(error, nameOf(path)));
    }
  }
  await finishEdits(edits, failures, inputs.length, run);
}

async function renumberFile(
  path: string,
  { codePage, blockName, escapers }: Settings,
  { lists }: ListOptions,
): Promise<Edit> {
  const file = await readTextFile(path, codePage);
  const { source } = file;
  const { splices, left, guesses } = renumber(source, { blockName, lists });
  const text = source.bom + applySplices(source.text, splices);
  // A fault that numbers do not mend must not pass for mended.
  extract(text, { file: file.name, blockName, escapers });
  for (const { reason, tag } of guesses) report("warning", source.describe(reason, tag));
  for (const tag of left) {
    const reason = `This list cannot be ${lists}, because its items are interleaved, or one of its blocks is under prettier-ignore. Move the blocks of each item together, or remove that comment.`;
    report("warning", source.describe(reason, tag));
  }
  return toEdit(path, file, text);
}
