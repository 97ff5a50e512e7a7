import { extname, relative } from "node:path";
import type { ConvertWarning, FormatName, FrontMatterFormat } from "@stache-backwards/convert";
import {
  convertText,
  findOptionFault,
  FORMAT_NAMES,
  formatOfFile,
  FORMATS,
  FRONT_MATTER_FORMATS,
  langOfPage,
  Tally,
} from "@stache-backwards/convert/internal";
import { printable, quote, withPlace } from "@stache-backwards/core/internal";
import type { ListOptions } from "@stache-backwards/stringify/internal";
import type { Command } from "commander";
import { describeFailure, Failure, UsageError } from "../failure.js";
import { loadSettings, type ReadFlags } from "../flags.js";
import { addReadFlags, examples, FILES, listsOption } from "../help.js";
import { hashAt, hashOf } from "../io/disk.js";
import { commonBase, findInputs, type FoundInputs, type Input } from "../io/inputs.js";
import { foldersOf, resumeOwnRun } from "../io/other-runs.js";
import { exists, foldCase, joinWithSlashes, realPathOf } from "../io/paths.js";
import { count, inform, output, report, withProgress } from "../io/terminal.js";
import { nameOf, readTextFile, STDIN } from "../io/text-file.js";
import { stopOnFailures, type Write, writeAll } from "../io/write.js";

interface ConvertFlags extends ReadFlags, ListOptions {
  to: FormatName;
  from?: FormatName;
  outDir?: string;
  ext?: string;
  force?: boolean;
  key?: string;
  rootKey?: string;
  bodyKey: string;
  frontMatter?: FrontMatterFormat;
}

const MEDIA =
  /\.(?:a?png|avif|bmp|gif|heic|ico|jpe?g|svg|tiff?|webp|m4a|mov|mp[34]|ogg|wav|webm|pdf|zip|[ot]tf|woff2?)$/i;

type ConvertFile = (path: string) => Promise<Buffer>;

export function define(command: Command): void {
  command
    .description("convert between .stache, JSON, YAML, TOML and Markdown")
    .argument("<files...>", FILES)
    .addOption(
      command
        .createOption("--to <format>", "the format to write")
        .choices(FORMAT_NAMES)
        .makeOptionMandatory(),
    )
    .addOption(
      command
        .createOption("--from <format>", "the format to read (default: by extension)")
        .choices(FORMAT_NAMES),
    )
    .option("--out-dir <folder>", "write a tree of files there, not to standard output")
    .option("--ext <extension>", "the extension of the files in --out-dir, such as .yml or .mdx")
    .option("--force", "overwrite files in --out-dir")
    .option("--key <name>", "put every file's data under this key")
    .option(
      "--root-key <name>",
      "put only a root that is not an object under this key, and unwrap it on the way back",
    )
    .addOption(
      command
        .createOption(
          "--front-matter <format>",
          "the format of a Markdown file's fields (default: yaml)",
        )
        .choices(FRONT_MATTER_FORMATS),
    )
    .addOption(listsOption(command, "write lists as a[0] or as a[+]"))
    .option("--body-key <name>", "the key of a Markdown file's text", "body")
    .addHelpText(
      "after",
      examples(
        "convert en.yaml --to stache",
        "convert posts --to stache --out-dir content",
        "convert - --from json --to stache --key items",
      ),
    )
    .action(convert);
  addReadFlags(command);
}

async function convert(patterns: string[], flags: ConvertFlags): Promise<void> {
  const { from, to, outDir } = flags;
  checkFlags(flags);
  const settings = await loadSettings(flags);
  const extension = flags.ext?.replace(/^\.?/, ".") ?? FORMATS[to].extensions[0]!;
  const sought = from
    ? [from]
    : FORMAT_NAMES.filter((name) => FORMATS[name].read !== FORMATS[to].read);
  const found = findInputs(
    patterns,
    [...new Set(sought.flatMap((name) => FORMATS[name].extensions))],
    { globsTakeAny: from !== undefined },
  );
  stopOnFailures(found.failures.map(({ message }) => message));

  const inRun = new Tally("this run");
  const warn = ({ reason, ...place }: ConvertWarning): void =>
    report("warning", withPlace(reason, place));
  const shared = {
    ...flags,
    ...settings,
    escapers: settings.escapers,
    spellOption,
    frontMatter: flags.frontMatter ?? "yaml",
    bodyLang: to === "markdown" ? langOfPage(`page${extension}`) : undefined,
  };
  const convertFile: ConvertFile = async (path) => {
    const conversion = { ...shared, from: from ?? formatOf(path) };
    const { name, text } = await readTextFile(path, settings.codePage);
    const result = convertText(text, name, conversion, inRun);
    result.warnings.forEach(warn);
    return Buffer.from(result.text);
  };
  try {
    if (outDir === undefined) await convertOne(found.inputs, convertFile);
    else await convertTree(found.inputs, convertFile, outDir, extension, flags.force);
  } finally {
    inRun.warnings().forEach(warn);
    reportSkipped(found);
  }
}

