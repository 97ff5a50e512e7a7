// One way to read a text, such as ICU with tags.
import { type Message, Unparsable } from "./message.js";

export class Syntax {
  readonly #sources = new Map<string, Message | undefined>();

  constructor(
    readonly name: string,
    /** Reads a source text or a translation of `source`. It throws `Unparsable`. */
    readonly read: (text: string, source: string) => Message,
  ) {}

  /** `undefined` if the text is not of this syntax. Each is read once, for all locales. */
  readSource(text: string): Message | undefined {
    if (!this.#sources.has(text)) {
      const message = this.tryToRead(text, text);
      this.#sources.set(text, message instanceof Unparsable ? undefined : message);
    }
    return this.#sources.get(text);
  }

  tryToRead(text: string, source: string): Message | Unparsable {
    try {
      return this.read(text, source);
    } catch (error) {
      if (error instanceof Unparsable) return error;
      throw error;
    }
  }
}
