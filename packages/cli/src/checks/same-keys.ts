import { extract, type Path } from "@stache-backwards/core";
import {
  type CommandCode,
  describePath,
  type ParsedFile,
  isContainer,
  spellPath,
} from "@stache-backwards/core/internal";
import { entriesOf } from "@stache-backwards/stringify/internal";
import type { Settings } from "../flags.js";
import { readTextFile, requireFile } from "../io/text-file.js";

/** The keys of the file that the others must match. */
export interface Reference {
  file: string;
  keys: Map<string, Path>;
}

// Languages have different plural forms, so i18next's suffixes for them make no new key.
const PLURAL_SUFFIX = /(?<=.)_(?:zero|one|two|few|many|other)$/;

export async function loadReference(
  path: string,
  { codePage, blockName, escapers }: Settings,
): Promise<Reference> {
  requireFile(path);
  const { name: file, text } = await readTextFile(path, codePage);
  return { file, keys: keysOf(extract(text, { file, blockName, escapers })) };
}

/** The path of each value that holds no others, by a spelling that all its plural forms share. */
function keysOf(
  value: unknown,
  path: Path = [],
  keys = new Map<string, Path>(),
): Map<string, Path> {
  const children = isContainer(value) ? entriesOf(value) : [];
  for (const [key, child] of children) keysOf(child, [...path, key], keys);
  const last = path.at(-1);
  if (children.length || last === undefined) return keys;
  const spelling = spellPath([
    ...path.slice(0, -1),
    typeof last === "string" ? last.replace(PLURAL_SUFFIX, "") : last,
  ]);
  if (!keys.has(spelling)) keys.set(spelling, path);
  return keys;
}

export function checkSameKeys({ faults, index, data }: ParsedFile, reference: Reference): void {
  if (!data) return;
  const keys = keysOf(data);
  const reportAll = (
    some: Map<string, Path>,
    others: Map<string, Path>,
    code: CommandCode,
    cause: string,
  ): void => {
    for (const [spelling, path] of some) {
      if (others.has(spelling)) continue;
      const reason = `${describePath(path)} ${cause}`;
      faults.add({ severity: "error", code, reason, place: index!.find(path), path });
    }
  };
  reportAll(reference.keys, keys, "MISSING_KEY", `is in ${reference.file}, but not here. Add it.`);
  reportAll(
    keys,
    reference.keys,
    "EXTRA_KEY",
    `is not in ${reference.file}. Remove it, or add it there.`,
  );
}
