// Content as real files have it: "OK" many times, two people with one name, ids and foreign keys.
// And the edits that make one thing look like another.
import type { Random } from "../random.js";
import { type Mix, type Part, type Place, placesIn } from "./model.js";

const WORDS = ["OK", "Cancel", "Next", "Back", "yes", "no", "Save", "Close", "Delete?", "Welcome"];
const NAMES = ["Ann", "Bob", "Cy", "Dee", "Eve", "Flo", "Gus", "Hal", "Ivy", "Jo", "Kim", "Lou"];
const ROLES = ["dev", "ops", "qa"];
const KEYS = ["title", "ok", "cancel", "hint", "label", "on"];
const PROSE =
  "we ship your order abroad within days and returns are free for every member who asks".split(" ");

export class RepetitiveAuthor {
  #count = 0;
  readonly #random: Random;
  readonly #mix: Mix;
  /** The items that the first side added, by their list. The second side may pick them. */
  readonly #added = new Map<number, Part[]>();
  #pickable = new Map<number, Part[]>();

  /** With `isNamed`, people have ids. */
  constructor(random: Random, mix: Mix) {
    this.#random = random;
    this.#mix = mix;
  }

  write(): Part {
    const some = (least: number, make: (index: number) => Part): Part[] =>
      Array.from({ length: least + this.#random.below(3) }, (_, index) => make(index));
    const team = this.#part(
      "list",
      "team",
      some(3, () => this.#person()),
    );
    if (this.#mix.isOneList) return this.#part("object", "", [team]);
    return this.#part("object", "", [
      this.#value("title", this.#text()),
      ...some(2, (index) => this.#dialog(`dialog${index}`)),
      this.#part(
        "object",
        "steps",
        some(2, (index) => this.#step(`step${index + 1}`)),
      ),
      team,
      this.#part(
        "list",
        "notes",
        some(2, () => this.#value("", this.#sentence())),
      ),
      this.#part(
        "list",
        "tags",
        some(2, () => this.#value("", this.#random.pick(WORDS))),
      ),
    ]);
  }

  edit(base: Part, edits: number): Part {
    this.#pickable = structuredClone(this.#added);
    const root = structuredClone(base);
    for (let done = 0; done < edits; done++) {
      const places = placesIn(root).filter(({ parent }) => !this.#mix.isOneList || parent !== root);
      if (places.length) this.#random.pick(this.#editsOf(this.#random.pick(places), root))();
    }
    return root;
  }

  #editsOf({ part, parent }: Place, root: Part): (() => unknown)[] {
    const list = placesIn(root).find((place) => place.part === parent)?.parent;
    if (list?.kind === "list") return this.#fieldEdits(part, parent, list);
    const edits =
      parent.kind === "list" ? this.#itemEdits(part, parent) : this.#keyEdits(part, parent, root);
    if (part.kind !== "value") return edits;
    const change = (): unknown =>
      (part.text = parent.key === "notes" ? this.#sentence() : this.#text());
    return [...edits, change, change, change, () => (part.comment = this.#unique("c"))];
  }

  #fieldEdits(field: Part, person: Part, list: Part): (() => unknown)[] {
    const random = this.#random;
    const addField = (): unknown => person.children.push(this.#value(this.#unique("k"), "yes"));
    const edits = [addField, () => (field.comment = this.#unique("c"))];
    if (field.key === "id") return [...edits, ...this.#itemEdits(person, list)];
    const pool = { name: NAMES, role: ROLES }[field.key];
    const change = (): unknown => (field.text = pool ? random.pick(pool) : this.#unique("r"));
    const other = random.pick(list.children).children.find(({ key }) => key === field.key) ?? field;
    const swap = (): unknown => ([field.text, other.text] = [other.text, field.text]);
    return [...edits, change, change, ...(field.key === "roomId" ? [swap] : [])];
  }

  #itemEdits(item: Part, list: Part): (() => unknown)[] {
    const random = this.#random;
    const items = list.children;
    const index = items.indexOf(item);
    const insert = (added: Part, at = random.pick([index, index + 1, items.length])): void => {
      items.splice(at, 0, added);
      this.#added.set(list.id, [...(this.#added.get(list.id) ?? []), structuredClone(added)]);
    };
    const isProse = item.kind === "value" && String(item.text).includes(" ");
    const add = (): void =>
      insert(
        item.kind === "value"
          ? this.#value("", isProse ? this.#sentence() : random.pick(WORDS))
          : this.#person(),
      );
    const cherryPick = (): void => {
      const picked = this.#pickable.get(list.id)?.pop();
      if (!picked) return add();
      const amended = picked.children.at(-1) ?? picked;
      if (random.below(2) && (amended !== picked || isProse)) amended.text += "s";
      items.push(picked);
    };
    const move = (): void => {
      const to = random.below(items.length);
      item.hasMoved ||= to !== index;
      items.splice(to, 0, ...items.splice(index, 1));
    };
    const duplicate = (): void => {
      const copy = this.#copy(item);
      const id = copy.children.find(({ key }) => key === "id");
      if (id && random.below(2)) id.text = this.#unique("p");
      insert(copy, index + 1);
    };
    return [add, cherryPick, move, duplicate, () => items.splice(index, 1)];
  }

  #keyEdits(part: Part, parent: Part, root: Part): (() => unknown)[] {
    const random = this.#random;
    const siblings = parent.children;
    const index = siblings.indexOf(part);
    const { key } = part;
    const rename = (): unknown => (part.key = this.#unique("k"));
    const remove = (): unknown => siblings.splice(index, 1);
    const freeKey = (object: Part): string =>
      KEYS.find(
        (name) => !object.children.some((child) => child.key === name) && !random.below(3),
      ) ?? this.#unique("k");
    const edits = [rename, remove, () => siblings.push(this.#value(freeKey(parent), this.#text()))];
    if (part.kind === "value") {
      const dialog = random.pick([root, ...root.children.filter(({ kind }) => kind === "object")]);
      const addElsewhere = (): unknown =>
        dialog.children.push(this.#value(this.#unique("k"), part.text));
      return [
        ...edits,
        () => [rename(), siblings.push(this.#value(key, this.#text()))],
        () => [remove(), addElsewhere()],
      ];
    }
    if (/^dialog/.test(key))
      return [...edits, () => siblings.splice(index, 1, this.#dialog(this.#unique("dialog")))];
    if (!/^step\d/.test(key)) return edits;
    const shift = (): void => {
      siblings.splice(index, 0, this.#step(""));
      siblings.forEach((step, at) => (step.key = `step${at + 1}`));
    };
    return [...edits, shift, shift];
  }

  #person(): Part {
    const id = this.#mix.isNamed ? [this.#value("id", this.#unique("p"))] : [];
    return this.#part("object", "", [
      ...id,
      this.#value("name", this.#random.pick(NAMES)),
      this.#value("role", this.#random.pick(ROLES)),
      this.#value("roomId", this.#unique("r")),
    ]);
  }

  #dialog(key: string): Part {
    const fields = Object.entries({ title: this.#text(), ok: "OK", cancel: "Cancel" });
    return this.#part(
      "object",
      key,
      fields.map((field) => this.#value(...field)),
    );
  }

  #step(key: string): Part {
    return this.#part("object", key, [
      this.#value("title", this.#text()),
      this.#value("next", "Next"),
    ]);
  }

  #text(): string {
    return this.#random.below(3) ? this.#random.pick(WORDS) : this.#sentence();
  }

  #sentence(): string {
    return Array.from({ length: 6 }, () => this.#random.pick(PROSE)).join(" ");
  }

  #unique(prefix: string): string {
    return `${prefix}${this.#count++ + 100}`;
  }

  #copy(part: Part): Part {
    const children = part.children.map((child) => this.#copy(child));
    return { ...part, id: this.#count++, children, hasMoved: false };
  }

  #part(kind: Part["kind"], key: string, children: Part[] = []): Part {
    return { id: this.#count++, kind, key, children };
  }

  #value(key: string, text: Part["text"]): Part {
    return { ...this.#part("value", key), text };
  }
}
