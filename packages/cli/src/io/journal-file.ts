// The files of a journal. They can come from anywhere, as with a clone, so nothing in them is taken on trust.
import * as fs from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { describeFailure, Failure } from "../failure.js";
import { codeOf, readFile } from "./disk.js";
import { namesIn, realPathOf, shown, toSlashes } from "./paths.js";

export interface Step {
  target: string;
  /** The file to rename to the target. Without one, the target is removed. */
  staged?: string;
  /** The hashes of what the target held and of what it is to hold. `null` stands for no file. */
  old: string | null;
  result: string | null;
}

/** In its file, paths count from the journal's folder, so that the tree can move. */
export interface RunRecord {
  pid: number;
  command: string;
  /** A hash of what else decides the results, such as the script. */
  recipe: string;
  /** Whether every result is staged. From then on, the run is finished rather than undone. */
  isCommitted: boolean;
  /** The other folders that the run marks, each with a file of the journal's name that points to it. */
  folders: string[];
  steps: Step[];
}

/** A journal, or why a file with such a name cannot serve as one. A `failure` to open it says nothing of its content. */
export type JournalFile = { path: string } & (
  { record: RunRecord } | { fault: string } | { failure: Failure }
);

const JOURNAL_NAME = /^\.stache-[\da-f]{12}\.journal$/;
const DRAFT_NAME = /^\.stache-[\da-f]{12}\.journal\.(\d+)\.tmp$/;
/** Version 1.0 wrote backslashes on Windows, also in the folder that the command starts with. */
const OLD_WINDOWS_COMMAND = /^\["(?:[A-Za-z]:)?\\\\/;
const NO_SUCH_FILE = ["ENOENT", "ENOTDIR", "ENAMETOOLONG"];
const DAMAGED = "This is not a journal that stache can read.";

export const journalName = (id: string): string => `.stache-${id}.journal`;

/** What the names of all a run's files start with. */
export const stemOf = (journal: string): string => basename(journal, ".journal");

export const draftOf = (journal: string, pid: number): string => `${journal}.${pid}.tmp`;

export function stagedPath(journal: string, target: string, index: number): string {
  return join(dirname(target), `${stemOf(journal)}-${index}.tmp`);
}

export function printRecord(path: string, record: RunRecord): string {
  const portable = mapPaths(record, (other) => toSlashes(relative(dirname(path), other)));
  return JSON.stringify(portable, null, 1);
}

export function printPointer(path: string, folder: string): string {
  return JSON.stringify(toSlashes(relative(folder, dirname(path))));
}

/** Whether a folder is marked as the journal's. A run touches no other, so one from a clone stays inside it. */
export function isMarked(folder: string, journal: string): boolean {
  const found = join(folder, basename(journal));
  if (found === journal) return true;
  const pointer = readJson(found);
  if (pointer?.failure) throw pointer.failure;
  return typeof pointer?.value === "string" && followPointer(found, pointer.value) === journal;
}

/** The journals that are in these folders, or that they point to, and the drafts of journals with their processes. */
export function findJournals(folders: string[]): {
  journals: JournalFile[];
  drafts: { path: string; pid: number }[];
} {
  const journals = new Map<string, JournalFile>();
  const drafts = [];
  for (const folder of new Set(folders)) {
    for (const name of namesIn(folder)) {
      if (!name.startsWith(".stache-")) continue;
      const path = join(realPathOf(folder), name);
      const pid = DRAFT_NAME.exec(name)?.[1];
      if (pid) drafts.push({ path, pid: Number(pid) });
      const journal = JOURNAL_NAME.test(name) && readJournal(path, journals);
      if (journal) journals.set(journal.path, journal);
    }
  }
  return { journals: [...journals.values()], drafts };
}

/** `undefined` if it has gone meanwhile. Many folders can point to one record, which is `known` after the first. */
export function readJournal(
  found: string,
  known?: ReadonlyMap<string, JournalFile>,
): JournalFile | undefined {
  const content = readJson(found);
  if (typeof content?.value !== "string") return content && toJournal(found, content);
  const path = followPointer(found, content.value);
  if (known?.has(path)) return known.get(path);
  const home = readJson(path);
  if (home) return toJournal(path, home);
  const fault = `A run was interrupted here, and its journal, ${shown(path)}, is gone.`;
  // A run that ends removes its pointers first.
  return readJson(found) && { path: found, fault };
}

function followPointer(pointer: string, folder: string): string {
  const given = folder.replaceAll("\0", "");
  // Version 1.0 wrote backslashes on Windows, and the tree may have been copied from there.
  const spellings = [given, toSlashes(given, "win32")].map((way) => resolve(dirname(pointer), way));
  return join(realPathOf(spellings.find(fs.existsSync) ?? spellings[0]!), basename(pointer));
}

interface Json {
  value?: unknown;
  fault?: string;
  failure?: Failure;
}

function readJson(path: string): Json | undefined {
  let bytes: Buffer;
  try {
    if (!fs.lstatSync(path).isFile())
      return { fault: "This is a link or a folder, and only a plain file can be a journal." };
    bytes = readFile(path);
  } catch (error) {
    if (NO_SUCH_FILE.includes(codeOf(error)!)) return undefined;
    const advice = `This journal may belong to an unfinished run, so keep all the ${stemOf(path)}* files. Run the command again once it can be read.`;
    return { failure: new Failure(`${describeFailure(error, shown(path))} ${advice}`) };
  }
  try {
    return { value: JSON.parse(String(bytes)) };
  } catch {
    return {};
  }
}

function toJournal(path: string, { value, fault, failure }: Json): JournalFile {
  if (failure) return { path, failure };
  if (fault) return { path, fault };
  const { steps } = Object(value) as { steps?: unknown };
  const hasTargets =
    Array.isArray(steps) && steps.every((step: Partial<Step> | null) => isPath(step?.target));
  if (!hasTargets || !steps.length) return { path, fault: DAMAGED };
  const given = value as RunRecord;
  if (given.steps.every(({ result }) => result === undefined))
    return { path, fault: describeWithoutHashes(path, given) };
  if (!hasSoundFields(given)) return { path, fault: DAMAGED };
  const writtenOn = OLD_WINDOWS_COMMAND.test(given.command) ? "win32" : process.platform;
  const record = mapPaths(given, (other) => resolve(dirname(path), toSlashes(other, writtenOn)));
  const stagesInPlace = record.steps.every(
    ({ target, staged, result }, index) =>
      staged === (result === null ? undefined : stagedPath(path, target, index)),
  );
  return stagesInPlace ? { path, record } : { path, fault: DAMAGED };
}

function isPath(value: unknown): value is string {
  return typeof value === "string" && !value.includes("\0");
}

function hasSoundFields({ pid, command, recipe, isCommitted, folders, steps }: RunRecord): boolean {
  const isHash = (value: unknown): boolean =>
    value === null || (typeof value === "string" && /^[\da-f]{64}$/.test(value));
  return (
    Number.isInteger(pid) &&
    pid > 0 &&
    typeof command === "string" &&
    typeof recipe === "string" &&
    typeof isCommitted === "boolean" &&
    Array.isArray(folders) &&
    folders.every(isPath) &&
    steps.every(({ staged = "", old, result }) => isPath(staged) && isHash(old) && isHash(result))
  );
}

function describeWithoutHashes(path: string, { steps }: RunRecord): string {
  const name = (file: string): string => shown(resolve(dirname(path), file));
  const plan = steps.map(({ target, staged }) =>
    isPath(staged) ? `rename ${name(staged)} to ${name(target)}` : `remove ${name(target)}`,
  );
  return `A run of an older stache was interrupted. Its journal has no hashes, so there is no telling which steps are done. It was to ${plan.join(", ")}.`;
}

function mapPaths(record: RunRecord, map: (path: string) => string): RunRecord {
  const steps = record.steps.map((step) => ({
    ...step,
    target: map(step.target),
    staged: step.staged && map(step.staged),
  }));
  return { ...record, folders: record.folders.map(map), steps };
}
