import type { Path } from "./content.js";
import { DEFAULT_BLOCK_NAME } from "../syntax/names.js";
import { readOpeningTag } from "../syntax/tag.js";
import type { Source, Span } from "../text/source.js";
import { AddressReader } from "./address.js";

interface IndexNode {
  tag: Span;
  children?: Map<string, IndexNode>;
}

/** Finds the tags of paths. Tags are read again only when a fault asks for a place, so a sound file pays nothing. */
export class BlockIndex {
  /** How many blocks were added. */
  size = 0;
  readonly #root: IndexNode = { tag: { start: 0, end: 0 } };
  readonly #addresses = new AddressReader();
  #waiting: number[] = [];

  constructor(readonly source: Source) {}

  add(tagStart: number): void {
    this.#waiting.push(tagStart);
    this.size++;
  }

  /** The tag of the first block at or under a path. For a path that none has, its nearest parent's. */
  find(path: Path): Span {
    this.#readWaiting();
    let node = this.#root;
    for (const segment of path) {
      const child = node.children?.get(String(segment));
      if (!child) break;
      node = child;
    }
    return node.tag;
  }

  #readWaiting(): void {
    for (const position of this.#waiting) {
      const tag = readOpeningTag(this.source, { position }, DEFAULT_BLOCK_NAME);
      this.#addresses.readTag(this.source, tag);
      let node = this.#root;
      for (const segment of this.#addresses.path) {
        node.children ??= new Map();
        const child = node.children.get(String(segment)) ?? { tag };
        node.children.set(String(segment), child);
        node = child;
      }
    }
    this.#waiting = [];
  }
}
