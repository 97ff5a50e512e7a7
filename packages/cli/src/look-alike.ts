// A key can hold dots and brackets, and then looks like a path.
import { type Path, StacheError } from "@stache-backwards/core";
import { describePath, isContainer } from "@stache-backwards/core/internal";
import { entriesOf } from "@stache-backwards/stringify/internal";

/** The sentence that names the value which a path was probably meant for, or "". */
export function nameLookAlike(data: unknown, given: string): string {
  const path = findSpeltLike(data, `.${given}`);
  return path
    ? `The file has a key that is spelt like it, whose path is ${describePath(path)}.`
    : "";
}

export function noSuchValue(data: unknown, given: string, file: string): StacheError {
  const advice = nameLookAlike(data, given) || "To see what does, run stache get without a path.";
  return new StacheError("BAD_PATH", `${given} does not exist. ${advice}`, { file });
}

/** The path whose keys, joined without any quotes, read as `rest`. */
function findSpeltLike(value: unknown, rest: string): Path | undefined {
  if (!rest) return [];
  for (const [key, child] of isContainer(value) ? entriesOf(value) : []) {
    const spelling = [`.${key}`, `[${key}]`].find((start) => rest.startsWith(start));
    const inside =
      spelling === undefined ? undefined : findSpeltLike(child, rest.slice(spelling.length));
    if (inside) return [key, ...inside];
  }
  return undefined;
}
