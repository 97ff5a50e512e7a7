import { openSource, printable, toLineFeeds } from "@stache-backwards/core/internal";
import { asUsage, describeFailure, UsageError } from "../failure.js";
import { checkPath, loadSettings, type ReadFlags } from "../flags.js";
import { computeEdit } from "../io/edit.js";
import { output, report } from "../io/terminal.js";
import { readTextFile, requireFile, STDIN } from "../io/text-file.js";
import { writeAtomically } from "../io/write.js";

export interface SetFlags extends ReadFlags {
  json?: boolean;
}

export async function set(
  file: string,
  path: string,
  given: string,
  flags: SetFlags,
): Promise<void> {
  if (file === STDIN && given === STDIN)
    throw new UsageError("Standard input can be the file or the value, but not both.");
  requireFile(file);
  checkPath(path);
  const settings = await loadSettings(flags);
  const text = given === STDIN ? (await readTextFile(STDIN, settings.codePage)).source.text : given;
  const value = flags.json ? await parseValue(text) : text;

  try {
    const edit = await computeEdit(file, settings, (document) => {
      const old = document.get(path) ?? "";
      document.set(path, value);
      if (!flags.json && typeof old !== "string") {
        report(
          "warning",
          `${printable(path)} was not text, and now is. For a typed value, add --json.`,
        );
      }
    });
    if (file === STDIN) await output(edit.bytes);
    else if (edit.expected) writeAtomically(edit);
  } catch (error) {
    report("error", describeFailure(error, file));
    process.exitCode = 1;
  }
}

async function parseValue(text: string): Promise<unknown> {
  const { readJson } = await import("../formats/json.js");
  return asUsage(
    () =>
      readJson(openSource(toLineFeeds(text)), { warn: (reason) => report("warning", reason) }).data,
  );
}
