// Each host, with the packed tarball and only the lines that docs/integrations.md gives.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, renameSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { tag, writeFiles } from "../../test-fixtures/helpers.js";
import { attempt, env, fencesOf, fetchNode, install, packRoot, run } from "../installing.js";

const base = mkdtempSync(join(tmpdir(), "stache-hosts-"));
const page = [
  tag('key="title"', "Héllo"),
  tag('key="date" type="date"', "2024-03-04"),
  tag('path="tags[+]" type="bigint"', "1"),
].join("\n");
const SHOW = "`${title}|${page.date.toISOString()}|${typeof page.tags[0]}`";
const SHOWN = "Héllo|2024-03-04T00:00:00.000Z|bigint";
const importing = (path = "./page.stache") => `import page, { title } from "${path}";\n`;
const REQUIRING = 'const page = require("./page.stache"), { title } = page;\n';
const BROKEN = "\n{{x}}";
let tarball, node20, node24;

beforeAll(() => {
  tarball = packRoot(base);
  [node20, node24] = [20, 24].map((major) => fetchNode(base, major));
});
afterAll(() => rmSync(base, { recursive: true, force: true }));

function host(name, packages, fences, files) {
  const folder = install(join(base, name), tarball, ...packages);
  writeFiles(folder, {
    ...fencesOf("docs/integrations.md", ...fences),
    "page.stache": page,
    ...files,
  });
  return folder;
}

function expectFault(result, place) {
  expect(result.status).not.toBe(0);
  expect(result.stdout + result.stderr).toContain(place);
}

/** Starts a dev server on a free port of this machine, and returns a way to get its pages. */
async function serve(cwd, ...words) {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  const server = spawn(node24, [...words, "--host", "127.0.0.1", "--port", String(port)], {
    cwd,
    env,
    stdio: "ignore",
    detached: true,
  });
  onTestFinished(() => process.kill(-server.pid, "SIGKILL"));
  return (path) =>
    fetch(`http://127.0.0.1:${port}${path}`).then(
      (response) => response.text(),
      () => "",
    );
}
const SOON = { timeout: 60_000, interval: 300 };

test("Node 20, Node 24 and Bun, and i18next", async () => {
  const folder = host(
    "runtimes",
    ["bun@1", "i18next@25", "tsx@4"],
    ["register.mjs", "i18n.mjs", "bun-build.mjs"],
    {
      "app.cts": `import { title } from "./page.stache"; const page: any = require("./page.stache"); console.log(${SHOW});`,
      "query.mjs": `${importing("./page.stache?v=1")}import text from "./page.stache?raw"; console.log(${SHOW}, text.slice(0, 4));`,
      "worker.mjs": 'new Worker("./app.mjs", { preload: ["stache-backwards/register"] });',
      "app.mjs": `${importing()}console.log(${SHOW});`,
      "app.cjs": `${REQUIRING}console.log(${SHOW});`,
      "loud.stache": tag('key="a" escape="shout"', "hi"),
      "loud.mjs": 'import { a } from "./loud.stache"; console.log(a);',
      "broken.stache": BROKEN,
      "broken.mjs": 'import "./broken.stache";',
      "locales/en.stache": tag('path="cart.items_other"', "{{count}} items"),
      "translate.mjs":
        'import "./i18n.mjs"; import i18next from "i18next"; console.log(i18next.t("cart.items", { count: 2 }));',
    },
  );
  // Its own install script only copies this file, and npm may not run that.
  const builds = run(
    folder,
    "find",
    "node_modules/@oven",
    "node_modules/bun",
    "-path",
    "*/bin/bun*",
    "-size",
    "+1M",
  )
    .trim()
    .split("\n");
  const bun = builds.find((path) => attempt(folder, join(folder, path), "--version").status === 0);
  for (const [runtime, flag] of [
    [node20, "--import"],
    [node24, "--import"],
    [join(folder, bun), "--preload"],
  ]) {
    for (const app of ["app.mjs", "app.cjs"])
      expect(run(folder, runtime, flag, "stache-backwards/register", app)).toBe(`${SHOWN}\n`);
    expect(run(folder, runtime, flag, "./register.mjs", "loud.mjs")).toBe("HI\n");
    expectFault(
      attempt(folder, runtime, flag, "stache-backwards/register", "broken.mjs"),
      "broken.stache:2:1",
    );
  }
  expect(run(folder, node24, "translate.mjs")).toContain("2 items");

  const tsx = ["--import", "tsx"];
  const ours = ["--import", "stache-backwards/register"];
  for (const words of [
    ["-r", ours[1], "app.cjs"],
    ["-r", ours[1], "app.mjs"],
    [...tsx, ...ours, "app.cts"],
    [...ours, ...tsx, "app.cts"],
  ])
    for (const node of [node20, node24])
      expect(run(folder, "timeout", "30", node, ...words)).toBe(`${SHOWN}\n`);

  const preloading = [join(folder, bun), "--preload", ours[1]];
  expect(run(folder, ...preloading, "query.mjs")).toBe(`${SHOWN} {{{{\n`);
  expect(run(folder, preloading[0], "worker.mjs")).toBe(`${SHOWN}\n`);
  run(folder, preloading[0], "bun-build.mjs");
  expect(run(folder, node20, "out/app.mjs")).toBe(`${SHOWN}\n`);
  const watching = spawn(preloading[0], ["--watch", ...preloading.slice(1), "app.mjs"], {
    cwd: folder,
    env,
  });
  onTestFinished(() => watching.kill("SIGKILL"));
  let printed = "";
  watching.stdout.on("data", (chunk) => (printed += chunk));
  await expect.poll(() => printed, SOON).toContain(SHOWN);
  writeFiles(folder, { "page.stache": page.replace("Héllo", "Changed") });
  await expect.poll(() => printed, SOON).toContain("Changed");
});

