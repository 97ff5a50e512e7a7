// Not smol-toml's writer, which has no comments, and moves tables below the keys that follow them.
import type { Path } from "@stache-backwards/core";
import {
  type Container,
  isContainer,
  isDate,
  unicodeEscape,
} from "@stache-backwards/core/internal";
import { entriesOf } from "@stache-backwards/stringify/internal";
import {
  cannotWrite,
  type Comment,
  CommentIndex,
  commentLines,
  type Dataset,
  isMapping,
} from "../shared/dataset.js";
import { spellDate } from "../shared/dates.js";

const LARGEST_INTEGER = 2n ** 63n - 1n;

export function spellTomlNumber(value: number): string {
  if (!Number.isFinite(value))
    return String(value).replace("NaN", "nan").replace("Infinity", "inf");
  if (Object.is(value, -0)) return "-0.0";
  return Number.isInteger(value) && !Number.isSafeInteger(value)
    ? value.toExponential()
    : String(value);
}

export function writeToml({ data, comments }: Dataset): string {
  const writer = new TomlWriter(new CommentIndex({ data, comments }));
  writer.writeTable(data as Container, []);
  return writer.finish();
}

function isTableList(value: unknown): value is Container[] {
  return Array.isArray(value) && value.length > 0 && value.every(isMapping);
}

class TomlWriter {
  readonly #lines: string[] = [];
  readonly #comments: CommentIndex;

  constructor(comments: CommentIndex) {
    this.#comments = comments;
  }

  finish(): string {
    this.#addComments(this.#comments.takeRest());
    const text = this.#lines.join("\n").trim();
    return text && `${text}\n`;
  }

  /** Only the tables at the end get headers. Those before another key get dotted keys, which keeps the order. */
  writeTable(table: Container, path: Path): void {
    const entries = entriesOf(table);
    const sectionsStart =
      entries.findLastIndex(([, value]) => !isMapping(value) && !isTableList(value)) + 1;
    for (const [key, value] of entries.slice(0, sectionsStart))
      this.#writePair([key], value, [...path, key]);
    for (const [key, value] of entries.slice(sectionsStart)) {
      const header = printKeys([...path, key], path);
      if (!isTableList(value))
        this.#writeSection(`[${header}]`, value as Container, [...path, key]);
      else
        value.forEach((item, index) =>
          this.#writeSection(`[[${header}]]`, item, [...path, key, index]),
        );
    }
  }

  #writeSection(header: string, table: Container, path: Path): void {
    this.#addLine("");
    this.#addCommented(header, path);
    this.#addComments(this.#comments.takeUnder(path), "  ");
    this.writeTable(table, path);
  }

  #writePair(keys: Path, value: unknown, path: Path): void {
    const children = isContainer(value) ? entriesOf(value) : [];
    if (children.length && isMapping(value)) {
      for (const [key, child] of children) this.#writePair([...keys, key], child, [...path, key]);
      return;
    }
    const items = children.map(([index, item]) => ({
      comments: this.#takeAll(item, [...path, index]),
      text: printValue(item, [...path, index]),
    }));
    const name = printKeys(keys, path);
    if (!items.some(({ comments, text }) => comments.length || text.startsWith("{"))) {
      this.#addCommented(`${name} = ${printValue(value, path, true)}`, path);
      this.#addComments(this.#comments.takeUnder(path), "  ");
      return;
    }
    this.#addCommented(`${name} = [`, path);
    items.forEach(({ comments, text }, at) => {
      this.#addComments(
        comments.filter(({ isUnder }) => !isUnder),
        "  ",
      );
      this.#addLine(`  ${text},`);
      this.#addComments(
        comments.filter(({ isUnder }) => isUnder),
        at < items.length - 1 ? "    " : "  ",
      );
    });
    this.#addLine("]");
  }

  /** Where a line starts the value's parents too, and they have a comment, the value's own goes on the line. */
  #addCommented(line: string, path: Path): void {
    const comments = this.#comments.takeWithParents(path);
    const direct = comments.filter(({ isApart }) => !isApart);
    const own = direct.filter((comment) => comment.path!.length === path.length);
    const [beside, more] = commentLines(own, "#");
    const goesBeside = beside !== undefined && more === undefined && direct.length > own.length;
    this.#addComments(comments.filter((comment) => !goesBeside || comment !== own[0]));
    this.#addLine(goesBeside ? `${line} ${beside}` : line);
  }

  /** An inline value has one line, so all the comments inside it go above that. */
  #takeAll(value: unknown, path: Path): Comment[] {
    const children = isContainer(value) ? entriesOf(value) : [];
    return [
      ...this.#comments.take(path),
      ...children.flatMap(([key, child]) => this.#takeAll(child, [...path, key])),
      ...this.#comments.takeUnder(path),
    ];
  }

  #addComments(comments: Comment[], indent = ""): void {
    for (const line of commentLines(comments, "#", indent)) this.#addLine(line);
  }

  #addLine(line: string): void {
    if (line || this.#lines.at(-1)) this.#lines.push(line);
  }
}

function printKeys(keys: Path, path: Path): string {
  return keys
    .filter((key) => typeof key === "string")
    .map((key) => (/^[\w-]+$/.test(key) ? key : printString(key, path)))
    .join(".");
}

function printString(text: string, path: Path, mayHaveLines = false): string {
  if (/\p{Cs}/u.test(text))
    throw cannotWrite(
      path,
      "holds a lone surrogate, which TOML cannot. Remove it, or choose another format.",
    );
  // A line of +++ would end front matter.
  const fitsLiteral = !/'''|'$|[^\P{Cc}\n\t]|(?:^|\n)\+\+\+/u.test(text);
  if (mayHaveLines && text.includes("\n") && fitsLiteral) return `'''\n${text}'''`;
  return JSON.stringify(text).replaceAll("\x7f", unicodeEscape);
}

function printValue(value: unknown, path: Path, mayHaveLines = false): string {
  if (value === null)
    throw cannotWrite(
      path,
      "is null, which TOML does not have. Delete it or give it a value, or choose another format.",
    );
  if (typeof value === "string") return printString(value, path, mayHaveLines);
  if (typeof value === "number") return spellTomlNumber(value);
  if (typeof value === "bigint" && (value > LARGEST_INTEGER || value < -LARGEST_INTEGER - 1n)) {
    throw cannotWrite(
      path,
      "is too large for TOML's 64 bits. Make it text, or choose another format.",
    );
  }
  if (isDate(value)) {
    const date = spellDate(value);
    if (/^\d{4}-/.test(date)) return date;
    throw cannotWrite(
      path,
      "has a year outside 0 to 9999, which TOML cannot hold. Make it text, or choose another format.",
    );
  }
  if (!isContainer(value)) return `${value as bigint | boolean}`;
  const parts = entriesOf(value).map(
    ([key, child]) =>
      (typeof key === "number" ? "" : `${printKeys([key], path)} = `) +
      printValue(child, [...path, key]),
  );
  if (Array.isArray(value)) return `[${parts.join(", ")}]`;
  return parts.length ? `{ ${parts.join(", ")} }` : "{}";
}
