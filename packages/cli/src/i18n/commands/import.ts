import { readFileSync } from "node:fs";
import { printable, spellPath } from "@stache-backwards/core/internal";
import { block } from "@stache-backwards/stringify";
import { Failure } from "../../failure.js";
import { hashOf } from "../../io/disk.js";
import { count, inform, report } from "../../io/terminal.js";
import { requireFile } from "../../io/text-file.js";
import {
  isBlank,
  isInList,
  STAMP,
  stampIn,
  stampOf,
  type Translation,
  type Unit,
} from "../catalog.js";
import { formatOf } from "../files/formats.js";
import { keyStampOf, readTicket, type ReturnedRow, type Ticket } from "../files/rows.js";
import { foldLocale } from "../locales.js";
import { addInPlace, KeyOrder } from "../placing.js";
import { editProject, type ProjectFlags } from "../project.js";

export interface ImportFlags extends ProjectFlags {
  partial?: boolean;
}

/** A translation to write, with the stamp of the source as it was exported. */
interface Taken {
  text: string;
  stamp: string;
}

class Refusal extends Error {}

export async function importTexts(
  pattern: string,
  file: string,
  flags: ImportFlags,
): Promise<void> {
  const format = await formatOf(file);
  requireFile(file);
  const bytes = readFileSync(file);
  const all = await format.read(bytes, file);
  const rows = all.filter(({ text, fault }) => fault ?? !isBlank(text));
  if (!rows.length)
    return report(
      "warning",
      printable(`${file} holds no new translation, so nothing was imported.`),
    );
  const locale = localeOf(all, file, flags.locale);

  await editProject(
    pattern,
    flags,
    (project) => {
      const translations = project.edit(project.pattern.locales(locale, true)[0]!);
      const intake = new Intake(translations);
      let refused = 0;
      for (const row of rows) {
        try {
          intake.take(row);
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
          report(
            flags.partial ? "warning" : "error",
            printable(`${file}, ${row.place}${row.path && ` (${row.path})`}: ${error.message}`),
          );
          refused++;
        }
      }
      if (refused && (!flags.partial || refused === rows.length)) {
        const advice =
          refused < rows.length ? " Mend them, or add --partial to take the others." : "";
        throw new Failure(
          `${refused} of ${count(rows.length, "translation")} cannot be taken.${advice} Nothing was written.`,
        );
      }
      const written = translations.reduce(
        (sum, translation) => sum + write(translation, intake.taken),
        0,
      );
      const rest = [
        [rows.length - refused - written, "there already"],
        [refused, "refused"],
      ].filter(([number]) => number);
      inform(
        `${flags.dryRun ? "Would import" : "Imported"} ${count(written, "translation")} into ${locale}${rest.map((part) => `, ${part.join(" ")}`).join("")}.`,
      );
    },
    { name: file, hash: hashOf(bytes) },
  );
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

/** Checks the rows against the files as they are now. It changes nothing. */
class Intake {
  readonly taken = new Map<Unit, Taken>();
  /** Only these can be written, whatever a row says. */
  readonly #units = new Map<string, { translation: Translation; unit: Unit }>();
  readonly #files: Set<string>;
  readonly #seen = new Map<Unit, ReturnedRow>();
  /** The stamps of the source's texts that stand in lists. */
  readonly #itemStamps = new Set<string>();

  constructor(translations: Translation[]) {
    this.#files = new Set(translations.map(({ name }) => name));
    for (const translation of translations) {
      const { name } = translation;
      for (const unit of translation.units) {
        this.#units.set(keyStampOf(name, spellPath(unit.path)), { translation, unit });
        if (isInList(unit.path)) this.#itemStamps.add(unit.original.stamp);
      }
    }
  }

  take(row: ReturnedRow): void {
    if (row.fault) throw new Refusal(row.fault);
    const ticket = readTicket(row.id);
    // Translation tools keep a unit's id, and may drop the rest.
    const isAltered =
      ticket &&
      row.path &&
      this.#files.has(row.file) &&
      keyStampOf(row.file, row.path) !== ticket.key;
    if (!ticket || isAltered)
      throw new Refusal(
        "No such text was exported. Put back its id, file and path, or export again.",
      );
    const { translation, unit } = this.#units.get(ticket.key) ?? this.#refuseUnknown(row);
    const twin = this.#seen.get(unit);
    if (twin && twin.text !== row.text)
      throw new Refusal(`It has another translation in ${twin.place}. Keep one of them.`);
    this.#seen.set(unit, row);
    if (isThereAlready(unit, row.text, ticket)) return;

    const hasNewSource = ticket.source !== unit.original.stamp;
    if (hasNewSource && isInList(unit.path) && this.#itemStamps.has(ticket.source))
      throw new Refusal(
        "Its item has moved in the source since the export. Run stache i18n sync, and export again.",
      );
    if (stampOf(unit.text) !== ticket.translation)
      throw new Refusal(
        `Someone has changed the translation in ${translation.name} since the export. Choose one, and put it there.`,
      );
    const exported =
      hasNewSource && stampOf(row.source ?? "") === ticket.source ? row.source : undefined;
    const mismatch = translation.mismatchOf(unit, row.text, exported);
    if (mismatch)
      throw new Refusal(`The translation ${mismatch}. Placeholders must stay as they are.`);
    if (isBlocked(translation, unit))
      throw new Refusal(
        `${translation.name} has another kind of value in its place. Run stache i18n sync first.`,
      );
    this.taken.set(unit, { text: row.text, stamp: ticket.source });
  }

  #refuseUnknown({ file }: ReturnedRow): never {
    throw new Refusal(
      this.#files.has(file)
        ? "The source no longer has this key. If it was renamed, export again and copy the translation."
        : `${file} is not among the pattern's files. Give the pattern, and run the command in the folder, that it was exported with.`,
    );
  }
}

/** The same text is still news if it confirms an outdated translation. */
function isThereAlready(unit: Unit, text: string, ticket: Ticket): boolean {
  if (unit.text !== text) return false;
  const wasTakenBefore = stampOf(text) !== ticket.translation;
  const stamp = stampIn(unit.block);
  return (
    wasTakenBefore ||
    stamp === unit.original.stamp ||
    (stamp ?? unit.original.stamp) === ticket.source
  );
}

/** Whether writing the text would run through a value, or replace a whole object or list. */
function isBlocked({ document }: Translation, { path, block: own, text, plural }: Unit): boolean {
  if (!document || own || text) return false;
  const depth = path.findIndex((_, at) => !document.has(path.slice(0, at + 1)));
  if (depth < 0) return true;
  const parent = path.slice(0, depth);
  const { type } = document.getBlock(parent) ?? { type: "json" };
  if (type !== "json") return type !== undefined || plural?.bare.length !== depth;
  const isList = document.has([...parent, 0]) && !document.has([...parent, "0"]);
  return isList && typeof path[depth] === "string";
}

/** In the order of the source, so that each new block finds the one before it. Returns how many it wrote. */
function write(translation: Translation, taken: Map<Unit, Taken>): number {
  const units = translation.units.filter((unit) => taken.has(unit));
  const order = new KeyOrder(translation);
  for (const unit of units) {
    const { text, stamp } = taken.get(unit)!;
    const document = translation.open();
    let { path } = unit;
    const { plural, form } = unit;
    // One text served for all the forms, and now becomes `other` in an object of them.
    const bare = plural && path.length > plural.bare.length && document.getBlock(plural.bare);
    if (bare && !bare.type) document.rename(plural.bare, plural.pathOf("other"));
    if (plural && form && !document.getBlock(path)) path = plural.pathOf(form);

    const old = document.getBlock(path);
    const { escape, lang } = old && !old.type ? old : unit.original.block;
    const value = block(text, { escape, lang, [STAMP]: stamp });
    if (document.has(path)) document.set(path, value);
    else addInPlace(translation, order, path, value);
  }
  return units.length;
}
