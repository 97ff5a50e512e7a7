import { printable } from "@stache-backwards/core/internal";
import { report } from "../io/terminal.js";

/** One kind of slip that a script can make in every file. It gets one warning for the run, with a count. */
export class Slips {
  readonly #seen = new Set<string>();
  #first?: string;

  add(file: string, path: string, message: string): void {
    this.#seen.add(JSON.stringify([file, path]));
    this.#first ??= `${file}: ${message}`;
  }

  warn(): void {
    const { size } = this.#seen;
    const total = size > 1 ? ` This is the first of ${size} in this run.` : "";
    if (this.#first) report("warning", printable(this.#first + total));
  }
}
