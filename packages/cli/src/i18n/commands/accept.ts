import type { Path } from "@stache-backwards/core";
import { parsePath, printable } from "@stache-backwards/core/internal";
import { accept } from "@stache-backwards/i18n/internal";
import type { Command } from "commander";
import { asUsage, Failure, UsageError } from "../../failure.js";
import { resolveCommit } from "../../git/repository.js";
import { count, inform } from "../../io/terminal.js";
import { describeCommand, DRY_RUN } from "../help.js";
import { editProject, type ProjectFlags, warnOfFindings } from "../project.js";

interface AcceptFlags extends ProjectFlags {
  path?: string;
  asOf?: string;
  force?: boolean;
}

export function define(command: Command): void {
  describeCommand(
    command,
    "record that the translations are current",
    " --locale de --path welcome",
  )
    .option("--locale <locale>", "only this one")
    .option("--path <path>", "only the texts at or under this path")
    .option("--as-of <revision>", "only the texts that were current in this commit")
    .option("--force", "with --path: let its findings pass until either text changes")
    .option("--dry-run", DRY_RUN)
    .action(acceptTexts);
}

async function acceptTexts(pattern: string, flags: AcceptFlags): Promise<void> {
  const { path: given, asOf, force } = flags;
  if (force && given === undefined)
    throw new UsageError("--force says that a finding is meant. Name its text with --path.");
  const under = given === undefined ? undefined : (asUsage(() => parsePath(given)) as Path);
  const commit = asOf === undefined ? undefined : resolveCommit(asOf);
  await editProject(pattern, flags, (project) => {
    warnOfFindings(project.brokenSources());
    const locales = project.pattern.locales(flags.locale);
    const earlier =
      commit === undefined ? [] : locales.map((locale) => project.readAt(commit, locale));
    if (commit && !earlier.flat().length)
      throw new Failure(
        `${asOf} has none of these files. Name a commit that has them at the same paths.`,
      );
    const results = locales.map((locale, at) =>
      accept(project.edit(locale), { under, earlier: earlier[at], force }),
    );
    const sum = (field: "seen" | "stamped" | "guesses" | "waived" | "notCurrent"): number =>
      results.reduce((total, result) => total + result[field], 0);

    const waiting = results.flatMap((result) => result.waiting);
    project.warnOfWaiting(waiting, "accept");
    if (!sum("seen"))
      throw new Failure(
        `There is no translation to accept${under ? ` under ${given}` : ""}. Check the ${under ? "path" : "pattern"}.`,
      );
    const sentences = [
      `${flags.dryRun ? "Would stamp" : "Stamped"} ${sum("stamped")} of ${count(sum("seen"), "translation")}.`,
      sum("guesses") && `${sum("guesses")} of them had been marked as a guess or a draft.`,
      force &&
        `${flags.dryRun ? "Would let" : "Let"} the findings of ${count(sum("waived"), "translation")} pass.`,
      sum("notCurrent") && `Left ${sum("notCurrent")} that had not been current in ${asOf}.`,
    ];
    inform(printable(sentences.filter(Boolean).join(" ")));
  });
}
