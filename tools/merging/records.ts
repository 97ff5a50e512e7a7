// One list of records as a content site has them, and the histories in which a record shares some
// of its values with another: its successor, an amended copy of it, or a mere neighbour.
import type { Random } from "../random.js";
import type { Part } from "./model.js";

type Data = string | number | Data[] | { [key: string]: Data };
type Fields = Record<string, Data>;

interface Shape {
  make(word: () => string): Fields;
  /** The fields that differ when the other side adds the same record, after a second look. */
  amend(record: Fields, word: () => string): Fields;
}

const SHAPES: Shape[] = [
  {
    make: (word) => ({ speakers: [word(), word()], slot: word(), title: word() }),
    amend: (_, word) => ({ speakers: [word()], room: word() }),
  },
  {
    make: (word) => ({ product: word(), sku: word(), price: word() }),
    amend: ({ product }, word) => ({ product: (product as string).slice(1), price: word() }),
  },
  {
    make: (word) => ({ title: word(), sys: { id: word() }, body: word() }),
    amend: (_, word) => ({ title: word(), body: word() }),
  },
  {
    make: (word) => ({ date: word(), slug: word(), title: word(), by: word() }),
    amend: (_, word) => ({ date: word(), by: word() }),
  },
];

export class RecordAuthor {
  #count = 0;
  readonly #random: Random;
  readonly #shape: Shape;
  /** What the first side added, which the second may add too. */
  readonly #added: { id: number; record: Fields }[] = [];

  constructor(random: Random) {
    this.#random = random;
    this.#shape = random.pick(SHAPES);
  }

  write(): Part {
    const length = 2 + this.#random.below(5);
    const records = Array.from({ length }, () => this.#shape.make(this.#word));
    return this.#toPart("", { records });
  }

  edit(base: Part, edits: number): Part {
    const random = this.#random;
    const root = structuredClone(base);
    const items = root.children[0]!.children;
    const pickable = [...this.#added];
    const untouched = [...items];
    const add = (): void => {
      const record = this.#shape.make(this.#word);
      items.push(this.#toPart("", record));
      this.#added.push({ id: items.at(-1)!.id, record });
    };
    const addAmended = (): void => {
      const picked = pickable.pop();
      if (!picked) return add();
      const record = { ...picked.record, ...this.#shape.amend(picked.record, this.#word) };
      // Records need not have the same fields. This one may get a second id, nearer its top.
      if (!random.below(3)) record[random.pick(["id", "note"])] = this.#word();
      items.push({ ...this.#toPart("", record), id: picked.id });
    };
    for (let done = 0; done < edits; done++) {
      const [item] = untouched.splice(random.below(untouched.length || 1), 1);
      random.pick([add, addAmended, ...(item ? this.#editsOf(item, items) : [])])();
    }
    return root;
  }

  #editsOf(item: Part, items: Part[]): (() => unknown)[] {
    const [first, second] = item.children as [Part, Part];
    const addField = (): unknown => item.children.push(this.#toPart(this.#word(), this.#word()));
    if (first.kind !== "list") return [addField];
    const replace = (): void => {
      const speakers = [first.children[0]!.text as string, this.#word()];
      const successor = { speakers, slot: second.text as string, title: this.#word() };
      items[items.indexOf(item)] = this.#toPart("", successor);
    };
    return [addField, replace, () => first.children.push(this.#toPart("", this.#word()))];
  }

  readonly #word = (): string =>
    String.fromCharCode(...Array.from({ length: 7 }, () => 97 + this.#random.below(26)));

  #toPart(key: string, data: Data): Part {
    const id = this.#count++;
    if (typeof data !== "object") return { id, key, kind: "value", children: [], text: data };
    const isList = Array.isArray(data);
    const children = Object.entries(data).map(([name, child]) =>
      this.#toPart(isList ? "" : name, child),
    );
    return { id, key, kind: isList ? "list" : "object", children };
  }
}
