import { checkTag, createAddressReader, readBlockValue } from "./block-reader.js";
import { type Container, type Content, getOwn, isContainer, type Path, setOwn } from "./content.js";
import type { StacheError } from "./error.js";
import { MAX_HOLES } from "./limits.js";
import type { Block } from "./nodes.js";
import type { ReadOptions, Tolerate } from "./options.js";
import { isIndex } from "./path.js";
import { describePath } from "./printable.js";
import { placeError, type Source } from "./source.js";
import { readOpeningTag } from "./tag.js";
import { type Clash, createTree, gapError } from "./tree.js";

// No block is shorter, which bounds how many holes the rest of a file could still fill.
const SHORTEST_BLOCK = 24;

/** Gathers the blocks of one source into an object. */
export interface Builder {
  add(block: Block): void;
  /** Reports the holes that are left, and gives the data, laid over `target` if there is one. */
  finish(target?: object): Content;
  /** Where the first block at or under a path starts. For a path that none has, its nearest parent's. */
  offsetOf(path: Path): number;
}

export function createBuilder(
  source: Source,
  blockName: string,
  tolerate: Tolerate,
  { escapers, strict }: ReadOptions,
): Builder {
  const data: Content = {};
  const tree = createTree(data, MAX_HOLES + source.text.length / SHORTEST_BLOCK, strict === false);
  const readAddress = createAddressReader(source);
  // Tags are read again only when a fault asks for a place.
  const unindexed: number[] = [];
  const offsets = new Map<string, number>();
  let holes = 0;

  function offsetOf(path: Path): number {
    for (const position of unindexed.splice(0)) {
      let prefix = "";
      for (const segment of createAddressReader(source)(
        readOpeningTag(source, { position }, blockName),
      )) {
        if (!offsets.has((prefix += `${segment}\0`))) offsets.set(prefix, position);
      }
    }
    return offsets.get(`${path.join("\0")}\0`) ?? (path.length && offsetOf(path.slice(0, -1)));
  }

  function reportClash([obstacle, depth]: Clash, path: Path, offset: number): void {
    tolerate(() => {
      const other = path.slice(0, depth);
      const isDuplicate = obstacle === "set";
      const lines = `line ${source.locate(offsetOf(other)).line}, ${isDuplicate ? "and again" : "but not"} on line ${source.locate(offset).line}`;
      const reason = `${describePath(other)} is ${obstacle} on ${lines}. Remove one block, or change its address.`;
      return source.error(isDuplicate ? "DUPLICATE" : "CONFLICT", reason, offset, path);
    });
  }

  function put(path: Path, value: unknown, offset: number): void {
    let clash;
    try {
      clash = tree.put(path, value);
    } catch (error) {
      throw placeError(source, error, offset, path);
    }
    unindexed.push(offset);
    if (clash) reportClash(clash, path, offset);
  }

  function checkGaps(branch: Container, beneath: unknown, parent: Path): void {
    let next = Array.isArray(beneath) ? beneath.length : 0;
    for (const [key, child] of Object.entries(branch)) {
      const isItem = Array.isArray(branch) && isIndex(key);
      const path = [...parent, isItem ? +key : key];
      if (isItem && +key > next) {
        const isPastLimit = (holes += +key - next) > MAX_HOLES && strict === false;
        const makeError = (): StacheError =>
          placeError(source, gapError(path, isPastLimit), offsetOf(path), path) as StacheError;
        if (isPastLimit) throw makeError();
        tolerate(makeError);
      }
      if (isItem && +key >= next) next = +key + 1;
      if (tree.isBranch(child)) checkGaps(child, getOwn(beneath, key), path);
    }
  }

  /** Containers merge, and every other value is replaced. */
  function merge(target: Container, branch: Container): Content {
    for (const [key, child] of Object.entries(branch)) {
      const beneath = Object.hasOwn(target, key) && target[key];
      if (
        tree.isBranch(child) &&
        isContainer(beneath) &&
        Array.isArray(child) === Array.isArray(beneath)
      )
        merge(beneath, child);
      else setOwn(target, key, child);
    }
    return target as Content;
  }

  return {
    offsetOf,
    add(block) {
      if (!checkTag(source, block.tag, blockName, tolerate)) return;
      const path = readAddress(block.tag);
      let value = null;
      try {
        value = readBlockValue(source, block, path, escapers);
      } finally {
        // A bad value still takes its place, lest a reader that goes on find a gap there.
        put(path, value, block.start);
      }
    },
    finish(target) {
      if (tree.countHoles()) checkGaps(data, target, []);
      return target ? merge(target as Container, data) : data;
    },
  };
}
