// From `[+]` and `[=]` to numbers.
import { StacheError } from "../errors/error.js";
import { getOwn, type Path, type Segment } from "./content.js";
import {
  describePath,
  isMark,
  type ListMark,
  NEXT_ITEM,
  parsePath,
  SAME_ITEM,
  type WrittenPath,
} from "./path.js";

/** What is known of the unnumbered lists at and under one path. */
interface Scope {
  /** How many items the list here has. */
  count: number;
  /** Its latest item. No block can reach an earlier one, so those are forgotten. */
  item?: Scope;
  children?: Map<string, Scope>;
}

export function noItemYet(written: WrittenPath, depth: number): StacheError {
  const list = describePath(written.slice(0, depth));
  const mended = describePath(written.map((segment, at) => (at === depth ? NEXT_ITEM : segment)));
  return new StacheError(
    "BAD_PATH",
    `[=] continues the latest item of ${list}, which has none yet. Write [+] to start one: ${mended}.`,
  );
}

/** Numbers the paths of one file, in its order. */
export class ListCounter {
  /** The last path. The next one reuses this array. */
  readonly path: Segment[] = [];
  /** The scopes along the last path, as far as they were needed. */
  readonly #trail: Scope[] = [{ count: 0 }];
  #trailDepth = 0;
  /** Where the last path had its first `[+]`. The same spelling means another item from there on. */
  #firstNewItem = 0;

  /** Takes how many segments are spelled as in the last path, and returns how many also mean the same: a second `a[+]` is another item. */
  number(written: WrittenPath, sharedSpelling: number): number {
    const { path } = this;
    const shared = Math.min(sharedSpelling, this.#firstNewItem);
    while (path.length > shared) path.pop();
    this.#trailDepth = Math.min(this.#trailDepth, shared);
    this.#firstNewItem = written.length;
    for (let depth = shared; depth < written.length; depth++) {
      const segment = written[depth]!;
      path.push(isMark(segment) ? this.#numberItem(written, depth) : segment);
    }
    return shared;
  }

  #numberItem(written: WrittenPath, depth: number): number {
    const list = this.#scopeAt(written, depth);
    if (written[depth] === SAME_ITEM) {
      if (list.count === 0) throw noItemYet(written, depth);
      return list.count - 1;
    }
    // Checked before any `[+]` of this path is counted, or its item would later be reported as missing.
    const continued = written.indexOf(SAME_ITEM, depth);
    if (continued >= 0) throw noItemYet(written, continued);
    this.#firstNewItem = Math.min(this.#firstNewItem, depth);
    list.item = undefined;
    list.count++;
    return list.count - 1;
  }

  #scopeAt(written: WrittenPath, depth: number): Scope {
    const trail = this.#trail;
    for (; this.#trailDepth < depth; this.#trailDepth++) {
      trail[this.#trailDepth + 1] = enter(trail[this.#trailDepth]!, written[this.#trailDepth]!);
    }
    return trail[depth]!;
  }
}

function enter(scope: Scope, segment: Segment | ListMark): Scope {
  if (isMark(segment)) {
    scope.item ??= { count: 0 };
    return scope.item;
  }
  scope.children ??= new Map();
  let child = scope.children.get(String(segment));
  if (!child) {
    child = { count: 0 };
    scope.children.set(String(segment), child);
  }
  return child;
}

/** A `[+]` or `[=]` that stands for no item: what is at `list` is none, or has no item to continue. */
export interface DeadEnd {
  list: Path;
  cause: "notAList" | "noItem";
}

/**
 * Reads a path into data that is already there: `[=]` is a list's last item, and `[+]` the one after
 * it. `lengthOf` gives 0 where there is no value, and `undefined` for one that is no list.
 */
export function resolvePath(
  text: string,
  lengthOf: (list: Path) => number | undefined,
): Path | DeadEnd {
  const path: Segment[] = [];
  for (const segment of parsePath(text)) {
    if (!isMark(segment)) {
      path.push(segment);
      continue;
    }
    const length = lengthOf(path);
    if (length === undefined) return { list: path, cause: "notAList" };
    if (segment === SAME_ITEM && !length) return { list: path, cause: "noItem" };
    path.push(segment === SAME_ITEM ? length - 1 : length);
  }
  return path;
}

/** `lengthOf` for plain data. */
export function lengthsIn(data: unknown): (list: Path) => number | undefined {
  return (list) => {
    const held = list.reduce<unknown>(getOwn, data);
    return held === undefined ? 0 : Array.isArray(held) ? held.length : undefined;
  };
}
