// One JSON object or array as it is written, taken apart into members and put together again.
import type { Segment } from "@stache-backwards/core";
import { forEachJsonToken, replaceEach, type Span } from "@stache-backwards/core/internal";

export interface Member {
  key: Segment;
  /** Its key as written and its colon, with their whitespace. Both are empty in an array. */
  name: string;
  colon: string;
  value: string;
  /** Its place among the old members, unless it is new. */
  index?: number;
}

/** How a value at some place is laid out: a line break with its indent, or "" for one line, and one step more. */
export interface Indent {
  newline: string;
  step: string;
}

export class JsonLayout {
  readonly isArray: boolean;
  readonly members: Member[] = [];
  /** The layout of its members' values. */
  readonly inner: Indent;
  readonly #opening: string;
  readonly #closing: string;
  /** The comma and the whitespace after each member but the last. */
  readonly #separators: string[] = [];

  constructor(text: string, outer: Indent) {
    this.isArray = text.startsWith("[");
    const spans = findMembers(text);
    spans.forEach(({ start, nameEnd, valueStart, end }, index) => {
      const name = text.slice(start, nameEnd);
      const key = this.isArray ? index : (JSON.parse(name) as string);
      this.members.push({
        key,
        name,
        colon: text.slice(nameEnd, valueStart),
        value: text.slice(valueStart, end),
        index,
      });
      if (index) this.#separators.push(text.slice(spans[index - 1]!.end, start));
    });
    const emptyInner = outer.newline && outer.newline + outer.step;
    this.#opening = spans.length ? text.slice(0, spans[0]!.start) : text[0]! + emptyInner;
    this.#closing = spans.length ? text.slice(spans.at(-1)!.end) : outer.newline + text.at(-1)!;
    const newline = /\n[ \t]*$/.exec(this.#opening)?.[0] ?? "";
    const closingIndent = this.#closing.length - this.#closing.lastIndexOf("\n") - 1;
    this.inner = { newline, step: newline.slice(closingIndent) || outer.step };
  }

  /** Of a repeated key, the last counts. */
  find(key: Segment): Member | undefined {
    return this.members.findLast((member) => String(member.key) === String(key));
  }

  /** What `find` gives, for every key at once. */
  byKey(): Map<Segment, Member> {
    return new Map(this.members.map((member) => [member.key, member]));
  }

  newMember(key: Segment, value: string): Member {
    if (this.isArray) return { key, name: "", colon: "", value };
    return {
      key,
      name: protectJson(JSON.stringify(String(key))),
      colon: this.members[0]?.colon ?? ": ",
      value,
    };
  }

  /** With members added, removed or changed. A blank line stays between the members that it parted. */
  print(members: Member[]): string {
    const plain = this.#separators.reduce(
      (a, b) => (countLines(b) < countLines(a) ? b : a),
      this.#separators.at(-1) ?? `,${this.inner.newline || " "}`,
    );
    let passed = 0;
    const separators = members.map(({ index = -1 }) => {
      if (index < passed) return plain;
      const between = this.#separators.slice(passed, index);
      passed = index;
      return between.length
        ? between.reduce((a, b) => (countLines(a) > countLines(b) ? a : b))
        : plain;
    });
    return this.#join(members, separators.slice(1));
  }

  /** With its own members in another order. */
  printReordered(members: Member[]): string {
    return this.#join(members, this.#separators);
  }

  #join(members: Member[], separators: string[]): string {
    if (!members.length) return this.isArray ? "[]" : "{}";
    const parts = members.map(
      ({ name, colon, value }, at) => (separators[at - 1] ?? "") + name + colon + value,
    );
    return this.#opening + parts.join("") + this.#closing;
  }
}

/** Spells what a raw block cannot hold with JSON's own escapes, so that the block needs no encoding. */
export function protectJson(json: string): string {
  return replaceEach(json, /\{\{\{\{|\ufffd/g, (match) =>
    match === "\ufffd" ? "\\ufffd" : "{{{\\u007b",
  );
}

function countLines(separator: string): number {
  return separator.split("\n").length;
}

interface MemberSpan extends Span {
  nameEnd: number;
  valueStart: number;
}

function findMembers(text: string): MemberSpan[] {
  const members: MemberSpan[] = [];
  let name: Span | undefined;
  let depth = 0;
  forEachJsonToken(text, (token, start) => {
    const end = start + token.length;
    if (token === "]" || token === "}") {
      depth--;
      if (depth === 1) members.at(-1)!.end = end;
      return;
    }
    if (depth === 1 && text.startsWith("{") && !name) {
      name = { start, end };
    } else if (depth === 1) {
      members.push({
        start: name?.start ?? start,
        nameEnd: name?.end ?? start,
        valueStart: start,
        end,
      });
      name = undefined;
    }
    if (token === "[" || token === "{") depth++;
  });
  return members;
}
