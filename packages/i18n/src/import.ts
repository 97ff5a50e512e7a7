// Takes returned rows into the translations.
import { block, type BlockValue } from "@stache-backwards/stringify";
import {
  keyHashOf,
  readTicket,
  type ReturnedRow,
  type Ticket,
  unitsByKey,
} from "./exchange/rows.js";
import { findWaiting } from "./follow/waiting.js";
import { addInPlace, copyUntranslated, KeyOrder } from "./placing.js";
import {
  COPY,
  hashOfText,
  isBlank,
  isFiller,
  isMarkedCopy,
  type Stamp,
  stamped,
  stampIn,
} from "./stamps.js";
import { isInList } from "./texts.js";
import { isOutdated, type Translation, type Unit } from "./translation.js";
import { isEscapeWaived, isWaived, WAIVER, waiverFor } from "./waivers.js";

/** What becomes of a row. */
export type Verdict =
  | { kind: "taken" }
  | { kind: "draft" }
  /** `why` goes on from a count, as in "3 there already". */
  | { kind: "skipped"; why: string }
  | { kind: "refused"; why: string };

const refused = (why: string): Verdict => ({ kind: "refused", why });
const skipped = (why: string): Verdict => ({ kind: "skipped", why });

/** Why a row has nothing to take, whatever the files hold. */
export function whyEmpty({ fault, skip, text }: ReturnedRow): string | undefined {
  return fault ? undefined : (skip ?? (isBlank(text) ? "left empty" : undefined));
}

/** Checks rows against the files of one locale as they are now, and then writes those that passed. */
export class Intake {
  readonly #translations: Translation[];
  /** Only these can be written, whatever a row says. */
  readonly #units: ReturnType<typeof unitsByKey>;
  readonly #files: Set<string>;
  readonly #waiting: Set<Unit>;
  readonly #seen = new Map<Unit, ReturnedRow>();
  /** The hashes of the source's texts that stand in lists. */
  readonly #itemHashes = new Set<string>();
  readonly #taken = new Map<Unit, { text: string; stamp: Stamp }>();
  readonly #waivers = new Map<Unit, string>();
  readonly #force: boolean;

