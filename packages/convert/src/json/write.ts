import type { Path } from "@stache-backwards/core";
import { count, isContainer } from "@stache-backwards/core/internal";
import { entriesOf, printJsonFile } from "@stache-backwards/stringify/internal";
import { CommentIndex, commentLines, lineEnding } from "../shared/comments.js";
import type { Context, Dataset } from "../shared/dataset.js";
import { spellDate } from "../shared/dates.js";

const toJsonText = (value: unknown): string => printJsonFile(value, spellDate);

export function writeJson({ data, comments }: Dataset, { warnings }: Context): string {
  if (comments.length)
    warnings.warn(`JSON cannot hold comments: ${count(comments.length, "comment")} left out.`);
  return toJsonText(data);
}

/** JSON with comments. */
export function writeJsonc({ data, comments }: Dataset): string {
  const index = new CommentIndex(data, comments);
  const lines = commentLines([...index.takeTop(), ...index.take([])], "//");

  function write(value: unknown, path: Path, name: string, comma: string): void {
    const indent = "  ".repeat(path.length);
    const children = isContainer(value) ? entriesOf(value) : [];
    if (!children.length) {
      const ending = comma + lineEnding(index.takeOnLine(path), "//");
      lines.push(indent + name + toJsonText(value).trimEnd() + ending);
      // A comment under the value must be deeper than the next key, or it would read as that key's.
      const further = comma || value === null || isContainer(value) ? "  " : "";
      for (const line of commentLines(index.takeUnder(path), "//", indent + further))
        lines.push(line);
      return;
    }
    const [opening, closing] = Array.isArray(value) ? "[]" : "{}";
    lines.push(indent + name + opening);
    children.forEach(([key, child], at) => {
      const childPath = [...path, key];
      for (const line of commentLines(index.take(childPath), "//", `${indent}  `)) lines.push(line);
      write(
        child,
        childPath,
        typeof key === "number" ? "" : `${JSON.stringify(key)}: `,
        at < children.length - 1 ? "," : "",
      );
    });
    lines.push(indent + closing + comma);
  }

  write(data, [], "", "");
  return `${[...lines, ...commentLines(index.takeRest(), "//")].join("\n").trim()}\n`;
}
