// Packs and installs what would be published. It needs the npm registry.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { inRepo, tag, writeFiles } from "../../test-fixtures/helpers.js";
import { copyRepo, fetchNode, install, manifestOf, packRoot, run } from "../installing.js";
import { findDeadLinks } from "../links.js";
import { typedUsage, usage } from "./consumer.js";

const PACKAGES = [
  "core",
  "stringify",
  "merge",
  "convert",
  "i18n",
  "handlebars",
  "prettier-plugin",
  "language-server",
  "cli",
  "unplugin",
  "grammar",
];
const base = mkdtempSync(join(tmpdir(), "stache-release-"));

const tarballOf = (name) => join(base, `${name}.tgz`);
const nodes = [];

beforeAll(() => {
  packRoot(base);
  for (const name of PACKAGES)
    run(inRepo(`packages/${name}`), "pnpm", "pack", "--out", tarballOf(name));
  nodes.push(fetchNode(base, 20), fetchNode(base, 24));
});
afterAll(() => rmSync(base, { recursive: true, force: true }));

test.for(["root", ...PACKAGES])(
  "%s passes publint and are-the-types-wrong, and ships only what it needs",
  (name) => {
    const tool = (bin, ...words) => run(base, inRepo(`tools/node_modules/.bin/${bin}`), ...words);
    tool("publint", "run", tarballOf(name), "--strict");
    // `client` is ambient types without code, and the command has no types.
    if (name !== "cli") tool("attw", tarballOf(name), "--exclude-entrypoints", "client");
    const files = run(base, "tar", "-tf", tarballOf(name)).trim().split("\n");
    expect(
      files
        .filter(
          (file) =>
            !(
              name === "root" && /^package\/(?:docs\/|examples\/|CHANGELOG|CONTRIBUTING)/.test(file)
            ) &&
            !/^package\/(?:dist\/[\w-]+\.(?:c?js|d\.c?ts|txt)|vim\/.*\.(?:vim|lua))$/.test(file),
        )
        .sort(),
    ).toEqual(["package/LICENSE", "package/README.md", "package/package.json"]);
  },
);

const all = "stache-backwards";
const ALL_IN_ONE = {
  core: all,
  stringify: all,
  handlebars: all,
  convert: `${all}/convert`,
  merge: `${all}/merge`,
  plugin: `${all}/prettier`,
  grammar: `${all}/grammar`,
  bundlers: all,
};
const SEPARATE = {
  ...Object.fromEntries(
    ["core", "stringify", "handlebars", "convert", "merge", "grammar"].map((name) => [
      name,
      `@stache-backwards/${name}`,
    ]),
  ),
  plugin: "prettier-plugin-stache",
  bundlers: "unplugin-stache",
};

