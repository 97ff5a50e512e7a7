// The children of a branch, kept so that an edit takes about the same time however many there are.

const CHUNK = 512;

/** A list in chunks. An array would shift all its items for each edit at its start. */
export class Items<Item> {
  readonly #chunks: Item[][] = [];
  size = 0;

  /** `size` places, to be filled with `set`. */
  constructor(size: number) {
    for (; this.size < size; this.size += this.#chunks.at(-1)!.length) {
      this.#chunks.push(new Array<Item>(Math.min(CHUNK, size - this.size)));
    }
  }

  get(index: number): Item | undefined {
    if (index >= this.size) return undefined;
    const [chunk, offset] = this.#find(index);
    return this.#chunks[chunk]![offset];
  }

  /** Replaces an item, or adds one at the end. */
  set(index: number, item: Item): void {
    if (index >= this.size) return this.insert(index, item);
    const [chunk, offset] = this.#find(index);
    this.#chunks[chunk]![offset] = item;
  }

  insert(index: number, item: Item): void {
    if (!this.#chunks.length) this.#chunks.push([]);
    const [chunk, offset] = this.#find(index);
    const items = this.#chunks[chunk]!;
    items.splice(offset, 0, item);
    this.size++;
    if (items.length > 2 * CHUNK) this.#chunks.splice(chunk + 1, 0, items.splice(CHUNK));
  }

  delete(index: number): void {
    const [chunk, offset] = this.#find(index);
    this.#chunks[chunk]!.splice(offset, 1);
    this.size--;
    if (!this.#chunks[chunk]!.length) this.#chunks.splice(chunk, 1);
  }

  values(): Item[] {
    // Many times quicker than `flat`.
    return ([] as Item[]).concat(...this.#chunks);
  }

  /** Searches from the nearer end. */
  #find(index: number): [chunk: number, offset: number] {
    const chunks = this.#chunks;
    const fromEnd = index * 2 >= this.size;
    let chunk = fromEnd ? chunks.length - 1 : 0;
    let start = fromEnd ? this.size - chunks[chunk]!.length : 0;
    while (start > index) {
      chunk--;
      start -= chunks[chunk]!.length;
    }
    while (!fromEnd && index >= start + chunks[chunk]!.length) {
      start += chunks[chunk]!.length;
      chunk++;
    }
    return [chunk, index - start];
  }
}

/** A map that keeps the slots of deleted keys for a while. A large `Map` slows down each time one key is deleted and set again. */
export class Keys<Item> {
  #slots = new Map<string, Item | undefined>();
  size = 0;

  get(key: string): Item | undefined {
    return this.#slots.get(key);
  }

  set(key: string, item: Item): void {
    if (this.#slots.get(key) === undefined) this.size++;
    this.#slots.set(key, item);
  }

  delete(key: string): void {
    this.#slots.set(key, undefined);
    this.size--;
    if (this.#slots.size > 2 * this.size + 8)
      this.#slots = new Map([...this.#slots].filter(([, item]) => item !== undefined));
  }

  values(): Item[] {
    const items: Item[] = [];
    for (const item of this.#slots.values()) if (item !== undefined) items.push(item);
    return items;
  }
}
