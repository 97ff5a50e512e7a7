import { quote } from "../errors/printable.js";
import { blockNameOf, type ReadOptions, type Tolerate } from "../options.js";
import { DEFAULT_BLOCK_NAME } from "../syntax/names.js";
import type { Scanner } from "../syntax/scanner.js";
import { hasOpeningTag } from "../syntax/tag.js";
import { wrongOpening } from "../syntax/typos.js";
import type { Source } from "../text/source.js";
import { checkAttributes, readBlockValue, valueAttributesOf } from "../values/attributes.js";
import { AddressReader } from "./address.js";
import type { Value } from "./content.js";

/** Turns the blocks of one file into paths and values, one at a time. */
export class BlockReader {
  readonly addresses = new AddressReader();
  readonly #blockName: string;

  /** Whether the file is known to have, or not to have, a block of our name. */
  #hasOurName?: boolean;
  readonly #options: ReadOptions;
  readonly #tolerate: Tolerate;
  readonly #wholeFile?: Source;

  /** `wholeFile` is absent for a stream. */
  constructor(options: ReadOptions, tolerate: Tolerate, wholeFile?: Source) {
    this.#options = options;
    this.#tolerate = tolerate;
    this.#wholeFile = wholeFile;
    this.#blockName = blockNameOf(options);
  }

  /** Checks the tag where the scanner stands, and reads its address. Tells whether the block is content. */
  readTag(scanner: Scanner): boolean {
    const { source, unusualTag, start } = scanner;
    const name = unusualTag?.name ?? DEFAULT_BLOCK_NAME;
    if (name !== this.#blockName) {
      this.#tolerate(() => wrongOpening(source, start, this.#blockName, this.#adviseOnName(name)));
      return false;
    }
    this.#hasOurName = true;
    if (unusualTag) checkAttributes(source, unusualTag.attributes, this.#tolerate);
    this.addresses.readScanned(scanner);
    return true;
  }

  readValue(scanner: Scanner): Value {
    const { source, unusualTag, type } = scanner;
    if (!unusualTag && !type) return source.slice(scanner.textStart, scanner.textEnd);
    const attributes = unusualTag ? valueAttributesOf(unusualTag) : { type };
    return readBlockValue(
      source,
      scanner.block(),
      this.addresses.path,
      attributes,
      this.#options.escapers,
    );
  }

  #adviseOnName(name: string): string {
    this.#hasOurName ??=
      this.#wholeFile !== undefined && hasOpeningTag(this.#wholeFile.text, this.#blockName);
    if (this.#hasOurName) return "";
    return ` If this file's blocks are named ${quote(name)}, say so with the blockName option, or with --block-name.`;
  }
}
