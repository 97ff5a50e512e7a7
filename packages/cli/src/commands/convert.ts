import { existsSync } from "node:fs";
import { extname, join, relative } from "node:path";
import { extract, StacheError } from "@stache-backwards/core";
import {
  openSource,
  type Source,
  toLineFeeds,
  withinStringLimit,
} from "@stache-backwards/core/internal";
import { format } from "@stache-backwards/stringify";
import type { ListOptions } from "@stache-backwards/stringify/internal";
import { describeFailure, Failure, UsageError } from "../failure.js";
import { loadSettings, type ReadFlags, type Settings } from "../flags.js";
import { reportChanges } from "../formats/compare.js";
import { type Context, type Dataset, isMapping } from "../formats/dataset.js";
import { type FormatName, FORMATS, type TargetName } from "../formats/index.js";
import { commonBase, findInputs, type Input } from "../io/inputs.js";
import { count, inform, output, report, withProgress } from "../io/terminal.js";
import { nameOf, readTextFile, STDIN } from "../io/text-file.js";
import { stopOnFailures, type Write, writeAll } from "../io/write.js";

export interface ConvertFlags extends ReadFlags, ListOptions {
  to: TargetName;
  from?: FormatName;
  outDir?: string;
  force?: boolean;
  key?: string;
  bodyKey: string;
}

const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];

export async function convert(patterns: string[], flags: ConvertFlags): Promise<void> {
  const { from, to, outDir } = flags;
  if (flags.lists && to !== "stache")
    throw new UsageError("--lists is for writing .stache files. Leave it out, or use --to stache.");
  const settings = await loadSettings(flags);
  const sought = from ? [from] : FORMAT_NAMES.filter((name) => name !== to);
  const inputs = await findInputs(
    patterns,
    sought.flatMap((name) => FORMATS[name].extensions),
  );
  if (outDir !== undefined) return convertTree(inputs, outDir, flags, settings);
  if (inputs.length > 1)
    throw new UsageError(`Standard output takes one file, not ${inputs.length}. Add --out-dir.`);
  const { path } = inputs[0]!;
  try {
    await output(await convertFile(path, flags, settings));
  } catch (error) {
    if (error instanceof UsageError) throw error;
    report("error", describeFailure(error, nameOf(path)));
    process.exitCode = 1;
  }
}

async function convertTree(
  inputs: Input[],
  outDir: string,
  flags: ConvertFlags,
  settings: Settings,
): Promise<void> {
  if (inputs.some(({ path }) => path === STDIN))
    throw new UsageError("Standard input has no name to give a file. Leave --out-dir out.");
  const base = commonBase(inputs);
  const origins = new Map<string, string>();
  const writes: Write[] = [];
  const failures: string[] = [];
  for (const { path } of withProgress("Converting", inputs)) {
    const name = relative(base, path);
    const target = join(
      outDir,
      name.slice(0, name.length - extname(name).length) + FORMATS[flags.to].extensions[0]!,
    );
    try {
      if (origins.has(target))
        throw new Failure(
          `${path}: ${origins.get(target)} also becomes ${target}. Rename one of them.`,
        );
      origins.set(target, path);
      if (!flags.force && existsSync(target))
        throw new Failure(`${target}: The file exists. Add --force to overwrite it.`);
      writes.push({ path: target, bytes: await convertFile(path, flags, settings) });
    } catch (error) {
      failures.push(describeFailure(error, path));
    }
  }
  stopOnFailures(failures);
  await writeAll(writes);
  inform(`Wrote ${count(writes.length, "file")} to ${outDir}.`);
}

function formatOf(path: string): FormatName {
  const name =
    path === STDIN
      ? "stache"
      : FORMAT_NAMES.find((name) => FORMATS[name].extensions.includes(extname(path).toLowerCase()));
  if (name) return name;
  throw new UsageError(`${path}: The extension does not tell its format. Add --from.`);
}

async function convertFile(path: string, flags: ConvertFlags, settings: Settings): Promise<Buffer> {
  const { to, key, bodyKey, from = formatOf(path) } = flags;
  const { name: file, text } = await readTextFile(path, settings.codePage);
  const source = forReader(text, file);
  // Formatting keeps every attribute, which the way through data would not.
  if (from === "stache" && to === "stache" && key === undefined) {
    const { blockName, escapers } = settings;
    // Formatting alone would let a duplicate or a bad value pass.
    extract(source.text, { file, blockName, escapers });
    return Buffer.from(format(text, { file, blockName, lists: flags.lists }));
  }

  const context: Context = {
    ...settings,
    bodyKey,
    lists: flags.lists,
    warn(reason, offset) {
      const position = offset === undefined ? {} : source.locate(offset);
      report(
        "warning",
        new StacheError("UNSUPPORTED_VALUE", reason, { file, ...position }).message,
      );
    },
  };
  let dataset = FORMATS[from].read(source, context);
  if (key !== undefined) dataset = underKey(dataset, key);
  if (!isMapping(dataset.data)) {
    throw new Failure(`${file}: The root is not an object. Add --key NAME to put it under a key.`);
  }
  const bytes = Buffer.from(withinStringLimit(() => FORMATS[to].write(dataset, context)));
  let back: Dataset;
  try {
    back = FORMATS[to].read(forReader(bytes.toString()), { ...context, warn: () => undefined });
  } catch (error) {
    if (!(error instanceof StacheError)) throw error;
    throw new Failure(`${file}: As ${to}, this could not be read again. ${error.reason}`);
  }
  reportChanges(dataset.data, back.data, to, context);
  return bytes;
}

function forReader(text: string, file?: string): Source {
  return openSource(toLineFeeds(text), file);
}

function underKey(dataset: Dataset, key: string): Dataset {
  const comments = dataset.comments.map(({ path, text }) => ({ path: [key, ...path], text }));
  return { ...dataset, data: { [key]: dataset.data }, comments };
}
