// A loader for Astro's content collections.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { inspect as show } from "node:util";
import type { Path } from "@stache-backwards/core";
import { inspect, type Inspection, schemaError } from "@stache-backwards/core/internal";
import picomatch from "picomatch";
import { locationOf, readData } from "./compile.js";
import type { Options } from "./options.js";

export interface StacheLoaderOptions extends Options {
  /** The folder of the files, from the project's root. */
  base?: string | URL;
  /** Globs for the files in it. One that starts with `!` excludes. By default, every `.stache` file. */
  pattern?: string | string[];
}

type Data = Record<string, unknown>;

interface Rendered {
  html: string;
  metadata?: { imagePaths?: string[] };
}

/** The part of Astro's `LoaderContext` that we use. Astro's own types would make it a dependency. */
export interface LoaderContext {
  config: { root: URL };
  logger: { warn(message: string): void; error(message: string): void };
  store: {
    keys(): string[];
    delete(id: string): void;
    set(entry: {
      id: string;
      data: Data;
      body?: string;
      filePath: string;
      digest: string;
      rendered?: Rendered;
      assetImports?: string[];
    }): unknown;
  };
  parseData(entry: { id: string; data: Data; filePath: string }): Promise<Data>;
  renderMarkdown(markdown: string, options: { fileURL: URL }): Promise<Rendered>;
  generateDigest(text: string): string;
  watcher?: Watcher;
}

interface Watcher {
  add(path: string): unknown;
  on(event: "all", listener: (event: string, path: string) => void): unknown;
  off(event: "all", listener: (event: string, path: string) => void): unknown;
}

export interface StacheLoader {
  name: string;
  load(context: LoaderContext): Promise<void>;
}

const EVERYTHING = { depth: null, maxArrayLength: null, maxStringLength: null };
const toSlashes = (path: string): string => path.replaceAll(sep, "/");

