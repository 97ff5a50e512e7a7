import { ATTRIBUTE_NAMES, findAttribute, missingAddress, readValue } from "./attributes.js";
import type { Path, Value } from "./content.js";
import { StacheError } from "./error.js";
import type { Block, OpeningTag } from "./nodes.js";
import type { Tolerate } from "./options.js";
import type { Escapers } from "./escapers.js";
import { PathReader } from "./path.js";
import { quote, shorten } from "./printable.js";
import type { Source } from "./source.js";
import { nearest } from "./spelling.js";
import { wrongName } from "./typos.js";
import { skipSpace } from "./whitespace.js";

/** Gives each block its path and its value, and each fault in them its place. */
export class BlockReader {
  private readonly paths = new PathReader();

  constructor(
    private readonly source: Source,
    private readonly blockName: string,
    private readonly tolerate: Tolerate,
    private readonly escapers?: Escapers,
  ) {}

  /** Checks a tag's names, and tells whether its block is content. */
  accepts(tag: OpeningTag): boolean {
    return (tag.name === this.blockName && isPlain(tag)) || this.checkNames(tag);
  }

  /** The result is reused by the next call, so copy it to keep it. */
  path(tag: OpeningTag): Path {
    const { attributes, start } = tag;
    const address = isPlain(tag)
      ? attributes[0]
      : (findAttribute(attributes, "path") ?? findAttribute(attributes, "key"));
    if (!address) throw this.source.place(missingAddress(), start);
    const text = String(address.value);
    if (address.name === "key") return [text];
    try {
      return this.paths.read(text);
    } catch (error) {
      throw this.source.place(error, address.valueStart);
    }
  }

  value(block: Block, path: Path): Value {
    const text = this.source.slice(block.textStart, block.textEnd);
    return block.tag.attributes.length === 1 ? text : this.convert(text, block, path);
  }

  private convert(text: string, { tag, textStart }: Block, path: Path): Value {
    const [type, escape, encoding] = ["type", "escape", "encoding"].map((name) =>
      findAttribute(tag.attributes, name),
    );
    try {
      return readValue(
        text,
        { type: type?.value, escape: escape?.value, encoding: encoding?.value },
        this.escapers,
      );
    } catch (error) {
      if (!(error instanceof StacheError)) throw error;
      const blamed = [type, encoding].find(
        (attribute) => attribute && error.reason.startsWith(`${attribute.name}=`),
      );
      const offset =
        error.code === "BAD_ATTRIBUTE"
          ? (blamed ?? escape ?? tag).start
          : skipSpace(this.source.text, textStart);
      throw this.source.place(error, offset, path);
    }
  }

  private checkNames(tag: OpeningTag): boolean {
    if (tag.name !== this.blockName) {
      this.tolerate(() => wrongName(this.source, tag, this.blockName));
      return false;
    }
    const seen = new Set<string>();
    for (const { name, value, start } of tag.attributes) {
      const complain = (reason: string): void => {
        this.tolerate(() => this.source.error("BAD_ATTRIBUTE", reason, start));
      };
      if (seen.has(name)) {
        complain(`The attribute ${quote(name)} is repeated. Remove one.`);
      } else if (!ATTRIBUTE_NAMES.includes(name) && !name.startsWith("data-")) {
        const mended =
          nearest(name, ATTRIBUTE_NAMES) ?? `data-${shorten(name).replace(/^data[-_]/i, "")}`;
        complain(
          `The attribute ${quote(name)} is unknown. Write ${mended}=${quote(String(value))}.`,
        );
      } else if ((name === "key" && seen.has("path")) || (name === "path" && seen.has("key"))) {
        complain("A block has one address. Remove key or path.");
      }
      seen.add(name);
    }
    return true;
  }
}

function isPlain({ attributes }: OpeningTag): boolean {
  return (
    attributes.length === 1 && (attributes[0]!.name === "path" || attributes[0]!.name === "key")
  );
}
