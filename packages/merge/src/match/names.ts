// What tells the items of a list apart: the fields in which no two of them agree.
import { likenessOf } from "@stache-backwards/stringify/internal";
import { isTelling, type Signatures } from "../signatures.js";
import type { Node } from "../tree.js";

const ID = /(?:^|[._-])(?:u?u?id|key|slug)$|[a-z]Id$/;
const NAME = /(?:^|\.)(?:name|title|question|label)$/;
/** A text of this length is not written twice by chance. */
const LONG_TEXT = 20;
const REWORDED = { likeness: 0.6, sharedWords: 4, margin: 0.25 };

export class Names {
  readonly #fields = new Map<Node, Map<string, Node>>();
  /** The fields in which two items of one list agree. */
  readonly #common = new Set<string>();
  readonly #signatures: Signatures;

  /** `lists` are the versions of one list. */
  constructor(lists: Node[][], signatures: Signatures) {
    this.#signatures = signatures;
    for (const items of lists) {
      const seen = new Set<string>();
      for (const item of items) {
        const fields = fieldsOf(item);
        this.#fields.set(item, fields);
        for (const [field, value] of fields) {
          const fact = this.#fact(field, value);
          if (seen.has(fact)) this.#common.add(field);
          seen.add(fact);
        }
      }
    }
  }

  /** The item's own fields, each with its value as one text. */
  factsOf(item: Node): string[] {
    return this.#ownFields(item).map(([field, value]) => this.#fact(field, value));
  }

  /** The field that says best which item this is: an id, a name, or else its first own one. */
  nameOf(item: Node): { field: string; value: Node; fact: string; isId: boolean } | undefined {
    const own = this.#ownFields(item);
    const [field, value] =
      own.find(([name]) => ID.test(name)) ?? own.find(([name]) => NAME.test(name)) ?? own[0] ?? [];
    return (
      value && { field: field!, value, fact: this.#fact(field!, value), isId: ID.test(field!) }
    );
  }

  /** Whether an item that has lost its name is surely `now` all the same. `rivals` could be it too. */
  isRenamed(old: Node, now: Node, rivals: Node[]): boolean {
    const name = this.nameOf(old);
    if (!name) return false;
    const fields = this.#fields.get(now)!;
    const newName = fields.get(name.field);
    const isName = (value: Node): boolean =>
      this.#signatures.data(value) === this.#signatures.data(name.value);
    // The field itself was renamed.
    if (!newName)
      return (
        [...fields.values()].some(isName) &&
        !rivals.some((rival) => [...this.#fields.get(rival)!.values()].some(isName))
      );
    if (name.isId) return false;
    const facts = new Set(this.factsOf(now));
    const shared = this.#ownFields(old).filter(([field, value]) =>
      facts.has(this.#fact(field, value)),
    );
    if (shared.some(([, { value }]) => String(value).length >= LONG_TEXT)) return true;

    const [oldText, newText] = [String(name.value.value), String(newName.value)];
    const { likeness, sharedWords } = likenessOf(oldText, newText);
    const isAsLike = (rival: Node): boolean => {
      const text = this.#fields.get(rival)!.get(name.field)?.value;
      const against = rival.parent === old.parent ? newText : oldText;
      return (
        typeof text === "string" && likenessOf(text, against).likeness > likeness - REWORDED.margin
      );
    };
    return (
      likeness >= REWORDED.likeness && sharedWords >= REWORDED.sharedWords && !rivals.some(isAsLike)
    );
  }

  /** Whether two records differ in so much that no edit is likely to have made one of the other. */
  areStrangers(old: Node, now: Node): boolean {
    const [before, after] = [this.nameOf(old), this.nameOf(now)];
    if (!before || !after || before.fact === after.fact) return false;
    if (before.isId) return true;
    const facts = new Set(this.factsOf(now));
    const differs = (field: Node): boolean => {
      const other = now.opened.children.get(String(field.key));
      return !other || this.#signatures.data(other) !== this.#signatures.data(field);
    };
    return (
      old.opened.list.filter(differs).length > 1 &&
      !this.factsOf(old).some((fact) => facts.has(fact))
    );
  }

  #ownFields(item: Node): [string, Node][] {
    return [...this.#fields.get(item)!].filter(([field]) => !this.#common.has(field));
  }

  #fact(field: string, value: Node): string {
    return `${this.#signatures.data(value)} ${field}`;
  }
}

/** The texts of an item, outside its inner lists. A number counts only as an id, since lists get renumbered. */
function fieldsOf(node: Node, field = "", fields = new Map<string, Node>()): Map<string, Node> {
  const { kind, children, value } = node.opened;
  if (kind === "object")
    for (const [key, child] of children) fieldsOf(child, `${field}.${key}`, fields);
  else if (kind === "value" && (isTelling(node) || (typeof value === "number" && ID.test(field))))
    fields.set(field, node);
  return fields;
}
