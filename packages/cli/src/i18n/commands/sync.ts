import { printable, quote } from "@stache-backwards/core/internal";
import {
  applyPlan,
  findMassRemoval,
  isMarkedCopy,
  movesOrRemoves,
  parentsOf,
  type Place,
  Plan,
  SPELLED_TWICE,
  type Synced,
  type Translation,
} from "@stache-backwards/i18n/internal";
import type { Command } from "commander";
import { Failure } from "../../failure.js";
import { count, inform, report } from "../../io/terminal.js";
import { describeCommand, DRY_RUN } from "../help.js";
import { editProject, keyOf, type Project, type ProjectFlags } from "../project.js";

interface SyncFlags extends ProjectFlags {
  force?: boolean;
  check?: boolean;
}

export function define(command: Command): void {
  describeCommand(command, "follow the source's renames, moves, order and removals", " --dry-run")
    .option("--locale <locale>", "only this one")
    .option("--force", "go on, even if that removes most of a locale's texts")
    .option("--dry-run", DRY_RUN)
    .option(
      "--check",
      "write nothing, and fail if a translation would be moved or removed, or a filler replaced",
    )
    .action(sync);
}

async function sync(pattern: string, given: SyncFlags): Promise<void> {
  const flags = { ...given, dryRun: given.dryRun ?? given.check };
  let isBehind = false;
  await editProject(pattern, flags, (project) => {
    const locales = project.pattern.locales(flags.locale).map((locale) => {
      const translations = project.edit(locale);
      return { locale, translations, plan: new Plan(translations) };
    });
    for (const { locale, plan } of flags.force ? [] : locales) {
      const removal = findMassRemoval(plan);
      if (removal)
        throw new Failure(
          `This would remove ${removal.lost} of ${count(removal.total, "translation")} from ${locale}. Check that ${project.pattern.source} is the source, and that its files are whole. If so, add --force. Nothing was written.`,
        );
    }
    // A region fills its holes from its parents, so they go first.
    locales.sort((a, b) => parentsOf(a.locale).length - parentsOf(b.locale).length);
    for (const { translations, plan } of locales) {
      isBehind ||= movesOrRemoves(plan, translations);
      const synced = applyPlan(plan, translations);
      isBehind ||= synced.refilled.length > 0;
      for (const translation of synced.emptied)
        project.workspace.removeEmptied(project.fileOf(translation));
      describe(plan, translations, synced, project, flags);
    }
  });
  if (!flags.check || !isBehind) return;
  inform("Translations have not followed their source. Run the command without --check.");
  process.exitCode = 1;
}

function describe(
  plan: Plan,
  translations: Translation[],
  { reordered, refilled }: Synced,
  project: Project,
  { dryRun }: SyncFlags,
): void {
  const fileOf = ({ translation }: Place): string => project.fileOf(translation);
  const nameOf = (place: Place): string => (place.path.length ? keyOf(place) : "the top level");
  const seenFrom = (from: Place, to: Place): string =>
    nameOf(to) + (to.translation === from.translation ? "" : ` in ${fileOf(to)}`);
  const tell = (place: Place, verb: string, rest: string): void =>
    inform(
      printable(
        `${fileOf(place)}: ${dryRun ? `would ${verb}` : verb.replace(/e?$/, "ed")} ${rest}`,
      ),
    );

  for (const translation of translations) {
    for (const { written, path } of translation.respellings) {
      const [from, to] = [written, path].map((own) => keyOf({ translation, path: own }));
      tell({ translation, path }, "respell", `${from} as ${to}`);
    }
    for (const { written: path } of translation.spelledTwice) {
      const place = { translation, path };
      report("warning", printable(`${fileOf(place)}: ${keyOf(place)} ${SPELLED_TWICE}`));
    }
  }
  for (const { from, to, isGuess } of plan.moves)
    tell(from, "move", `${nameOf(from)} to ${seenFrom(from, to)}${isGuess ? ", as a guess" : ""}`);
  for (const place of plan.guessesInPlace) tell(place, "mark", `${keyOf(place)} as a guess`);
  for (const held of plan.removed)
    tell(
      held,
      "remove",
      `${isMarkedCopy(held.block) ? "the filler " : ""}${keyOf(held)}, ${quote(held.block.text.replaceAll("\n", " "))}`,
    );
  for (const place of refilled)
    tell(place, "replace", `the filler ${keyOf(place)} with the translation from ${place.locale}`);
  for (const place of reordered)
    tell(
      place,
      "reorder",
      place.path.length ? `the keys of ${keyOf(place)}` : "the top-level keys",
    );

  for (const { held, rival, isComment } of plan.undecided) {
    const fate = isComment ? "It is kept as a comment there" : "It stays until you accept that one";
    report(
      "warning",
      printable(
        `${fileOf(held)}: ${keyOf(held)} translates the same text as ${seenFrom(held, rival)}, in other words. ${fate}.`,
      ),
    );
  }
  for (const translation of plan.stranded)
    report(
      "warning",
      printable(
        `${project.fileOf(translation)}: The source has no such file. Delete this one, or rename it.`,
      ),
    );
}
