import type { Path, StacheError } from "../errors/error.js";
import { MAX_HOLES } from "../errors/limits.js";
import { blockNameOf, type ReadOptions, toleranceOf, type Tolerate } from "../options.js";
import { NoBlocksCheck } from "../syntax/no-blocks.js";
import type { Scanner } from "../syntax/scanner.js";
import type { Source, Span } from "../text/source.js";
import { BlockIndex } from "./block-index.js";
import { BlockReader } from "./block-reader.js";
import {
  type Container,
  type Content,
  getOwn,
  isContainer,
  setOwn,
  type Value,
} from "./content.js";
import { describePath, isIndex } from "./path.js";
import { type Clash, gapError, Tree } from "./tree.js";

// No block is shorter, which bounds how many holes the rest of a file could still fill.
const SHORTEST_BLOCK = 24;

/** Gathers the blocks of one source into an object, and reports what only the whole file shows. */
export class Builder {
  readonly index: BlockIndex;
  readonly reader: BlockReader;
  private readonly data: Content = {};
  private readonly tree: Tree;
  private readonly noBlocks: NoBlocksCheck;
  private readonly allowsHoles: boolean;
  private holes = 0;

  constructor(
    private readonly source: Source,
    options: ReadOptions,
    private readonly tolerate: Tolerate = toleranceOf(options),
  ) {
    this.allowsHoles = options.strict === false;
    this.index = new BlockIndex(source);
    this.reader = new BlockReader(options, tolerate);
    this.tree = new Tree(
      this.data,
      MAX_HOLES + source.text.length / SHORTEST_BLOCK,
      this.allowsHoles,
    );
    this.noBlocks = new NoBlocksCheck(blockNameOf(options));
  }

  /** Takes the node where the scanner stands. Tells whether it was a block of content. */
  add(scanner: Scanner): boolean {
    const { source, reader } = this;
    if (scanner.kind === "text") this.noBlocks.addText(source, scanner);
    if (scanner.kind !== "block") return false;
    this.noBlocks.sawBlock = true;
    if (!reader.readTag(source, scanner)) return false;
    let value: Value = null;
    try {
      value = reader.readValue(source, scanner);
    } finally {
      // A bad value still takes its place, lest a reader that goes on find a gap there.
      this.put(value, scanner);
    }
    return true;
  }

  /** Reports the faults that are left, and gives the data, laid over `target` if there is one. */
  finish(target?: object): Content {
    const otherKindOfFile = this.noBlocks.finish();
    if (otherKindOfFile) this.tolerate(() => otherKindOfFile);
    if (this.tree.holes) this.checkGaps(this.data, target, []);
    if (!target) return this.data;
    this.merge(target as Container, this.data);
    return target as Content;
  }

  private put(value: Value, scanner: Scanner): void {
    const { path, shared } = this.reader.addresses;
    this.index.add(scanner.start);
    let clash: Clash | undefined;
    try {
      clash = this.tree.put(path, value, shared);
    } catch (error) {
      throw this.source.place(error, scanner.tag(), { path });
    }
    if (clash) this.reportClash(clash, path, scanner.tag());
  }

  private reportClash({ kind, depth }: Clash, path: Path, tag: Span): void {
    const { source } = this;
    this.tolerate(() => {
      const taken = path.slice(0, depth);
      const twin = this.index.find(taken);
      const reason = describeClash(
        kind,
        taken,
        source.locate(twin.start).line,
        source.locate(tag.start).line,
      );
      return source.error(kind === "duplicate" ? "DUPLICATE" : "CONFLICT", reason, tag, {
        path,
        twin,
      });
    });
  }

  /** `defaults` is what the target holds at the same path. Its items fill holes. */
  private checkGaps(branch: Container, defaults: unknown, parent: Path): void {
    let nextIndex = Array.isArray(defaults) ? defaults.length : 0;
    for (const [key, child] of Object.entries(branch)) {
      const index = Array.isArray(branch) && isIndex(key) ? Number(key) : undefined;
      const path = [...parent, index ?? key];
      if (index !== undefined) {
        if (index > nextIndex) this.reportGap(path, index - nextIndex);
        nextIndex = Math.max(nextIndex, index + 1);
      }
      if (this.tree.isBranch(child)) this.checkGaps(child, getOwn(defaults, key), path);
    }
  }

  private reportGap(path: Path, size: number): void {
    this.holes += size;
    const isPastLimit = this.allowsHoles && this.holes > MAX_HOLES;
    const makeError = (): StacheError => {
      const { code, reason } = gapError(path, isPastLimit);
      return this.source.error(code, reason, this.index.find(path), { path });
    };
    if (isPastLimit) throw makeError();
    this.tolerate(makeError);
  }

  /** Containers of one kind merge, and every other value is replaced. */
  private merge(target: Container, branch: Container): void {
    for (const [key, child] of Object.entries(branch)) {
      const old = Object.hasOwn(target, key) ? target[key] : undefined;
      const canMerge =
        this.tree.isBranch(child) &&
        isContainer(old) &&
        Array.isArray(child) === Array.isArray(old);
      if (canMerge) this.merge(old, child);
      else setOwn(target, key, child);
    }
  }
}

function describeClash(kind: Clash["kind"], path: Path, firstLine: number, line: number): string {
  const name = describePath(path);
  const advice = "Remove one block, or change its address.";
  switch (kind) {
    case "duplicate":
      return `${name} is set on line ${firstLine}, and again on line ${line}. ${advice}`;
    case "throughValue":
      return `${name} is one block's value on line ${firstLine}, so line ${line} cannot put another inside it. ${advice}`;
    case "overContainer":
      return `${name} holds other values from line ${firstLine}, so line ${line} cannot give it one of its own. ${advice}`;
    case "keyOnArray":
      return `${name} is an array on line ${firstLine}, so line ${line} cannot give it a key. ${advice}`;
  }
}