test("Jest, with CommonJS and with ES modules", () => {
  const check = `test("page", () => expect(${SHOW}).toBe("${SHOWN}"));`;
  const folder = host("jest", ["jest@30"], ["jest.config.mjs"], {
    "a.test.js": REQUIRING + check,
    "b.test.mjs": importing() + check,
  });
  const jest = [
    "--experimental-vm-modules",
    "node_modules/jest/bin/jest.js",
    "--cacheDirectory=cache",
  ];
  run(folder, node20, ...jest.slice(1), "a.test.js");
  // With a cold cache, and with one that a run without coverage has filled.
  for (const words of [["--no-cache"], [], ["--coverageProvider=v8"]])
    expect(run(folder, node20, ...jest.slice(1), "--coverage", ...words, "a.test.js")).not.toMatch(
      /page.stache(?!(?: *\| *100){4})/,
    );
  expect(
    run(folder, node20, ...jest.slice(1), "--listTests", "--findRelatedTests", "page.stache"),
  ).toContain("a.test.js");
  expect(attempt(folder, node24, ...jest).stderr).toContain("2 passed, 2 total");
  writeFiles(folder, {
    "esm.json": JSON.stringify({
      transform: { "\\.stache$": "stache-backwards/jest" },
      extensionsToTreatAsEsm: [".stache"],
    }),
  });
  run(folder, node24, ...jest, "--config=esm.json", "b.test.mjs");
  writeFiles(folder, { "page.stache": BROKEN });
  expectFault(attempt(folder, node24, ...jest), "page.stache:2:1");
});

test("webpack, with the loader", () => {
  const folder = host("webpack", ["webpack@5", "webpack-cli@6"], ["webpack.config.mjs"], {
    "src/index.js": `${importing("../page.stache")}console.log(${SHOW});`,
  });
  run(folder, node20, "node_modules/webpack/bin/webpack.js", "--mode=production");
  expect(run(folder, node20, "dist/main.js")).toBe(`${SHOWN}\n`);
});

test("Next.js, with Turbopack", () => {
  const folder = host("next", ["next@16", "react@19", "react-dom@19"], ["next.config.mjs"], {
    "app/layout.js": "export default ({ children }) => <html><body>{children}</body></html>;",
    "app/page.js": `${importing("../page.stache")}export default () => <p>{${SHOW}}</p>;`,
    "page.stache": Buffer.from(`\ufeff${page}`, "utf16le"),
  });
  const build = [node24, "node_modules/next/dist/bin/next", "build"];
  expect(run(folder, ...build)).toContain("Turbopack");
  expect(readFileSync(join(folder, ".next/server/app/index.html"), "utf8")).toContain(SHOWN);
  writeFiles(folder, { "page.stache": BROKEN });
  expectFault(attempt(folder, ...build), "page.stache:2:1");
});

