import type { ListStyle, Path, Segment } from "@stache-backwards/core";
import {
  type ListMark,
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
  /** The parents of the last path, as a block that continues their items has them. */
  readonly #parents: (Segment | ListMark)[] = [];
  /** The tag up to each parent and a dot, after the tag up to its `path="`. */
  readonly #prefixes: string[];
  #known = 0;

  readonly #name: string;
  readonly #isUnnumbered: boolean;

  constructor(name: string, style?: ListStyle) {
    this.#name = name;
    this.#isUnnumbered = style === "unnumbered";
    this.#prefixes = [`{{{{${name} path="`];
  }

  /** The opening tag as far as the end of its address. From `firstNew` on, `path` differs from the one before it. */
  open(path: Path, firstNew: number): string {
    const last = path.length - 1;
    if (last === 0) return `{{{{${this.#name}${printAttribute(...addressOf(path))}`;
    this.#spellParents(path, firstNew);
    // Only the first block of an item has `[+]`, so that part is not worth keeping.
    let depth = this.#isUnnumbered ? firstNew : last;
    while (depth < last && typeof path[depth] === "string") depth++;
    let tag = extend(this.#prefixes[depth]!, this.#written(path[depth]!, true));
    while (++depth <= last)
      tag += escapeQuotes(spellSegment(this.#written(path[depth]!, true), false), '"');
    return tag + '"';
  }

  #spellParents(path: Path, firstNew: number): void {
    for (let depth = firstNew; depth < path.length - 1; depth++) {
      const parent = this.#written(path[depth]!, false);
      if (depth < this.#known && this.#parents[depth] === parent) continue;
      this.#parents[depth] = parent;
      // `join` makes a flat string. With `+`, the engine would walk all its pieces again for each leaf.
      this.#prefixes[depth + 1] = [extend(this.#prefixes[depth]!, parent), "."].join("");
      this.#known = depth + 1;
    }
  }

  #written(segment: Segment, startsItem: boolean): Segment | ListMark {
    return this.#isUnnumbered && typeof segment === "number" ? listMark(startsItem) : segment;
  }
}

/** Adds a segment to one of the prefixes. A segment in brackets needs no dot before it. */
function extend(prefix: string, segment: Segment | ListMark): string {
  const spelling = spellSegment(segment, true);
  if (spelling === segment) return prefix + spelling;
  return (prefix.endsWith(".") ? prefix.slice(0, -1) : prefix) + escapeQuotes(spelling, '"');
}
