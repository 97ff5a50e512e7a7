// The one place that puts a value at a path.
import { MAX_HOLES } from "../errors/limits.js";
import { type Clash, gapError } from "./clashes.js";
import { type Container, isContainer, setOwn, type Path } from "./content.js";
import { isIndex, isMark, type WrittenPath } from "./path.js";

/** Fills an object. Where two paths clash, it does what stache-backwards 0.1.1 did, and reports the clash. */
export class Tree {
  /** How many places in arrays are still empty. */
  holes = 0;
  /** Containers that are one block's own value, and closed to other blocks. */
  #leaves?: WeakSet<object>;
  readonly #unnumbered = new Set<unknown>();
  /** The containers along the last path. The next path starts from the deepest one that it shares. */
  readonly #trail: Container[];
  #trailDepth = 0;
  readonly #maxHoles: number;
  readonly #allowsHoles: boolean;

  /** Past `maxHoles` it throws: `LIMIT` if holes are allowed at all, and else `GAP`. */
  constructor(root: object, maxHoles = MAX_HOLES, allowsHoles = true) {
    this.#maxHoles = maxHoles;
    this.#allowsHoles = allowsHoles;
    this.#trail = [root as Container];
  }

  /** Whether a value is open to other blocks, rather than one block's own. */
  isBranch(value: unknown): value is Container {
    return isContainer(value) && !this.#leaves?.has(value);
  }

  /** `shared` is how many segments the path has in common with that of the last call. */
  put(path: Path, value: unknown, shared = 0, written: WrittenPath = path): Clash | undefined {
    if (isContainer(value)) {
      this.#leaves ??= new WeakSet();
      this.#leaves.add(value);
    }
    const last = path.length - 1;
    let clash: Clash | undefined;
    for (let depth = Math.min(shared, this.#trailDepth, last); ; depth++) {
      // After a clash, the next path must start from the root, or it would skip past the same clash.
      //   a[0], a.x.p, a.x.q    both of the last two put a key on a list
      this.#trailDepth = clash ? 0 : depth;
      const container = this.#trail[depth]!;
      const key = path[depth]!;
      const isMarked = written !== path && isMark(written[depth]);
      if (Array.isArray(container)) {
        if (typeof key === "string") clash ??= { kind: "keyOnArray", depth };
        else if (written !== path && isMarked !== this.#unnumbered.has(container))
          return { kind: "mixedStyles", depth };
        if (key === "length") return clash;
        if (typeof key === "number" || isIndex(key)) this.#countHoles(container, path, depth);
      } else if (isMarked) {
        clash ??= { kind: "itemOnObject", depth };
      }

      const old = Object.hasOwn(container, key) ? container[key] : undefined;
      if (depth === last) {
        setOwn(container, key, value);
        if (old === undefined) return clash;
        return (
          clash ?? { kind: this.isBranch(old) ? "overContainer" : "duplicate", depth: depth + 1 }
        );
      }
      if (old !== undefined && !this.isBranch(old))
        return clash ?? { kind: "throughValue", depth: depth + 1 };
      const child = old ?? (typeof path[depth + 1] === "number" ? [] : {});
      if (old === undefined) setOwn(container, key, child);
      if (old === undefined && isMark(written[depth + 1])) this.#unnumbered.add(child);
      this.#trail[depth + 1] = child as Container;
    }
  }

  #countHoles(array: unknown[], path: Path, depth: number): void {
    const index = Number(path[depth]);
    let holes = this.holes;
    if (index >= array.length) holes += index - array.length;
    else if (!(index in array)) holes--;
    if (holes > this.#maxHoles) throw gapError(path.slice(0, depth + 1), this.#allowsHoles);
    this.holes = holes;
  }
}