function spellOption(name: string, value?: string): string {
  const flag = `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  return value === undefined ? flag : `${flag} ${value}`;
}

function checkFlags({ to, lists, frontMatter, ext, outDir, key, rootKey }: ConvertFlags): void {
  const fault = findOptionFault({ to, lists, frontMatter, key, rootKey }, spellOption);
  if (fault) throw new UsageError(fault);
  if (ext === undefined) return;
  if (outDir === undefined)
    throw new UsageError("--ext names the files in --out-dir. Add that, or leave --ext out.");
  if (!/^\.?[\w-]+(?:\.[\w-]+)*$/.test(ext))
    throw new UsageError(`${quote(ext)} is not an extension. Write one such as .yml or .mdx.`);
}

async function convertOne(inputs: Input[], convertFile: ConvertFile): Promise<void> {
  if (inputs.length > 1)
    throw new UsageError(`Standard output takes one file, not ${inputs.length}. Add --out-dir.`);
  const { path } = inputs[0]!;
  try {
    await output(await convertFile(path));
  } catch (error) {
    if (error instanceof UsageError) throw error;
    report("error", describeFailure(error, nameOf(path)));
    process.exitCode = 1;
  }
}

async function convertTree(
  inputs: Input[],
  convertFile: ConvertFile,
  outDir: string,
  extension: string,
  force = false,
): Promise<void> {
  if (inputs.some(({ path }) => path === STDIN))
    throw new UsageError("Standard input has no name to give a file. Leave --out-dir out.");
  const base = commonBase(inputs);
  const targets = inputs.map(({ path }) => {
    const name = relative(base, path);
    return joinWithSlashes(outDir, name.slice(0, name.length - extname(name).length) + extension);
  });
  const identity = { folders: [], recipe: { name: "its input", hash: hashOfInputs(inputs) } };
  if (await resumeOwnRun(foldersOf(targets), identity)) return;

  const origins = new Map<string, { path: string; target: string }>();
  const writes: Write[] = [];
  const failures: string[] = [];
  for (const [index, { path }] of withProgress("Converting", [...inputs.entries()])) {
    const target = targets[index]!;
    try {
      const twin = origins.get(foldCase(target));
      if (twin) {
        const clash =
          twin.target === target
            ? target
            : `${twin.target}, which differs from ${target} only in letter case`;
        throw new Failure(`${path}: ${twin.path} also becomes ${clash}. Rename one of them.`);
      }
      origins.set(foldCase(target), { path, target });
      if (!force && exists(target))
        throw new Failure(`${target}: The file exists. Add --force to overwrite it.`);
      writes.push({
        path: target,
        bytes: await convertFile(path),
        expected: force ? undefined : null,
      });
    } catch (error) {
      failures.push(describeFailure(error, path));
    }
  }
  stopOnFailures(failures);
  await writeAll(writes, { identity });
  inform(printable(`Wrote ${count(writes.length, "file")} to ${outDir}.`));
}

function hashOfInputs(inputs: Input[]): string {
  const hashOfInput = ({ path }: Input): string => {
    try {
      return `${path} ${hashAt(realPathOf(path))}`;
    } catch {
      // Converting it will tell why it cannot be read.
      return path;
    }
  };
  return hashOf(inputs.map(hashOfInput).join("\n"));
}

function formatOf(path: string): FormatName {
  const name = path === STDIN ? "stache" : formatOfFile(path);
  if (name) return name;
  if (MEDIA.test(path))
    throw new UsageError(
      `${path}: This is no text, and needs no converting. Copy it beside the converted pages.`,
    );
  throw new UsageError(`${path}: The extension does not tell its format. Add --from.`);
}

function reportSkipped({ skippedFiles, skippedFolders }: FoundInputs): void {
  const counts = new Map<string, number>();
  for (const path of skippedFiles) {
    const kind = /(?:^|[/\\])\.[^/\\]*$/.test(path)
      ? "hidden"
      : extname(path).toLowerCase() || "without an extension";
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
  }
  const kinds = [...counts]
    .sort((a, b) => b[1] - a[1])
    .map(([kind, number]) => `${number} ${kind}`);
  const advice = [
    skippedFiles.some((path) => MEDIA.test(path)) &&
      "Images and other media are not copied: copy them to the same places under --out-dir, so that the pages still find them.",
    skippedFiles.some((path) => !MEDIA.test(path)) &&
      "To read a text file among them, name it with a glob and add --from.",
  ].filter(Boolean);
  if (kinds.length)
    inform(
      printable(
        `Skipped ${count(skippedFiles.length, "file")}: ${kinds.join(", ")}. ${advice.join(" ")}`,
      ),
    );
  if (skippedFolders.length) {
    const more = skippedFolders.length > 3 ? ", …" : "";
    inform(
      printable(
        `Did not look into ${count(skippedFolders.length, "folder")}: ${skippedFolders.slice(0, 3).join(", ")}${more}.`,
      ),
    );
  }
}