test.for([7, 8])(
  "Vite %i's dev server, with a dependency that imports its own file",
  async (major) => {
    const folder = host(`vite-${major}`, [`vite@${major}`], ["vite.config.mjs"], {
      "node_modules/greeter/package.json":
        '{ "name": "greeter", "version": "1.0.0", "type": "module", "main": "index.js" }',
      "node_modules/greeter/index.js": 'export { title } from "./page.stache";',
      "node_modules/greeter/page.stache": tag('key="title"', "From the dependency"),
      "index.html": '<script type="module" src="/main.js"></script>',
      "main.js": 'import { title } from "greeter"; console.log(title);',
    });
    const get = await serve(folder, "node_modules/vite/bin/vite.js");
    await expect.poll(() => get("/main.js"), SOON).toContain("deps/greeter.js");
    expect(await get(/"([^"]*deps\/greeter.js[^"]*)"/.exec(await get("/main.js"))[1])).toContain(
      "From the dependency",
    );
  },
);

test("Astro builds, reports a schema failure at its line, and follows files in dev", async () => {
  const post = (title) =>
    [
      tag('key="title"', title),
      tag('key="date" type="date"', "2024-03-04"),
      tag('key="body" lang="markdown"', "\n---\nA **bold** word\n\n---\n"),
    ].join("\n");
  const folder = host("astro", ["astro@7"], ["src/content.config.mjs"], {
    "src/posts/First Post.stache": post("One"),
    "src/pages/index.astro": `---
import { getCollection, render } from "astro:content";
const posts = await Promise.all((await getCollection("posts")).map(async (post) => ({ ...post, ...(await render(post)) })));
---
{posts.map(({ id, data, Content }) => <div><h1>{id}|{data.title}|{data.date.getUTCFullYear()}</h1><Content /></div>)}`,
  });
  const astro = join(
    "node_modules/astro",
    JSON.parse(readFileSync(join(folder, "node_modules/astro/package.json"), "utf8")).bin.astro,
  );
  run(folder, node24, astro, "build");
  expect(readFileSync(join(folder, "dist/index.html"), "utf8")).toMatch(
    /first-post\|One\|2024.*<hr[^]*<strong>bold<\/strong>/,
  );

  writeFiles(folder, { "src/posts/bad.stache": post("Bad").replace(' type="date"', "") });
  expectFault(attempt(folder, node24, astro, "build"), "bad.stache:2:1");
  writeFiles(folder, { "src/posts/bad.stache": post("Bad").replace('"markdown"', '"mdx"') });
  expectFault(attempt(folder, node24, astro, "build"), "This body is MDX");
  rmSync(join(folder, "src/posts/bad.stache"));

  const get = await serve(folder, astro, "dev");
  await expect.poll(() => get("/"), SOON).toContain("|One|");
  writeFiles(folder, {
    "src/posts/First Post.stache": post("Changed"),
    "src/posts/new/index.stache": post("Added"),
  });
  await expect.poll(() => get("/"), SOON).toMatch(/first-post\|Changed\|[^]*new\|Added\|/);
  rmSync(join(folder, "src/posts/First Post.stache"));
  await expect.poll(() => get("/"), SOON).toMatch(/^(?![^]*Changed)[^]*Added/);

  const slugged = (title) => `${post(title)}\n${tag('key="slug"', "fixed")}`;
  writeFiles(folder, { "src/posts/old.stache": slugged("Old") });
  await expect.poll(() => get("/"), SOON).toContain("fixed|Old");
  renameSync(join(folder, "src/posts/old.stache"), join(folder, "src/posts/renamed.stache"));
  writeFiles(folder, { "src/posts/z.stache": post("Last") });
  await expect.poll(() => get("/"), SOON).toMatch(/^(?=[^]*Last)[^]*fixed\|Old/);
});
