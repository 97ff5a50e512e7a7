// Content whose every part has an identity that no file shows, and random edits to it.
import { block, stringify } from "@stache-backwards/stringify";
import type { Random } from "../random.js";

export interface Part {
  id: number;
  kind: "value" | "object" | "list";
  /** Its key, if its parent is an object. */
  key: string;
  children: Part[];
  text?: string | number | boolean;
  comment?: string;
  lang?: string;
  /** Whether it is written as one JSON block, or is inside one. */
  isJson?: boolean;
  /** Whether this side moved it in its list. */
  hasMoved?: boolean;
}

export interface Mix {
  /** Whether each item has a field of its own. Otherwise many items are equal. */
  isNamed: boolean;
  /** Whether the file is one list of records, with edits only to its items. */
  isOneList?: boolean;
  /** Whether the texts come from a small vocabulary, as in `repetitive.ts`. */
  isRepetitive?: boolean;
  /** Whether it is the list of `records.ts` instead. */
  isRecords?: boolean;
}

const ROLES = ["dev", "ops", "qa", "", 1, true];

export class Author {
  #count = 0;
  readonly #random: Random;
  readonly #mix: Mix;

  constructor(random: Random, mix: Mix) {
    this.#random = random;
    this.#mix = mix;
  }

  write(): Part {
    if (this.#mix.isOneList) return this.#part("object", "", [this.#list("team", 0, "record")]);
    const nav = this.#part(
      "object",
      "nav",
      ["home", "about", "help"].map((key) => this.#value(key, this.#word())),
    );
    const json = this.#part("object", "json", [
      this.#value("a", 1),
      this.#value("b", this.#word()),
      this.#list("l", 0, "record"),
    ]);
    const parts = [
      this.#value("title", this.#word()),
      nav,
      this.#list("team", 1, "record"),
      this.#list("tags", 0, "text"),
      asJson(json),
    ];
    return this.#part("object", "", parts);
  }

  edit(base: Part, edits: number): Part {
    const root = structuredClone(base);
    for (let done = 0; done < edits; done++) {
      const places = placesIn(root).filter(({ parent }) => !this.#mix.isOneList || parent !== root);
      const items = places.filter(({ parent }) => parent.kind === "list");
      const choices = this.#random.below(2) && items.length ? items : places;
      if (choices.length) this.#change(this.#random.pick(choices));
    }
    return root;
  }

  #change({ part, parent }: Place): void {
    const random = this.#random;
    const siblings = parent.children;
    const index = siblings.indexOf(part);
    const inherit = (added: Part): Part => (parent.isJson ? asJson(added) : added);
    // A name is what makes an item its own.
    if (part.key === "name") return;
    const edits: (() => unknown)[] = [() => siblings.splice(index, 1)];
    if (parent.kind === "list") {
      const item = (): Part => inherit(part.kind === "value" ? this.#textItem() : this.#record(0));
      edits.push(
        () => siblings.splice(index + random.below(2), 0, item()),
        () => siblings.push(item()),
        () => {
          const to = random.below(siblings.length);
          part.hasMoved ||= to !== index;
          siblings.splice(to, 0, ...siblings.splice(index, 1));
        },
      );
    } else {
      edits.push(() =>
        siblings.splice(index + 1, 0, inherit(this.#value(this.#word(), this.#word()))),
      );
      // A rename is only to be told by content that no other key has.
      const isTelling = part.kind === "object" || /^w\d/.test(String(part.text));
      if (isTelling && !parent.isJson && !this.#mix.isOneList)
        edits.push(() => (part.key = this.#word()));
    }
    if (part.kind === "object")
      edits.push(() =>
        part.children.push(
          part.isJson ? asJson(this.#value(this.#word(), true)) : this.#value(this.#word(), true),
        ),
      );
    if (part.kind === "value") {
      const change = (): unknown =>
        (part.text = part.key === "role" ? random.pick(ROLES) : this.#word());
      if (parent.kind !== "list" || !this.#mix.isNamed) edits.push(change, change);
      if (!part.isJson)
        edits.push(
          () => (part.comment = this.#word()),
          () => (part.lang = this.#word()),
        );
    }
    random.pick(edits)();
  }

  #word(): string {
    return `w${this.#count++}`;
  }

  #part(kind: Part["kind"], key: string, children: Part[] = []): Part {
    return { id: this.#count++, kind, key, children };
  }

  #value(key: string, text: Part["text"]): Part {
    return {
      ...this.#part("value", key),
      text,
      comment: this.#random.below(5) ? undefined : this.#word(),
    };
  }

  #textItem(): Part {
    return this.#value("", this.#mix.isNamed ? this.#word() : this.#random.pick(["x", "y", "z"]));
  }

  #record(depth: number): Part {
    const fields = [this.#value("role", this.#random.pick(ROLES))];
    if (this.#mix.isNamed)
      fields.splice(this.#random.below(2), 0, this.#value("name", this.#word()));
    if (depth && this.#random.below(2))
      fields.push(this.#list("skills", depth - 1, this.#random.pick(["text", "record"])));
    return this.#part("object", "", fields);
  }

  #list(key: string, depth: number, of: "text" | "record"): Part {
    const length = 2 + this.#random.below(this.#mix.isOneList ? 7 : 4);
    return this.#part(
      "list",
      key,
      Array.from({ length }, () => (of === "text" ? this.#textItem() : this.#record(depth))),
    );
  }
}

export interface Place {
  part: Part;
  parent: Part;
}

export function placesIn(parent: Part): Place[] {
  return parent.children.flatMap((part) => [{ part, parent }, ...placesIn(part)]);
}

function asJson(part: Part): Part {
  return { ...part, isJson: true, comment: undefined, children: part.children.map(asJson) };
}

export function toData(part: Part, toChild: (child: Part) => unknown = toData): unknown {
  if (part.kind === "value") return part.text;
  return part.kind === "list"
    ? part.children.map((child) => toChild(child))
    : Object.fromEntries(part.children.map((child) => [child.key, toChild(child)]));
}

function toBlocks(part: Part): unknown {
  const { kind, text, comment, lang } = part;
  if (part.isJson) return block(JSON.stringify(toData(part), null, 2), { type: "json" });
  if (kind !== "value") return toData(part, toBlocks);
  return block(String(text), {
    comment,
    lang,
    type: typeof text === "string" ? undefined : (typeof text as "number"),
  });
}

export function toText(root: Part, lists: "numbered" | "unnumbered"): string {
  return stringify(toBlocks(root) as object, { lists });
}
