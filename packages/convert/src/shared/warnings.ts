import type { Position } from "@stache-backwards/core";
import { printable, quote, type Source } from "@stache-backwards/core/internal";

/** Something that a conversion could not keep as it was. It has a line and a column if it is about one place. */
export interface ConvertWarning extends Partial<Position> {
  /** What happened, and what to do about it. */
  reason: string;
  /** The option `file`, if that was given. */
  file?: string;
}

/** Counts warnings of one kind, and gives one for them all, at the place of the first. */
export class Tally {
  readonly #kinds = new Map<string, { first: ConvertWarning; count: number }>();
  readonly #scope: string;

  constructor(scope: string) {
    this.#scope = scope;
  }

  add(kind: string, describe: () => ConvertWarning): void {
    const known = this.#kinds.get(kind);
    if (known) known.count++;
    else this.#kinds.set(kind, { first: describe(), count: 1 });
  }

  warnings(): ConvertWarning[] {
    return [...this.#kinds.values()].map(({ first, count }) => ({
      ...first,
      reason: `${first.reason} There ${count === 1 ? "is 1" : `are ${count}`} of this kind in ${this.#scope}.`,
    }));
  }
}

export type NumberSpelling = (value: number) => string;

export function spellNumber(value: number): string {
  return Object.is(value, -0) ? "-0" : String(value);
}

/** The warnings about one file. */
export class Warnings {
  readonly #immediate: ConvertWarning[] = [];
  readonly #inFile = new Tally("this file");
  readonly #source: Source;
  readonly #inRun: Tally;
  readonly #spellTarget: NumberSpelling;

  /** `spellTarget` spells a number as the format that is being written does. */
  constructor(
    source: Source,
    inRun = new Tally("this run"),
    spellTarget: NumberSpelling = spellNumber,
  ) {
    this.#source = source;
    this.#inRun = inRun;
    this.#spellTarget = spellTarget;
  }

  warn(reason: string, offset?: number): void {
    this.#immediate.push(this.#place(reason, offset));
  }

  warnOncePerRun(kind: string, reason: string, offset: number): void {
    this.#inRun.add(kind, () => this.#place(reason, offset));
  }

  warnOncePerFile(kind: string, reason: string, offset: number): void {
    this.#inFile.add(kind, () => this.#place(reason, offset));
  }

  /** A version, a postcode or a phone number looks like a number, and would change in silence. */
  checkNumber(written: string, value: number | bigint, offset: number): void {
    const spelling = typeof value === "bigint" ? String(value) : this.#spellTarget(value);
    if (spelling === written || !/\d/.test(written)) return;
    const kind =
      typeof value === "number" && isRounded(written, value)
        ? "is rounded to"
        : "is a number, and is written as";
    const reason = `${quote(written)} ${kind} ${spelling}. To keep it as it is, make it text.`;
    this.warnOncePerFile(kind, reason, offset);
  }

  all(): ConvertWarning[] {
    return [...this.#immediate, ...this.#inFile.warnings()];
  }

  #place(reason: string, offset: number | undefined): ConvertWarning {
    const position = offset === undefined ? {} : this.#source.locate(offset);
    const { file } = this.#source;
    return { reason: printable(reason), ...(file !== undefined && { file }), ...position };
  }
}

function isRounded(written: string, value: number): boolean {
  const decimal = written.replaceAll("_", "");
  const digitsOf = (text: string): string | undefined =>
    /[1-9](?:\d*[1-9])?/.exec(text.split(/e/i)[0]!.replace(".", ""))?.[0];
  return (
    /^[+-]?(?:0?\.|[1-9])[\d.]*(?:e.*)?$/i.test(decimal) &&
    digitsOf(decimal) !== digitsOf(String(value))
  );
}
