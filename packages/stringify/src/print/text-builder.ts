/** In characters. So much stays in the processor's cache. */
const BATCH = 8000;

/** Joins blocks into a file, with a blank line between them. */
export class TextBuilder {
  isEmpty = true;
  #done = "";
  #batch = "";

  add(block: string): void {
    this.#batch += this.isEmpty ? block : "\n\n" + block;
    this.isEmpty = false;
    if (this.#batch.length < BATCH) return;
    // `+` only links strings, and reading one copies its pieces together. That is quicker while they are fresh.
    if (block.length < BATCH) this.#batch.charCodeAt(0);
    this.#done += this.#batch;
    this.#batch = "";
  }

  finish(): string {
    return this.isEmpty ? "" : `${this.#done}${this.#batch}\n`;
  }
}
