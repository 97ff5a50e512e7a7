import {
  extract,
  type Fault,
  type Path,
  StacheError,
  type StandardSchema,
} from "@stache-backwards/core";
import {
  describePath,
  findBadTemplates,
  findOddItems,
  inspect,
  mayHaveTemplates,
  printable,
  schemaIssuesOf,
} from "@stache-backwards/core/internal";
import {
  checkSameKeys,
  type Reference,
  Runtime,
  type SyntaxName,
  toReference,
} from "@stache-backwards/i18n/internal";
import type { Command } from "commander";
import { describeFailure, describeThrown, Failure } from "../failure.js";
import { syntaxOption } from "../i18n/syntax.js";
import { importDefault, loadSettings, type ReadFlags, type Settings } from "../flags.js";
import { addReadFlags, examples, FILES } from "../help.js";
import { findInputs, foldersNamedBy } from "../io/inputs.js";
import { findJournals } from "../io/journal-file.js";
import { describeLeftover, foldersOf } from "../io/other-runs.js";
import { count, inform, output, paint, report, withProgress } from "../io/terminal.js";
import { isStream, nameOf, readTextFile, requireFile } from "../io/text-file.js";

interface CheckFlags extends ReadFlags {
  json?: boolean;
  schema?: string;
  sameKeys?: string;
  sameItems?: boolean;
  strict?: boolean;
  syntax?: SyntaxName;
}

/** A fault in a file, or a failure to read it at all. */
type Finding = Fault | (Pick<Fault, "file" | "severity" | "reason" | "message"> & { code: string });
type Validate = (data: object, file: string) => Promise<{ message: string; path: Path }[]>;

const MANY_KEYS = 20;

export function define(command: Command): void {
  command
    .description("report every fault of every file")
    .argument("<files...>", FILES)
    .option("--json", "print the findings as a JSON array")
    .option("--schema <module>", "a module whose default export is a Standard Schema")
    .option("--same-keys <file>", "report the keys that each file lacks or adds, against this one")
    .option(
      "--same-items",
      "warn of an item whose keys or escapes differ from the rest of its list",
    )
    .addOption(syntaxOption(command))
    .option("--strict", "fail on warnings too")
    .addHelpText(
      "after",
      examples(
        "check content",
        "check content --syntax handlebars --strict",
        "check content --schema ./schema.mjs --json",
        "check locales --same-keys locales/en.stache",
      ),
    )
    .action(check);
  addReadFlags(command);
}

async function check(patterns: string[], flags: CheckFlags): Promise<void> {
  const settings = await loadSettings(flags);
  const validate = flags.schema === undefined ? undefined : await loadSchema(flags.schema);
  const reference =
    flags.sameKeys === undefined ? undefined : await loadReference(flags.sameKeys, settings);
  const { inputs, failures } = findInputs(patterns, [".stache"]);
  const files = inputs.map(({ path }) => path);
  const named = foldersNamedBy(patterns.filter((pattern) => !isStream(pattern)));
  // It is no fault of any file, and so no finding.
  for (const journal of findJournals([...named, ...foldersOf(files)]).journals)
    report("warning", printable(describeLeftover(journal)));
  const all: Finding[] = [];
  const add = async (finding: Finding): Promise<void> => {
    all.push(finding);
    const { severity, code, message } = finding;
    if (flags.json) return;
    await output(`${severity} ${code}: ${message}\n`, (text) =>
      text.replace(severity, paint(severity, severity, process.stdout)),
    );
  };
  for (const { path, message } of failures) await add(unreadable(path, message));
  for (const { path } of withProgress("Checking", inputs)) {
    for (const finding of await checkFile(path, settings, {
      validate,
      reference,
      sameItems: flags.sameItems,
      syntax: flags.syntax,
    }))
      await add(finding);
  }

  if (flags.json)
    await output(
      `${JSON.stringify(all, (key, value: unknown) => (key === "message" ? undefined : value), 2)}\n`,
    );
  const errors = all.filter(({ severity }) => severity === "error").length;
  if (!flags.json)
    inform(
      `Checked ${count(inputs.length, "file")}: ${count(errors, "error")}, ${count(all.length - errors, "warning")}.`,
    );
  const keyFaults = all.filter(({ code }) => code === "MISSING_KEY" || code === "EXTRA_KEY").length;
  if (!flags.json && keyFaults > MANY_KEYS)
    inform(
      `${keyFaults} of them are keys that differ. For a summary by locale, run stache i18n status.`,
    );
  if (errors || (flags.strict && all.length)) process.exitCode = 1;
}

async function loadReference(
  path: string,
  { codePage, blockName, escapers }: Settings,
): Promise<Reference> {
  requireFile(path);
  const { name: file, text } = await readTextFile(path, codePage);
  return toReference(extract(text, { file, blockName, escapers }), file);
}

async function loadSchema(module: string): Promise<Validate> {
  const isSchema = (value: unknown): value is StandardSchema => "~standard" in Object(value);
  const schema = await importDefault(
    module,
    isSchema,
    "a Standard Schema, such as one from Zod or Valibot",
  );
  return async (data, file) => {
    try {
      return schemaIssuesOf(await schema["~standard"].validate(data));
    } catch (error) {
      throw new Failure(`${file}: The schema threw. ${describeThrown(error, module)}`);
    }
  };
}

async function checkFile(
  path: string,
  settings: Settings,
  {
    validate,
    reference,
    sameItems,
    syntax,
  }: { validate?: Validate; reference?: Reference } & Pick<CheckFlags, "sameItems" | "syntax">,
): Promise<Finding[]> {
  const file = nameOf(path);
  try {
    const { text } = await readTextFile(path, settings.codePage);
    const parsed = inspect(text, { ...settings, file });
    const { faults, index, data } = parsed;
    if (syntax || mayHaveTemplates(parsed))
      findBadTemplates(parsed, (await Runtime.load(syntax)).checkFor);
    if (sameItems) findOddItems(parsed);
    if (reference) checkSameKeys(parsed, reference);
    for (const { message, path } of validate && data ? await validate(data, file) : []) {
      const reason = `${describePath(path)}: ${message}`;
      faults.add({ severity: "error", code: "SCHEMA", reason, place: index!.find(path), path });
    }
    return faults.inFileOrder();
  } catch (error) {
    if (error instanceof StacheError) {
      const { line, column, code, reason, message } = error;
      return [{ file, line, column, severity: "error", code, reason, message }];
    }
    return [unreadable(file, describeFailure(error, file))];
  }
}

function unreadable(file: string, message: string): Finding {
  return { file, severity: "error", code: "UNREADABLE", reason: message, message };
}
