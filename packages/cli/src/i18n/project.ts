// The files of one run of `stache i18n`, which writes as a migration does.
import { loadSettings, type ReadFlags, type Settings } from "../flags.js";
import { finishEdits } from "../io/edit.js";
import { foldersNamedBy } from "../io/inputs.js";
import type { RunIdentity } from "../io/journal.js";
import { refuseInterruptedRuns, resumeOwnRun } from "../io/other-runs.js";
import { Workspace } from "../script/workspace.js";
import { SourceFile, Translation } from "./catalog.js";
import { Pattern } from "./pattern.js";

export interface ProjectFlags extends ReadFlags {
  source: string;
  locale?: string;
  dryRun?: boolean;
}

export class Project {
  readonly pattern: Pattern;
  readonly workspace: Workspace;
  readonly #settings: Settings;
  readonly #sources = new Map<string, SourceFile>();

  constructor(pattern: string, { source }: ProjectFlags, settings: Settings) {
    this.pattern = new Pattern(pattern, source);
    this.workspace = new Workspace(settings);
    this.#settings = settings;
  }

  static async load(pattern: string, flags: ProjectFlags): Promise<Project> {
    return new Project(pattern, flags, await loadSettings(flags));
  }

  /** Files to look at. They are not kept, since there can be many locales. */
  read(locale: string): Translation[] {
    return this.#translations(locale, new Workspace(this.#settings));
  }

  /** Files to change. */
  edit(locale: string): Translation[] {
    this.pattern.checkOwnFiles(locale);
    return this.#translations(locale, this.workspace);
  }

  #translations(locale: string, workspace: Workspace): Translation[] {
    return this.pattern.filesOf(locale).map((pair) => {
      const { source } = pair;
      if (source && !this.#sources.has(source))
        this.#sources.set(source, new SourceFile(new Workspace(this.#settings).open(source)));
      return new Translation(pair, locale, this.#sources.get(source!), workspace);
    });
  }
}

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
  await finishEdits(edits, failures, project.workspace.size, { dryRun, identity });
}
