import type { Segment } from "@stache-backwards/core";
import { checkDepth, type Container, setOwn, type Source } from "@stache-backwards/core/internal";
import { printParseErrorCode, visit } from "jsonc-parser";
import { count } from "../io/terminal.js";
import { type Comment, type Dataset, toInteger, type Warner, warnIfRounded } from "./dataset.js";
import { toJsonText } from "./print-json.js";
import { repeatedKey, syntaxError } from "./syntax-error.js";

/** Reads JSON with its comments, and with every digit of its integers. */
export function readJson(source: Source, warner: Warner): Dataset {
  const { text } = source;
  const holder: unknown[] = [];
  const containers = [holder as unknown as Container];
  const path: Segment[] = [];
  const comments: Comment[] = [];
  let pending: string[] = [];
  let key: Segment = 0;

  function add(value: unknown): void {
    const container = containers.at(-1)!;
    if (Array.isArray(container)) key = container.length;
    setOwn(container, key, value);
    if (pending.length) comments.push({ path: [...path, key].slice(1), text: pending.join("\n") });
    pending = [];
  }
  function open(container: object, offset: number): void {
    checkDepth(path.length, "The JSON", (error) => source.place(error, offset));
    add(container);
    containers.push(container as Container);
    path.push(key);
  }
  function close(): void {
    containers.pop();
    key = path.pop()!;
  }

  let lastValueLine = -1;
  visit(
    text,
    {
      onObjectBegin: (offset) => open({}, offset),
      onArrayBegin: (offset) => open([], offset),
      onObjectEnd: close,
      onArrayEnd: close,
      onObjectProperty(name, offset) {
        if (Object.hasOwn(containers.at(-1)!, name)) throw repeatedKey(source, name, offset);
        key = name;
      },
      onLiteralValue(value: unknown, offset, length, line) {
        const written = text.slice(offset, offset + length);
        if (typeof value === "number" && /^-?[1-9]\d*$/.test(written))
          value = toInteger(BigInt(written));
        else if (typeof value === "number") warnIfRounded(written, offset, warner);
        add(value);
        lastValueLine = line;
      },
      onComment(offset, length, line) {
        const comment = text
          .slice(offset + 2, offset + length - (text[offset + 1] === "*" ? 2 : 0))
          .trim();
        if (line === lastValueLine) comments.push({ path: [...path, key].slice(1), text: comment });
        else pending.push(comment);
      },
      onError(code, offset) {
        const cause = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, " $&")
          .toLowerCase();
        throw syntaxError(source, "JSON", cause, offset);
      },
    },
    { allowTrailingComma: true },
  );
  return { data: holder[0], comments, footer: pending.join("\n") };
}

export function writeJson({ data, comments, header, footer }: Dataset, warner: Warner): string {
  const lost = comments.length + [header, footer].filter(Boolean).length;
  if (lost) warner.warn(`JSON cannot hold comments: ${count(lost, "comment")} left out.`);
  return toJsonText(data);
}
