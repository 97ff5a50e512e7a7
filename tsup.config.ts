// Builds the package in the current folder, from what its package.json exports.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { copyFile, mkdir, rm } from "node:fs/promises";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "esbuild";
import { defineConfig, type Options } from "tsup";

interface Manifest {
  name: string;
  bin?: object;
  exports?: Record<string, string | { import?: object }>;
}

const inRepo = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const { name, bin, exports = {} } = JSON.parse(readFileSync("package.json", "utf8")) as Manifest;
const isRoot = name === "stache-backwards";
const SIBLINGS = /^@stache-backwards\//;

// The root bundles its siblings through tsconfig's `paths`. The others depend on them.
const siblingsAreExternal: Plugin = {
  name: "siblings-are-external",
  setup: (build) => build.onResolve({ filter: SIBLINGS }, () => ({ external: true })),
};

// The ES build leaves this file as it is, since it has to stay CommonJS.
const ENGINE = "packages/handlebars/src/engine.cjs";
const usesEngine = isRoot || name === "@stache-backwards/handlebars";
const engineIsExternal: Plugin = {
  name: "engine-is-external",
  setup: (build) => build.onResolve({ filter: /^\.\/engine\.cjs$/ }, () => ({ external: true })),
};

// A library of which we use a small part is a dev dependency, and so is bundled. Its licence goes along.
const licences = new Map<string, string>();
const keepLicences: Plugin = {
  name: "keep-licences",
  setup(build) {
    build.initialOptions.metafile = true;
    build.onEnd(async ({ metafile }) => {
      for (const input of Object.keys(metafile?.inputs ?? {})) {
        const [folder, library] = /^.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(input) ?? [];
        const file = folder && readdirSync(folder).find((own) => /^licen[cs]e/i.test(own));
        if (file) licences.set(library!, readFileSync(`${folder}/${file}`, "utf8"));
      }
      if (!licences.size) return;
      const texts = [...licences].sort().map(([library, text]) => `# ${library}\n\n${text}`);
      await mkdir("dist", { recursive: true });
      // With "licence" in this name, pnpm would leave our own LICENSE out of the package.
      writeFileSync("dist/third-party.txt", texts.join("\n"));
    });
  },
};

const common: Options = {
  target: "es2022",
  removeNodeProtocol: false,
  esbuildPlugins: isRoot ? [keepLicences] : [keepLicences, siblingsAreExternal],
  ...(!isRoot && { external: [SIBLINGS] }),
};

const entries = Object.entries(exports)
  .filter(([, target]) => typeof target === "object" && target.import)
  .map(([subpath]) => subpath.slice(2) || "index");
const entry = Object.fromEntries(entries.map((file) => [file, `src/${file}.ts`]));

const esm: Options = {
  ...common,
  format: "esm",
  // In a chunk of its own, Handlebars is dropped from bundles that do not use it.
  entry: {
    ...entry,
    ...(isRoot && { handlebars: "packages/handlebars/src/index.ts" }),
    // Node loads this one by its path, in another thread.
    ...("register" in entry && { "import-hooks": inRepo("packages/unplugin/src/import-hooks.ts") }),
  },
  esbuildPlugins: [engineIsExternal, ...(common.esbuildPlugins ?? [])],
  dts: { entry },
  async onSuccess() {
    if (usesEngine) await copyFile(inRepo(ENGINE), "dist/engine.cjs");
    if ("./client" in exports)
      await copyFile(inRepo("packages/unplugin/src/client.d.ts"), "dist/client.d.ts");
  },
};

// CommonJS entries share no chunks. Built apart, `index` and `internal` would each have their own
// copy of every class and constant. So `internal` holds all the code, and `index` passes its part on.
const indexForwardsToInternal: Plugin = {
  name: "index-forwards-to-internal",
  setup(build) {
    build.onResolve({ filter: /src[\\/](?:index|internal)\.ts$/ }, ({ kind, path }) =>
      kind === "entry-point" ? { path: basename(path, ".ts"), namespace: "entry" } : undefined,
    );
    build.onResolve({ filter: /^\.\/internal\.cjs$/ }, () => ({ external: true }));
    build.onLoad({ filter: /./, namespace: "entry" }, ({ path }) => ({
      resolveDir: "src",
      contents:
        path === "index"
          ? 'module.exports = require("./internal.cjs").publicEntry;'
          : 'export * from "./internal.js"; export * as publicEntry from "./index.js";',
    }));
  },
};

const commonJs: Options = {
  ...common,
  esbuildPlugins: [
    ...("index" in entry && "internal" in entry ? [indexForwardsToInternal] : []),
    ...(common.esbuildPlugins ?? []),
  ],
  format: "cjs",
  entry,
  dts: true,
  // A lone default export is what `require` returns, in the types and in the code.
  cjsInterop: true,
  // For `import.meta.url`.
  shims: "register" in entry,
  footer: {
    js: 'if (Object.keys(module.exports).join() === "default") module.exports = Object.assign(module.exports.default, module.exports);',
  },
};

// One CommonJS file starts sooner than ES modules do, and still loads each command's libraries on demand.
const command: Options = {
  ...common,
  format: "cjs",
  entry: { stache: inRepo("packages/cli/src/stache.ts") },
};

export default defineConfig(async () => {
  // Not tsup's `clean`: the builds run side by side, and would remove each other's files.
  await rm("dist", { recursive: true, force: true });
  return [...(entries.length ? [esm, commonJs] : []), ...(bin ? [command] : [])];
});
