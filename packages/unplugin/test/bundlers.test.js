import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { extract } from "@stache-backwards/core";
import { stringify } from "@stache-backwards/stringify";
import * as esbuild from "esbuild";
import fc from "fast-check";
import { rollup } from "rollup";
import forEsbuild from "unplugin-stache/esbuild";
import forRollup from "unplugin-stache/rollup";
import forVite from "unplugin-stache/vite";
import * as vite from "vite";
import { describe, expect, test } from "vitest";
import webpack from "webpack";
import { z } from "zod";
import { data } from "../../../test-fixtures/arbitraries.js";
import { holds, isThorough, scratch, slowTest, tag } from "../../../test-fixtures/helpers.js";
import { valid } from "../../../test-fixtures/index.js";
import { toModule } from "../src/module.ts";
// As built, because webpack loads the loader from its file.
import forWebpack from "../../../dist/webpack.js";

function evaluate(data) {
  const module = {};
  new Function("module", "exports", toModule(data, "commonjs"))(module, {});
  return module.exports;
}

// Each builds main.js in a folder to out.mjs.
const BUILDS = {
  vite: (root, options) =>
    vite.build({
      root,
      logLevel: "silent",
      plugins: [forVite(options)],
      build: { outDir: ".", lib: { entry: "main.js", formats: ["es"], fileName: () => "out.mjs" } },
    }),
  esbuild: (root, options) =>
    esbuild.build({
      absWorkingDir: root,
      entryPoints: ["main.js"],
      bundle: true,
      format: "esm",
      outfile: "out.mjs",
      logLevel: "silent",
      plugins: [forEsbuild(options)],
    }),
  async rollup(root, options) {
    const bundle = await rollup({ input: join(root, "main.js"), plugins: [forRollup(options)] });
    await bundle.write({ file: join(root, "out.mjs") });
  },
  async webpack(root, options) {
    const output = { path: root, filename: "out.mjs", library: { type: "module" } };
    const config = {
      context: root,
      mode: "production",
      entry: "./main.js",
      output,
      experiments: { outputModule: true },
      module: { rules: [{ resourceQuery: /raw/, type: "asset/source" }] },
      plugins: [forWebpack(options)],
    };
    const stats = await promisify(webpack)(config);
    if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
  },
};

const BUILDS_TO_TRY = Object.entries(BUILDS).filter(([name]) => isThorough || name !== "webpack");

describe.for(BUILDS_TO_TRY)("%s", ([name, build]) => {
  async function bundle(files, options) {
    const root = scratch(files);
    await build(root, options);
    return (await import(pathToFileURL(join(root, "out.mjs")))).default;
  }
  const main = 'export { default } from "./page.stache";';

  test("imports every fixture", async () => {
    const imports = valid.map(
      ({ file }, index) => `import page${index} from ${JSON.stringify(file)};`,
    );
    const pages = await bundle({
      "main.js": `${imports.join("\n")}\nexport default [${valid.map((_, index) => `page${index}`)}];`,
    });
    expect(pages).toEqual(valid.map(({ data }) => data));
  });

  test("passes options on, and leaves text that looks like code", async () => {
    const code =
      "process.env.NODE_ENV import.meta.env.MODE import('x') require('y')\n//# sourceMappingURL=x";
    expect(
      await bundle(
        { "main.js": main, "page.stache": `{{{{t key="a"}}}}${code}{{{{/t}}}}` },
        { blockName: "t" },
      ),
    ).toEqual({ a: code });
  });

  test("exports keys by name, and drops those that are not used", async () => {
    const data = {
      title: "T",
      class: "C",
      Date: new Date(0),
      default: "D",
      unused: ["NOT USED", new Date(1), 2n],
    };
    const files = {
      "page.stache": stringify(data),
      "main.js":
        'import { title, class as kind, Date as day } from "./page.stache"; export default [title, kind, day];',
    };
    const root = scratch(files);
    await build(root);
    expect(readFileSync(join(root, "out.mjs"), "utf8")).not.toContain("NOT USED");
    expect(await bundle(files)).toEqual(["T", "C", new Date(0)]);
    expect(await bundle({ ...files, "main.js": main })).toEqual(data);
  });

  test("holds a schema's output, if a module can", async () => {
    const files = { "main.js": main, "page.stache": tag('key="a"', "1") };
    expect(await bundle(files, { schema: z.object({ a: z.coerce.number() }) })).toEqual({ a: 1 });
    await expect(
      bundle(files, { schema: z.object({ a: z.string().transform((a) => new Set(a)) }) }),
    ).rejects.toThrow("cannot hold");
  });

  test.runIf(name === "webpack" || name === "esbuild")(
    "leaves an import of the text to the bundler",
    async () => {
      const source = tag('key="a"', "x");
      expect(
        await bundle({
          "main.js": 'export { default } from "./page.stache" with { type: "text" };',
          "page.stache": source,
        }),
      ).toBe(source);
    },
  );

  test("reports a fault at its line", async () => {
    const error = await bundle({ "main.js": main, "page.stache": "\n\n  {{x}}" }).catch(
      (thrown) => thrown,
    );
    expect(error.message).toContain("page.stache:3:3: A Handlebars expression");
    const { loc, location } = error.errors?.[0] ?? error;
    if (name !== "webpack") expect(loc ?? location).toMatchObject({ line: 3, column: 2 });
  });
});

