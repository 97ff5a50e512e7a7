import { BlockReader } from "./block-reader.js";
import {
  type Container,
  type Content,
  getOwn,
  isContainer,
  type Path,
  type Segment,
  setOwn,
} from "./content.js";
import type { StacheError } from "./error.js";
import { MAX_HOLES } from "./limits.js";
import type { Block, OpeningTag } from "./nodes.js";
import type { ReadOptions, Tolerate } from "./options.js";
import { describePath, isIndex } from "./path.js";
import { Places } from "./places.js";
import type { Source } from "./source.js";
import { readOpeningTag } from "./tag.js";
import { type Clash, tooManyHoles, Tree } from "./tree.js";

// No block is shorter, which bounds how many holes the rest of a file could still fill.
const SHORTEST_BLOCK = 24;

/** Gathers the blocks of one source into an object. */
export class ContentBuilder {
  readonly data: Content = {};
  readonly places: Places;
  private readonly reader: BlockReader;
  private readonly tree: Tree;
  private readonly strict: boolean;

  constructor(
    private readonly source: Source,
    blockName: string,
    private readonly tolerate: Tolerate,
    { escapers, strict }: ReadOptions,
  ) {
    this.strict = strict !== false;
    this.reader = new BlockReader(source, blockName, tolerate, escapers);
    this.tree = new Tree(this.data, MAX_HOLES + source.text.length / SHORTEST_BLOCK);
    const rereader = new BlockReader(source, blockName, tolerate);
    this.places = new Places((offset) =>
      rereader.path(readOpeningTag(source, offset) as OpeningTag),
    );
  }

  add(block: Block): void {
    if (!this.reader.accepts(block.tag)) return;
    const path = this.reader.path(block.tag);
    let value: unknown = null;
    try {
      value = this.reader.value(block, path);
    } finally {
      // A bad value still takes its place, lest a reader that goes on find a gap there.
      this.place(path, value, block.start);
    }
  }

  /** Reports the holes that are left, where `target` does not fill them. */
  checkGaps(target?: object): void {
    let holes = 0;
    const visit = (branch: Container, beneath: unknown, path: Path): void => {
      const isArray = Array.isArray(branch);
      let next = Array.isArray(beneath) ? beneath.length : 0;
      for (const key of Object.keys(branch)) {
        const isItem = isArray && isIndex(key);
        const childPath = [...path, isItem ? Number(key) : key];
        if (isItem && Number(key) > next && (Array.isArray(beneath) || !isContainer(beneath))) {
          const missing = next;
          const offset = (): number => this.places.offsetOf(childPath);
          holes += Number(key) - next;
          if (holes > MAX_HOLES && !this.strict)
            throw this.source.place(tooManyHoles(childPath), offset(), childPath);
          this.tolerate(() => this.gap(childPath, offset(), missing));
        }
        if (isItem) next = Math.max(next, Number(key) + 1);
        const child = branch[key];
        if (this.tree.isBranch(child)) visit(child, getOwn(beneath, key), childPath);
      }
    };
    if (this.tree.holes > 0) visit(this.data, target, []);
  }

  /** Lays the data over `target`: containers merge, and every other value is replaced. */
  mergeInto(target: Container, branch: Container = this.data): void {
    for (const [key, value] of Object.entries(branch)) {
      const beneath = Object.hasOwn(target, key) ? target[key] : undefined;
      const fits = isContainer(beneath) && (Array.isArray(value) || !Array.isArray(beneath));
      if (fits && this.tree.isBranch(value)) this.mergeInto(beneath, value);
      else setOwn(target, key, value);
    }
  }

  private place(path: Path, value: unknown, offset: number): void {
    let clash: Clash | undefined;
    try {
      clash = this.tree.place(path, value);
    } catch (error) {
      if (!this.strict) throw this.source.place(error, offset, path);
      const numbers = path.map((segment: Segment) => (typeof segment === "number" ? segment : -1));
      throw this.gap(path.slice(0, numbers.indexOf(Math.max(...numbers)) + 1), offset);
    }
    this.places.add(offset);
    if (clash) this.reportClash(clash, path, offset);
  }

  // Apart from `place`, where the closure would cost every block an allocation.
  private reportClash(clash: Clash, path: Path, offset: number): void {
    this.tolerate(() => this.clash(clash, path, offset));
  }

  private clash({ kind, depth }: Clash, path: Path, offset: number): StacheError {
    const other = path.slice(0, depth);
    const there = `line ${this.source.locate(this.places.offsetOf(other)).line}`;
    const here = `line ${this.source.locate(offset).line}`;
    const cause = {
      duplicate: `is set twice, on ${there} and ${here}`,
      "through-value": `is a value on ${there}, but the path on ${here} runs through it`,
      "on-container": `holds other values from ${there}, but ${here} gives it one of its own`,
      "key-on-array": `is an array from ${there}, but ${here} gives it a key`,
    }[kind];
    const reason = `${describePath(other)} ${cause}. Remove one block, or change its address.`;
    return this.source.error(kind === "duplicate" ? "DUPLICATE" : "CONFLICT", reason, offset, path);
  }

  private gap(path: Path, offset: number, missing?: number): StacheError {
    const parent = path.slice(0, -1);
    const cause =
      missing === undefined ? "most items before it" : describePath([...parent, missing]);
    const asKey = describePath([...parent, String(path.at(-1))]);
    const reason = `${describePath(path)} leaves a gap: no block sets ${cause}. Count up from 0, or write ${asKey} if the number is a key.`;
    return this.source.error("GAP", reason, offset, path);
  }
}
