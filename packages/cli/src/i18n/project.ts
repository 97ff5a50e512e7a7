// The files of one run of `stache i18n`, which writes as a migration does.
import { printable, quote, spellPath } from "@stache-backwards/core/internal";
import {
  Checker,
  fallBackTo,
  findBrokenTexts,
  findFoldedTexts,
  foldLocale,
  ParentLocales,
  parentsOf,
  type Place,
  Runtime,
  SourceFile,
  type SourceFinding,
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
import type { SyntaxFlags } from "./syntax.js";

export interface ProjectFlags extends ReadFlags, SyntaxFlags {
  source: string;
  locale?: string;
  dryRun?: boolean;
}

export interface PlacedFinding extends Omit<SourceFinding, "code"> {
  file: string;
  code: string;
}

/** As compilers print it, so that an editor can go there. */
export function describeFinding({ file, line, code, reason }: PlacedFinding): string {
  return printable(`${file}:${line}: ${code}: ${reason}`);
}

const MOST_NAMED = 5;

export class Project {
  readonly pattern: Pattern;
  readonly workspace: Workspace;
  readonly #settings: Settings;
  readonly #sources = new Map<string, SourceFile>();
  readonly #files = new WeakMap<Translation, string>();
  /** By folded locale. */
  readonly #edited = new Map<string, Translation[]>();
  #checker = new Checker();
  #runtime?: Runtime;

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
    const { syntax, placeholder: placeholders = [] } = flags;
    const runtime = (project.#runtime = syntax && (await Runtime.load(syntax)));
    project.#checker = await Checker.for(sources, { runtime, placeholders });
    warnOfIdlePatterns(placeholders, sources);
    return project;
  }

  /** The source's texts that would not render. Only a named syntax can tell. */
  brokenSources(): PlacedFinding[] {
    const runtime = this.#runtime;
    return runtime ? this.#inSources((file) => findBrokenTexts(file, runtime, this.#settings)) : [];
  }

  /** The source's JSON blocks that hold texts. */
  foldedSources(): PlacedFinding[] {
    return this.#inSources(findFoldedTexts);
  }

  #inSources(find: (source: SourceFile) => SourceFinding[]): PlacedFinding[] {
    return [...this.#sources].flatMap(([file, source]) =>
      find(source).map((finding) => ({ file, ...finding })),
    );
  }

  /** Files to look at. They are not kept, since there can be many locales. */
  read(locale: string, withFallback = false): Translation[] {
    const translations = this.#translations(locale, new Workspace(this.#settings));
    const parents = withFallback ? parentsOf(locale) : [];
    if (parents.length)
      fallBackTo(
        parents.some((parent) => this.#isSource(parent))
          ? "source"
          : parents.flatMap((parent) => this.read(parent)),
        translations,
      );
    return translations;
  }

  /** Files to change. */
  edit(locale: string): Translation[] {
    this.pattern.checkOwnFiles(locale);
    const translations = this.#translations(locale, this.workspace, this.#parentsOf(locale));
    this.#edited.set(foldLocale(locale), translations);
    return translations;
  }

  /** If this run has edited a parent, a region gets the edited texts. */
  #parentsOf(locale: string): ParentLocales | undefined {
    const present = new Set(this.pattern.locales().map(foldLocale));
    const parents = parentsOf(foldLocale(locale)).filter((parent) => present.has(parent));
    const current = (parent: string): Translation[] =>
      this.#edited.get(parent)?.flatMap((file) => (file.source ? file.reread() : [])) ??
      this.read(parent);
    return parents.length ? new ParentLocales(() => parents.map(current)) : undefined;
  }

  #isSource(locale: string): boolean {
    return foldLocale(locale) === foldLocale(this.pattern.source);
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

  #translations(locale: string, workspace: Workspace, parents?: ParentLocales): Translation[] {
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
        parents,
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

export function warnOfFindings(findings: PlacedFinding[]): void {
  for (const finding of findings) report("warning", describeFinding(finding));
}

/** A shell can eat a backslash, and then `%\d+` would check nothing. */
function warnOfIdlePatterns(patterns: RegExp[], sources: SourceFile[]): void {
  for (const pattern of patterns) {
    if (sources.some(({ originals }) => originals.some(({ block }) => block.text.match(pattern))))
      continue;
    const reason = `--placeholder ${quote(pattern.source)} matches no text of the source. Check it, and its quotes.`;
    report("warning", printable(reason));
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
