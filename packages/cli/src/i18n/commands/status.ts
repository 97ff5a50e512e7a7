import type { Path } from "@stache-backwards/core";
import { describePath, printable } from "@stache-backwards/core/internal";
import { Failure } from "../../failure.js";
import { output } from "../../io/terminal.js";
import { isOutdated, type Translation, type Unit } from "../catalog.js";
import { Project, type ProjectFlags } from "../project.js";

export interface StatusFlags extends ProjectFlags {
  json?: boolean;
  strict?: boolean;
}

const HEADINGS = {
  MISSING_KEY: "missing",
  OUTDATED: "outdated",
  PLACEHOLDER: "broken",
  EXTRA_KEY: "extra",
};
type Code = keyof typeof HEADINGS;

interface Finding {
  path: Path;
  code: Code;
  reason: string;
  /** The block to point at: its own, or the one that it should follow. */
  at: Path | undefined;
}

export async function status(pattern: string, flags: StatusFlags): Promise<void> {
  const project = await Project.load(pattern, flags);
  const locales = project.pattern.locales(flags.locale, true);
  if (!locales.length)
    throw new Failure(
      `${pattern}: Only the source is there, so there is nothing to compare. To start a locale, run stache i18n export.`,
    );
  const table = [["locale", "done", ...Object.values(HEADINGS)]];
  const placed = [];
  for (const locale of locales) {
    const counts = { MISSING_KEY: 0, OUTDATED: 0, PLACEHOLDER: 0, EXTRA_KEY: 0 };
    let [total, done] = [0, 0];
    for (const translation of project.read(locale)) {
      const { file, document, units } = translation;
      const findings = findingsOf(translation);
      const counted = units.filter(({ isRequired, text }) => isRequired || text).length;
      total += counted;
      done +=
        counted -
        new Set(findings.filter(({ code }) => code !== "EXTRA_KEY").map(({ path }) => path)).size;
      for (const { path, code, reason, at } of findings) {
        counts[code]++;
        if (flags.json || flags.locale)
          placed.push({
            locale,
            file,
            line: (at && document?.locate(at)?.line) ?? 1,
            path,
            code,
            reason: printable(`${describePath(path)} ${reason}`),
          });
      }
    }
    // Rounded down, so that 100% means all.
    table.push([
      locale,
      `${total ? Math.floor((100 * done) / total) : 100}%`,
      ...Object.values(counts).map(String),
    ]);
    if (flags.strict ? Object.values(counts).some(Boolean) : counts.PLACEHOLDER)
      process.exitCode = 1;
  }
  if (flags.json) return output(`${JSON.stringify(placed, null, 2)}\n`);
  const lines = placed.map(
    ({ file, line, code, reason }) => `${printable(file)}:${line}: ${code}: ${reason}\n`,
  );
  await output(lines.join("") + (lines.length ? "\n" : "") + toColumns(table));
}

function findingsOf(translation: Translation): Finding[] {
  const findings: Finding[] = [];
  let previous: Path | undefined;
  const add = ({ path }: Unit, code: Code, reason: string): unknown =>
    findings.push({ path, code, reason, at: previous });
  for (const unit of translation.units) {
    const { path, text, block, isRequired } = unit;
    if (block || text) previous = path;
    if (!text && isRequired)
      add(unit, "MISSING_KEY", block ? "is not translated yet." : "is missing.");
    if (!text) continue;
    if (isOutdated(unit))
      add(unit, "OUTDATED", "was translated from an older source. Export it again, or accept it.");
    const mismatch = translation.mismatchOf(unit, text);
    if (mismatch) add(unit, "PLACEHOLDER", `${mismatch}.`);
  }
  const reason = "is not in the source. Run stache i18n sync, which follows it or removes it.";
  return findings.concat(
    translation.extra.map((path) => ({ path, code: "EXTRA_KEY", reason, at: path })),
  );
}

function toColumns(table: string[][]): string {
  const widths = table[0]!.map((_, column) => Math.max(...table.map((row) => row[column]!.length)));
  const pad = (cell: string, column: number): string =>
    column ? cell.padStart(widths[column]!) : cell.padEnd(widths[0]!);
  return table.map((row) => `${row.map(pad).join("  ")}\n`).join("");
}
