// A key can hold dots and brackets, and then looks like a path.
import { type Path, StacheError } from "@stache-backwards/core";
import { describePath, isIndex } from "@stache-backwards/core/internal";

type Has = (path: Path) => boolean;

/** The sentence that names the value which a path was probably meant for, or "". */
export function nameLookAlike(has: Has, given: string): string {
  const path = findSpeltLike(has, [], `.${given}`);
  return path
    ? `The file has a key that is spelt like it, whose path is ${describePath(path)}.`
    : "";
}

export function noSuchValue(has: Has, given: string, file: string): StacheError {
  const advice = nameLookAlike(has, given) || "To see what does, run stache get without a path.";
  return new StacheError("BAD_PATH", `${given} does not exist. ${advice}`, { file });
}

/** The path under `parent` whose keys, joined without any quotes, read as `rest`. */
function findSpeltLike(has: Has, parent: Path, rest: string): Path | undefined {
  if (!rest) return parent;
  for (const { index: end } of rest.matchAll(/(?<!^)(?:[.[]|$)/g)) {
    const word = /^\.([^]*)$|^\[([^]*)\]$/.exec(rest.slice(0, end));
    const key = word?.[1] ?? word?.[2];
    if (key === undefined) continue;
    const spellings = isIndex(key) ? [key, Number(key)] : [key];
    const path = spellings.map((segment) => [...parent, segment]).find(has);
    const found = path && findSpeltLike(has, path, rest.slice(end));
    if (found) return found;
  }
  return undefined;
}
