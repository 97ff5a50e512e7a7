// The files of one run of `stache i18n`, which writes as a migration does.
import { printable, spellPath } from "@stache-backwards/core/internal";
import {
  Checker,
  fallBackTo,
  foldLocale,
  parentsOf,
  type Place,
  SourceFile,
  Translation,
} from "@stache-backwards/i18n/internal";
import type { StacheDocument } from "@stache-backwards/stringify";
import { Document } from "@stache-backwards/stringify/internal";
import { loadSettings, type ReadFlags, type Settings } from "../flags.js";
import { readFileAt } from "../git/repository.js";
import { finishEdits, openDocument } from "../io/edit.js";
import { foldersNamedBy } from "../io/inputs.js";
import type { RunIdentity } from "../io/journal.js";
import { refuseInterruptedRuns, resumeOwnRun } from "../io/other-runs.js";
import { shown } from "../io/paths.js";
import { count, report } from "../io/terminal.js";
import { toTextFile } from "../io/text-file.js";
import { Workspace } from "../script/workspace.js";
import { Pattern } from "./pattern.js";

export interface ProjectFlags extends ReadFlags {
  source: string;
  locale?: string;
  dryRun?: boolean;
}

const MOST_NAMED = 5;

export class Project {
  readonly pattern: Pattern;
  readonly workspace: Workspace;
  readonly #settings: Settings;
  readonly #sources = new Map<string, SourceFile>();
  readonly #files = new WeakMap<Translation, string>();
  #checker = new Checker();

  constructor(pattern: string, { source }: ProjectFlags, settings: Settings) {
    this.pattern = new Pattern(pattern, source);
    this.workspace = new Workspace(settings);
    this.#settings = settings;
  }

  static async load(pattern: string, flags: ProjectFlags): Promise<Project> {
    const project = new Project(pattern, flags, await loadSettings(flags));
    const sources = project.pattern
      .filesOf(project.pattern.source)
      .map(({ source }) => project.#sourceAt(source!));
    project.#checker = await Checker.for(sources);
    return project;
  }

  /** Files to look at. They are not kept, since there can be many locales. */
  read(locale: string, withFallback = false): Translation[] {
    const translations = this.#translations(locale, new Workspace(this.#settings));
    const parents = withFallback ? parentsOf(locale) : [];
    const isSource = (parent: string): boolean =>
      foldLocale(parent) === foldLocale(this.pattern.source);
    if (parents.length)
      fallBackTo(
        parents.some(isSource) ? "source" : parents.flatMap((parent) => this.read(parent)),
        translations,
      );
    return translations;
  }

  /** Files to change. */
  edit(locale: string): Translation[] {
    this.pattern.checkOwnFiles(locale);
    return this.#translations(locale, this.workspace);
  }

  /** The files as they were in a commit, where both the source and the translation were there. */
  readAt(commit: string, locale: string): Translation[] {
    const open = (path: string | undefined): StacheDocument | undefined => {
      const bytes = path === undefined ? undefined : readFileAt(commit, shown(path));
      const file =
        bytes && toTextFile(`${path} (${commit.slice(0, 10)})`, bytes, this.#settings.codePage);
      return file && openDocument(file.name, file.text, this.#settings);
    };
    return this.pattern.filesOf(locale).flatMap((pair) => {
      const [original, document] = [open(pair.source), open(pair.target)];
      if (!original || !document) return [];
      const source = new SourceFile(original, this.pattern.source);
      return new Translation({
        name: shown(pair.target),
        locale,
        source,
        document,
        checker: this.#checker,
        create: () => document,
      });
    });
  }

  /** The path as the pattern gives it. */
  fileOf(translation: Translation): string {
    return this.#files.get(translation)!;
  }

  /** Says why a command has left these texts alone. */
  warnOfWaiting(places: Place[], verb: string): void {
    if (!places.length) return;
    const names = places
      .slice(0, MOST_NAMED)
      .map((place) => `${this.fileOf(place.translation)}: ${keyOf(place)}`);
    if (places.length > MOST_NAMED) names.push("…");
    report(
      "warning",
      printable(
        `Did not ${verb} ${count(places.length, "text")}, because the source has moved texts and the translations have not followed (${names.join(", ")}). Run stache i18n sync first.`,
      ),
    );
  }

  #translations(locale: string, workspace: Workspace): Translation[] {
    return this.pattern.filesOf(locale).map((pair) => {
      const source = pair.source === undefined ? undefined : this.#sourceAt(pair.source);
      const hasUnnumbered = source && Document.newListsOf(source.texts.document) === "unnumbered";
      const translation = new Translation({
        name: shown(pair.target),
        locale,
        source,
        document: pair.targetExists
          ? workspace.open(pair.target, hasUnnumbered ? "unnumbered" : undefined)
          : undefined,
        checker: this.#checker,
        create: (lists) => workspace.create(pair.target, {}, lists),
      });
      this.#files.set(translation, pair.target);
      return translation;
    });
  }

  #sourceAt(path: string): SourceFile {
    if (!this.#sources.has(path)) {
      const document = new Workspace(this.#settings).open(path);
      this.#sources.set(path, new SourceFile(document, this.pattern.source));
    }
    return this.#sources.get(path)!;
  }
}

/** A whole path, never cut: two long keys can start alike. */
export const keyOf = ({ translation, path }: Place): string =>
  spellPath(translation.fullPath(path));

/** Makes the changes and writes all of them or none, unless it only has an interrupted run to finish. */
export async function editProject(
  pattern: string,
  flags: ProjectFlags,
  change: (project: Project) => void,
  recipe?: RunIdentity["recipe"],
): Promise<void> {
  const { dryRun } = flags;
  const identity = { folders: foldersNamedBy([pattern]), recipe };
  if (dryRun) await refuseInterruptedRuns(identity.folders, true);
  else if (await resumeOwnRun(identity.folders, identity)) return;
  const project = await Project.load(pattern, flags);
  change(project);
  const failures: string[] = [];
  const edits = project.workspace.toEdits(failures);
  project.workspace.warnOfDrops();
  await finishEdits(edits, failures, project.workspace.size, { dryRun, identity });
}
