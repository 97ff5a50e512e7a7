import type { ListStyle, Path, Segment } from "@stache-backwards/core";
import {
  listMark,
  spellPath,
  spellSegment,
  type WrittenPath,
} from "@stache-backwards/core/internal";
import { escapeQuotes, printAttribute } from "./block.js";

const UNFIT_FOR_KEY = /[\\\p{Cc}\p{Cs}\ufffd]/u;

/** The canonical attribute for a path. */
export function addressOf(path: WrittenPath): [name: "key" | "path", value: string] {
  const key = path[0] as string;
  return path.length === 1 && !UNFIT_FOR_KEY.test(key) ? ["key", key] : ["path", spellPath(path)];
}

/** Starts the tags of a run of paths. Neighbours share most segments, so only what differs is spelt. */
export class AddressPrinter {
  readonly #parents: Segment[] = [];
  /** The tag up to each parent and a dot, after the tag up to its `path="`. */
  readonly #prefixes: string[];
  #known = 0;

  #previous: Path = [];
  readonly #name: string;
  readonly #style?: ListStyle;

  constructor(name: string, style?: ListStyle) {
    this.#name = name;
    this.#style = style;
    this.#prefixes = [`{{{{${name} path="`];
  }

  /** The opening tag as far as the end of its address. */
  open(path: Path): string {
    const parents = this.#parents;
    const prefixes = this.#prefixes;
    const last = path.length - 1;
    if (this.#style === "unnumbered")
      return `{{{{${this.#name}${printAttribute(...addressOf(this.#mark(path)))}`;
    if (last === 0) return `{{{{${this.#name}${printAttribute(...addressOf(path))}`;
    let depth = 0;
    while (depth < last && depth < this.#known && parents[depth] === path[depth]) depth++;
    for (; depth < last; depth++) {
      parents[depth] = path[depth]!;
      // `join` makes a flat string. With `+`, the engine would walk all its pieces again for each leaf.
      prefixes[depth + 1] = [this.#extend(path, depth), "."].join("");
      this.#known = depth + 1;
    }
    return this.#extend(path, last) + '"';
  }

  #extend(path: Path, depth: number): string {
    const prefix = this.#prefixes[depth]!;
    const spelling = spellSegment(path[depth]!, true);
    if (spelling === path[depth]) return prefix + spelling;
    return (depth ? prefix.slice(0, -".".length) : prefix) + escapeQuotes(spelling, '"');
  }

  /** An index is `[+]` at or after the first segment in which a path differs from the one before it, and `[=]` before that. */
  #mark(path: Path): WrittenPath {
    const parting = path.findIndex((segment, depth) => segment !== this.#previous[depth]);
    this.#previous = [...path];
    return path.map((segment, depth) =>
      typeof segment === "number" ? listMark(depth >= parting) : segment,
    );
  }
}
