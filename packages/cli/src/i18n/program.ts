import type { Command } from "commander";
import { addReadFlags, examples } from "../help.js";
import type { AcceptFlags } from "./commands/accept.js";
import type { ExportFlags } from "./commands/export.js";
import type { ImportFlags } from "./commands/import.js";
import type { StatusFlags } from "./commands/status.js";
import type { SyncFlags } from "./commands/sync.js";

const PATTERN = "'locales/{locale}.stache'";
const FALLBACK = "let a region such as de-AT lack what de has";
const DRY_RUN = "print a unified diff, and write nothing";

export function addTranslationCommands(program: Command): void {
  const i18n = program
    .command("i18n")
    .description("keep translations in step, and take them to translators and back");
  const add = (name: string, description: string, example: string): Command =>
    i18n
      .command(name)
      .description(description)
      .argument("<pattern>", `the files, with {locale} in it, such as ${PATTERN}`)
      .option("--source <locale>", "the locale that the others translate", "en")
      .addHelpText("after", examples(`i18n ${name} ${PATTERN}${example}`));

  add("status", "count what is missing, outdated or broken", " --locale de")
    .option("--locale <locale>", "only this one, with each finding at its line")
    .option("--json", "print the findings as a JSON array")
    .option("--strict", "fail on any finding, and not only on wrong placeholders")
    .option("--fallback", FALLBACK)
    .action(async (pattern: string, flags: StatusFlags) =>
      (await import("./commands/status.js")).status(pattern, flags),
    );

  add("export", "write the texts that need a translator", " --locale de --out de.xlsx")
    .requiredOption("--locale <locale>", "the locale to translate into; it may have no file yet")
    .requiredOption("--out <file>", "a workbook, .xlsx, or XLIFF, .xlf")
    .option("--all", "also the texts that are done, and optional plural forms")
    .option("--fallback", FALLBACK)
    .option("--force", "overwrite a file with translations that are not imported")
    .option("--dry-run", "count the texts, and write nothing")
    .action(async (pattern: string, flags: ExportFlags) =>
      (await import("./commands/export.js")).exportTexts(pattern, flags),
    );

  add("import", "take the translations back", " de.xlsx")
    .argument("<file>", "a workbook or an XLIFF file that export wrote")
    .option("--locale <locale>", "refuse a file of any other")
    .option("--partial", "take the sound rows, even if others are refused")
    .option("--force", "take rows with wrong placeholders or tags, as meant")
    .option("--dry-run", DRY_RUN)
    .action(async (pattern: string, file: string, flags: ImportFlags) =>
      (await import("./commands/import.js")).importTexts(pattern, file, flags),
    );

  add("accept", "record that the translations are current", " --locale de --path welcome")
    .option("--locale <locale>", "only this one")
    .option("--path <path>", "only the texts at or under this path")
    .option("--as-of <revision>", "only the texts that were current in this commit")
    .option("--force", "with --path: let its findings pass until either text changes")
    .option("--dry-run", DRY_RUN)
    .action(async (pattern: string, flags: AcceptFlags) =>
      (await import("./commands/accept.js")).acceptTexts(pattern, flags),
    );

  add("sync", "follow the source's renames, moves, order and removals", " --dry-run")
    .option("--locale <locale>", "only this one")
    .option("--force", "go on, even if that removes most of a locale's texts")
    .option("--dry-run", DRY_RUN)
    .action(async (pattern: string, flags: SyncFlags) =>
      (await import("./commands/sync.js")).sync(pattern, flags),
    );

  i18n.commands.forEach(addReadFlags);
}
