import { printable } from "@stache-backwards/core/internal";
import { type FindingCode, statusOf } from "@stache-backwards/i18n/internal";
import type { Command } from "commander";
import { Failure } from "../../failure.js";
import { inform, output } from "../../io/terminal.js";
import { describeCommand, FALLBACK } from "../help.js";
import {
  describeFinding,
  keyOf,
  type PlacedFinding,
  Project,
  type ProjectFlags,
} from "../project.js";

interface StatusFlags extends ProjectFlags {
  json?: boolean;
  strict?: boolean;
  fallback?: boolean;
}

const COLUMNS: Record<string, FindingCode[]> = {
  missing: ["MISSING_KEY"],
  outdated: ["OUTDATED"],
  broken: ["PLACEHOLDER", "MARKUP"],
  extra: ["EXTRA_KEY"],
};

export function define(command: Command): void {
  describeCommand(command, "count what is missing, outdated or broken", " --locale de")
    .option("--locale <locale>", "only this one, with each finding at its line")
    .option("--json", "print the findings as a JSON array")
    .option("--strict", "fail on any finding, and not only on wrong placeholders")
    .option("--fallback", FALLBACK)
    .action(status);
}

async function status(pattern: string, flags: StatusFlags): Promise<void> {
  const project = await Project.load(pattern, flags);
  const locales = project.pattern.locales(flags.locale, true);
  if (!locales.length)
    throw new Failure(
      `${pattern}: Only the source is there, so there is nothing to compare. To start a locale, run stache i18n export.`,
    );
  const table = [["locale", "done", ...Object.keys(COLUMNS)]];
  const [broken, folded] = [project.brokenSources(), project.foldedSources()];
  if (broken.length || (flags.strict && folded.length)) process.exitCode = 1;
  // What is wrong in the source is said once, and not for each locale.
  const placed: (PlacedFinding & { locale: string })[] = [...broken, ...folded].map((finding) => ({
    locale: project.pattern.source,
    ...finding,
  }));
  const unsynced: string[] = [];
  for (const locale of locales) {
    const { findings, total, done, needsSync } = statusOf(project.read(locale, flags.fallback));
    for (const finding of flags.json || flags.locale ? findings : []) {
      const { translation, path, code, reason, at } = finding;
      placed.push({
        locale,
        file: project.fileOf(translation),
        line: (at && translation.texts?.document.locate(translation.texts.at(at))?.line) ?? 1,
        path: translation.fullPath(path),
        code,
        reason: printable(`${keyOf(finding)} ${reason}`),
      });
    }
    const countOf = (codes: FindingCode[]): number =>
      findings.filter(({ code }) => codes.includes(code)).length;
    // Rounded down, so that 100% means all.
    const share = `${total ? Math.floor((100 * done) / total) : 100}%`;
    table.push([locale, share, ...Object.values(COLUMNS).map(countOf).map(String)]);
    if (flags.strict ? findings.length : countOf(["PLACEHOLDER"])) process.exitCode = 1;
    if (needsSync) unsynced.push(locale);
  }
  if (unsynced.length && !flags.json)
    inform(
      `The source has moved texts that ${unsynced.join(", ")} must follow. Run stache i18n sync.`,
    );
  if (flags.json) return output(`${JSON.stringify(placed, null, 2)}\n`);
  const lines = placed.map((finding) => `${describeFinding(finding)}\n`);
  await output(lines.join("") + (lines.length ? "\n" : "") + toColumns(table));
}

function toColumns(table: string[][]): string {
  const widths = table[0]!.map((_, column) => Math.max(...table.map((row) => row[column]!.length)));
  const pad = (cell: string, column: number): string =>
    column ? cell.padStart(widths[column]!) : cell.padEnd(widths[0]!);
  return table.map((row) => `${row.map(pad).join("  ")}\n`).join("");
}
