// `stache check --same-keys`: the keys that a file lacks or adds, against another.
import type { Content, Path } from "@stache-backwards/core";
import {
  describePath,
  isContainer,
  type ParsedFile,
  type Span,
} from "@stache-backwards/core/internal";
import { entriesOf, getInside } from "@stache-backwards/stringify/internal";
import { asPluralForm, ExpectedKeys, idOf } from "./expected-keys.js";

/** The keys of the file that the others must match. */
export interface Reference {
  file: string;
  keys: ExpectedKeys;
}

export function toReference(data: Content, file: string): Reference {
  return {
    file,
    keys: new ExpectedKeys(leavesOf(data), (parent) =>
      Object.keys(getInside(data, parent) as object),
    ),
  };
}

/** The path of each value that holds no others. */
function leavesOf(value: unknown, path: Path = [], paths: Path[] = []): Path[] {
  const children = isContainer(value) ? entriesOf(value) : [];
  for (const [key, child] of children) leavesOf(child, [...path, key], paths);
  if (!children.length && path.length) paths.push(path);
  return paths;
}

export function checkSameKeys(
  { faults, index, data, blocks }: ParsedFile,
  reference: Reference,
): void {
  if (!data) return;
  const extra = new Map(leavesOf(data).map((path) => [idOf(path), path]));
  const present = new Set(extra.keys());
  const has = (path: Path): boolean => present.has(idOf(path));
  const expected = reference.keys.of(has, () => ["other"]);
  for (const { path } of expected) extra.delete(idOf(path));

  // A translation may give forms to a text for which the source needs none.
  const inForms = new Set<string>();
  const known = new Set(expected.map(({ path }) => idOf(path)));
  for (const [id, path] of extra) {
    const { bare, pathOf } = asPluralForm(path)?.plural ?? {};
    if (
      bare?.length !== path.length ||
      !known.has(idOf(bare)) ||
      !(has(pathOf!("other")) || has(bare))
    )
      continue;
    extra.delete(id);
    inForms.add(idOf(bare));
  }

  let previous: Path | undefined;
  for (const { path, isRequired } of expected) {
    if (has(path)) previous = path;
    if (has(path) || !isRequired || inForms.has(idOf(path))) continue;
    const where = previous ? `after ${describePath(previous)}` : "at the top";
    const place: Span = previous ? index!.find(previous) : (blocks[0]?.tag ?? { start: 0, end: 0 });
    const reason = `${describePath(path)} is in ${reference.file}, but not here. Add it ${where}.`;
    faults.add({ severity: "error", code: "MISSING_KEY", reason, place, path });
  }
  for (const path of extra.values()) {
    const reason = `${describePath(path)} is not in ${reference.file}. Remove it, or add it there.`;
    faults.add({ severity: "error", code: "EXTRA_KEY", reason, place: index!.find(path), path });
  }
}
