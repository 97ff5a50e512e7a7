import type { StacheError } from "../errors/error.js";
import { MAX_HOLES } from "../errors/limits.js";
import { blockNameOf, type ReadOptions, toleranceOf, type Tolerate } from "../options.js";
import { NoBlocksCheck } from "../syntax/no-blocks.js";
import type { Scanner } from "../syntax/scanner.js";
import type { Source, Span } from "../text/source.js";
import { BlockIndex } from "./block-index.js";
import { BlockReader } from "./block-reader.js";
import { type Clash, describeClash, gapError, LIKELY_KEY } from "./clashes.js";
import {
  type Container,
  type Content,
  getOwn,
  isContainer,
  setOwn,
  type Value,
  type Path,
} from "./content.js";
import { isIndex } from "./path.js";
import { Tree } from "./tree.js";

// No block is shorter than this. So the size of a file shows that it can never fill `a[1000000]`.
const SHORTEST_BLOCK = 24;

/** Thrown while a file is read in pieces, to say that it has to be read again as one text. */
export class NeedsWholeText extends Error {}

/** Gathers the blocks of one source into an object, and reports what only the whole file shows. */
export class Builder {
  readonly reader: BlockReader;
  readonly #data: Content = {};
  readonly #tree: Tree;
  readonly #noBlocks: NoBlocksCheck;
  readonly #allowsHoles: boolean;
  #holes = 0;
  readonly #index?: BlockIndex;
  readonly #tolerate: Tolerate;

  /** `source` is absent for a file that is read in pieces. */
  constructor(
    source: Source | undefined,
    options: ReadOptions,
    tolerate: Tolerate = toleranceOf(options),
  ) {
    this.#tolerate = tolerate;
    this.#allowsHoles = options.strict === false;
    this.#index = source && new BlockIndex(source);
    this.reader = new BlockReader(options, tolerate, source);
    this.#tree = new Tree(
      this.#data,
      MAX_HOLES + (source?.text.length ?? 0) / SHORTEST_BLOCK,
      this.#allowsHoles,
    );
    this.#noBlocks = new NoBlocksCheck(blockNameOf(options));
  }

  get index(): BlockIndex {
    if (!this.#index) throw new NeedsWholeText();
    return this.#index;
  }

  /** Takes the node where the scanner stands. Tells whether it was a block of content. */
  add(scanner: Scanner): boolean {
    const { reader } = this;
    if (scanner.kind === "text") this.#noBlocks.addText(scanner.source, scanner);
    if (scanner.kind !== "block") return false;
    this.#noBlocks.sawBlock = true;
    if (!reader.readTag(scanner)) return false;
    let value: Value = null;
    try {
      value = reader.readValue(scanner);
    } finally {
      // A bad value still takes its place. Otherwise a bad `a[0]` would also be reported as a gap before `a[1]`.
      this.#put(value, scanner);
    }
    return true;
  }

  /** Reports the faults that are left, and gives the data, laid over `target` if there is one. */
  finish(target?: object): Content {
    const otherKindOfFile = this.#noBlocks.finish();
    if (otherKindOfFile) this.#tolerate(() => otherKindOfFile);
    if (this.#tree.holes) this.#checkGaps(this.#data, target, []);
    if (!target) return this.#data;
    this.#merge(target as Container, this.#data);
    return target as Content;
  }

  #put(value: Value, scanner: Scanner): void {
    const { path, written, shared } = this.reader.addresses;
    this.#index?.add(scanner.start);
    let clash: Clash | undefined;
    try {
      clash = this.#tree.put(path, value, shared, written);
    } catch (error) {
      throw scanner.source.place(error, scanner.block().tag, { path });
    }
    if (clash) this.#reportClash(clash, scanner.block().tag);
  }

  #reportClash(clash: Clash, tag: Span): void {
    const { path, written } = this.reader.addresses;
    const makeError = (): StacheError => {
      const { source } = this.index;
      const twin = this.index.find(path.slice(0, clash.depth));
      const reason = describeClash(
        clash,
        path,
        written,
        source.locate(twin.start).line,
        source.locate(tag.start).line,
      );
      return source.error(clash.kind === "duplicate" ? "DUPLICATE" : "CONFLICT", reason, tag, {
        path,
        twin,
      });
    };
    // Two styles in one list have no likely meaning.
    if (clash.kind === "mixedStyles") throw makeError();
    this.#tolerate(makeError);
  }

  /** `defaults` is what the target holds at the same path. Its items fill holes. */
  #checkGaps(branch: Container, defaults: unknown, parent: Path): void {
    let nextIndex = Array.isArray(defaults) ? defaults.length : 0;
    const children = Object.entries(branch);
    const mayBeKeys = children.length === 1 || Number(children[0]?.[0]) >= LIKELY_KEY;
    for (const [key, child] of children) {
      const index = Array.isArray(branch) && isIndex(key) ? Number(key) : undefined;
      const path = [...parent, index ?? key];
      if (index !== undefined) {
        if (index > nextIndex) this.#reportGap(path, index - nextIndex, mayBeKeys);
        nextIndex = Math.max(nextIndex, index + 1);
      }
      if (this.#tree.isBranch(child)) this.#checkGaps(child, getOwn(defaults, key), path);
    }
  }

  #reportGap(path: Path, size: number, mayBeKey: boolean): void {
    this.#holes += size;
    const isPastLimit = this.#allowsHoles && this.#holes > MAX_HOLES;
    const makeError = (): StacheError => {
      const { code, reason } = gapError(path, isPastLimit, mayBeKey);
      return this.index.source.error(code, reason, this.index.find(path), { path });
    };
    if (isPastLimit) throw makeError();
    this.#tolerate(makeError);
  }

  /** Containers of one kind merge, and every other value is replaced. */
  #merge(target: Container, branch: Container): void {
    for (const [key, child] of Object.entries(branch)) {
      const old = Object.hasOwn(target, key) ? target[key] : undefined;
      const canMerge =
        this.#tree.isBranch(child) &&
        isContainer(old) &&
        Array.isArray(child) === Array.isArray(old);
      if (canMerge) this.#merge(old, child);
      else setOwn(target, key, child);
    }
  }
}
