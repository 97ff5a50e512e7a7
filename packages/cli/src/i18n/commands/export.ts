import { readFileSync } from "node:fs";
import { printable, spellPath } from "@stache-backwards/core/internal";
import { Failure } from "../../failure.js";
import { exists } from "../../io/paths.js";
import { count, inform, report } from "../../io/terminal.js";
import { writeAll } from "../../io/write.js";
import { stampOf, type Translation } from "../catalog.js";
import { formatOf } from "../files/formats.js";
import {
  type ExchangeFormat,
  keyStampOf,
  printTicket,
  readTicket,
  type Row,
} from "../files/rows.js";
import { Project, type ProjectFlags } from "../project.js";

export interface ExportFlags extends ProjectFlags {
  locale: string;
  out: string;
  all?: boolean;
  force?: boolean;
}

const LONGEST_NOTE = 4000;

export async function exportTexts(pattern: string, flags: ExportFlags): Promise<void> {
  const { out, dryRun } = flags;
  const format = await formatOf(out);
  const project = await Project.load(pattern, flags);
  const [locale] = project.pattern.locales(flags.locale, true) as [string];
  const translations = project.read(locale);
  const rows = translations.flatMap((translation) =>
    toRows(translation, locale, format, flags.all),
  );

  const refusals = rows.flatMap((row) => {
    const fields = Object.entries({
      path: row.file + row.path,
      source: row.source,
      translation: row.text,
    });
    const [field, cause] =
      fields.map(([name, text]) => [name, format.refuses(text)]).find(([, why]) => why) ?? [];
    return cause
      ? printable(`${row.file}: ${row.path}: Its ${field} ${cause}, and ${out} cannot carry that.`)
      : [];
  });
  for (const refusal of refusals) report("error", refusal);
  if (refusals.length)
    throw new Failure(
      `${count(refusals.length, "text")} cannot go out. Change them, translate them in the file, or try the other format. Nothing was written.`,
    );
  if (exists(out) && !flags.force) await refuseToOverwriteWork(out, format, translations);

  if (!dryRun)
    await writeAll([
      {
        path: out,
        bytes: await format.write({ sourceLocale: project.pattern.source, locale, rows }),
      },
    ]);
  const hint = rows.length
    ? ""
    : ` Nothing is missing, outdated or broken in ${locale}; --all exports the rest.`;
  inform(
    printable(
      `${dryRun ? "Would export" : "Exported"} ${count(rows.length, "text")} to ${out}.${hint}`,
    ),
  );
}

function toRows(
  translation: Translation,
  locale: string,
  format: ExchangeFormat,
  all = false,
): Row[] {
  const file = translation.name;
  return translation.units.flatMap((unit) => {
    const state = translation.stateOf(unit);
    if (!state || (state === "done" && !all)) return [];
    const { original, text, form } = unit;
    const path = spellPath(unit.path);
    const id = printTicket({
      locale,
      key: keyStampOf(file, path),
      source: original.stamp,
      translation: stampOf(text),
    });
    const problem =
      state === "broken" && `The previous translation ${translation.mismatchOf(unit, text)}.`;
    const note = [original.block.comment, form && `Plural form: ${form}.`, problem]
      .filter(Boolean)
      .join("\n")
      .slice(0, LONGEST_NOTE);
    // A note does not come back, so it need not be exact.
    const safeNote = format.refuses(note) ? note.split("\n").map(printable).join("\n") : note;
    return { id, file, path, note: safeNote, source: original.block.text, text, state };
  });
}

/** A translator's file often comes back under the name that it went out with. */
async function refuseToOverwriteWork(
  out: string,
  format: ExchangeFormat,
  translations: Translation[],
): Promise<void> {
  const texts = new Set(translations.flatMap(({ units }) => units.map(({ text }) => text)));
  const rows = await format.read(readFileSync(out), out).catch(() => undefined);
  const isSpent = rows?.every(
    ({ id, text }) => !text || texts.has(text) || stampOf(text) === readTicket(id)?.translation,
  );
  if (isSpent) return;
  const cause = rows ? "holds translations that are not imported" : "exists, and is no export";
  throw new Failure(`${out} ${cause}. Choose another name, or add --force to overwrite it.`);
}
