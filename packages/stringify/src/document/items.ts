/**
 * A list with a gap where it was last edited. Working through it from either end takes linear
 * time, where an array would shift all its items for each.
 */
export class Items<Item> {
  private readonly before: Item[];
  /** In reverse. */
  private readonly after: Item[] = [];

  /** `size` places, to be filled with `set`. */
  constructor(size: number) {
    this.before = new Array<Item>(size);
  }

  get size(): number {
    return this.before.length + this.after.length;
  }

  get(index: number): Item | undefined {
    return index < this.before.length ? this.before[index] : this.after[this.size - 1 - index];
  }

  /** Replaces an item, or adds one at the end. */
  set(index: number, item: Item): void {
    if (index < this.before.length) this.before[index] = item;
    else if (index < this.size) this.after[this.size - 1 - index] = item;
    else this.insert(index, item);
  }

  insert(index: number, item: Item): void {
    this.moveGap(index);
    this.before.push(item);
  }

  delete(index: number): void {
    this.moveGap(index);
    this.after.pop();
  }

  *entries(): Generator<[number, Item]> {
    for (let index = 0; index < this.size; index++) yield [index, this.get(index)!];
  }

  *values(): Generator<Item, undefined> {
    for (const [, item] of this.entries()) yield item;
  }

  private moveGap(index: number): void {
    const { before, after } = this;
    while (before.length > index) after.push(before.pop()!);
    while (before.length < index) before.push(after.pop()!);
  }
}