describe.for([
  ["tarball", () => [tarballOf("root")], ALL_IN_ONE],
  ["git-url", () => [`git+file://${copyRepo(join(base, "repository"))}`], ALL_IN_ONE],
  ["packages", () => PACKAGES.map(tarballOf), SEPARATE],
])("installed from the %s", ([name, specifiers, names]) => {
  let folder;
  beforeAll(() => {
    folder = install(join(base, name), ...specifiers(), "prettier@3", "zod@4");
    writeFiles(folder, {
      "use.mjs": usage("await import", names),
      "use.cjs": usage("require", names),
      "use.mts": typedUsage(names),
      "use.cts": typedUsage(names),
      "page.yaml": "title: Hi",
      "page.stache": tag('key="title"', "Hi"),
    });
  });

  test("import, require and the command work on Node 20 and 24", () => {
    for (const node of nodes) {
      expect([run(folder, node, "use.mjs"), run(folder, node, "use.cjs")]).toEqual([
        "ok\n",
        "ok\n",
      ]);
      expect(
        run(folder, node, "node_modules/.bin/stache", "convert", "page.yaml", "--to", "stache"),
      ).toBe(`${tag('key="title"', "Hi")}\n`);
    }
    expect(run(folder, "npx", "--no", "stache", "get", "page.stache", "title")).toBe("Hi");
  });

  test("the command merges a file with an escape, and checks translations", () => {
    const version = (a, b) => tag('key="a" escape="html"', a) + tag('key="b"', b);
    writeFiles(folder, { base: version(0, 0), ours: version(1, 0), theirs: version(0, 1) });
    const stache = (...words) => run(folder, "node_modules/.bin/stache", ...words);
    expect(stache("merge", "base", "ours", "theirs", "--stdout")).toBe(version(1, 1));
    writeFiles(folder, { "l/en.stache": version("a", "b"), "l/de.stache": version("c", "d") });
    stache("i18n", "accept", "l/{locale}.stache");
    expect(stache("i18n", "status", "l/{locale}.stache", "--strict")).toContain("de");
  });

  test("the types hold", () => {
    const flags =
      "--noEmit --strict --exactOptionalPropertyTypes --module node16 --target es2022".split(" ");
    expect(run(folder, inRepo("node_modules/.bin/tsc"), ...flags, "use.mts", "use.cts")).toBe("");
  });

  test("the client types resolve under node10", () => {
    writeFiles(folder, {
      "old.ts": `/// <reference types="${names.bundlers}/client" />\nimport page from "./page.stache";\npage.title;`,
    });
    expect(
      run(
        folder,
        inRepo("node_modules/.bin/tsc"),
        "--noEmit",
        "--moduleResolution",
        "node10",
        "--skipLibCheck",
        "old.ts",
      ),
    ).toBe("");
  });

  test("register works on Node 20 and 24", () => {
    writeFiles(folder, {
      "registered.mjs": 'import { title } from "./page.stache"; console.log(title);',
    });
    for (const node of nodes)
      expect(run(folder, node, "--import", `${names.bundlers}/register`, "registered.mjs")).toBe(
        "Hi\n",
      );
  });

  test("Handlebars is loaded only when it is used, and a bundler still finds it", async () => {
    const contents = `import { handlebars } from "${names.handlebars}";
      console.log(handlebars.extract({ template: '{{#content key="a"}}x{{/content}}' }).a);`;
    await build({
      stdin: { contents, resolveDir: folder },
      bundle: true,
      outfile: join(base, `${name}.cjs`),
    });
    expect(run(base, nodes[0], `${name}.cjs`)).toBe("x\n");
    const loaded = `require("${names.handlebars}"); Object.keys(require.cache).join()`;
    expect(run(folder, nodes[0], "-p", loaded)).not.toContain("node_modules/handlebars");
  });

  test("a browser bundle of extract has no Handlebars, and has not grown past 16 KB by accident", async () => {
    const stdin = { contents: `export { extract } from "${names.core}";`, resolveDir: folder };
    const { outputFiles, metafile } = await build({
      stdin,
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
      metafile: true,
    });
    expect(Object.keys(Object.values(metafile.outputs)[0].inputs).join()).not.toContain(
      "node_modules/handlebars",
    );
    const { length } = gzipSync(outputFiles[0].contents);
    console.log(`extract from the ${name}: ${length} bytes, minified and gzipped`);
    expect(length).toBeLessThanOrEqual(16 * 1024);
  });
});

test("our own code in the tarball takes 4 MB at most, and its docs have no dead link", () => {
  const folder = install(join(base, "alone"), tarballOf("root"));
  const root = join(folder, "node_modules/stache-backwards");
  const kilobytes = parseInt(run(root, "du", "-sk", "dist"));
  console.log(`dist: ${kilobytes} kB`);
  expect(kilobytes).toBeLessThanOrEqual(4000);
  const pages = readdirSync(root, { recursive: true }).filter((file) =>
    /^(?:docs.)?[\w-]+\.md$/.test(file),
  );
  expect(pages).toContain("docs/format.md");
  for (const page of pages) expect(findDeadLinks(join(root, page)), page).toEqual([]);
});

test("a release holds the tarball, and the VS Code extension with the files that it names", () => {
  const made = run(inRepo(""), "node", "tools/pack.js", join(base, "release"));
  const [tarball, vsix] = made.trim().split("\n");
  expect(run(base, "tar", "-tf", tarball)).toContain("package/dist/stache.cjs");
  const { main, contributes } = manifestOf(inRepo("packages/vscode"));
  const { grammars, languages } = contributes;
  // A zip file holds its names as plain text.
  for (const path of [grammars[0].path, languages[0].configuration, main, "dist/server.cjs"])
    expect(readFileSync(vsix).includes(join("extension", path))).toBe(true);
});

test("the root needs no older Node than a package that it includes", () => {
  const needs = PACKAGES.map((name) => manifestOf(inRepo(`packages/${name}`)).engines.node);
  expect(new Set(needs)).toEqual(new Set([">=20", manifestOf(inRepo("")).engines.node]));
});