test("the module gives any data, and can stand in a script element", () =>
  holds(
    fc.property(data, (object) => {
      expect(evaluate(object)).toEqual(object);
      expect(toModule(object)).not.toContain("<");
    }),
  ));

test("the module keeps the holes and keys of arrays", () => {
  const object = extract(tag('path="a[1]"', "x") + tag('path="a.__proto__"', "y"), {
    strict: false,
  });
  expect(Object.entries(evaluate(object).a)).toEqual(Object.entries(object.a));
});

slowTest("webpack gives the file itself for ?raw and for new URL", async () => {
  const source = tag('key="a"', "x");
  const main =
    'import raw from "./a.stache?raw"; export default [raw, new URL("./a.stache", import.meta.url)];';
  const root = scratch({ "main.js": main, "a.stache": source });
  await BUILDS.webpack(root);
  const [raw, url] = (await import(pathToFileURL(join(root, "out.mjs")))).default;
  expect([raw, readFileSync(url, "utf8")]).toEqual([source, source]);
});

test("esbuild leaves another plugin's namespace", async () => {
  const other = {
    name: "other",
    setup(build) {
      build.onResolve({ filter: /^virtual:/ }, ({ path }) => ({ path, namespace: "other" }));
      build.onLoad({ filter: /./, namespace: "other" }, () => ({
        contents: "console.log('theirs')",
      }));
    },
  };
  const { outputFiles } = await esbuild.build({
    stdin: { contents: 'import "virtual:a.stache"' },
    bundle: true,
    write: false,
    plugins: [forEsbuild(), other],
  });
  expect(outputFiles[0].text).toContain("theirs");
});

test("a Vite app keeps Vite's own marks in content, and can import in a worker", async () => {
  const text =
    "__VITE_PRELOAD__ __VITE_ASSET__abc__ __VITE_IS_MODERN__ __vite__mapDeps !~{000}~ ~~";
  const data = { text, [text]: 1 };
  const root = scratch({
    "page.stache": stringify(data),
    "lazy.js": "export default 1;",
    "worker.js": 'import page from "./page.stache"; postMessage(page);',
    "main.js":
      'import page from "./page.stache"; export default [page, () => import("./lazy.js"), () => new Worker(new URL("./worker.js", import.meta.url))];',
  });
  const rolldownOptions = {
    input: join(root, "main.js"),
    preserveEntrySignatures: "strict",
    output: { entryFileNames: "out.mjs" },
  };
  await vite.build({ root, logLevel: "silent", plugins: [forVite()], build: { rolldownOptions } });
  expect((await import(pathToFileURL(join(root, "dist/out.mjs")))).default[0]).toEqual(data);
  expect(readdirSync(join(root, "dist/assets")).join()).toContain("worker");
});
