// A loader for Astro's content collections.
import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import picomatch from "picomatch";
import { Collection, type GenerateId, toSlashes } from "./astro/collection.js";
import type { LoaderContext } from "./astro/context.js";
import type { Options } from "./options.js";

export interface StacheLoaderOptions extends Options {
  /**
   * The folder of the files, from the project's root.
   * @default "."
   */
  base?: string | URL | undefined;
  /** Globs for the files in it. One that starts with `!` excludes. By default, every `.stache` file. */
  pattern?: string | string[] | undefined;
  /** Gives each entry its id. By default, that is done as in Astro's `glob` loader. */
  generateId?: GenerateId | undefined;
}

export interface StacheLoader {
  name: string;
  load(context: LoaderContext): Promise<void>;
}

/**
 * Loads a folder of `.stache` files as a content collection of Astro. A fault in a file, or two files with one id, fail the build.
 *
 * @example
 * const posts = defineCollection({ loader: stacheLoader({ base: "./src/posts" }) });
 */
export function stacheLoader({
  base = ".",
  pattern = "**/*.stache",
  generateId,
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
          : resolve(fileURLToPath(base));
      const collection = new Collection(context, folder, options, generateId);
      const isThere = existsSync(folder);
      const names = isThere ? listFiles(folder).filter((name) => isMatch(name)) : [];
      if (!isThere) logger.warn(`The folder ${folder} does not exist. Check the loader's base.`);
      else if (!names.length)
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

/** It passes over links that lead nowhere, or back into a folder that it is in. */
function listFiles(folder: string, prefix = "", ancestors: string[] = []): string[] {
  const real = realpathSync(join(folder, prefix));
  if (ancestors.includes(real)) return [];
  const names = readdirSync(real).filter(
    (name) => name !== "node_modules" && !name.startsWith(".") && existsSync(join(real, name)),
  );
  return names
    .sort()
    .flatMap((name) =>
      statSync(join(real, name)).isDirectory()
        ? listFiles(folder, `${prefix}${name}/`, [...ancestors, real])
        : prefix + name,
    );
}
