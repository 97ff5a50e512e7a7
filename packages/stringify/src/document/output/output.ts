import type { BlockText } from "../model/block-text.js";

/**
 * Gathers a document's text. Pieces that still follow each other as in the source stay one slice of
 * it: joining thousands of small ones would take longer than reading the file did.
 */
export class Output {
  #finished = "";
  #runStart = 0;
  #runEnd = 0;
  readonly #source: string;

  constructor(source: string) {
    this.#source = source;
  }

  get length(): number {
    return this.#finished.length + this.#runEnd - this.#runStart;
  }

  add(text: string): void {
    if (this.#source.startsWith(text, this.#runEnd)) this.#runEnd += text.length;
    else this.#startRun(this.#runEnd, text);
  }

  addBlock(block: BlockText): void {
    const span = block.spanIn(this.#source);
    if (!span) return this.add(block.toString());
    if (span.start !== this.#runEnd) this.#startRun(span.start, "");
    this.#runEnd = span.end;
  }

  toString(): string {
    return this.#finished + this.#source.slice(this.#runStart, this.#runEnd);
  }

  #startRun(at: number, textBefore: string): void {
    this.#finished = this.toString() + textBefore;
    this.#runStart = at;
    this.#runEnd = at;
  }
}
