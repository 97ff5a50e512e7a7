import { printable } from "@stache-backwards/core/internal";
import {
  type ExchangeFormat,
  findUnfit,
  holdsNewWork,
  toRows,
  type Translation,
} from "@stache-backwards/i18n/internal";
import type { Command } from "commander";
import { Failure } from "../../failure.js";
import { readFile } from "../../io/disk.js";
import { exists } from "../../io/paths.js";
import { count, inform, report } from "../../io/terminal.js";
import { writeAll } from "../../io/write.js";
import { loadFormat, readRows } from "../exchange.js";
import { describeCommand, FALLBACK } from "../help.js";
import { Project, type ProjectFlags, warnOfFindings } from "../project.js";

interface ExportFlags extends ProjectFlags {
  locale: string;
  out: string;
  all?: boolean;
  force?: boolean;
  fallback?: boolean;
}

export function define(command: Command): void {
  describeCommand(command, "write the texts that need a translator", " --locale de --out de.xlsx")
    .requiredOption("--locale <locale>", "the locale to translate into; it may have no file yet")
    .requiredOption("--out <file>", "a workbook, .xlsx, or XLIFF, .xlf")
    .option("--all", "also the texts that are done, and optional plural forms")
    .option("--fallback", FALLBACK)
    .option("--force", "overwrite a file with translations that are not imported")
    .option("--dry-run", "count the texts, and write nothing")
    .action(exportTexts);
}

async function exportTexts(pattern: string, flags: ExportFlags): Promise<void> {
  const { out, dryRun } = flags;
  const format = await loadFormat(out);
  const project = await Project.load(pattern, flags);
  const [locale] = project.pattern.locales(flags.locale, true) as [string];
  const translations = project.read(locale, flags.fallback);
  const { rows, waiting } = toRows(translations, format, flags);
  project.warnOfWaiting(waiting, "export");
  const ofSource = [...project.brokenSources(), ...project.foldedSources()];
  warnOfFindings(ofSource);

  const refusals = rows.flatMap((row) => {
    const cause = findUnfit(row, format);
    return cause
      ? printable(`${row.file}: ${row.path}: ${cause}, and ${out} cannot carry that.`)
      : [];
  });
  for (const refusal of refusals) report("error", refusal);
  if (refusals.length)
    throw new Failure(
      `${count(refusals.length, "text")} cannot go out. Change them, translate them in the file, or try the other format. Nothing was written.`,
    );
  if (exists(out) && !flags.force) await refuseToOverwriteWork(out, format, translations);

  const job = {
    sourceLocale: project.pattern.source,
    locale,
    files: translations.map(({ name }) => name),
    rows,
  };
  if (!dryRun) await writeAll([{ path: out, bytes: format.write(job) }]);
  const hint =
    rows.length || waiting.length || ofSource.length
      ? ""
      : ` Nothing is missing, outdated or broken in ${locale}; --all exports the rest.`;
  inform(
    printable(
      `${dryRun ? "Would export" : "Exported"} ${count(rows.length, "text")} to ${out}.${hint}`,
    ),
  );
}

/** A translator's file often comes back under the name that it went out with. */
async function refuseToOverwriteWork(
  out: string,
  format: ExchangeFormat,
  translations: Translation[],
): Promise<void> {
  const rows = await readRows(format, readFile(out), out).catch(() => undefined);
  if (rows && !holdsNewWork(rows, translations)) return;
  const cause = rows ? "holds translations that are not imported" : "exists, and is no export";
  throw new Failure(`${out} ${cause}. Choose another name, or add --force to overwrite it.`);
}
