import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { extract } from "@stache-backwards/core";
import * as esbuild from "esbuild";
import fc from "fast-check";
import { rollup } from "rollup";
import forEsbuild from "unplugin-stache/esbuild";
import forRollup from "unplugin-stache/rollup";
import forVite from "unplugin-stache/vite";
import * as vite from "vite";
import { describe, expect, test } from "vitest";
import webpack from "webpack";
import { data } from "../../../test-fixtures/arbitraries.js";
import { holds, scratch, tag } from "../../../test-fixtures/helpers.js";
import { valid } from "../../../test-fixtures/index.js";
import { toModule } from "../src/module.ts";
import forWebpack from "unplugin-stache/webpack";

const evaluate = (code) => new Function(code.replace("export default", "return"))();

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
      plugins: [forWebpack(options)],
    };
    const stats = await promisify(webpack)(config);
    if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
  },
};

describe.for(Object.entries(BUILDS))("%s", ([name, build]) => {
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
      expect(evaluate(toModule(object))).toEqual(object);
      expect(toModule(object)).not.toContain("<");
    }),
  ));

test("the module keeps the holes and keys of arrays", () => {
  const object = extract(tag('path="a[1]"', "x") + tag('path="a.__proto__"', "y"), {
    strict: false,
  });
  expect(Object.entries(evaluate(toModule(object)).a)).toEqual(Object.entries(object.a));
});