  /** With `force`, it takes a row whose placeholders or tags are wrong, and notes that this is meant. */
  constructor(translations: Translation[], force = false) {
    this.#force = force;
    this.#translations = translations;
    this.#units = unitsByKey(translations);
    this.#files = new Set(translations.map(({ name }) => name));
    this.#waiting = findWaiting(translations);
    for (const { unit } of this.#units.values())
      if (isInList(unit.path)) this.#itemHashes.add(unit.original.hash);
  }

  judge(row: ReturnedRow): Verdict {
    const empty = whyEmpty(row);
    if (empty) return skipped(empty);
    if (row.fault) return refused(row.fault);
    const ticket = readTicket(row.id);
    // Translation tools keep a unit's id, and may drop the rest.
    const isAltered =
      row.path && this.#files.has(row.file) && keyHashOf(row.file, row.path) !== ticket?.key;
    if (!ticket || isAltered)
      return refused("No such text was exported. Put back its id, file and path, or export again.");
    const found = this.#units.get(ticket.key);
    if (!found)
      return refused(
        this.#files.has(row.file)
          ? "The source no longer has this key. If it was renamed, export again and copy the translation."
          : `${row.file} is not among the pattern's files. Give the pattern, and run the command in the folder, that it was exported with.`,
      );
    const { translation, unit } = found;
    const twin = this.#seen.get(unit);
    if (twin?.text === row.text) return skipped("given twice");
    if (twin) return refused(`It has another translation in ${twin.place}. Keep one of them.`);
    this.#seen.set(unit, row);

    const objection = this.#findObjection(row, ticket, unit, translation);
    if (objection) return objection;
    const stamp = { hash: ticket.source, isGuess: row.isDraft, isVariant: unit.base !== undefined };
    this.#taken.set(unit, { text: row.text, stamp });
    return { kind: row.isDraft ? "draft" : "taken" };
  }

  #findObjection(
    row: ReturnedRow,
    ticket: Ticket,
    unit: Unit,
    translation: Translation,
  ): Verdict | undefined {
    if (isThereAlready(unit, row, ticket)) return skipped("there already");
    const hasNewSource = ticket.source !== unit.original.hash;
    if (hasNewSource && isInList(unit.path) && this.#itemHashes.has(ticket.source))
      return refused(
        "Its item has moved in the source since the export. Run stache i18n sync, and export again.",
      );
    if (this.#waiting.has(unit))
      return refused(
        `The source has moved its texts, and ${translation.name} has not followed yet. Run stache i18n sync first.`,
      );
    if (!isAsExported(unit, row, ticket))
      return refused(
        `Someone has changed the translation in ${translation.name} since the export. Choose one, and put it there.`,
      );
    if (row.isDraft && row.text !== unit.text && translation.stateOf(unit) === "done")
      return skipped("drafted over a finished translation");
    const exported =
      hasNewSource && hashOfText(row.source ?? "") === ticket.source ? row.source : undefined;
    // A missing plural form is work that is left to do, and no harm.
    const faults = translation
      .check(unit, row.text, exported)
      .filter(({ code }) => code !== "MISSING_KEY");
    const isMeant = row.text === unit.text && isWaived(unit.block, unit.original.block);
    if (faults.length && !isMeant && !this.#force)
      return refused(
        `The translation ${faults.map(({ phrase }) => phrase).join(", and ")}. Placeholders and tags must stay as they are. If it is meant, add --force.`,
      );
    if (faults.length)
      this.#waivers.set(unit, waiverFor(exported ?? unit.original.block.text, row.text));
    if (isBlocked(translation, unit))
      return refused(
        `${translation.name} has another kind of value in its place. Run stache i18n sync first.`,
      );
    return undefined;
  }

  /** In the order of the source, so that each new block finds the one before it. */
  write(): void {
    for (const translation of this.#translations) {
      const units = translation.units.filter((unit) => this.#taken.has(unit));
      const order = new KeyOrder(translation);
      for (const unit of units) {
        const { text, stamp } = this.#taken.get(unit)!;
        const texts = translation.open();
        let { path } = unit;
        const { plural, form } = unit;
        // One text served for all the forms, and now becomes `other` in an object of them.
        const bare = plural && path.length > plural.bare.length && texts.getBlock(plural.bare);
        if (bare && !bare.type)
          texts.document.rename(texts.at(plural.bare), texts.at(plural.pathOf("other")));
        if (plural && form && !texts.getBlock(path)) path = plural.pathOf(form);

        const old = texts.getBlock(path);
        const source = unit.original.block;
        const { lang } = old && !old.type ? old : source;
        const value = block(text, {
          escape: escapeFor(text, old, source) ?? false,
          lang,
          ...stamped(stamp),
          [WAIVER]: this.#waivers.get(unit),
        });
        if (old?.[COPY]) texts.document.setAttributes(texts.at(path), { [COPY]: undefined });
        if (texts.has(path)) texts.document.set(texts.at(path), value);
        else addInPlace(translation, order, path, value);
      }
      copyUntranslated(
        translation,
        units.map(({ path }) => path),
      );
    }
  }
}

/**
 * A block that lacks the source's `escape` gets it with its new text. But in `Tom &amp; Co`, someone
 * has escaped by hand, and it would be done twice. That block stays as it is, and so does its finding.
 */
function escapeFor(
  text: string,
  old: BlockValue | undefined,
  source: BlockValue,
): BlockValue["escape"] {
  if (!old || old.type) return source.escape;
  const staysRaw = isEscapeWaived(old, source) || /&#?\w+;|%[\dA-F]{2}/.test(text);
  return staysRaw ? old.escape : source.escape || old.escape;
}

/** The same text is still news if it confirms an outdated translation, or if it casts doubt on a finished one. */
function isThereAlready(unit: Unit, { text, isDraft }: ReturnedRow, ticket: Ticket): boolean {
  if (unit.text !== text) return false;
  const stamp = stampIn(unit.block);
  const wasTakenBefore = hashOfText(text) !== ticket.translation;
  if (isDraft) return wasTakenBefore || isOutdated(unit);
  if (stamp?.isGuess) return stamp.hash !== ticket.source && wasTakenBefore;
  return wasTakenBefore || !isOutdated(unit) || stamp!.hash === ticket.source;
}

/** Whether the key holds nothing that the translator did not see, apart from a guess for the same text. */
function isAsExported(unit: Unit, { isDraft }: ReturnedRow, ticket: Ticket): boolean {
  const { block: own, original, text } = unit;
  if (isFiller(own))
    return (
      isMarkedCopy(own!) ||
      [ticket.translation, ticket.source, original.hash].includes(hashOfText(own!.text))
    );
  const stamp = stampIn(own);
  const isGuess = stamp?.isGuess === true && stamp.hash === ticket.source;
  return hashOfText(text) === ticket.translation || (isGuess && !isDraft);
}

/** Whether writing the text would run through a value, or replace a whole object or list. */
function isBlocked({ texts }: Translation, { path, block: own, text, plural }: Unit): boolean {
  if (!texts || own || text) return false;
  const depth = path.findIndex((_, at) => !texts.has(path.slice(0, at + 1)));
  if (depth < 0) return true;
  const parent = path.slice(0, depth);
  const { type } = texts.getBlock(parent) ?? { type: "json" };
  if (type !== "json") return type !== undefined || plural?.bare.length !== depth;
  const isList = texts.has([...parent, 0]) && !texts.has([...parent, "0"]);
  return isList && typeof path[depth] === "string";
}
