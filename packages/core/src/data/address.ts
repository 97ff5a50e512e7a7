import type { Path } from "./content.js";
import { StacheError } from "../errors/error.js";
import type { Scanner } from "../syntax/scanner.js";
import { addressAttributeOf, type OpeningTag } from "../syntax/tag.js";
import type { Source } from "../text/source.js";
import { ListCounter } from "./list-counter.js";
import { PathReader, type WrittenPath } from "./path.js";

export function missingAddress(): StacheError {
  return new StacheError("BAD_TAG", 'This block has no address. Give it key="name" or path="a.b".');
}

/** Reads the addresses of a file's blocks, in order. */
export class AddressReader {
  readonly #paths = new PathReader();

  /** Made at the first unnumbered list. */
  #counter?: ListCounter;
  /** The last block's address as it is written. The next one reuses this array, so copy it to keep it. */
  readonly written: WrittenPath = this.#paths.segments;
  /** The same with numbers, and reused likewise. Until a list is unnumbered, both are one array. */
  path = this.written as Path;
  /** How many segments it has in common with the path before it. */
  shared = 0;

  /** Reads the address of the block where the scanner stands. */
  readScanned(scanner: Scanner): void {
    const { source, unusualTag, addressStart, addressEnd } = scanner;
    if (unusualTag) return this.readTag(source, unusualTag);
    if (scanner.isKey) return this.readKey(source.text.slice(addressStart, addressEnd));
    try {
      this.readPath(source.text, addressStart, addressEnd);
    } catch (error) {
      throw source.place(error, { start: addressStart - 1, end: addressEnd + 1 });
    }
  }

  readTag(source: Source, tag: OpeningTag): void {
    const address = addressAttributeOf(tag);
    if (!address) throw source.place(missingAddress(), tag);
    const value = String(address.value);
    if (address.name === "key") return this.readKey(value);
    try {
      this.readPath(value);
    } catch (error) {
      throw source.place(error, { start: address.valueStart, end: address.end });
    }
  }

  readKey(key: string): void {
    this.#paths.setKey(key);
    this.#number();
  }

  readPath(text: string, start = 0, end = text.length): void {
    try {
      this.#paths.read(text, start, end);
      this.#number();
    } catch (error) {
      // `shared` lets the tree skip the segments that a path has in common with the one before. The
      // tree never gets this broken path, so forget it: the next one then shares nothing.
      this.#paths.setKey("");
      throw error;
    }
  }

  #number(): void {
    const { sawMark, shared } = this.#paths;
    if (!sawMark) {
      this.shared = shared;
      return;
    }
    this.#counter ??= new ListCounter();
    this.shared = this.#counter.number(this.written, shared);
    this.path = this.#counter.path;
  }
}
