import {
  describePath,
  isDate,
  printable,
  quote,
  spellPath,
  writeDate,
} from "@stache-backwards/core/internal";
import { type DetailedChange, diffInDetail } from "@stache-backwards/merge/internal";
import type { Command } from "commander";
import { loadSettings, type ReadFlags } from "../flags.js";
import { addReadFlags, examples } from "../help.js";
import { changedLines, colourDiff } from "../io/diff.js";
import { exists } from "../io/paths.js";
import { output } from "../io/terminal.js";
import { readTextFile, requireFile, type TextFile, toTextFile } from "../io/text-file.js";

interface DiffFlags extends ReadFlags {
  json?: boolean;
  exitCode?: boolean;
}

const SHORT_TEXT = 60;

export function define(command: Command): void {
  command
    .description("list the changes between two files, by address")
    .argument("<old>", "a file; - is standard input")
    .argument("<new>", "a file; - is standard input")
    .option("--json", "print the changes as a JSON array")
    .option("--exit-code", "exit with 1 if there are any")
    .addHelpText("after", examples("diff old.stache new.stache"))
    .action(diff);
  addReadFlags(command);
}

async function diff(oldPath: string, newPath: string, flags: DiffFlags): Promise<void> {
  const isThere = (path: string): boolean => !isNullDevice(path);
  [oldPath, newPath].filter(isThere).forEach(requireFile);
  const { codePage, blockName } = await loadSettings(flags);
  const read = async (path: string): Promise<TextFile> =>
    isThere(path) ? readTextFile(path, codePage) : toTextFile(path, Buffer.alloc(0), undefined);
  const [old, now] = [await read(oldPath), await read(newPath)];
  const changes = diffInDetail(
    old.text,
    now.text,
    { file: old.name, blockName },
    { file: now.name, blockName },
  );
  // `git difftool` passes temporary files, and names the real one here.
  const { BASE: name, GIT_DIFF_PATH_TOTAL: isUnderGit } = process.env;
  const heading = changes.length && name && isUnderGit ? `${printable(name)}:\n` : "";
  if (flags.json)
    await output(
      `${JSON.stringify(
        changes.map(({ kind, path, from }) => ({ kind, path, from })),
        null,
        2,
      )}\n`,
    );
  else await output(heading + changes.map(describeChange).join(""), colourDiff);
  if (flags.exitCode && changes.length) process.exitCode = 1;
}

/** What git passes for the other side of an added or a deleted file. Git for Windows passes `nul`. */
function isNullDevice(path: string): boolean {
  const isDeviceName = /^(?:\\\\\.\\)?nul$/i.test(path) || path === "/dev/null";
  return isDeviceName && (process.platform === "win32" || !exists(path));
}

function describeChange({ kind, path, from, before, after }: DetailedChange): string {
  const line = (detail = ""): string =>
    `${printable(`${kind} ${from ? `${spellPath(from)} → ` : ""}${spellPath(path) || "the file"}${detail}`)}\n`;
  if (kind === "added" || kind === "removed")
    return line(`: ${summarize(kind === "added" ? after : before)}`);
  if (kind !== "changed") return line();
  const isLong = (text: string): boolean => text.length > SHORT_TEXT || text.includes("\n");
  return typeof before === "string" && typeof after === "string" && [before, after].some(isLong)
    ? line() + changedLines(before, after)
    : line(`: ${summarize(before)} → ${summarize(after)}`);
}

function summarize(value: unknown): string {
  if (typeof value === "string") return quote(value.replaceAll("\n", "\\n"));
  if (isDate(value)) return writeDate(value);
  if (typeof value !== "object" || value === null) return String(value);
  const keys = Object.keys(value);
  if (Array.isArray(value)) return `a list of ${keys.length}`;
  return `{ ${keys
    .slice(0, 4)
    .map((key) => describePath([key]))
    .join(", ")}${keys.length > 4 ? ", …" : ""} }`;
}