export function stacheLoader({
  base = ".",
  pattern = "**/*.stache",
  ...options
}: StacheLoaderOptions = {}): StacheLoader {
  const patterns = [pattern].flat().map((glob) => glob.replace(/^(!?)\.\//, "$1"));
  const ignore = patterns.filter((glob) => glob.startsWith("!")).map((glob) => glob.slice(1));
  const isMatch = picomatch(
    patterns.filter((glob) => !glob.startsWith("!")),
    { ignore },
  );
  let stopWatching: (() => void) | undefined;

  return {
    name: "stache",
    async load(context) {
      const { config, logger, store, watcher } = context;
      const folder =
        typeof base === "string" && !base.startsWith("file:")
          ? resolve(fileURLToPath(config.root), base)
          : fileURLToPath(base);
      const collection = new Collection(context, folder, options);
      const names = listFiles(folder).filter((name) => isMatch(name));
      if (!names.length)
        logger.warn(
          `No file in ${folder} matches ${patterns.join(", ")}. Check the loader's base and pattern.`,
        );
      for (const name of names) await collection.update(name);
      for (const id of store.keys()) if (!collection.has(id)) store.delete(id);

      stopWatching?.();
      if (!watcher) return;
      // One at a time, so that a slow render cannot undo a later change.
      let queue = Promise.resolve();
      const onEvent = (event: string, path: string): void => {
        const name = toSlashes(relative(folder, path));
        if (
          !["add", "change", "unlink"].includes(event) ||
          name.startsWith("../") ||
          !isMatch(name)
        )
          return;
        queue = queue
          .then(() => (event === "unlink" ? collection.remove(name) : collection.update(name)))
          .catch((error: Error) => logger.error(error.message));
      };
      watcher.add(folder);
      watcher.on("all", onEvent);
      stopWatching = () => watcher.off("all", onEvent);
    },
  };
}

function listFiles(folder: string, prefix = ""): string[] {
  const names = readdirSync(join(folder, prefix)).filter(
    (name) => name !== "node_modules" && !name.startsWith("."),
  );
  return names
    .sort()
    .flatMap((name) =>
      statSync(join(folder, prefix, name)).isDirectory()
        ? listFiles(folder, `${prefix}${name}/`)
        : prefix + name,
    );
}

/** As Astro's own `glob` loader makes them, so that a site keeps its URLs. */
function idOf(name: string, { slug }: Data): string {
  if (typeof slug === "string" && slug) return slug;
  const path = name.replace(/\.[^./]*$/, "").toLowerCase();
  return path
    .replace(/[^\p{L}\p{M}\p{N}\p{Pc} /-]/gu, "")
    .replaceAll(" ", "-")
    .replace(/\/index$/, "");
}

/** Keeps Astro's store in step with the files of one folder. */
class Collection {
  private readonly idsByName = new Map<string, string>();
  private readonly namesById = new Map<string, string>();

  constructor(
    private readonly context: LoaderContext,
    private readonly folder: string,
    private readonly options: Options,
  ) {}

  has(id: string): boolean {
    return this.namesById.has(id);
  }

  async update(name: string): Promise<void> {
    const { context, options } = this;
    const file = join(this.folder, name);
    const bytes = readFileSync(file);
    const content = readData(file, options, bytes) as Data;
    const id = idOf(name, content);
    const twin = this.namesById.get(id) ?? name;
    if (twin !== name)
      throw new Error(
        `${file}: Its id, "${id}", is also that of ${twin}. Rename one, or give it another slug.`,
      );

    const inspection = inspect(bytes, { ...options, file });
    const data = await context
      .parseData({ id, data: content, filePath: file })
      .catch((error: unknown) => {
        throw placeSchemaError(error, inspection);
      });
    const body = typeof content.body === "string" ? content.body : undefined;
    const rendered =
      body === undefined ? undefined : await this.render(body, langOfBody(inspection), file);
    if (this.idsByName.get(name) !== id) this.remove(name);
    this.idsByName.set(name, id);
    this.namesById.set(id, name);
    // Options and schemas can change the entry of a file that is the same.
    const digest = context.generateDigest(
      inspection.source.text + show(data, EVERYTHING) + (rendered?.html ?? ""),
    );
    const filePath = toSlashes(relative(fileURLToPath(context.config.root), file));
    context.store.set({
      id,
      data,
      body,
      filePath,
      digest,
      rendered,
      assetImports: rendered?.metadata?.imagePaths,
    });
  }

  remove(name: string): void {
    const id = this.idsByName.get(name);
    if (id === undefined) return;
    this.context.store.delete(id);
    this.idsByName.delete(name);
    this.namesById.delete(id);
  }

  private async render(body: string, lang: unknown, file: string): Promise<Rendered | undefined> {
    if (lang === "html") return { html: body };
    if (lang !== "markdown" && lang !== "md") return undefined;
    // Astro would take a rule at the top for front matter. An unused link definition renders as nothing.
    const markdown = /^\s*(?:---|\+\+\+)/.test(body) ? `[//]: #\n\n${body}` : body;
    return this.context.renderMarkdown(markdown, { fileURL: pathToFileURL(file) });
  }
}

function langOfBody({ nodes }: Inspection): unknown {
  const blocks = nodes.filter((node) => node.kind === "block");
  return blocks
    .find(({ path }) => path?.length === 1 && path[0] === "body")
    ?.tag.attributes.find(({ name }) => name === "lang")?.value;
}

/** Astro gives a schema's issues only inside its message: as Zod's JSON, or in older versions as lines of `**a.b**: cause`. */
function issuesIn(message: string): { path: Path; message: string }[] {
  try {
    return JSON.parse(message.slice(message.indexOf("[\n"), message.lastIndexOf("]") + 1)) as {
      path: Path;
      message: string;
    }[];
  } catch {
    return Array.from(
      message.matchAll(/\*\*([^*\n]+)\*\*: (.*)/g),
      ([, path = "", cause = ""]) => ({ path: path.split("."), message: cause }),
    );
  }
}

function placeSchemaError(error: unknown, { source, index }: Inspection): unknown {
  const issues =
    error instanceof Error && error.name === "InvalidContentEntryDataError"
      ? issuesIn(error.message)
      : [];
  if (!issues.length) return error;
  const placed = schemaError(issues, source, index);
  return Object.assign(placed, { loc: locationOf(placed, source.file!) });
}
