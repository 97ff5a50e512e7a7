import {
  checkDepth,
  type Container,
  setOwn,
  type Source,
  type Span,
} from "@stache-backwards/core/internal";
import { withKeyOrder } from "@stache-backwards/stringify/internal";
import { printParseErrorCode, visit } from "jsonc-parser";
import { attachComments, type Member } from "../shared/attach-comments.js";
import { type Context, type Dataset, toInteger } from "../shared/dataset.js";
import { repeatedKey, syntaxError } from "../shared/syntax-error.js";

interface OpenContainer {
  container: Container;
  member: Member;
  keys: string[];
}

/** Reads JSON with its comments, and with every digit of its integers. */
export function readJson(source: Source, { warnings }: Pick<Context, "warnings">): Dataset {
  const { text } = source;
  const open: OpenContainer[] = [];
  const members: Member[] = [];
  const comments: Span[] = [];
  let root: (Member & { value: unknown }) | undefined;
  let name: { key: string; start: number } | undefined;

  function add(value: unknown, start: number, end: number): Member {
    const parent = open.at(-1);
    if (!parent) {
      root = { value, path: [], start, end };
      return root;
    }
    const key = name?.key ?? (parent.container as unknown as unknown[]).length;
    const member = { path: [...parent.member.path, key], start: name?.start ?? start, end };
    setOwn(parent.container, key, value);
    members.push(member);
    name = undefined;
    return member;
  }
  function begin(container: object, offset: number): void {
    checkDepth(open.length, "The JSON", (error) => source.place(error, offset));
    open.push({
      container: container as Container,
      member: add(container, offset, offset),
      keys: [],
    });
  }
  function end(offset: number): void {
    const { container, member, keys } = open.pop()!;
    member.end = offset + 1;
    if (keys.length) withKeyOrder(container, keys);
  }

  visit(
    text,
    {
      onObjectBegin: (offset) => begin({}, offset),
      onArrayBegin: (offset) => begin([], offset),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty(key, start) {
        const { container, keys } = open.at(-1)!;
        if (Object.hasOwn(container, key)) throw repeatedKey(source, key, start);
        keys.push(key);
        name = { key, start };
      },
      onLiteralValue(value: unknown, offset, length) {
        const written = text.slice(offset, offset + length);
        if (typeof value === "number" && /^-?[1-9]\d*$/.test(written))
          value = toInteger(BigInt(written));
        if (typeof value === "number") warnings.checkNumber(written, value, offset);
        add(value, offset, offset + length);
      },
      onComment: (start, length) => void comments.push({ start, end: start + length }),
      onError(code, offset) {
        const cause = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, " $&")
          .toLowerCase();
        throw syntaxError(source, "JSON", cause, offset);
      },
    },
    { allowTrailingComma: true },
  );
  return { data: root!.value, comments: attachComments(text, members, comments, root) };
}
