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
  type Comment,
  CommentIndex,
  commentLines,
  isParted,
  lineEnding,
  linesUnder,
  withTop,
} from "../shared/comments.js";
import { cannotWrite, type Dataset, isMapping } from "../shared/dataset.js";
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
  const index = new CommentIndex(data, comments);
  const [top, writer] = [index.takeTop(), new TomlWriter(index)];
  writer.writeTable(data as Container, []);
  return withTop(top, writer.finish());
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
    this.#addCommented(header, path, 1);
    this.#addComments(this.#comments.takeUnder(path), "  ");
    this.writeTable(table, path);
  }

  #writePair(keys: Path, value: unknown, path: Path, startsParent = false): void {
    const children = isContainer(value) ? entriesOf(value) : [];
    if (children.length && isMapping(value)) {
      children.forEach(([key, child], at) =>
        this.#writePair([...keys, key], child, [...path, key], at === 0),
      );
      return;
    }
    const items = children.map(([index, item]) => ({
      onLine: this.#comments.takeOnLine([...path, index]),
      comments: this.#takeAll(item, [...path, index]),
      text: printValue(item, [...path, index]),
    }));
    const name = printKeys(keys, path);
    if (
      !items.some(({ onLine, comments, text }) => onLine || comments.length || text.startsWith("{"))
    ) {
      this.#addCommented(
        `${name} = ${printValue(value, path, true)}`,
        path,
        keys.length,
        startsParent,
      );
      this.#addLines(linesUnder(this.#comments.takeUnder(path), value, "", false));
      return;
    }
    this.#addCommented(`${name} = [`, path, keys.length);
    items.forEach(({ onLine, comments, text }, at) => {
      this.#addComments(
        comments.filter(({ place }) => place !== "under"),
        "  ",
      );
      this.#addLine(`  ${text},${lineEnding(onLine, "#")}`);
      const under = comments.filter(({ place }) => place === "under");
      const isLast = at === items.length - 1;
      this.#addLines(linesUnder(under, children[at]![1], "  ", isLast));
    });
    this.#addLine("]");
  }

  /** The line has the last `keyCount` keys of the path. */
  #addCommented(line: string, path: Path, keyCount: number, startsParent = false): void {
    // Above `a.b = 1` there is no inside of `a`. Set apart there, a comment would be nobody's.
    const comments = this.#comments.takeWithParents(path).map((comment): Comment => {
      const isLifted =
        comment.place === "inside" && comment.path!.length > path.length - keyCount + 1;
      return isLifted ? { ...comment, place: "above" } : comment;
    });
    let onLine = this.#comments.takeOnLine(path) ?? findOwnAmongParents(comments, path);
    // With a comment on this line, the value's own above it would be read as its parent's.
    if (onLine && startsParent && hasOnlyOwnAbove(comments, path)) {
      comments.push({ ...onLine, place: "above" });
      onLine = undefined;
    }
    this.#addComments(comments.filter((comment) => comment !== onLine));
    this.#addLine(line + lineEnding(onLine, "#"));
  }

  /** An inline value has one line, so all the comments inside it go above that. */
  #takeAll(value: unknown, path: Path): Comment[] {
    const children = isContainer(value) ? entriesOf(value) : [];
    return [
      ...this.#comments.take(path),
      ...[this.#comments.takeOnLine(path) ?? []].flat(),
      ...children.flatMap(([key, child]) => this.#takeAll(child, [...path, key])),
      ...this.#comments.takeUnder(path),
    ];
  }

  #addComments(comments: Comment[], indent = ""): void {
    this.#addLines(commentLines(comments, "#", indent));
  }

  #addLines(lines: string[]): void {
    for (const line of lines) this.#addLine(line);
  }

  #addLine(line: string): void {
    if (line || this.#lines.at(-1)) this.#lines.push(line);
  }
}

/** Where a line starts the value's parents too, and they have a comment, the value's own goes on the line. */
function findOwnAmongParents(comments: Comment[], path: Path): Comment | undefined {
  const direct = comments.filter((comment) => !isParted(comment));
  const own = direct.filter((comment) => comment.path!.length === path.length);
  return direct.length > own.length && commentLines(own, "#").length === 1 ? own[0] : undefined;
}

function hasOnlyOwnAbove(comments: Comment[], path: Path): boolean {
  const direct = comments.filter((comment) => !isParted(comment));
  return direct.length > 0 && direct.every((comment) => comment.path!.length === path.length);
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
