import { type Container, isContainer, type Path, type Segment, setOwn } from "./content.js";
import { StacheError } from "./error.js";
import { MAX_HOLES } from "./limits.js";
import { isIndex } from "./path.js";
import { describePath } from "./printable.js";

/** What was in the way of a value, and how many segments of its path lead there. */
export type Clash = [obstacle: "set" | "a value" | "a container" | "an array", depth: number];

/** Puts values at paths. It settles a clash as the original does, and reports it. */
export interface Tree {
  /** Pass `isChanged` if other code may have changed the tree since the last call. */
  put(path: Path, value: unknown, isChanged?: boolean): Clash | undefined;
  /** Whether a value is open to other blocks, rather than one block's own. */
  isBranch(value: unknown): value is Container;
  countHoles(): number;
}

export function gapError(path: Path, isPastLimit: boolean): StacheError {
  const asKey = describePath([...path.slice(0, -1), String(path.at(-1))]);
  const reason = `${describePath(path)} leaves ${isPastLimit ? `over ${MAX_HOLES} ` : ""}holes in an array. Count up from 0, or write ${asKey} for a key.`;
  return new StacheError(isPastLimit ? "LIMIT" : "GAP", reason);
}

/** Past `maxHoles`, it throws `LIMIT`, or `GAP` if no hole `isAllowed`. */
export function createTree(root: object, maxHoles: number, isAllowed: boolean): Tree {
  const leaves = new WeakSet<object>();
  // The keys and containers along the last path, so that its neighbour need not walk from the root.
  const keys: Segment[] = [];
  const containers = [root as Container];
  let knownDepth = 0;
  let holes = 0;
  const isBranch = (value: unknown): value is Container => isContainer(value) && !leaves.has(value);

  function put(path: Path, value: unknown, isChanged?: boolean): Clash | undefined {
    const last = path.length - 1;
    let depth = 0;
    while (!isChanged && depth < last && depth < knownDepth && path[depth] === keys[depth]) depth++;
    if (typeof value === "object" && value) leaves.add(value);

    for (let clash: Clash | undefined; ;) {
      // A neighbour that shares a clash has to find it too.
      knownDepth = clash ? 0 : depth;
      const container = containers[depth]!;
      const key = (keys[depth] = path[depth]!);
      if (Array.isArray(container)) {
        if (typeof key === "string") clash ??= ["an array", depth];
        if (key === "length") return clash;
        if (typeof key === "number" || isIndex(key)) {
          const change =
            +key < container.length ? (key in container ? 0 : -1) : +key - container.length;
          if (holes + change > maxHoles) throw gapError(path.slice(0, depth + 1), isAllowed);
          holes += change;
        }
      }

      const isLast = depth++ === last;
      let child = container[key];
      const isTaken = child !== undefined && Object.hasOwn(container, key);
      if (isTaken && isLast) clash ??= [isBranch(child) ? "a container" : "set", depth];
      else if (isTaken && !isBranch(child)) return clash ?? ["a value", depth];
      if (isLast || !isTaken) {
        const isFree = child === undefined;
        child = isLast ? value : typeof path[depth] === "number" ? [] : {};
        if (isFree) container[key] = child;
        else setOwn(container, key, child);
      }
      if (isLast) return clash;
      containers[depth] = child as Container;
    }
  }

  return { put, isBranch, countHoles: () => holes };
}
