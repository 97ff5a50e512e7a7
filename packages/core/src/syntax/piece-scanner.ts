// Scans a text that arrives in pieces, and holds only what it has not yet scanned.
import { withinStringLimit } from "../errors/limits.js";
import type { Decoded } from "../text/decode.js";
import { EXCERPT_REACH, Source } from "../text/source.js";
import { skipSpace } from "../text/whitespace.js";
import { Scanner } from "./scanner.js";
import { TYPO_REACH } from "./typos.js";

// Scanning a long, unfinished block again for every piece would take quadratic time.
const ALWAYS_RESCAN_BELOW = 4096;
const RESCAN_GROWTH = 1.25;
// The start of an attribute that the end of a piece may have cut, such as `lang="ht`.
const UNFINISHED = /[^\s=]*\s*(?:=\s*(?:(["'])[^]*?(?:(?<!\\)\1|$)|[\d.-]*))?/y;

export class PieceScanner {
  #scanner: Scanner;
  /** The offset, in the scanner's text, just past the last node that `next` has given. */
  #position = 0;
  /** The offset of the last line break in that text. */
  #lastBreak = -1;
  /** Text that has been added, and that the scanner does not have yet. */
  #arrived = "";
  #isLast = false;
  #fault?: string;
  #isScanning = false;
  readonly #blockName: string;
  readonly #countsLines: boolean;

  /** Without `countsLines`, each piece starts at line 1, so an error's place means nothing. */
  constructor(blockName: string, { file, countsLines }: { file?: string; countsLines: boolean }) {
    this.#blockName = blockName;
    this.#countsLines = countsLines;
    this.#scanner = new Scanner(new Source("", file), blockName);
  }

  /** Takes the next piece, once `next` has given all that it can. */
  add({ text, fault }: Decoded): void {
    this.#arrived = withinStringLimit(() => this.#arrived + text);
    this.#fault = fault;
    const waiting = this.#scanner.source.text.length - this.#position;
    const hasGrown = waiting + this.#arrived.length > waiting * RESCAN_GROWTH;
    if (fault || waiting < ALWAYS_RESCAN_BELOW || hasGrown) this.#resume();
  }

  /** Says that no piece follows. */
  end(): void {
    this.#isLast = true;
    this.#resume();
  }

  /** A scanner at the next node, if more text could no longer change that. */
  next(): Scanner | undefined {
    this.#isScanning &&= this.#step();
    if (this.#isScanning) return this.#scanner;
    const { source } = this.#scanner;
    if (this.#fault) throw source.error("ENCODING", this.#fault, source.text.length);
    return undefined;
  }

  #resume(): void {
    const old = this.#scanner.source;
    // The scanner and its excerpts look a little way back within a line, so that much is kept.
    // After a whole line, nothing is: joining would copy the new piece, and give it two bytes a
    // character if the old one had them.
    const isFullyScanned = this.#position >= old.text.length - 1 && old.text.endsWith("\n");
    const cut = isFullyScanned ? old.text.length : Math.max(0, this.#position - EXCERPT_REACH);
    const text = withinStringLimit(() => old.text.slice(cut) + this.#arrived);
    const source = new Source(text, old.file, this.#countsLines ? old.locate(cut) : undefined);
    this.#position = Math.max(0, this.#position - cut);
    this.#arrived = "";
    this.#lastBreak = Math.max(
      text.lastIndexOf("\n"),
      source.hasCarriageReturn ? text.lastIndexOf("\r") : -1,
    );
    this.#scanner = new Scanner(source, this.#blockName, this.#position);
    this.#isScanning = true;
  }

  #step(): boolean {
    const scanner = this.#scanner;
    const lastBreak = this.#lastBreak;
    try {
      if (!scanner.next()) {
        // Only whitespace is left. Its whole lines can be dropped, but the last may yet get a tag.
        this.#position = Math.max(this.#position, lastBreak);
        return false;
      }
    } catch (error) {
      UNFINISHED.lastIndex = scanner.position;
      UNFINISHED.test(scanner.source.text);
      if (this.#isSettled(UNFINISHED.lastIndex, TYPO_REACH)) throw error;
      return false;
    }
    if (scanner.end > lastBreak && !this.#isSettled(scanner.end, EXCERPT_REACH)) {
      if (scanner.kind !== "text" || scanner.start > lastBreak) return false;
      // The whole lines of a loose text are reported now, since more text cannot change them.
      scanner.end = scanner.position = lastBreak;
    }
    this.#position = scanner.end;
    return true;
  }

  /** Whether more text could no longer change what was read up to `offset`. */
  #isSettled(offset: number, reach: number): boolean {
    const { text } = this.#scanner.source;
    return this.#isLast || skipSpace(text, offset) + reach < text.length;
  }
}
