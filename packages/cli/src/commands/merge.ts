import { StacheError } from "@stache-backwards/core";
import { describePath, printable, toLineFeeds } from "@stache-backwards/core/internal";
import {
  type Markers,
  mergeByLines,
  mergeInDetail,
  mergeOnMarkedBase,
  readVersion,
} from "@stache-backwards/merge/internal";
import { commonestLineEnd, withLineEnds } from "@stache-backwards/stringify/internal";
import type { Command } from "commander";
import { UsageError } from "../failure.js";
import { loadSettings, type ReadFlags, type Settings } from "../flags.js";
import { warnOfRawTexts } from "../git/raw-texts.js";
import { showsBaseInConflicts } from "../git/repository.js";
import { addReadFlags, examples } from "../help.js";
import { count, inform, output, report } from "../io/terminal.js";
import {
  encodeLike,
  isStream,
  readBytes,
  requireFile,
  type TextFile,
  toTextFile,
} from "../io/text-file.js";
import { writeAll } from "../io/write.js";

interface MergeFlags extends ReadFlags {
  audit?: boolean;
  install?: boolean;
  stdout?: boolean;
  name?: string;
  markerSize?: string;
}

type MarkerStyle = Omit<Markers, "lineEnd">;

const VERSIONS = ["base", "ours", "theirs"];

export function define(command: Command): void {
  command
    .description("merge by address into OURS, as a driver for git")
    .argument("[versions...]", "the files BASE, OURS and THEIRS, or with --audit, two revisions")
    .option("--stdout", "print the result, and write nothing")
    .option("--name <path>", "the file's name in messages (git's %P)")
    .option("--marker-size <length>", "the length of conflict markers (git's %L)")
    .option("--install", "set git up to use this driver in this clone")
    .option("--audit", "fail if git alone would merge a file of these revisions wrongly")
    .addHelpText(
      "after",
      examples(
        "merge --install",
        "merge base.stache ours.stache theirs.stache --stdout",
        "merge --audit origin/main HEAD",
      ),
    )
    .action(merge);
  addReadFlags(command);
}

async function merge(given: string[], flags: MergeFlags): Promise<void> {
  const settings = await loadSettings(flags);
  if (flags.install) {
    if (given.length || flags.audit || flags.stdout)
      throw new UsageError("--install takes no files, and neither --audit nor --stdout.");
    return (await import("../git/install.js")).install(flags);
  }
  if (flags.audit) {
    if (given.length !== 2)
      throw new UsageError("--audit takes two revisions, such as main and HEAD.");
    return (await import("../git/audit.js")).audit(given as [string, string], flags, settings);
  }
  if (given.length !== 3) throw new UsageError("Name three files: the base, ours and theirs.");
  const markerSize = Number(flags.markerSize ?? 7);
  if (!Number.isInteger(markerSize) || markerSize < 1 || markerSize > 1000)
    throw new UsageError("--marker-size takes a whole number from 1 to 1000, such as 7.");
  const path = given[1]!;
  if (isStream(path) && !flags.stdout)
    throw new UsageError("OURS is a stream, and cannot take the result. Add --stdout.");
  given.forEach(requireFile);
  const name = flags.name ?? path;
  const contents = await Promise.all(given.map(readBytes));

  const style = { size: markerSize, showsBase: showsBaseInConflicts() };
  const { bytes, isClean } = mergeBytes(contents, name, style, settings);
  if (flags.stdout) await output(bytes);
  else if (!bytes.equals(contents[1]!)) await writeAll([{ path, bytes, expected: contents[1] }]);
  if (!isClean) process.exitCode = 1;
}

function mergeBytes(
  contents: Buffer[],
  name: string,
  style: MarkerStyle,
  { codePage, blockName }: Settings,
): { bytes: Buffer; isClean: boolean } {
  let files: TextFile[] | undefined;
  try {
    files = contents.map((bytes, index) =>
      toTextFile(`${name} (${VERSIONS[index]})`, bytes, codePage),
    );
    const [base, ours, theirs] = files as [TextFile, TextFile, TextFile];
    const onMarkedBase = mergeOnMarkedBase(
      { base: base.text, ours: ours.text, theirs: theirs.text },
      { ...style, lineEnd: commonestLineEnd(ours.text) },
      blockName,
    );
    const { text, conflicts, renames } =
      onMarkedBase ??
      mergeInDetail(base.text, ours.text, theirs.text, { blockName, markers: style });
    const bytes = encodeAs(ours, text);
    for (const { from, to } of renames)
      inform(
        printable(`${name}: Followed the rename of ${describePath(from)} to ${describePath(to)}.`),
      );
    for (const { path, reason } of conflicts)
      report(
        "error",
        printable(`${name}: ${path.length ? `${describePath(path)}: ` : ""}${reason}`),
      );
    if (conflicts.length)
      inform(
        printable(
          `${name}: ${count(conflicts.length, "conflict")} to settle, between the markers.`,
        ),
      );
    else if (!onMarkedBase) warnOfRawTexts(base, [ours, theirs], text, name, blockName);
    return { bytes, isClean: !conflicts.length };
  } catch (error) {
    if (!(error instanceof StacheError)) throw error;
    report("error", ((files && findFaultIn(files, blockName)) ?? error).message);
    inform(
      printable(
        `${name}: It is merged by lines instead, which can go wrong without a conflict. Check all of it.`,
      ),
    );
    return {
      bytes: mergeLinesOf(contents, error.code === "ENCODING" ? undefined : files, style),
      isClean: false,
    };
  }
}

/** The error of the first version that does not read, under that version's name. */
function findFaultIn(files: TextFile[], blockName: string): StacheError | undefined {
  try {
    for (const { name, text } of files) readVersion(text, { file: name, blockName });
    return undefined;
  } catch (error) {
    if (error instanceof StacheError) return error;
    throw error;
  }
}

/** Without `files`, the bytes do not decode, and Latin-1 keeps each as it is. */
function mergeLinesOf(
  contents: Buffer[],
  files: TextFile[] | undefined,
  style: MarkerStyle,
): Buffer {
  const texts =
    files?.map(({ source }) => source.text) ?? contents.map((bytes) => bytes.toString("latin1"));
  const lineEnd = commonestLineEnd(texts[1]!);
  const [base, ours, theirs] = texts.map((text, index) =>
    index === 1 || !files ? text : withLineEnds(toLineFeeds(text), lineEnd),
  );
  const text = mergeByLines(base!, ours!, theirs!, { ...style, lineEnd });
  return files ? encodeAs(files[1]!, text) : Buffer.from(text, "latin1");
}

/** Where only their side changed, the text is theirs, with their line ends and byte-order mark. */
function encodeAs(ours: TextFile, merged: string): Buffer {
  const { bom, text: old } = ours.source;
  const text = merged.replace(/^\ufeff/, "");
  const lineEnd = commonestLineEnd(/[\n\r]/.test(old) ? old : text);
  return encodeLike(
    ours,
    bom + (commonestLineEnd(text) === lineEnd ? text : withLineEnds(toLineFeeds(text), lineEnd)),
  );
}
