// From a file's new text to its new bytes, and from there to the disk or a diff.
import { parseDocument, type StacheDocument } from "@stache-backwards/stringify";
import { Document } from "@stache-backwards/stringify/internal";
import { describeFailure, Failure } from "../failure.js";
import type { Settings } from "../flags.js";
import { findInputs, type Input } from "./inputs.js";
import type { RunIdentity } from "./journal.js";
import { foldersOf, refuseInterruptedRuns, resumeOwnRun } from "./other-runs.js";
import { shown } from "./paths.js";
import { count, inform, output } from "./terminal.js";
import { type CodePage, encodeLike, isStream, nameOf, STDIN, type TextFile } from "./text-file.js";
import {
  checkUnchanged,
  stopOnFailures,
  type Write,
  writeAll,
  type WriteOptions,
} from "./write.js";

export interface Edit extends Write {
  /** Turns the old bytes and the new into texts, for a diff. */
  encoding: CodePage;
}

export function toEdit(path: string, file: TextFile, text: string): Edit {
  const bytes = text === file.text ? file.bytes : encodeLike(file, text);
  return { path, bytes, expected: file.bytes, encoding: file.encoding };
}

export function isChange({ expected, bytes }: Edit): boolean {
  return !expected || !bytes || !bytes.equals(expected);
}

export function openDocument(
  file: string,
  text: string,
  { blockName, escapers }: Settings,
): StacheDocument {
  return parseDocument(text, { file, blockName, escapers });
}

/** A document's text, read back to be sure of it if it is no longer `old`. */
export function checkedText(document: StacheDocument, file: string, old?: string): string {
  const text = document.toString();
  if (text === old || Document.readsBack(document)) return text;
  throw new Failure(
    `${file}: The result does not read back as it was edited. Do your escapers always give the same text?`,
  );
}

export interface RunOptions extends WriteOptions {
  dryRun?: boolean;
  /** Whether a dry run prints its diffs, as it does by default. */
  showsDiffs?: boolean;
}

/** The files that a run is to edit, or `undefined` if it had been interrupted and is now finished. */
export async function findFilesToEdit(
  patterns: string[],
  { dryRun, identity }: RunOptions & { identity: RunIdentity },
): Promise<Input[] | undefined> {
  // Nobody knows what an earlier run was given through a pipe.
  const canResume = !dryRun && !patterns.some(isStream);
  const isDone = async (folders: string[]): Promise<boolean> => {
    if (canResume) return resumeOwnRun(folders, identity);
    await refuseInterruptedRuns(folders, dryRun);
    return false;
  };
  // Also before the search, since the interrupted run may have removed a file that is named.
  if (await isDone(identity.folders)) return undefined;
  const { inputs, failures } = findInputs(patterns, [".stache"]);
  stopOnFailures(failures.map(({ message }) => message));
  return (await isDone(foldersOf(inputs.map(({ path }) => path)))) ? undefined : inputs;
}

/** Ends a run over `total` files: writes all of its edits or shows them, or none if anything failed. */
export async function finishEdits(
  edits: Edit[],
  failures: string[],
  total: number,
  options: RunOptions,
): Promise<void> {
  const { dryRun, showsDiffs = true, signal } = options;
  // A script can open files in any folder, and may have read those of a run that is half done.
  await refuseInterruptedRuns(foldersOf(edits.map(({ path }) => path)), dryRun);
  const changes = edits.filter(isChange);
  const writes = changes.filter(({ path }) => path !== STDIN);
  for (const write of writes) {
    try {
      checkUnchanged(write);
    } catch (error) {
      failures.push(describeFailure(error, write.path));
    }
  }
  if (signal?.aborted) failures.push(describeFailure(signal.reason));
  stopOnFailures(failures);

  if (dryRun) {
    if (showsDiffs) await printDiffs(changes);
  } else {
    await writeAll(writes, options);
    for (const { path, bytes } of edits) if (path === STDIN) await output(bytes!);
  }
  signal?.throwIfAborted();
  const created = changes.filter(({ expected }) => !expected).length;
  const removed = changes.filter(({ bytes }) => !bytes).length;
  const parts = [
    `${dryRun ? "Would change" : "Changed"} ${changes.length - created - removed} of ${count(total, "file")}`,
  ];
  if (created) parts.push(`${dryRun ? "create" : "created"} ${created}`);
  if (removed) parts.push(`${dryRun ? "remove" : "removed"} ${removed}`);
  inform(`${parts.join(", ")}.`);
}

async function printDiffs(edits: Edit[]): Promise<void> {
  const { colourDiff, unifiedDiff } = await import("./diff.js");
  for (const { path, expected, bytes, encoding } of edits) {
    const [before, after] = [expected, bytes].map((side) =>
      side ? encoding.decode(side) : undefined,
    );
    await output(unifiedDiff(shown(nameOf(path)), before, after), colourDiff);
  }
}
