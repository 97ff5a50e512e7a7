import { fileURLToPath } from "node:url";
import { StacheError } from "@stache-backwards/core";
import type { Plugin as EsbuildPlugin } from "esbuild";
import { createUnplugin, type UnpluginInstance, type UnpluginOptions } from "unplugin";
import type { Plugin as VitePlugin } from "vite";
import { compile, locationOf } from "./compile.js";
import type { Options } from "./options.js";

export type { Options };

const name = "stache";
/** A query, such as ?raw, asks for something else. Vite's own ?v= only tells versions apart. */
const CONTENT_FILE = /^[^\0?]*\.stache(?:\?v=\w+)?$/;

/** The plugin for every bundler that unplugin serves. The entries such as `/vite` are the easier way to it. */
export const unplugin: UnpluginInstance<Options | undefined, false> = createUnplugin<
  Options | undefined,
  false
>((options, { framework }) => {
  // unplugin's own hook would also take the imports that these two have a meaning for.
  if (framework === "webpack") return forWebpack(options);
  if (framework === "esbuild") return { name, esbuild: forEsbuild(options) };
  return { ...forRollup(options), vite: forVite(options) };
});

function forRollup(options: Options | undefined): UnpluginOptions {
  return {
    name,
    load: {
      filter: { id: CONTENT_FILE },
      handler(id) {
        const file = id.split("?")[0]!;
        this.addWatchFile(file);
        try {
          return { code: compile(file, options), map: null, moduleType: "js" };
        } catch (error) {
          if (!(error instanceof StacheError)) throw error;
          throw Object.assign(new Error(error.message), { id: file, loc: locationOf(error, file) });
        }
      },
    },
  };
}

/** Vite bundles dependencies and workers apart, without the project's plugins. */
function forVite(options: Options | undefined): Partial<VitePlugin> {
  return {
    config() {
      const usesRolldown =
        "rolldownVersion" in ((this as { meta?: object } | undefined)?.meta ?? {});
      const optimizeDeps = usesRolldown
        ? { rolldownOptions: { plugins: [unplugin.rolldown(options)] } }
        : { esbuildOptions: { plugins: [forEsbuild(options)] } };
      return { optimizeDeps, worker: { plugins: () => [unplugin.rollup(options)] } };
    },
  };
}

function forEsbuild(options: Options | undefined): EsbuildPlugin {
  return {
    name,
    setup(build) {
      build.onLoad(
        { filter: /\.stache$/, namespace: "file" },
        ({ path, suffix, with: attributes }) => {
          if (suffix || attributes?.type) return undefined;
          try {
            return { contents: compile(path, options), loader: "js", watchFiles: [path] };
          } catch (error) {
            if (!(error instanceof StacheError)) throw error;
            return {
              errors: [{ text: error.message, location: locationOf(error, path) }],
              watchFiles: [path],
            };
          }
        },
      );
    },
  };
}

function forWebpack(options: Options | undefined): UnpluginOptions {
  return {
    name,
    webpack(compiler) {
      const loader = fileURLToPath(new URL("loader.cjs", import.meta.url));
      compiler.options.module.rules.push({
        test: /\.stache$/,
        resourceQuery: /^$/,
        use: [{ loader, options: { ...options } }],
      });
    },
  };
}
