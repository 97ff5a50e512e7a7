import { StacheError, type StandardSchema } from "@stache-backwards/core";
import {
  createSource,
  describePath,
  dropBom,
  pathOfIssue,
  type StandardIssue,
} from "@stache-backwards/core/internal";
import { describeFailure, describeThrown, Failure } from "../failure.js";
import { findFaults, type Finding, toFinding } from "../faults.js";
import { importDefault, loadSettings, type ReadFlags, type Settings } from "../flags.js";
import { findInputs } from "../inputs.js";
import { count, inform, output, paint, withProgress } from "../terminal.js";
import { nameOf, readTextFile } from "../text-file.js";

export interface CheckFlags extends ReadFlags {
  json?: boolean;
  schema?: string;
}

type Validate = (data: object, file: string) => Promise<readonly StandardIssue[]>;

export async function check(patterns: string[], flags: CheckFlags): Promise<void> {
  const settings = await loadSettings(flags);
  const validate = flags.schema === undefined ? undefined : await loadSchema(flags.schema);
  const inputs = await findInputs(patterns, [".stache"]);
  const all: Finding[] = [];
  for (const { path } of withProgress("Checking", inputs)) {
    for (const finding of await checkFile(path, settings, validate)) {
      all.push(finding);
      const { severity, code, message } = finding;
      if (flags.json) continue;
      await output(`${severity} ${code}: ${message}\n`, (text) =>
        text.replace(severity, paint(severity, severity, process.stdout)),
      );
    }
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
  if (errors) process.exitCode = 1;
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
      return (await schema["~standard"].validate(data)).issues ?? [];
    } catch (error) {
      throw new Failure(`${file}: The schema threw. ${describeThrown(error, module)}`);
    }
  };
}

async function checkFile(
  path: string,
  settings: Settings,
  validate?: Validate,
): Promise<Finding[]> {
  const file = nameOf(path);
  try {
    const source = createSource(dropBom((await readTextFile(path, settings.codePage)).text), file);
    const { findings, builder, data } = findFaults(source, settings);
    for (const issue of validate && data ? await validate(data, file) : []) {
      const at = pathOfIssue(issue);
      findings.push(
        toFinding(
          source.error("SCHEMA", `${describePath(at)}: ${issue.message}`, builder.offsetOf(at), at),
          file,
        ),
      );
    }
    return findings.sort((a, b) => a.line! - b.line! || a.column! - b.column!);
  } catch (error) {
    if (error instanceof StacheError) return [toFinding(error, file)];
    const message = describeFailure(error, file);
    return [{ file, severity: "error", code: "UNREADABLE", reason: message, message }];
  }
}
