import type { Path } from "./content.js";

interface Place {
  offset: number;
  children?: Map<string, Place>;
}

/** Finds the first block at or under a path. It does its work only when a fault asks. */
export class Places {
  private readonly offsets: number[] = [];
  private readonly root: Place = { offset: 0 };
  private indexed = 0;

  constructor(private readonly pathAt: (offset: number) => Path) {}

  add(offset: number): void {
    this.offsets.push(offset);
  }

  /** For a path that no block has, the answer is its nearest parent's. */
  offsetOf(path: Path): number {
    while (this.indexed < this.offsets.length) {
      const offset = this.offsets[this.indexed++]!;
      let place = this.root;
      for (const key of this.pathAt(offset).map(String)) {
        const children = (place.children ??= new Map<string, Place>());
        if (!children.has(key)) children.set(key, { offset });
        place = children.get(key)!;
      }
    }
    let place = this.root;
    for (const segment of path) {
      const child = place.children?.get(String(segment));
      if (!child) break;
      place = child;
    }
    return place.offset;
  }
}
