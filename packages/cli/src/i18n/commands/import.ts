import { groupBy, printable } from "@stache-backwards/core/internal";
import {
  foldLocale,
  Intake,
  readTicket,
  type ReturnedRow,
  whyEmpty,
} from "@stache-backwards/i18n/internal";
import type { Command } from "commander";
import { Failure } from "../../failure.js";
import { readFile } from "../../io/disk.js";
import { hashOf } from "../../io/disk.js";
import { count, inform, report } from "../../io/terminal.js";
import { requireFile } from "../../io/text-file.js";
import { loadFormat, readRows } from "../exchange.js";
import { describeCommand, DRY_RUN } from "../help.js";
import { editProject, type Project, type ProjectFlags, warnOfFindings } from "../project.js";

interface ImportFlags extends ProjectFlags {
  partial?: boolean;
  force?: boolean;
}

export function define(command: Command): void {
  describeCommand(command, "take the translations back", " de.xlsx")
    .argument("<file>", "a workbook or an XLIFF file that export wrote")
    .option("--locale <locale>", "refuse a file of any other")
    .option("--partial", "take the sound rows, even if others are refused")
    .option("--force", "take rows with wrong placeholders or tags, as meant")
    .option("--dry-run", DRY_RUN)
    .action(importTexts);
}

async function importTexts(pattern: string, file: string, flags: ImportFlags): Promise<void> {
  const format = await loadFormat(file);
  requireFile(file);
  const bytes = readFile(file);
  const rows = await readRows(format, bytes, file);
  const empty = rows.flatMap((row) => whyEmpty(row) ?? []);
  if (empty.length === rows.length)
    return report(
      "warning",
      printable(`${file} holds no new translation, so nothing was imported${tally(empty)}.`),
    );
  const locale = localeOf(rows, file, flags.locale);
  const recipe = { name: file, hash: hashOf(bytes) };
  await editProject(pattern, flags, (project) => take(rows, file, locale, project, flags), recipe);
}

function take(
  rows: ReturnedRow[],
  file: string,
  locale: string,
  project: Project,
  flags: ImportFlags,
): void {
  warnOfFindings(project.brokenSources());
  const intake = new Intake(project.edit(project.pattern.locales(locale, true)[0]!), flags.force);
  const others: string[] = [];
  let [taken, refused] = [0, 0];
  for (const row of rows) {
    const verdict = intake.judge(row);
    if (verdict.kind === "taken") taken++;
    else if (verdict.kind === "draft") others.push("taken as a draft");
    else if (verdict.kind === "skipped") others.push(verdict.why);
    else {
      const place = `${file}, ${row.place}${row.path && ` (${row.path})`}`;
      report(flags.partial ? "warning" : "error", printable(`${place}: ${verdict.why}`));
      others.push("refused");
      refused++;
    }
  }
  const filled = rows.filter((row) => !whyEmpty(row)).length;
  if (refused && (!flags.partial || refused === filled)) {
    const advice = refused < filled ? " Mend them, or add --partial to take the others." : "";
    throw new Failure(
      `${refused} of ${count(filled, "translation")} cannot be taken.${advice} Nothing was written.`,
    );
  }
  intake.write();
  inform(
    `${flags.dryRun ? "Would import" : "Imported"} ${count(taken, "translation")} into ${locale}${tally(others)}.`,
  );
}

/** Such as ", 3 there already, 1 refused". */
function tally(reasons: string[]): string {
  return Array.from(groupBy(reasons, String), ([why, { length }]) => `, ${length} ${why}`).join("");
}

function localeOf(rows: ReturnedRow[], file: string, wanted: string | undefined): string {
  const [locale, ...others] = new Set(rows.flatMap(({ id }) => readTicket(id)?.locale ?? []));
  if (!locale)
    throw new Failure(
      `${file}: No row has the id, file and path that stache i18n export gave it. Export again, and put the translations in that file.`,
    );
  if (others.length)
    throw new Failure(
      `${file}: It has rows of ${[locale, ...others].join(" and ")}. Give each locale a file of its own.`,
    );
  if (wanted && foldLocale(wanted) !== foldLocale(locale))
    throw new Failure(`${file}: It is for ${locale}, and not for ${wanted}. Check its name.`);
  return locale;
}
