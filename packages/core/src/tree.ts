import { type Container, isContainer, type Path, type Segment, setOwn } from "./content.js";
import { StacheError } from "./error.js";
import { MAX_HOLES } from "./limits.js";
import { describePath, isIndex } from "./path.js";

/** What was in the way of a value, and how many segments of its path lead there. */
export interface Clash {
  kind: "duplicate" | "through-value" | "on-container" | "key-on-array";
  depth: number;
}

export function tooManyHoles(path: Path): StacheError {
  const reason = `${describePath(path)} leaves more than ${MAX_HOLES} holes in arrays. Count up from 0, or quote the number to make it a key.`;
  return new StacheError("LIMIT", reason, { path });
}

/** Puts values at paths. It settles a clash as the original does, and reports it. */
export class Tree {
  holes = 0;
  /** Objects that are one block's value, and so closed to other blocks. */
  readonly leaves = new WeakSet<object>();
  // The keys and containers along the last path, so that its neighbour need not walk from the root.
  private readonly keys: Segment[] = [];
  private readonly containers: Container[];
  private knownDepth = 0;

  constructor(
    root: object,
    private readonly maxHoles: number,
  ) {
    this.containers = [root as Container];
  }

  /** Call this if other code may have changed the tree. */
  forgetLastPath(): void {
    this.knownDepth = 0;
  }

  isBranch(value: unknown): value is Container {
    return isContainer(value) && !this.leaves.has(value);
  }

  place(path: Path, value: unknown): Clash | undefined {
    const { containers, keys } = this;
    const last = path.length - 1;
    const known = Math.min(last, this.knownDepth);
    let depth = 0;
    while (depth < known && path[depth] === keys[depth]) depth++;
    if (typeof value === "object" && value) this.leaves.add(value);

    let clash: Clash | undefined;
    for (; ; depth++) {
      // A neighbour that shares a clash has to find it too.
      this.knownDepth = clash ? 0 : depth;
      const container = containers[depth]!;
      let key = (keys[depth] = path[depth]!);
      if (Array.isArray(container)) {
        if (typeof key === "string") {
          clash ??= { kind: "key-on-array", depth };
          if (key === "length") return clash;
          if (isIndex(key)) key = Number(key);
        }
        if (typeof key === "number") this.countHoles(container, key, path);
      }

      const existing = container[key];
      const isTaken = existing !== undefined && Object.hasOwn(container, key);
      if (depth < last && isTaken) {
        if (!this.isBranch(existing)) return clash ?? { kind: "through-value", depth: depth + 1 };
        containers[depth + 1] = existing;
        continue;
      }
      const child = depth === last ? value : typeof path[depth + 1] === "number" ? [] : {};
      if (existing === undefined) container[key] = child;
      else setOwn(container, key, child);
      if (depth < last) containers[depth + 1] = child as Container;
      else if (clash || !isTaken) return clash;
      else
        return { kind: this.isBranch(existing) ? "on-container" : "duplicate", depth: depth + 1 };
    }
  }

  private countHoles(array: unknown[], index: number, path: Path): void {
    const change = index >= array.length ? index - array.length : index in array ? 0 : -1;
    if (this.holes + change > this.maxHoles) throw tooManyHoles(path);
    this.holes += change;
  }
}
