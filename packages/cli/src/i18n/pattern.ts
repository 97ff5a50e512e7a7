// The files that a pattern such as `locales/{locale}/*.stache` names.
import { relative } from "node:path";
import { printable, quote } from "@stache-backwards/core/internal";
import { foldLocale, isLocale, LOCALE } from "@stache-backwards/i18n/internal";
import picomatch from "picomatch";
import { describeFailure, Failure, UsageError } from "../failure.js";
import { isFolder, matchGlob, splitBase } from "../io/glob.js";
import { QUIET, refuseSingleQuotes } from "../io/inputs.js";
import { joinWithSlashes, locationOf, realPathOf, toSlashes } from "../io/paths.js";
import { report } from "../io/terminal.js";

const PLACE = "{locale}";
const STAND_IN = "LOCALEGOESHERE";

/** A source file and its translation. Either may be missing on disk. */
export interface FilePair {
  source: string | undefined;
  target: string;
  targetExists: boolean;
}

export class Pattern {
  readonly base: string;
  readonly source: string;
  /** By folded locale: its spelling, and its files by their paths with the locale cut out. */
  readonly #locales = new Map<string, { name: string; files: Map<string, string> }>();
  readonly #given: string;

  constructor(given: string, source: string) {
    refuseSingleQuotes(given);
    if (!given.includes(PLACE))
      throw new UsageError(
        `${given}: The pattern needs ${PLACE} in it, as in "locales/${PLACE}.stache". Put it in double quotes.`,
      );
    this.#given = given;
    const [base, rest] = splitBase(toSlashes(given));
    this.base = base;
    const onError = (path: string, error: unknown): never => {
      throw new Failure(describeFailure(error, path));
    };
    // An é is one character (NFC), or an e and an accent (NFD), as macOS may write it. Both are one name.
    const matcher = toMatcher(rest.normalize());
    const globs = new Set([rest, rest.normalize("NFC"), rest.normalize("NFD")]);
    const paths = [...globs].flatMap((glob) =>
      matchGlob([base], glob.replaceAll(PLACE, "*"), { ...QUIET, onError }),
    );
    for (const path of new Set(paths.sort())) {
      if (isFolder(path) || !(path.endsWith(".stache") || !rest.endsWith("*"))) continue;
      const name = toSlashes(relative(base, path)).normalize();
      const match = matcher.exec(name);
      if (match) this.#add(match[1]!, cutOut(name, match), path);
      else
        report(
          "warning",
          printable(`${path} is passed over, because no locale stands where ${PLACE} does.`),
        );
    }
    const found = this.#locales.get(foldLocale(checkLocale(source)));
    if (!found) {
      const others = [...this.#locales.values()].map(({ name }) => name).join(", ");
      throw new UsageError(
        `${given}: No file of the source locale ${source} is there. ${others ? `Name one of these with --source: ${others}.` : "Check the pattern."}`,
      );
    }
    this.source = found.name;
  }

  /** The locales to work on: the `chosen` one, or all but the source. */
  locales(chosen?: string, mayBeNew = false): string[] {
    const all = [...this.#locales.values()]
      .map(({ name }) => name)
      .filter((name) => name !== this.source);
    if (chosen === undefined) return all;
    const name = this.#locales.get(foldLocale(checkLocale(chosen)))?.name;
    if (name === this.source)
      throw new UsageError(`${chosen} is the source locale. Name another, or set --source.`);
    if (name === undefined && !mayBeNew)
      throw new UsageError(
        `${this.#given}: No file of ${chosen} is there. The locales are: ${all.join(", ") || "none"}.`,
      );
    return [name ?? chosen];
  }

  filesOf(locale: string): FilePair[] {
    const sources = this.#locales.get(foldLocale(this.source))!.files;
    const targets = this.#locales.get(foldLocale(locale))?.files ?? new Map<string, string>();
    return Array.from(new Set([...sources.keys(), ...targets.keys()]), (template) => ({
      source: sources.get(template),
      target:
        targets.get(template) ?? joinWithSlashes(this.base, template.replaceAll("\0", locale)),
      targetExists: targets.has(template),
    }));
  }

  /** Throws if a link would have a file of another locale written in this one's name. */
  checkOwnFiles(locale: string): void {
    const others = [...this.#locales].filter(([folded]) => folded !== foldLocale(locale));
    const foreign = new Map(
      others.flatMap(([, { files }]) =>
        Array.from(files.values(), (path) => [realPathOf(path), path]),
      ),
    );
    for (const { target } of this.filesOf(locale)) {
      const twin = foreign.get(realPathOf(target));
      if (twin)
        throw new Failure(
          `${target} and ${twin} are one file, through a link. Give each locale its own. Nothing was written.`,
        );
    }
  }

  #add(name: string, template: string, path: string): void {
    const locale = this.#locales.get(foldLocale(name)) ?? {
      name,
      files: new Map<string, string>(),
    };
    this.#locales.set(foldLocale(name), locale);
    const twin = locale.files.get(template);
    if (twin && locationOf(twin) === locationOf(path)) return;
    if (twin) {
      const what = name === locale.name ? "name" : "locale";
      throw new Failure(`${path} and ${twin} are two spellings of one ${what}. Keep one of them.`);
    }
    locale.files.set(template, path);
  }
}

function checkLocale(name: string): string {
  if (isLocale(name)) return name;
  throw new UsageError(`${quote(name)} is not a locale. Write one such as de, pt-BR or pt_BR.`);
}

/** Each group of its matches is one place of the locale. */
function toMatcher(glob: string): RegExp {
  const { source } = picomatch.makeRe(glob.replaceAll(PLACE, STAND_IN), { nonegate: true });
  const [first, ...others] = source.replace(/(?<!\\)\((?!\?)/g, "(?:").split(STAND_IN);
  return new RegExp(`${first}(${LOCALE})${others.join("(\\1)")}`, "d");
}

function cutOut(name: string, { indices }: RegExpExecArray): string {
  return indices!
    .slice(1)
    .reduceRight((text, [start, end]) => `${text.slice(0, start)}\0${text.slice(end)}`, name);
}
