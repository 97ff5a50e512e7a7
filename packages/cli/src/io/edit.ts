// From a file's new text to its new bytes, and from there to the disk or a diff.
import { relative, sep } from "node:path";
import { extract } from "@stache-backwards/core";
import { parseDocument, type StacheDocument } from "@stache-backwards/stringify";
import { isEqual } from "@stache-backwards/stringify/internal";
import { describeFailure, Failure } from "../failure.js";
import type { Settings } from "../flags.js";
import { count, inform, output, paint } from "./terminal.js";
import { encodeLike, readTextFile, STDIN, type TextFile } from "./text-file.js";
import { checkUnchanged, stopOnFailures, type Write, writeAll } from "./write.js";

export interface Edit extends Write {
  file: TextFile;
  text: string;
}

export function toEdit(path: string, file: TextFile, text: string): Edit {
  if (text === file.text) return { path, bytes: file.bytes, file, text };
  return { path, bytes: encodeLike(file, text), expected: file.bytes, file, text };
}

/** Works out a file's new bytes, and reads them back to be sure of them. It writes nothing. */
export async function computeEdit(
  path: string,
  { codePage, blockName, escapers }: Settings,
  change: (document: StacheDocument) => unknown,
): Promise<Edit> {
  const file = await readTextFile(path, codePage);
  const options = { file: file.name, blockName, escapers };
  const document = parseDocument(file.text, options);
  await change(document);
  const text = document.toString();
  if (text !== file.text && !isEqual(extract(text, options), document.get([]))) {
    throw new Failure(
      `${file.name}: The result does not read back as it was edited. Do your escapers always give the same text?`,
    );
  }
  return toEdit(path, file, text);
}

/** Ends a run over `total` files: writes all of its edits or shows them, or none if anything failed. */
export async function finishEdits(
  edits: Edit[],
  failures: string[],
  total: number,
  dryRun = false,
): Promise<void> {
  const changed = edits.filter(({ expected }) => expected);
  const writes = changed.filter(({ path }) => path !== STDIN);
  for (const write of writes) {
    try {
      checkUnchanged(write);
    } catch (error) {
      failures.push(describeFailure(error, write.path));
    }
  }
  stopOnFailures(failures);

  if (dryRun) {
    await printDiffs(changed);
  } else {
    await writeAll(writes);
    for (const { path, bytes } of edits) if (path === STDIN) await output(bytes);
  }
  inform(`${dryRun ? "Would change" : "Changed"} ${changed.length} of ${count(total, "file")}.`);
}

async function printDiffs(edits: Edit[]): Promise<void> {
  const { unifiedDiff } = await import("./diff.js");
  const colour = (diff: string): string =>
    diff.replace(/^[+-].*/gm, (line) =>
      paint(line, line.startsWith("+") ? "added" : "removed", process.stdout),
    );
  for (const { file, text } of edits) {
    await output(
      unifiedDiff(relative(".", file.name).replaceAll(sep, "/"), file.text, text),
      colour,
    );
  }
}
