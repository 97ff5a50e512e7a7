// The flags that every command takes, and the users' modules that flags name.
import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Escapers } from "@stache-backwards/core";
import { checkBlockName, parsePath } from "@stache-backwards/core/internal";
import { asUsage, describeThrown, UsageError } from "./failure.js";
import { type CodePage, loadCodePage } from "./io/text-file.js";

const NO_TYPESCRIPT = ["ERR_UNKNOWN_FILE_EXTENSION", "ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX"];

export interface ReadFlags {
  encoding?: string;
  blockName?: string;
  escapers?: string;
}

export interface Settings {
  codePage?: CodePage;
  blockName: string;
  escapers?: Escapers;
}

export async function loadSettings({
  encoding,
  blockName,
  escapers,
}: ReadFlags): Promise<Settings> {
  const isEscapers = (value: unknown): value is Escapers =>
    typeof value === "object" &&
    Object.values(value ?? [0]).every((escaper) => typeof escaper === "function");
  return {
    codePage: encoding === undefined ? undefined : await loadCodePage(encoding),
    blockName: asUsage(() => checkBlockName(blockName)),
    escapers:
      escapers === undefined
        ? undefined
        : await importDefault(escapers, isEscapers, "an object of functions"),
  };
}

/** A malformed path is a wrong command, whatever the file holds. */
export function checkPath(path: string): void {
  asUsage(() => parsePath(path));
}

export async function importDefault<Export>(
  file: string,
  fits: (value: unknown) => value is Export,
  wanted: string,
): Promise<Export> {
  if (!existsSync(file)) throw new UsageError(`${file}: There is no such module. Check its path.`);
  let exported: unknown;
  try {
    ({ default: exported } = (await import(pathToFileURL(file).href)) as { default: unknown });
  } catch (error) {
    const needsLoader =
      /\.[cm]?ts$/.test(file) && NO_TYPESCRIPT.includes((error as { code?: string })?.code ?? "");
    const cause = needsLoader
      ? 'This Node cannot load it by itself. Install tsx and run the command with NODE_OPTIONS="--import tsx", or use Node 22.18 or later and only types that it can strip.'
      : describeThrown(error, file);
    throw new UsageError(`${file}: The module does not load. ${cause}`);
  }
  // A module compiled to CommonJS has its default one level down.
  const found = [exported, (exported as { default?: unknown } | undefined)?.default].find(fits);
  if (found) return found;
  throw new UsageError(`${file}: The module's default export must be ${wanted}.`);
}
